#pragma once

#include <span>
#include <vector>

#include "coexist/graph.hpp"
#include "numeric/scale.hpp"

namespace coexist::mis {

using Weight = Units;

/// A graph with a positive weight for each vertex. The graph's own weights play no part.
struct Instance {
  Graph graph;
  /// Empty in a plain instance, where every vertex weighs 1.
  std::vector<Weight> weights = {};

  int size() const { return graph.vertexCount(); }
  bool plain() const { return weights.empty(); }
  Weight weight(Vertex v) const { return plain() ? 1 : weights[v]; }
  Weight weightOf(std::span<const Vertex> set) const;
  Weight total() const;
  std::vector<Weight> weightsOf(std::span<const Vertex> vertices) const;
  Instance induced(std::span<const Vertex> vertices) const {
    return {graph.induced(vertices), weightsOf(vertices)};
  }
};

/// The members of `set` that are among `vertices`, by their places there. Both lists are increasing.
VertexSet placesIn(std::span<const Vertex> vertices, std::span<const Vertex> set);

/// An edge is two arcs, which are numbered as in Graph::firstEnd. This gives each arc's opposite.
std::vector<int> oppositeArcs(const Graph& graph);

}  // namespace coexist::mis
