#include "solvers/instance.hpp"

#include <algorithm>
#include <numeric>

namespace coexist::mis {

Weight Instance::weightOf(std::span<const Vertex> set) const {
  if (plain()) return set.size();
  Weight sum = 0;
  for (const Vertex v : set) sum += weights[v];
  return sum;
}

Weight Instance::total() const {
  return plain() ? size() : std::accumulate(weights.begin(), weights.end(), Weight{0});
}

std::vector<Weight> Instance::weightsOf(std::span<const Vertex> vertices) const {
  std::vector<Weight> some(plain() ? 0 : vertices.size());
  for (std::size_t i = 0; i < some.size(); ++i) some[i] = weights[vertices[i]];
  return some;
}

VertexSet placesIn(std::span<const Vertex> vertices, std::span<const Vertex> set) {
  VertexSet places;
  auto member = set.begin();
  for (Vertex i = 0; i < static_cast<int>(vertices.size()) && member != set.end(); ++i) {
    if (*member < vertices[i]) member = std::lower_bound(member, set.end(), vertices[i]);
    if (member == set.end() || *member != vertices[i]) continue;
    places.push_back(i);
    ++member;
  }
  return places;
}

std::vector<int> oppositeArcs(const Graph& graph) {
  std::vector<int> seen(graph.vertexCount());
  std::vector<int> opposite;
  opposite.reserve(2 * graph.edgeCount());
  for (Vertex v = 0; v < graph.vertexCount(); ++v) {
    for (const Vertex u : graph.neighbours(v)) opposite.push_back(graph.firstEnd(u) + seen[u]++);
  }
  return opposite;
}

}  // namespace coexist::mis
