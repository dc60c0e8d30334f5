#pragma once

#include <optional>
#include <span>
#include <vector>

#include "coexist/graph.hpp"
#include "effort.hpp"

namespace coexist::colouring {

/// A colour from 0 up for each vertex.
using Colours = std::vector<int>;
inline constexpr int kNoColour = -1;

int colourCount(const Colours& colours);

/// Gives each vertex of `order` in turn the lowest colour that no neighbour has.
void colourInOrder(const Graph& graph, std::span<const Vertex> order, Colours& colours);

/// Maximum cardinality search (Tarjan and Yannakakis). In a chordal graph, such as that of overlapping spans,
/// the earlier neighbours of each vertex form a clique, as they do in a sweep from left to right. Colouring
/// in this order is then optimal.
std::vector<Vertex> sweepOrder(const Graph& graph);

/// Brélaz's DSATUR: next comes the vertex that sees the most colours. Nothing if the effort ran out.
std::optional<Colours> dsatur(const Graph& graph, Effort& effort);

/// The k-core is what is left when vertices with fewer than k neighbours are removed again and again. If it
/// can be coloured with k colours, then so can the whole graph.
class Cores {
 public:
  explicit Cores(const Graph& graph);

  /// The innermost vertices come first, so that each has few neighbours before it.
  std::span<const Vertex> order() const { return order_; }
  VertexSet inside(int k) const;
  /// The other vertices, in an order in which each finds one of k colours free.
  std::span<const Vertex> outside(int k) const;

 private:
  std::vector<Vertex> order_;
  std::vector<int> depth_;
};

/// The largest of the cliques that grow greedily from the vertices of `order`, each among its
/// neighbours that come before it. `first` is tried at the start, whatever the effort.
VertexSet greedyClique(const Graph& graph, std::span<const Vertex> order, Vertex first, Effort& effort);

}  // namespace coexist::colouring
