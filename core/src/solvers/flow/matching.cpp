#include "solvers/flow/bipartite.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace coexist::mis {
namespace {

constexpr Vertex kSingle = -1;
constexpr Vertex kAbsent = -2;
constexpr int kUnreachable = std::numeric_limits<int>::max();
constexpr int kMatchingStepsPerEdge = 4;

/// Maximum matching by push and relabel, after Kaya, Langguth, Manne and Uçar.
class Matching {
 public:
  Matching(const Graph& graph, std::span<const Vertex> left, Effort& effort)
      : graph_(graph),
        effort_(effort),
        mateOfLeft_(graph.vertexCount(), kAbsent),
        mateOfRight_(graph.vertexCount(), kSingle),
        distance_(graph.vertexCount()) {
    for (const Vertex v : left) mateOfLeft_[v] = kSingle;
    std::vector<Vertex> active(left.begin(), left.end());
    std::vector<Vertex> displaced;
    int pushes = 0;
    while (!active.empty()) {
      for (const Vertex v : active) {
        if (effort_.exhausted()) return;
        if (++pushes > graph.vertexCount()) {
          relabel();
          pushes = 0;
        }
        const Vertex loser = push(v);
        if (loser != kSingle) displaced.push_back(loser);
      }
      std::swap(active, displaced);
      displaced.clear();
    }
    relabel();
  }

  /// The right vertices with an alternating path to a single one, and the left ones without.
  Copies independentSet() const {
    Copies set{std::vector<std::uint8_t>(distance_.size()), std::vector<std::uint8_t>(distance_.size())};
    for (Vertex v = 0; v < graph_.vertexCount(); ++v) {
      const Vertex mate = mateOfLeft_[v];
      set.left[v] = mate == kSingle || (mate >= 0 && distance_[mate] == kUnreachable);
      set.right[v] = distance_[v] != kUnreachable;
    }
    return set;
  }

 private:
  /// Matches the left vertex v with its most promising neighbour, and returns that one's former mate.
  Vertex push(Vertex v) {
    Vertex nearest = kSingle;
    int least = kUnreachable;
    int second = kUnreachable;
    for (const Vertex u : graph_.neighbours(v)) {
      second = std::min(second, std::max(least, distance_[u]));
      nearest = distance_[u] < least ? u : nearest;
      least = std::min(least, distance_[u]);
    }
    effort_.spend(kMatchingStepsPerEdge * (graph_.degree(v) + 4));
    if (nearest == kSingle) return kSingle;
    const Vertex loser = std::exchange(mateOfRight_[nearest], v);
    if (loser != kSingle) mateOfLeft_[loser] = kSingle;
    mateOfLeft_[v] = nearest;
    distance_[nearest] = second < graph_.vertexCount() ? second + 1 : kUnreachable;
    return loser;
  }

  /// Makes the distances exact, by a search back from the single right vertices.
  void relabel() {
    std::vector<Vertex> queue;
    for (Vertex v = 0; v < graph_.vertexCount(); ++v) {
      distance_[v] = mateOfRight_[v] == kSingle ? 0 : kUnreachable;
      if (distance_[v] == 0) queue.push_back(v);
    }
    for (std::size_t head = 0; head < queue.size() && !effort_.exhausted(); ++head) {
      const Vertex v = queue[head];
      for (const Vertex u : graph_.neighbours(v)) {
        const Vertex mate = mateOfLeft_[u];
        if (mate < 0 || distance_[mate] != kUnreachable) continue;
        distance_[mate] = distance_[v] + 1;
        queue.push_back(mate);
      }
      effort_.spend(kMatchingStepsPerEdge * (graph_.degree(v) + 2));
    }
  }

  const Graph& graph_;
  Effort& effort_;
  std::vector<Vertex> mateOfLeft_;
  std::vector<Vertex> mateOfRight_;
  /// For each right vertex, at most the matched edges on an alternating path to a single right vertex.
  std::vector<int> distance_;
};

}  // namespace

Copies solveByMatching(const Graph& graph, std::span<const Vertex> left, Effort& effort) {
  return Matching(graph, left, effort).independentSet();
}

}  // namespace coexist::mis
