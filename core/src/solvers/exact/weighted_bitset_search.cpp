#include <algorithm>
#include <bit>
#include <utility>

#include "solvers/bits.hpp"
#include "solvers/exact/branch.hpp"

namespace coexist::mis {
namespace {

/// Visits the bits that two rows share.
template <typename Visit>
void forEachShared(const Word* a, const Word* b, int words, Visit visit) {
  for (int i = 0; i < words; ++i) {
    for (Word bits = a[i] & b[i]; bits != 0; bits &= bits - 1) visit(i * kWordBits + std::countr_zero(bits));
  }
}

/// `Sum` holds the total weight. 64 bits are much faster than 128, above all in WebAssembly.
template <typename Sum>
class WeightedBitsetSearch {
 public:
  /// Searches the vertices of `alive`, in a graph that has a row of so many words for each vertex.
  WeightedBitsetSearch(const Word* rows, int words, const std::vector<Sum>& weights, const Word* alive,
                       Sum floor, Effort& effort)
      : effort_(effort), floor_(floor) {
    forEachShared(alive, alive, words, [&](Vertex v) { order_.push_back(v); });
    const int n = static_cast<int>(order_.size());
    const auto forEachNeighbour = [&](Vertex v, auto visit) {
      forEachShared(rows + v * words, alive, words, visit);
    };
    // The vertices with the most to gain beside them come first, and so are covered and not branched on.
    std::vector<Sum> cost(weights.size());
    for (const Vertex v : order_) {
      cost[v] = -weights[v];
      forEachNeighbour(v, [&](Vertex u) { cost[v] += weights[u]; });
    }
    for (auto end = order_.end(); end != order_.begin(); --end) {
      std::iter_swap(
          std::max_element(order_.begin(), end, [&](Vertex a, Vertex b) { return cost[a] < cost[b]; }),
          end - 1);
      forEachNeighbour(end[-1], [&, weight = weights[end[-1]]](Vertex u) { cost[u] -= weight; });
    }
    words_ = wordsFor(n);
    rows_.resize(n * words_);
    rest_.resize(n);
    clique_.resize(weights.size());
    std::vector<int>& bitOf = clique_;
    for (int bit = 0; bit < n; ++bit) bitOf[order_[bit]] = bit;
    // A row for each depth.
    std::vector<Word> stack((n + 3) * words_);
    for (int bit = 0; bit < n; ++bit) {
      setBit(stack.data(), bit);
      weights_.push_back(weights[order_[bit]]);
      forEachNeighbour(order_[bit], [&, own = row(bit)](Vertex u) { setBit(own, bitOf[u]); });
    }
    effort.spend(500 + std::int64_t{5} * n * n);
    expand(stack.data(), 0);
  }

  /// In no order.
  std::optional<VertexSet> best;

 private:
  static constexpr int kFewestToRepack = 8;

  /// A vertex to try, and the most that it and those before it can add.
  struct Candidate {
    int bit;
    Sum bound;
  };

  Word* row(int bit) { return rows_.data() + static_cast<std::size_t>(bit) * words_; }

  /// Cliques share out the weights of `alive`, and a set gets at most one share from each. Lists the vertices
  /// that shares worth `budget` do not cover. The two rows after `alive` are scratch. It is not inlined
  /// because V8 only swaps in optimised code at a call.
  [[gnu::noinline]] void cover(Word* alive, Sum budget) {
    const int words = words_;
    Word* const uncovered = alive + words;
    Word* const open = uncovered + words;
    std::copy_n(alive, words, uncovered);
    forEachShared(alive, alive, words, [&](int v) { rest_[v] = weights_[v]; });
    Sum total = 0;
    int visits = 0;
    for (int first = firstBit(uncovered, words); first >= 0; first = firstBit(uncovered, words)) {
      int size = 0;
      Sum share = rest_[first];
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
    effort_.spend(30 + visits * (10 + words / 2));
  }

  void expand(Word* alive, Sum weight) {
    if (weight > floor_) {
      floor_ = weight;
      best = taken_;
    }
    const std::size_t earlier = candidates_.size();
    cover(alive, floor_ - weight);
    Word* const next = alive + words_;
    int count = 0;
    for (int i = 0; i < words_; ++i) count += std::popcount(alive[i]);
    if (wordsFor(count) + 1 < words_ / 2 && candidates_.size() > earlier + kFewestToRepack) {
      // A small part of a large graph is searched much faster in shorter rows and in an order of its own.
      candidates_.resize(earlier);
      const auto part =
          WeightedBitsetSearch(rows_.data(), words_, weights_, alive, floor_ - weight, effort_).best;
      if (!part) return;
      best = taken_;
      floor_ = weight;
      for (const int bit : *part) {
        best->push_back(order_[bit]);
        floor_ += weights_[bit];
      }
    }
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
  std::vector<Sum> weights_;
  std::vector<Sum> rest_;
  std::vector<int> clique_;
  std::vector<Candidate> candidates_;
  VertexSet taken_;
  Sum floor_;
};

}  // namespace

std::optional<VertexSet> searchWeightedBitsets(const Instance& instance, Weight floor, Effort& effort) {
  const int words = wordsFor(instance.size());
  std::vector<Word> rows(instance.size() * words);
  std::vector<Word> all(words);
  for (Vertex v = 0; v < instance.size(); ++v) {
    setBit(all.data(), v);
    for (const Vertex u : instance.graph.neighbours(v)) setBit(&rows[v * words], u);
  }
  const auto search = [&](auto least) {
    using Sum = decltype(least);
    const std::vector<Sum> weights(instance.weights.begin(), instance.weights.end());
    return WeightedBitsetSearch<Sum>(rows.data(), words, weights, all.data(), least, effort).best;
  };
  const Weight total = instance.total();
  floor = std::clamp<Weight>(floor, -1, total);
  auto best = total >> 62 == 0 ? search(static_cast<std::int64_t>(floor)) : search(floor);
  if (best) std::sort(best->begin(), best->end());
  return best;
}

}  // namespace coexist::mis
