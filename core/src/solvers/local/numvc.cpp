#include <algorithm>
#include <cstdint>
#include <cstring>
#include <vector>

#include "solvers/local/local_search.hpp"

namespace coexist::mis {
namespace {

class NuMvc final : public LocalSearch {
 public:
  explicit NuMvc(const Graph& graph)
      : graph_(graph),
        maxDegree_(graph.maxDegree()),
        weights_(2 * graph.edgeCount(),
                 graph.edgeCount() < kSparseEdgesPerVertex * graph.vertexCount() ? 1 : kFirstWeight),
        reverse_(oppositeArcs(graph)),
        costs_(graph.vertexCount()),
        movedAt_(graph.vertexCount()),
        mayLeave_(graph.vertexCount()),
        found_(maxDegree_ + 1) {
    costs_.resize((graph.vertexCount() + kBlock - 1) / kBlock * kBlock, kMember);
  }

  void resume(int enough, Random& random, Effort& effort) override {
    while (bestSize() < enough && !effort.exhausted()) move(random, effort);
  }

 private:
  using Cost = std::uint32_t;
  using Cost4 = Cost __attribute__((vector_size(16)));

  /// Added to a cost, these put a vertex behind all others. True costs stay below both.
  static constexpr Cost kTabu = 1 << 20;
  static constexpr Cost kMember = 1 << 21;
  /// The bits that a cost leaves free, which number the four lanes of each block of vertices.
  static constexpr int kLaneBits = 10;
  static constexpr int kBlock = 32;
  static_assert(kMaxScannedVertices / kBlock * 4 <= 1 << kLaneBits);

  /// A conflict adds 1. From weights of 1 the search would be far too restless for its first million moves,
  /// except on a sparse graph.
  static constexpr Cost kFirstWeight = 100;
  static constexpr int kSparseEdgesPerVertex = 4;
  static_assert(kFirstWeight * kMaxScannedVertices < kTabu);

  /// An edge within the set, and its arc from u.
  struct Conflict {
    Vertex u;
    Vertex v;
    int arc;
  };

  /// It is not inlined because V8 only swaps in optimised code at a call.
  [[gnu::noinline]] void move(Random& random, Effort& effort) {
    const Vertex entering = cheapestOutsider(random);
    effort.spend(60 + graph_.vertexCount() / 12 + 3 * graph_.degree(entering));
    const bool growing = conflicts_.empty();
    insert(entering);
    if (!growing) {
      remove(worseEnd(conflicts_[random.below(static_cast<int>(conflicts_.size()))]));
      weighConflicts();
    }
    if (!conflicts_.empty()) return;
    best_.clear();
    for (Vertex v = 0; v < graph_.vertexCount(); ++v) {
      if (costs_[v] >= kMember) best_.push_back(v);
    }
    effort.spend(graph_.vertexCount());
  }

  /// Not the one that has just left. Ties fall at random, and no branch depends on the costs.
  Vertex cheapestOutsider(Random& random) {
    const auto least = [](Cost4 a, Cost4 b) { return a < b ? a : b; };
    const auto four = [&](int v) {
      Cost4 costs;
      std::memcpy(&costs, &costs_[v], sizeof costs);
      return costs;
    };
    costs_[lastRemoved_] += kTabu;
    const Cost scramble = random.below(1 << kLaneBits);
    Cost4 lanes = {0, 1, 2, 3};
    Cost4 keys = ~Cost4{};
    for (int v = 0; v < static_cast<int>(costs_.size()); v += kBlock, lanes += 4) {
      const Cost4 early = least(least(four(v), four(v + 4)), least(four(v + 8), four(v + 12)));
      const Cost4 late = least(least(four(v + 16), four(v + 20)), least(four(v + 24), four(v + 28)));
      keys = least(keys, least(early, late) << kLaneBits | (lanes ^ scramble));
    }
    const Cost lane = (std::min({keys[0], keys[1], keys[2], keys[3]}) ^ scramble) % (1 << kLaneBits);
    const Cost first = lane / 4 * kBlock + lane % 4;
    Cost key = ~Cost{};
    for (Cost i = 0; i < kBlock; i += 4)
      key = std::min(key, costs_[first + i] * kBlock | (i ^ scramble) % kBlock);
    costs_[lastRemoved_] -= kTabu;
    return static_cast<Vertex>(first + (key ^ scramble) % kBlock);
  }

