#pragma once

#include <array>
#include <memory>

#include "solvers/local/local_search.hpp"
#include "solvers/search/budget.hpp"

namespace coexist::mis {

/// The local searches on one component. Each wins on some graphs and is hopeless on others, so they take
/// turns, and those that are behind get less. Their sets are fused into a lineage until that stalls, and then
/// a new one begins. Regions settle apart, so every lineage has something to give to the best set.
class Portfolio {
 public:
  /// `instance` must outlive this object.
  explicit Portfolio(const Instance& instance);

  /// The steps that the next turn should have.
  double turnSteps() const { return turnSteps_; }

  /// From now on these cliques guide the searches that need some.
  void guideBy(const CliquePartition& cliques);

  /// Runs the search that is due, and returns a set that is at least as heavy as `best`.
  VertexSet takeTurn(const VertexSet& best, Weight bound, double steps, Random& random, Budget& budget);

 private:
  /// In the order of their first turns. Those up to kDls only count vertices.
  enum Method { kAnnealing, kFms, kUlsa, kNuMvc, kDls, kWeightedAnnealing, kBeliefs, kTabu, kIls, kMethods };

  struct Entry {
    /// For the searches that go on from turn to turn.
    std::unique_ptr<LocalSearch> search;
    Weight best = 0;
    /// How often its share is halved.
    int lag = 0;
    /// Its steps, each divided by its share at the time. The entry with the least is due.
    double charged = 0;
  };

  const Graph& countedGraph() const { return instance_.plain() ? instance_.graph : heavyGraph_; }
  bool suits(Method method, int bestSize) const;
  VertexSet run(Method method, const VertexSet& start, Weight bound, Random& random, Effort& effort);
  VertexSet count(Method method, const VertexSet& start, Weight bound, Random& random, Effort& effort);

  const Instance& instance_;
  double turnSteps_;
  /// The vertices that are worth counting: all without weights, none unless the weights are nearly equal, and
  /// then all but the light remains of reductions.
  VertexSet counted_;
  Graph heavyGraph_;
  CliquePartition cliques_;
  Weight lightest_ = 1;
  /// The weights' mean distance from their median, as a share of it.
  double spread_ = 0;
  std::array<Entry, kMethods> entries_;
  VertexSet lineage_;
  int stalls_ = 0;
};

}  // namespace coexist::mis
