#include <algorithm>
#include <bit>
#include <utility>

#include "coexist/sets.hpp"
#include "solvers/bits.hpp"
#include "solvers/exact/branch.hpp"

namespace coexist::mis {
namespace {

class WeightedBitsetSearch {
 public:
  WeightedBitsetSearch(const Instance& instance, Weight floor, Effort& effort)
      : effort_(effort),
        words_(wordsFor(instance.size())),
        order_(allVertices(instance.size())),
        rows_(order_.size() * words_),
        alive_((order_.size() + 3) * words_),
        weights_(order_.size()),
        rest_(order_.size()),
        clique_(order_.size()),
        floor_(floor) {
    const Graph& graph = instance.graph;
    // The vertices with the most to gain beside them come first, and so are covered and not branched on.
    std::vector<Weight>& cost = rest_;
    for (const Vertex v : order_) cost[v] = instance.weightOf(graph.neighbours(v)) - instance.weights[v];
    for (auto end = order_.end(); end != order_.begin(); --end) {
      std::iter_swap(
          std::max_element(order_.begin(), end, [&](Vertex a, Vertex b) { return cost[a] < cost[b]; }),
          end - 1);
      for (const Vertex u : graph.neighbours(end[-1])) cost[u] -= instance.weights[end[-1]];
    }
    std::vector<int>& bitOf = clique_;
    for (int bit = 0; bit < instance.size(); ++bit) bitOf[order_[bit]] = bit;
    for (Vertex v = 0; v < instance.size(); ++v) {
      setBit(alive_.data(), v);
      weights_[bitOf[v]] = instance.weights[v];
      for (const Vertex u : graph.neighbours(v)) setBit(row(bitOf[v]), bitOf[u]);
    }
    effort.spend(500 + std::int64_t{2} * instance.size() * instance.size() + 12 * graph.edgeCount());
  }

  std::optional<VertexSet> run() && {
    expand(alive_.data(), 0);
    if (best_) best_ = normalised(static_cast<int>(order_.size()), *best_);
    return std::move(best_);
  }

 private:
  /// A vertex to try, and the most that it and those before it can add.
  struct Candidate {
    int bit;
    Weight bound;
  };

  Word* row(int bit) { return rows_.data() + static_cast<std::size_t>(bit) * words_; }

  /// Cliques share out the weights of `alive`, and a set gets at most one share from each. Lists the vertices
  /// that shares worth `budget` do not cover. The two rows after `alive` are scratch. It is not inlined
  /// because V8 only swaps in optimised code at a call.
  [[gnu::noinline]] void cover(Word* alive, Weight budget) {
    const int words = words_;
    Word* const uncovered = alive + words;
    Word* const open = uncovered + words;
    for (int i = 0; i < words; ++i) {
      uncovered[i] = alive[i];
      for (Word bits = alive[i]; bits != 0; bits &= bits - 1) {
        const int v = i * kWordBits + std::countr_zero(bits);
        rest_[v] = weights_[v];
      }
    }
    Weight total = 0;
    int visits = 0;
    for (int first = firstBit(uncovered, words); first >= 0; first = firstBit(uncovered, words)) {
      int size = 0;
      Weight share = rest_[first];
      for (int i = 0; i < words; ++i) open[i] = uncovered[i];
      for (int i = wordOf(first); i < words; ++i) {
        while (open[i] != 0) {
          const int v = clique_[size++] = i * kWordBits + std::countr_zero(open[i]);
          share = std::min(share, rest_[v]);
          const Word* const rivals = row(v);
          for (int j = i; j < words; ++j) open[j] &= rivals[j];
        }
      }
      total += share;
      visits += size + 1;
      for (const int v : std::span(clique_.data(), size)) {
        if ((rest_[v] -= share) > 0) continue;
        clearBit(uncovered, v);
        if (total > budget) candidates_.push_back({v, total});
      }
    }
    effort_.spend(30 + visits * (8 + words / 2));
  }

  void expand(Word* alive, Weight weight) {
    if (weight > floor_) {
      floor_ = weight;
      best_ = taken_;
    }
    const std::size_t earlier = candidates_.size();
    cover(alive, floor_ - weight);
    Word* const next = alive + words_;
    const std::size_t end = candidates_.size();
    for (std::size_t i = earlier; i < end; ++i) clearBit(alive, candidates_[i].bit);
    // As in a Russian doll search, the small and promising branches come first, so good sets are met early.
    for (std::size_t at = earlier; at < end && !effort_.exhausted(); ++at) {
      const auto [v, bound] = candidates_[at];
      if (weight + bound > floor_) {
        for (int i = 0; i < words_; ++i) next[i] = alive[i] & ~row(v)[i];
        taken_.push_back(order_[v]);
        expand(next, weight + weights_[v]);
        taken_.pop_back();
      }
      setBit(alive, v);
    }
    candidates_.resize(earlier);
  }

  Effort& effort_;
  int words_;
  /// Bit i stands for order_[i].
  std::vector<Vertex> order_;
  std::vector<Word> rows_;
  /// A row for each depth.
  std::vector<Word> alive_;
  std::vector<Weight> weights_;
  std::vector<Weight> rest_;
  std::vector<int> clique_;
  std::vector<Candidate> candidates_;
  VertexSet taken_;
  std::optional<VertexSet> best_;
  Weight floor_;
};

}  // namespace

std::optional<VertexSet> searchWeightedBitsets(const Instance& instance, Weight floor, Effort& effort) {
  return WeightedBitsetSearch(instance, floor, effort).run();
}

}  // namespace coexist::mis