  /// A vertex stays until one of its conflicts has changed. Otherwise the costlier leaves, or else the older.
  Vertex worseEnd(const Conflict& conflict) const {
    const auto rank = [&](Vertex v) {
      return std::uint64_t{mayLeave_[v]} << 63 | std::uint64_t{costs_[v]} << 32 | (moves_ - movedAt_[v]);
    };
    return rank(conflict.u) > rank(conflict.v) ? conflict.u : conflict.v;
  }

  void insert(Vertex v) {
    const auto list = graph_.neighbours(v);
    const Cost* const weights = weights_.data() + graph_.firstEnd(v);
    Cost* const costs = costs_.data();
    int* const found = found_.data();
    int count = 0;
    for (int i = 0; i < static_cast<int>(list.size()); ++i) {
      found[count] = i;
      count += static_cast<int>((costs[list[i]] += weights[i]) / kMember);
    }
    for (int k = 0; k < count; ++k) {
      conflicts_.push_back({v, list[found[k]], graph_.firstEnd(v) + found[k]});
      mayLeave_[list[found[k]]] = 1;
    }
    costs[v] += kMember;
    mayLeave_[v] = 0;
    movedAt_[v] = ++moves_;
  }

  void remove(Vertex v) {
    const Cost* weight = weights_.data() + graph_.firstEnd(v);
    Cost* const costs = costs_.data();
    for (const Vertex u : graph_.neighbours(v)) costs[u] -= *weight++;
    costs[v] -= kMember;
    std::size_t kept = 0;
    for (const Conflict conflict : conflicts_) {
      const std::uint8_t ended = (conflict.u == v) | (conflict.v == v);
      mayLeave_[conflict.u] |= ended;
      mayLeave_[conflict.v] |= ended;
      conflicts_[kept] = conflict;
      kept += 1 - ended;
    }
    conflicts_.resize(kept);
    lastRemoved_ = v;
  }

  void weighConflicts() {
    Cost heaviest = 0;
    for (const auto [u, v, arc] : conflicts_) {
      weights_[reverse_[arc]] = ++weights_[arc];
      heaviest = std::max(heaviest, weights_[arc]);
      ++costs_[u];
      ++costs_[v];
    }
    if ((heaviest + 1) * maxDegree_ >= kTabu) forget();
  }

  /// Only to keep the costs within their bits: forgetting sooner made it worse on coding graphs.
  void forget() {
    for (Cost& weight : weights_) weight = 1 + weight / 2;
    for (Cost& cost : costs_) cost &= kMember;
    for (Vertex v = 0; v < graph_.vertexCount(); ++v) {
      if (costs_[v] < kMember) continue;
      int arc = graph_.firstEnd(v);
      for (const Vertex u : graph_.neighbours(v)) costs_[u] += weights_[arc++];
    }
  }

  const Graph& graph_;
  Cost maxDegree_;
  /// Each edge is two arcs, numbered in the order of the neighbour lists.
  std::vector<Cost> weights_;
  std::vector<int> reverse_;
  /// The weight of a vertex's edges to the set, plus kMember if it is in it.
  std::vector<Cost> costs_;
  std::vector<std::uint32_t> movedAt_;
  std::vector<std::uint8_t> mayLeave_;
  std::vector<Conflict> conflicts_;
  std::vector<int> found_;
  Vertex lastRemoved_ = 0;
  std::uint32_t moves_ = 0;
};

}  // namespace

std::unique_ptr<LocalSearch> numvc(const Graph& graph) { return std::make_unique<NuMvc>(graph); }

}  // namespace coexist::mis
