#pragma once

#include <memory>

#include "coexist/random.hpp"
#include "effort.hpp"
#include "solvers/bound/cliques.hpp"

namespace coexist::mis {

// These go on from the independent set `start` until the effort ends, and return the best set that they met.

/// Makes the moves that gain, and the set maximal. It needs no effort to be left.
VertexSet climb(const Instance& instance, const VertexSet& start, Random& random, Effort& effort);

/// Simulated annealing without weights. It stops at a set with `enough` vertices.
VertexSet anneal(const Graph& graph, const VertexSet& start, int enough, Random& random, Effort& effort);

/// Simulated annealing with weights. Its temperatures follow the mean weight in `start`, times `warmth`.
VertexSet annealWeights(const Instance& instance, const VertexSet& start, Random& random, Effort& effort,
                        double warmth = 1);

/// Tabu search: always the best move that does not undo a recent one.
VertexSet tabuSearch(const Instance& instance, const VertexSet& start, Random& random, Effort& effort);

/// Iterated local search: it forces a random vertex in, repairs around it, and mostly undoes a loss.
VertexSet iteratedLocalSearch(const Instance& instance, const VertexSet& start, Random& random,
                              Effort& effort);

/// Reinforced max-sum belief propagation, in which each vertex comes to trust its own belief as the effort is
/// spent. It beats annealing where short cycles are few. `typical` only gives the scale of the weights.
VertexSet propagateBeliefs(const Instance& instance, const VertexSet& typical, Random& random,
                           Effort& effort);

/// A search without weights that starts from nothing, and goes on at each call from where it was. Its graph
/// must outlive it.
class LocalSearch {
 public:
  virtual ~LocalSearch() = default;

  /// Searches until the effort ends or best() has `enough` vertices, which must be an upper bound.
  virtual void resume(int enough, Random& random, Effort& effort) = 0;

  /// The largest independent set that it has met. It need not be maximal.
  const VertexSet& best() const { return best_; }
  int bestSize() const { return static_cast<int>(best_.size()); }

 protected:
  VertexSet best_;
};

/// The next three take time in proportion to the vertices at every move, and are for at most so many.
inline constexpr int kMaxScannedVertices = 8192;

/// NuMVC holds one vertex too many, and moves the conflicts about. An edge that is
/// often in conflict gains weight, so it learns which parts of the graph are tight.
std::unique_ptr<LocalSearch> numvc(const Graph& graph);

/// Dynamic local search (DLS) builds set after set from the vertices that it has used least, so it finds a
/// small set that is hidden among unpromising vertices. Here its penalty delay adapts.
std::unique_ptr<LocalSearch> dynamicLocalSearch(const Graph& graph);

/// Unweighted local search (ULSA) always has a vertex in every clique, and exchanges those that conflict. It
/// is for large cliques, which are the domains of a constraint problem's variables.
std::unique_ptr<LocalSearch> ulsa(const Graph& graph, const CliquePartition& cliques);

/// Focused Metropolis search forces a vertex into an empty clique. It is for small
/// cliques: on a formula's graph a move flips a variable.
std::unique_ptr<LocalSearch> focusedMetropolis(const Graph& graph, const CliquePartition& cliques);

}  // namespace coexist::mis
