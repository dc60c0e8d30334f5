#pragma once

#include <vector>

#include "coexist/random.hpp"
#include "effort.hpp"
#include "solvers/instance.hpp"

namespace coexist::mis {

/// A partition of the vertices into cliques. An independent set has at most one vertex in each.
struct CliquePartition {
  int count = 0;
  /// From 0, for each vertex.
  std::vector<int> cliqueOf;

  std::vector<VertexSet> members() const;
  /// The sum of the cliques' heaviest weights.
  Weight bound(const Instance& instance) const;
};

// All of these stay valid if the effort ends.

/// Grows each clique by the candidate that has the most neighbours among the other candidates. This finds
/// the cliques that a graph was built from, whatever its numbering.
CliquePartition growCliques(const Graph& graph, Effort& effort);

/// Iterated greedy, until the effort ends: it partitions again and again, taking the vertices
/// clique by clique, which never needs more cliques.
void regroupCliques(const Graph& graph, CliquePartition& cliques, Random& random, Effort& effort);

/// A greedy bound in near-linear time. With weights the cliques overlap, and share out each vertex's weight.
Weight cliqueBound(const Instance& instance, Effort& effort);

/// Runs of consecutive vertices, and pairs. It is rough, but takes only two passes over the edges, so that
/// even a search that is stopped at once has a bound. A formula that is read gets its number of clauses.
CliquePartition partitionIntoRuns(const Graph& graph);

}  // namespace coexist::mis
