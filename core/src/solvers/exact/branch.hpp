#pragma once

#include <optional>

#include "effort.hpp"
#include "solvers/bound/cliques.hpp"

namespace coexist::mis {

// Each search here returns a heaviest independent set if that weighs more than `floor`, and otherwise none.
// If the effort ends, it returns the heaviest such set that it met.

inline constexpr int kMaxBitsetVertices = 512;

/// Branches and reduces until a piece suits a bitset search: without weights, until it has at most
/// `bitsetVertices`. It ends the effort itself when the search is too deep ever to finish.
std::optional<VertexSet> branchAndReduce(const Instance& instance, Weight floor, Effort& effort,
                                         int bitsetVertices = kMaxBitsetVertices);

/// Dense graphs want cheap nodes, and sparse ones reductions at every node. Either is right for any graph.
enum class Style { kByGraph, kDense, kSparse };

/// For at most kMaxBitsetVertices.
std::optional<VertexSet> searchPlainBitsets(const Graph& graph, int floor, Effort& effort,
                                            Style style = Style::kByGraph);

/// Its memory is quadratic in the vertices.
std::optional<VertexSet> searchWeightedBitsets(const Instance& instance, Weight floor, Effort& effort);

/// For a floor so high that a heavier set must meet nearly every clique.
std::optional<VertexSet> checkForward(const Instance& instance, const CliquePartition& cliques, Weight floor,
                                      Effort& effort);
/// Whether the cliques are few and small enough for that.
bool suitsForwardChecking(const CliquePartition& cliques);

}  // namespace coexist::mis
