#include "solvers/reduce/kernel.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "graph/ranking.hpp"
#include "solvers/bound/cliques.hpp"

namespace coexist::mis {

VertexSet Kernel::lift(std::span<const Vertex> set) const {
  std::vector<std::uint8_t> member(originalSize);
  for (const Vertex v : set) member[vertices[v]] = 1;
  auto end = watched.end();
  for (int i = static_cast<int>(deferred.size()) - 1; i >= 0; --i) {
    const auto [fallback, alternative, watchedCount] = deferred[i];
    const bool seen = std::any_of(end - watchedCount, end, [&](Vertex v) { return member[v] != 0; });
    if (const Vertex v = seen ? alternative : fallback; v != kNobody) member[v] = 1;
    end -= watchedCount;
  }
  VertexSet lifted;
  for (Vertex v = 0; v < originalSize; ++v) {
    if (member[v]) lifted.push_back(v);
  }
  return lifted;
}

std::vector<Component> Kernel::split(Effort& effort) const {
  std::vector<VertexSet> sets = connectedComponents(instance.graph);
  std::vector<Component> components;
  const auto sizeOf = [&](int i) { return static_cast<int>(sets[i].size()); };
  for (const int i : byIncreasingRank(static_cast<int>(sets.size()), instance.size(), sizeOf)) {
    if (effort.exhausted()) return {};
    Instance part = sets.size() == 1 ? instance : instance.induced(sets[i]);
    effort.spend(500 + 20 * part.size() + 4 * part.graph.edgeCount());
    const Weight bound = std::min(cliqueBound(part, effort), relaxationBound(part));
    components.push_back({std::move(sets[i]), std::move(part), bound});
  }
  return components;
}

}  // namespace coexist::mis
