#include "solvers/flow/bipartite.hpp"

#include <algorithm>
#include <iterator>
#include <limits>
#include <utility>

namespace coexist::mis {
namespace {

/// Maximum flow by push and relabel. Each left copy sends its weight along edges without a limit, and each
/// right one absorbs up to its own. Node v is the left copy of vertex v, and node n + v the right one.
class MinimumCut {
 public:
  MinimumCut(const Instance& instance, std::span<const Vertex> left, Effort& effort)
      : graph_(instance.graph),
        n_(instance.size()),
        effort_(effort),
        excess_(2 * n_),
        distance_(2 * n_),
        opposite_(oppositeArcs(graph_)),
        flow_(opposite_.size()),
        active_(left.begin(), left.end()) {
    for (const Vertex v : left) {
      excess_[v] = instance.weights[v];
      for (const Vertex u : graph_.neighbours(v)) excess_[n_ + u] = -instance.weights[u];
    }
    effort.spend(kStepsPerArc * static_cast<std::int64_t>(opposite_.size() + n_));
  }

  /// The right copies from which more could be absorbed, and the left ones from which no more can.
  Copies run() && {
    std::vector<int> batch;
    for (int discharges = n_; !active_.empty() && !effort_.exhausted(); batch.clear()) {
      std::swap(batch, active_);
      for (const int node : batch) {
        if (effort_.exhausted()) break;
        if (++discharges > n_) {
          relabel();
          discharges = 0;
        }
        while (excess_[node] > 0 && distance_[node] != kCutOff) discharge(node);
      }
    }
    relabel();
    Copies set;
    for (Vertex v = 0; v < n_; ++v) {
      set.left.push_back(distance_[v] == kCutOff ? 1 : 0);
      set.right.push_back(distance_[n_ + v] != kCutOff || graph_.degree(v) == 0 ? 1 : 0);
    }
    return set;
  }

 private:
  static constexpr int kCutOff = std::numeric_limits<int>::max();
  static constexpr int kStepsPerArc = 8;

  /// Calls `visit` with each neighbour of the node, and the flow on the edge between them.
  template <typename Visit>
  void forEachEdge(int node, Visit visit) {
    const bool left = node < n_;
    const Vertex v = left ? node : node - n_;
    int arc = graph_.firstEnd(v);
    for (const Vertex u : graph_.neighbours(v)) {
      visit(left ? n_ + u : u, flow_[left ? arc : opposite_[arc]]);
      ++arc;
    }
    effort_.spend(kStepsPerArc / 2 * (graph_.degree(v) + 3));
  }

  /// Pushes towards the nearest neighbours. A right copy can only send back what it got.
  void discharge(int node) {
    const bool left = node < n_;
    int least = kCutOff;
    forEachEdge(node, [&](int other, const Weight& flow) {
      if (distance_[other] < least && (left || flow > 0)) least = distance_[other];
    });
    distance_[node] = least < 2 * n_ ? least + 1 : kCutOff;
    if (distance_[node] == kCutOff) return;
    forEachEdge(node, [&](int other, Weight& flow) {
      if (distance_[other] != least) return;
      const Weight amount = left ? excess_[node] : std::min(excess_[node], flow);
      flow += left ? amount : -amount;
      excess_[node] -= amount;
      if (excess_[other] <= 0 && excess_[other] + amount > 0) active_.push_back(other);
      excess_[other] += amount;
    });
  }

  /// Makes the distances exact, by a search back from the nodes with room.
  void relabel() {
    std::vector<int> queue;
    for (int node = 0; node < 2 * n_; ++node) {
      distance_[node] = excess_[node] < 0 ? 0 : kCutOff;
      if (distance_[node] == 0) queue.push_back(node);
    }
    for (std::size_t head = 0; head < queue.size() && !effort_.exhausted(); ++head) {
      const int node = queue[head];
      forEachEdge(node, [&](int other, const Weight& flow) {
        if (distance_[other] != kCutOff || (other >= n_ && flow == 0)) return;
        distance_[other] = distance_[node] + 1;
        queue.push_back(other);
      });
    }
  }

  const Graph& graph_;
  int n_;
  Effort& effort_;
  /// Negative where a right copy has room.
  std::vector<Weight> excess_;
  /// At most the edges on a way to a node with room.
  std::vector<int> distance_;
  std::vector<int> opposite_;
  /// By the arc from the left copy.
  std::vector<Weight> flow_;
  std::vector<int> active_;
};

}  // namespace

Copies solveBipartite(const Instance& instance, std::span<const Vertex> left, Effort& effort) {
  return instance.plain() ? solveByMatching(instance.graph, left, effort)
                          : MinimumCut(instance, left, effort).run();
}

VertexSet fuse(const Instance& instance, const VertexSet& a, const VertexSet& b, Effort& effort) {
  if (a.empty() || b.empty()) return a.empty() ? b : a;
  VertexSet disputed;
  std::set_symmetric_difference(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(disputed));
  for (const Vertex v : disputed) effort.spend(4 * instance.graph.degree(v));
  effort.spend(100 + 4 * instance.size());
  const VertexSet left = placesIn(disputed, b);
  Copies winners;
  if (!effort.exhausted()) winners = solveBipartite(instance.induced(disputed), left, effort);
  if (effort.ended()) return instance.weightOf(a) > instance.weightOf(b) ? a : b;
  for (const Vertex i : left) winners.right[i] = winners.left[i];
  VertexSet fused;
  std::set_intersection(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(fused));
  const auto shared = static_cast<int>(fused.size());
  for (std::size_t i = 0; i < disputed.size(); ++i) {
    if (winners.right[i]) fused.push_back(disputed[i]);
  }
  std::inplace_merge(fused.begin(), fused.begin() + shared, fused.end());
  return fused;
}

}  // namespace coexist::mis
