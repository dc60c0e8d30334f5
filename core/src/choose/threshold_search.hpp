#pragma once

#include "choose/distances.hpp"
#include "coexist/dispersion.hpp"

namespace coexist::choose {

/// Seeks the highest least distance of `count` vertices. It can be more than d exactly if the graph that also
/// joins the pairs up to d apart has an independent set so large. So it bisects the distances that occur.
class ThresholdSearch {
 public:
  /// Finds a first choice, or throws InputError. All that it is handed must outlive it.
  ThresholdSearch(const Graph& graph, const Distances& distances, const Restriction& restriction,
                  const DispersionOptions& options, Control& control);

  void run();

  const VertexSet& best() const { return best_; }
  double least() const { return least_; }
  /// No choice has a higher least distance.
  double bound() const { return bound_; }

  /// The vertices that the search works on. In a large cloud they are a sample.
  const VertexSet& candidates() const { return candidates_; }
  bool sampled() const { return candidates_.size() < pool_.size(); }
  /// On the candidates, with the pairs that are closer than the best choice allows. Nothing if too many are.
  std::optional<Graph> graphOfEquals();

 private:
  std::vector<Vertex> farthestFirst(int length) const;
  VertexSet firstChoice() const;
  void offer(const VertexSet& set);
  bool listPairs(double growth);
  Graph graphUpTo(double distance) const;
  void bisect();
  void moveClosestApart();

  const Graph& graph_;
  const Distances& distances_;
  const VertexSet& pinned_;
  const DispersionOptions& options_;
  int count_;
  Control& control_;
  /// All vertices that may be chosen.
  VertexSet pool_;
  VertexSet candidates_;
  NearPairs near_;
  /// The distances of `near_`, rising and without repeats.
  std::vector<double> levels_;
  VertexSet best_;
  double least_ = -kNoDistance;
  double bound_;
};

/// The least distance between two members.
double leastDistance(const Distances& distances, const VertexSet& set);

/// The places in `list` of those of `vertices` that it holds.
VertexSet placesIn(const VertexSet& list, const VertexSet& vertices);

}  // namespace coexist::choose
