#include <algorithm>
#include <cmath>
#include <vector>

#include "coexist/sets.hpp"
#include "solvers/local/local_search.hpp"

namespace coexist::mis {
namespace {

/// In mean weights. Beliefs are capped since they would feed on themselves without end.
constexpr float kMostSmoothing = 0.5F;
constexpr float kMostBelief = 5;
/// Relative. It breaks ties, and makes one run differ from the next.
constexpr double kNoise = 0.01;
constexpr int kVerticesPerCall = 4096;

/// Without a branch, which WebAssembly would take for std::max.
float positivePart(float x) { return 0.5F * (x + std::abs(x)); }

/// A belief is what a vertex's being in the set is worth. It tells each neighbour what it would lose by that
/// one's entry, which is its belief apart from what that one told it, if positive.
class BeliefPropagation {
 public:
  BeliefPropagation(const Instance& instance, double unit, Random& random)
      : graph_(instance.graph),
        smoothing_(kMostSmoothing * static_cast<float>(random.uniform())),
        opposite_(oppositeArcs(graph_)),
        weights_(instance.size()),
        beliefs_(instance.size()),
        heard_(opposite_.size()) {
    for (Vertex v = 0; v < instance.size(); ++v) {
      const double weight = static_cast<double>(instance.weight(v)) / unit;
      weights_[v] = static_cast<float>(weight * (1 + kNoise * random.symmetric()));
    }
  }

  /// Returns the arcs that it went through. It is not inlined because V8 only swaps in optimised code at a
  /// call.
  [[gnu::noinline]] int update(Vertex first, Vertex last, float trust) {
    float* const heard = heard_.data();
    const float smoothing = smoothing_;
    const float curvature = 0.25F / smoothing;
    for (Vertex v = first; v < last; ++v) {
      const int end = graph_.firstEnd(v + 1);
      float belief = weights_[v] + trust * beliefs_[v];
      for (int arc = graph_.firstEnd(v); arc < end; ++arc) belief -= heard[arc];
      const float cap = kMostBelief * (1 + weights_[v]);
      beliefs_[v] = std::clamp(belief, -cap, cap);
      for (int arc = graph_.firstEnd(v); arc < end; ++arc) {
        const float apart = belief + heard[arc];
        const float nearness = positivePart(smoothing - std::abs(apart));
        heard[opposite_[arc]] = positivePart(apart) + curvature * nearness * nearness;
      }
    }
    return graph_.firstEnd(last) - graph_.firstEnd(first);
  }

  VertexSet believers() const {
    VertexSet order;
    for (Vertex v = 0; v < graph_.vertexCount(); ++v) {
      if (beliefs_[v] > 0) order.push_back(v);
    }
    return takeInOrder(graph_, order);
  }

 private:
  const Graph& graph_;
  float smoothing_;
  std::vector<int> opposite_;
  std::vector<float> weights_;
  std::vector<float> beliefs_;
  std::vector<float> heard_;
};

}  // namespace

VertexSet propagateBeliefs(const Instance& instance, const VertexSet& typical, Random& random,
                           Effort& effort) {
  const int n = instance.size();
  const double unit = static_cast<double>(instance.weightOf(typical)) / static_cast<double>(typical.size());
  BeliefPropagation messages(instance, unit, random);
  effort.spend(500 + 20 * n + std::int64_t{10} * instance.graph.edgeCount());
  for (Vertex first = 0; !effort.exhausted();) {
    const Vertex last = std::min(first + kVerticesPerCall, n);
    const auto share = static_cast<float>(effort.fraction());
    effort.spend(30 + 10 * (last - first) + 3 * messages.update(first, last, share * share * share));
    first = last < n ? last : 0;
  }
  return climb(instance, messages.believers(), random, effort);
}

}  // namespace coexist::mis
