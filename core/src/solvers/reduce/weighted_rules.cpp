#include <algorithm>
#include <utility>

#include "solvers/reduce/reducer.hpp"

namespace coexist::mis {
namespace {

/// A vertex with more neighbours is only ever looked at from them.
constexpr int kMaxExaminedDegree = 64;

class WeightedReducer final : public Reducer {
 public:
  using Reducer::Reducer;

 private:
  void examineLowDegree(Vertex v) override {
    if (tryHeavy(v) || !rules_.fold) return;
    around_.size() == 2 && !graph_.adjacent(around_[0], around_[1]) ? tryFold(v) : removeSimplicial(v);
  }

  /// Takes v if it outweighs its neighbours together. It leaves them in `around_`.
  bool tryHeavy(Vertex v) {
    copyNeighbours(v, around_);
    aroundWeight_ = 0;
    for (const Vertex u : around_) aroundWeight_ += weights_[u];
    effort_.spend(20 + 5 * graph_.degree(v));
    if (weights_[v] < aroundWeight_) return false;
    include(v);
    return true;
  }

  /// Counts v as taken, and charges its weight to the `rivals` that would displace it.
  void takeUnless(Vertex v, std::span<const Vertex> rivals) {
    defer(v, kNobody, rivals);
    kernel_.gain += weights_[v];
    exclude(v);
    for (const Vertex u : rivals) weights_[u] -= weights_[v];
  }

  bool removeSimplicial(Vertex v) {
    takeUnless(v, around_);
    for (const Vertex u : around_) {
      if (weights_[u] <= 0) exclude(u);
    }
    return true;
  }

  /// The light neighbour is only worth taking along with the other, and so inherits that one's rivals. If v
  /// outweighs the other too, the same holds both ways, and the two merge.
  bool tryFold(Vertex v) {
    Vertex light = around_[0];
    Vertex other = around_[1];
    if (weights_[light] > weights_[other]) std::swap(light, other);
    const bool merge = weights_[v] >= weights_[other];
    if (merge && graph_.degree(light) < graph_.degree(other)) std::swap(light, other);
    if (weights_[v] < weights_[light] || graph_.degree(other) > kMaxExaminedDegree) return false;
    takeUnless(v, {&other, 1});
    defer(kNobody, other, {&light, 1});
    copyNeighbours(other, around_);
    for (const Vertex u : around_) graph_.connect(light, u);
    if (merge) {
      weights_[light] += weights_[other];
      exclude(other);
    }
    return true;
  }

  bool examine(Vertex v) override {
    if (graph_.degree(v) > kMaxExaminedDegree) return false;
    if (tryHeavy(v)) return true;
    ++mark_;
    for (const Vertex u : around_) markOf_[u] = mark_;
    bool clique = true;
    for (const Vertex u : around_) {
      // What a set with u can lose among the neighbours of v.
      Weight lost = aroundWeight_;
      std::size_t shared = 0;
      const auto meet = [&](Vertex common) {
        lost -= weights_[common];
        ++shared;
      };
      if (graph_.degree(u) > 8 * graph_.degree(v)) {
        for (const Vertex x : around_) {
          if (x != u && graph_.adjacent(u, x)) meet(x);
        }
      } else {
        for (const Vertex x : graph_.neighbours(u)) {
          if (markOf_[x] == mark_) meet(x);
        }
        effort_.spend(20 + 4 * graph_.degree(u));
      }
      if (rules_.dominated && lost <= weights_[v]) {
        exclude(u);
        return true;
      }
      clique = clique && shared + 1 == around_.size();
    }
    return clique && rules_.fold ? removeSimplicial(v) : rules_.twin && tryTwin(v);
  }

  /// A heaviest set holds both twins or neither. The neighbours of v are marked.
  bool tryTwin(Vertex v) {
    const Vertex quiet = *std::min_element(around_.begin(), around_.end(), [&](Vertex a, Vertex b) {
      return graph_.degree(a) < graph_.degree(b);
    });
    if (graph_.degree(quiet) > kMaxExaminedDegree) return false;
    for (const Vertex u : graph_.neighbours(quiet)) {
      if (u == v || graph_.degree(u) != graph_.degree(v)) continue;
      if (graph_.anyNeighbour(u, [&](Vertex x) { return markOf_[x] != mark_; })) continue;
      defer(kNobody, v, {&u, 1});
      weights_[u] += weights_[v];
      exclude(v);
      changed(u);
      return true;
    }
    return false;
  }

  Weight aroundWeight_ = 0;
  std::vector<int> markOf_ = std::vector<int>(original_.size());
  int mark_ = 0;
};

}  // namespace

Kernel reduceWeighted(const Instance& instance, Effort& effort, Rules rules) {
  return WeightedReducer(instance, effort, rules).run();
}

}  // namespace coexist::mis
