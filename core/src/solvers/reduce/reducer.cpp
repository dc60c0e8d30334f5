#include "solvers/reduce/reducer.hpp"

#include <algorithm>
#include <utility>

#include "coexist/sets.hpp"
#include "solvers/flow/bipartite.hpp"

namespace coexist::mis {
namespace {

/// The cap on all work but the rules for degree 2 or less and the first relaxation.
constexpr std::int64_t kStepsPerVertex = 6000;
constexpr std::int64_t kStepsPerEdge = 150;
/// Another pass over the whole graph needs the last to have removed one vertex in so many.
constexpr int kWorthwhileShare = 200;
/// With weights the relaxation takes 40 bytes for an edge, and seldom settles anything where degrees are
/// high.
constexpr int kMaxRelaxedEdges = 4'000'000;
constexpr int kMaxRelaxedMeanDegree = 7;

}  // namespace

Reducer::Reducer(const Instance& instance, Effort& effort, Rules rules)
    : original_(instance),
      graph_(instance.graph, effort),
      weights_(instance.weights),
      effort_(effort),
      rules_(rules),
      stepCap_(effort.spent() + kStepsPerVertex * instance.size() +
               kStepsPerEdge * instance.graph.edgeCount()),
      news_(instance.size(), kNone),
      remaining_(instance.size()) {
  kernel_.originalSize = instance.size();
}

Kernel Reducer::run() {
  for (bool first = true;; first = false) {
    while (applyLocalRules()) {
    }
    // Out of time, a copy of the graph is much quicker than a kernel that is hardly smaller.
    if (effort_.ended() && hardlyShrunk())
      return {original_, allVertices(original_.size()), original_.size()};
    kernel_.instance = {graph_.snapshot(kernel_.vertices)};
    if (!original_.plain()) {
      for (const Vertex v : kernel_.vertices) kernel_.instance.weights.push_back(weights_[v]);
    }
    if (!rules_.relaxation || !(first || affordable()) || !applyRelaxation()) return std::move(kernel_);
  }
}

bool Reducer::affordable() {
  if (hardlyShrunk() && effort_.fraction() > rules_.patience) effort_.end();
  return effort_.spent() < stepCap_ && !effort_.exhausted();
}

void Reducer::enqueue(Vertex v, News news) {
  if (news_[v] == kNone) queue_.push_back(v);
  news_[v] = std::max(news_[v], news);
}

void Reducer::changed(Vertex v) {
  if (graph_.degree(v) <= 2) lowDegree_.push_back(v);
  enqueue(v, kChanged);
}

void Reducer::exclude(Vertex v) {
  --remaining_;
  for (const Vertex u : graph_.remove(v)) changed(u);
}

void Reducer::include(Vertex v) {
  defer(v, v, {});
  kernel_.gain += original_.plain() ? 1 : weights_[v];
  --remaining_;
  for (const Vertex u : graph_.remove(v)) exclude(u);
}

void Reducer::defer(Vertex fallback, Vertex alternative, std::span<const Vertex> watched) {
  kernel_.deferred.push_back({fallback, alternative, static_cast<int>(watched.size())});
  kernel_.watched.insert(kernel_.watched.end(), watched.begin(), watched.end());
}

void Reducer::copyNeighbours(Vertex v, std::vector<Vertex>& copy) {
  const auto list = graph_.neighbours(v);
  copy.assign(list.begin(), list.end());
}

// Examines every vertex, and again those near a change. Returns whether another pass is worthwhile.
bool Reducer::applyLocalRules() {
  const int before = remaining_;
  for (Vertex v = original_.size() - 1; v >= 0; --v) {
    if (!graph_.contains(v)) continue;
    if (graph_.degree(v) <= 2) lowDegree_.push_back(v);
    enqueue(v, kNearChange);
  }
  std::vector<Vertex> batch;
  while (!effort_.exhausted()) {
    const bool low = !lowDegree_.empty();
    if (!low && batch.empty()) std::swap(batch, queue_);
    if (!low && (batch.empty() || !affordable())) break;
    std::vector<Vertex>& list = low ? lowDegree_ : batch;
    const Vertex v = list.back();
    list.pop_back();
    if (!graph_.contains(v)) continue;
    if (low) {
      if (graph_.degree(v) <= 2) examineLowDegree(v);
      continue;
    }
    const News news = std::exchange(news_[v], kNone);
    if (examine(v) || news != kChanged || graph_.degree(v) > kMaxLocalDegree) continue;
    for (const Vertex u : graph_.neighbours(v)) {
      if (graph_.degree(u) <= kMaxLocalDegree * kMaxLocalDegree) enqueue(u, kNearChange);
    }
  }
  return affordable() && before - remaining_ > remaining_ / kWorthwhileShare;
}

// A heaviest set of the double cover is an optimum of the linear relaxation. The vertices that it holds twice
// are in a heaviest set, and it holds a bipartite component's answer.
bool Reducer::applyRelaxation() {
  const Graph& graph = kernel_.instance.graph;
  const int n = graph.vertexCount();
  if (n == 0 || effort_.exhausted()) return false;
  const TwoColouring colouring = twoColour(graph);
  const bool dense = !colouring.bipartite && 2 * graph.edgeCount() > kMaxRelaxedMeanDegree * n;
  if (!original_.plain() && (dense || graph.edgeCount() > kMaxRelaxedEdges)) return false;
  const Copies set = solveBipartite(kernel_.instance, allVertices(n), effort_);
  if (effort_.ended()) return false;
  const std::vector<std::uint8_t>& side = colouring.side;
  const auto onOddCycle = [&](Vertex v) {
    const auto list = graph.neighbours(v);
    return std::any_of(list.begin(), list.end(), [&](Vertex u) { return side[u] == side[v]; });
  };
  for (const VertexSet& component : connectedComponents(graph)) {
    const bool bipartite = std::none_of(component.begin(), component.end(), onOddCycle);
    for (const Vertex v : component) {
      const bool wins = bipartite ? (side[v] ? set.left[v] : set.right[v]) : set.left[v] && set.right[v];
      if (wins) include(kernel_.vertices[v]);
    }
  }
  effort_.spend(std::int64_t{10} * (n + graph.edgeCount()));
  kernel_.relaxed = remaining_ == n;
  return !kernel_.relaxed;
}

}  // namespace coexist::mis
