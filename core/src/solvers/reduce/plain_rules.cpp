#include <algorithm>
#include <utility>

#include "solvers/reduce/confinement.hpp"
#include "solvers/reduce/reducer.hpp"

namespace coexist::mis {
namespace {

constexpr int kMaxFunnelDegree = 10;

class PlainReducer final : public Reducer {
 public:
  using Reducer::Reducer;

 private:
  void examineLowDegree(Vertex v) override {
    if (rules_.fold) tryFunnel(v);
  }

  bool examine(Vertex v) override {
    if (rules_.dominated && confinement_.unconfined(v)) {
      exclude(v);
      return true;
    }
    return (rules_.twin && graph_.degree(v) == 3 && tryTwin(v)) ||
           (rules_.fold && graph_.degree(v) <= kMaxFunnelDegree && tryFunnel(v));
  }

  /// Two of `around_` that are not adjacent, leaving out `skipped`. Both are -1 if there are none.
  Edge missingEdge(Vertex skipped) {
    for (std::size_t i = 1; i < around_.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const Edge pair{around_[i], around_[j]};
        if (pair.u != skipped && pair.v != skipped && !graph_.adjacent(pair.u, pair.v)) return pair;
      }
    }
    return {-1, -1};
  }

  bool tryFunnel(Vertex v) {
    copyNeighbours(v, around_);
    auto [a, b] = missingEdge(-1);
    if (a < 0) {
      include(v);
      return true;
    }
    if (graph_.degree(a) > graph_.degree(b)) std::swap(a, b);
    return (missingEdge(a).u < 0 && foldFunnel(v, a)) || (missingEdge(b).u < 0 && foldFunnel(v, b));
  }

  /// The neighbours of v other than `spout` are a clique, so some largest set holds v or `spout`. It can
  /// hold one of them exactly when it avoids the private neighbours of one.
  bool foldFunnel(Vertex v, Vertex spout) {
    std::vector<Vertex>& shared = beyond_;
    shared.clear();
    for (const Vertex u : around_) {
      if (u != spout && graph_.adjacent(u, spout)) shared.push_back(u);
    }
    const int sharedCount = static_cast<int>(shared.size());
    const int near = graph_.degree(v) - 1 - sharedCount;
    const int far = graph_.degree(spout) - 1 - sharedCount;
    // A fold must not add edges, nor move a hub's.
    if (near * far > graph_.degree(v) + graph_.degree(spout) - 1) return false;
    if (graph_.degree(v) > 2 && far > kMaxLocalDegree) return false;

    for (const Vertex u : shared) exclude(u);
    std::erase_if(around_, [&](Vertex u) { return u == spout || !graph_.contains(u); });
    defer(v, spout, around_);
    ++kernel_.gain;
    exclude(v);
    handOver(spout, around_);
    return true;
  }

  /// Removes v and joins its neighbours to each of `heirs`.
  void handOver(Vertex v, std::span<const Vertex> heirs) {
    copyNeighbours(v, beyond_);
    exclude(v);
    for (const Vertex heir : heirs) {
      for (const Vertex u : beyond_) graph_.connect(heir, u);
    }
  }

  /// Some largest set holds both twins or all three of their neighbours, which therefore merge into one.
  bool tryTwin(Vertex v) {
    copyNeighbours(v, around_);
    for (const int i : {0, 1, 0}) {
      if (graph_.degree(around_[i]) > graph_.degree(around_[i + 1])) std::swap(around_[i], around_[i + 1]);
    }
    const Vertex a = around_[0];
    const Vertex b = around_[1];
    const Vertex heir = around_[2];
    if (graph_.degree(a) > kMaxLocalDegree) return false;
    copyNeighbours(a, beyond_);
    const auto found = std::find_if(beyond_.begin(), beyond_.end(), [&](Vertex u) {
      return u != v && graph_.degree(u) == 3 && graph_.adjacent(u, b) && graph_.adjacent(u, heir);
    });
    if (found == beyond_.end()) return false;
    const Vertex twin = *found;
    if (graph_.adjacent(a, b) || graph_.adjacent(a, heir) || graph_.adjacent(b, heir)) {
      include(v);
      include(twin);
      return true;
    }
    exclude(v);
    exclude(twin);
    for (const auto [fallback, merged] : {Edge{v, a}, Edge{twin, b}}) {
      defer(fallback, merged, {&heir, 1});
      ++kernel_.gain;
      handOver(merged, {&heir, 1});
    }
    return true;
  }

  Confinement confinement_{graph_, original_.size()};
  std::vector<Vertex> beyond_;
};

}  // namespace

Kernel reduce(const Instance& instance, Effort& effort, Rules rules) {
  return instance.plain() ? PlainReducer(instance, effort, rules).run()
                          : reduceWeighted(instance, effort, rules);
}

}  // namespace coexist::mis
