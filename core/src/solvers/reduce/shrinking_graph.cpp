#include "solvers/reduce/shrinking_graph.hpp"

#include <algorithm>
#include <utility>

namespace coexist::mis {

ShrinkingGraph::ShrinkingGraph(const Graph& graph, Effort& effort)
    : original_(graph),
      effort_(effort),
      lists_(graph.vertexCount()),
      degree_(graph.vertexCount()),
      grew_(graph.vertexCount()) {
  pool_.reserve(graph.edgeCount() / 2 * 5 + 256);
  for (Vertex v = 0; v < graph.vertexCount(); ++v) {
    degree_[v] = graph.degree(v);
    lists_[v] = {static_cast<int>(pool_.size()), degree_[v], degree_[v]};
    pool_.insert(pool_.end(), graph.neighbours(v).begin(), graph.neighbours(v).end());
  }
  effort_.spend(kStepsPerScan * graph.vertexCount() + graph.edgeCount());
}

std::span<const Vertex> ShrinkingGraph::neighbours(Vertex v) {
  if (lists_[v].size != degree_[v]) anyNeighbour(v, [](Vertex) { return false; });
  return {pool_.data() + lists_[v].start, static_cast<std::size_t>(lists_[v].size)};
}

bool ShrinkingGraph::adjacent(Vertex u, Vertex v) {
  if (lists_[u].size > lists_[v].size) std::swap(u, v);
  if (lists_[u].size > kShortList && !(grew_[u] && grew_[v])) {
    effort_.spend(3 * kStepsPerScan);
    return original_.adjacent(u, v);
  }
  Vertex* const first = pool_.data() + lists_[u].start;
  Vertex* const last = first + lists_[u].size;
  Vertex* const found = std::find(first, last, v);
  effort_.spend(kStepsPerScan + (found - first));
  if (found == last) return false;
  // Folds ask about the same two hubs again and again.
  std::swap(*first, *found);
  return true;
}

std::span<const Vertex> ShrinkingGraph::remove(Vertex v) {
  const auto around = neighbours(v);
  for (const Vertex u : around) --degree_[u];
  degree_[v] = -1;
  effort_.spend(kStepsPerScan + kStepsPerEntry * static_cast<int>(around.size()));
  return around;
}

void ShrinkingGraph::connect(Vertex u, Vertex v) {
  if (adjacent(u, v)) return;
  append(u, v);
  append(v, u);
  added_.push_back({u, v});
}

void ShrinkingGraph::append(Vertex v, Vertex neighbour) {
  List& list = lists_[v];
  if (list.size == list.capacity) {
    neighbours(v);
    // A list that stayed nearly full would be swept at every append.
    if (list.size + list.size / 8 >= list.capacity) {
      const int start = static_cast<int>(pool_.size());
      list.capacity = 2 * list.size + 2;
      pool_.resize(start + list.capacity);
      std::copy_n(pool_.begin() + list.start, list.size, pool_.begin() + start);
      list.start = start;
    }
  }
  pool_[list.start + list.size++] = neighbour;
  ++degree_[v];
  grew_[v] = 1;
}

Graph ShrinkingGraph::snapshot(VertexSet& vertices) {
  vertices.clear();
  std::vector<Vertex> index(degree_.size());
  std::size_t ends = 0;
  for (Vertex v = 0; v < original_.vertexCount(); ++v) {
    if (!contains(v)) continue;
    index[v] = static_cast<Vertex>(vertices.size());
    vertices.push_back(v);
    ends += degree_[v];
  }
  effort_.spend(original_.vertexCount() + kStepsPerEntry * static_cast<std::int64_t>(ends));
  if (vertices.size() == degree_.size()) return original_;
  std::erase_if(added_, [&](Edge edge) { return !contains(edge.u) || !contains(edge.v); });
  if (added_.empty()) return original_.induced(vertices);

  // Listed by their larger end, the edges reach each adjacency array nearly sorted.
  std::vector<Edge> edges;
  edges.reserve(ends / 2);
  for (const Vertex v : vertices) {
    for (const Vertex u : original_.neighbours(v)) {
      if (u < v && contains(u)) edges.push_back({index[u], index[v]});
    }
  }
  for (const auto [u, v] : added_) edges.push_back({index[u], index[v]});
  return {static_cast<int>(vertices.size()), edges};
}

}  // namespace coexist::mis
