#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "effort.hpp"
#include "solvers/instance.hpp"

namespace coexist::mis {

/// Whether the left and the right copy of each vertex are in a set. Void if the effort ended.
struct Copies {
  std::vector<std::uint8_t> left;
  std::vector<std::uint8_t> right;
};

/// A heaviest independent set of the graph that joins a left copy of each vertex of `left` to right copies of
/// its neighbours. With one side of a bipartite graph that is the graph itself, and with all vertices it is
/// the double cover. It comes from a minimum cut, and the left side wins ties.
Copies solveBipartite(const Instance& instance, std::span<const Vertex> left, Effort& effort);

/// The same without weights, from a matching (König's theorem), which needs no memory for each edge.
Copies solveByMatching(const Graph& graph, std::span<const Vertex> left, Effort& effort);

/// A fusion move: a heaviest independent set within the union of two, which is at least the better of them
/// in every region. `b` wins ties. If the effort ends, just the heavier.
VertexSet fuse(const Instance& instance, const VertexSet& a, const VertexSet& b, Effort& effort);

}  // namespace coexist::mis
