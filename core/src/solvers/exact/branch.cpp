#include "solvers/exact/branch.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "coexist/sets.hpp"
#include "graph/ranking.hpp"
#include "solvers/reduce/kernel.hpp"

namespace coexist::mis {
namespace {

constexpr int kMaxDepth = 300;
/// The graphs on one path of the search may hold this many vertices and edges, and a few times the first's.
constexpr std::int64_t kMaxElementsHeld = 4'000'000;

/// With weights the bitset search has no reductions, so it only gets graphs that are tiny or dense.
constexpr int kAlwaysDenseVertices = 40;
constexpr int kMaxDenseVertices = 8192;
constexpr double kLeastDensity = 0.08;

class Branching {
 public:
  Branching(const Graph& root, Effort& effort, int bitsetVertices)
      : effort_(effort),
        bitsetVertices_(bitsetVertices),
        room_(kMaxElementsHeld + std::int64_t{4} * (root.vertexCount() + root.edgeCount())) {}

  std::optional<VertexSet> search(const Instance& instance, Weight floor) {
    if (effort_.exhausted()) return std::nullopt;
    if (suitsBitsets(instance)) {
      return instance.plain() ? searchPlainBitsets(instance.graph, static_cast<int>(floor), effort_)
                              : searchWeightedBitsets(instance, floor, effort_);
    }
    const int elements = instance.size() + instance.graph.edgeCount();
    if (depth_ == kMaxDepth || elements > room_) {
      effort_.end();
      return std::nullopt;
    }
    ++depth_;
    room_ -= elements;
    std::optional<VertexSet> best = branch(instance, floor);
    room_ += elements;
    --depth_;
    return best;
  }

 private:
  bool suitsBitsets(const Instance& instance) const {
    const int n = instance.size();
    if (instance.plain()) return n <= bitsetVertices_;
    return n <= kAlwaysDenseVertices ||
           (n <= kMaxDenseVertices && 2 * instance.graph.edgeCount() > kLeastDensity * n * n);
  }

  /// Reductions need low degrees, so a dense graph sheds many hubs before they are tried again.
  static VertexSet chooseHubs(const Graph& graph) {
    const std::int64_t meanDegree = 2 * graph.edgeCount() / graph.vertexCount();
    const int count = static_cast<int>(1 + meanDegree * meanDegree / graph.vertexCount());
    const VertexSet order = byIncreasingDegree(graph);
    return {order.rbegin(), order.rbegin() + count};
  }

  /// The set holds none of the hubs, or else the last, or else the one before, and so on.
  std::optional<VertexSet> branch(const Instance& instance, Weight floor) {
    const Graph& graph = instance.graph;
    const VertexSet hubs = chooseHubs(graph);
    std::optional<VertexSet> best;
    for (int passed = static_cast<int>(hubs.size()); passed >= 0 && !effort_.exhausted(); --passed) {
      VertexSet gone(hubs.begin(), hubs.begin() + passed);
      VertexSet taken;
      if (passed < static_cast<int>(hubs.size())) {
        const Vertex hub = hubs[passed];
        taken.push_back(hub);
        gone.push_back(hub);
        gone.insert(gone.end(), graph.neighbours(hub).begin(), graph.neighbours(hub).end());
      }
      const VertexSet rest = verticesOutside(graph.vertexCount(), gone);
      effort_.spend(3000 + 3 * graph.vertexCount());
      for (const Vertex v : rest) effort_.spend(graph.degree(v));
      const auto set = reduceAndSearch(instance.induced(rest), floor - instance.weightOf(taken));
      if (!set) continue;
      for (const Vertex v : *set) taken.push_back(rest[v]);
      std::sort(taken.begin(), taken.end());
      floor = instance.weightOf(taken);
      best = std::move(taken);
    }
    return best;
  }

  std::optional<VertexSet> reduceAndSearch(Instance instance, Weight floor) {
    if (instance.plain() && suitsBitsets(instance)) return search(instance, floor);
    // A minimum cut costs several times as much as a matching.
    const Rules rules{.relaxation = instance.plain() || depth_ % 4 == 0};
    const Kernel kernel = reduce(std::exchange(instance, {}), effort_, rules);
    const std::vector<Component> components = kernel.split(effort_);
    // By how much the bounds together pass the floor.
    Weight slack = kernel.gain - floor;
    for (const Component& component : components) slack += component.bound;
    if (slack <= 0) return std::nullopt;
    VertexSet set;
    for (const auto& [vertices, piece, bound] : components) {
      const auto best = search(piece, std::max<Weight>(bound - slack, 0));
      if (!best) return std::nullopt;
      slack -= bound - piece.weightOf(*best);
      for (const Vertex v : *best) set.push_back(vertices[v]);
    }
    return kernel.lift(set);
  }

  Effort& effort_;
  int bitsetVertices_;
  std::int64_t room_;
  int depth_ = 0;
};

}  // namespace

std::optional<VertexSet> branchAndReduce(const Instance& instance, Weight floor, Effort& effort,
                                         int bitsetVertices) {
  return Branching(instance.graph, effort, bitsetVertices).search(instance, floor);
}

}  // namespace coexist::mis
