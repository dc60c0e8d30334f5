#pragma once

#include <Eigen/Core>
#include <vector>

#include "coexist/choices.hpp"
#include "coexist/sets.hpp"
#include "dynamics/community.hpp"

namespace coexist::landscape {

/// The competing species of a landscape, with their growth rates.
class Ecosystem {
 public:
  /// Throws InputError if they are too many, or if their weights are too far apart for doubles.
  Ecosystem(const Graph& whole, const Choices& choices);

  const Graph& graph() const { return community_.graph(); }
  int size() const { return graph().vertexCount(); }
  /// The largest is 1.
  const std::vector<double>& rates() const { return rates_; }

  /// The living of the whole graph, from those of this one.
  VertexSet lift(const VertexSet& living) const { return community_.restriction().lift(living); }
  /// The total of the whole graph, from r'x in this one's units.
  double liftTotal(double total) const { return takenWeight_ + unitWeight_ * total; }
  /// The weight that the living have in the whole graph.
  double liftWeight(const VertexSet& living) const { return takenWeight_ + weightOf(graph(), living); }

 private:
  Community community_;
  std::vector<double> rates_;
  double unitWeight_ = 0;
  double takenWeight_;
};

/// The dense adjacency matrix of the subgraph on `part`.
Eigen::MatrixXd adjacencyOf(const Graph& graph, const VertexSet& part);

/// The connected parts of the subgraph on `living`.
std::vector<VertexSet> partsOf(const Graph& graph, const VertexSet& living);

/// What a dense eigendecomposition takes of an Effort.
inline std::int64_t eigenSteps(std::int64_t size) { return 500 + size * size * (100 + 3 * size); }

}  // namespace coexist::landscape
