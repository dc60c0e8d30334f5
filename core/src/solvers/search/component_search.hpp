#pragma once

#include "solvers/local/portfolio.hpp"
#include "solvers/reduce/kernel.hpp"

namespace coexist::mis {

/// The best set and the bound of one component, which is solved when they meet.
class ComponentSearch {
 public:
  /// `start` is a maximal independent set of the component.
  ComponentSearch(Component component, VertexSet start, Random& random, Budget& budget);

  int size() const { return component_.instance.size(); }
  Weight weight() const { return weight_; }
  Weight bound() const { return component_.bound; }
  bool solved() const { return weight_ == bound(); }
  /// In the kernel's vertices.
  void appendBest(VertexSet& set) const;
  void tighten(Weight bound) { component_.bound = std::min(component_.bound, bound); }

  double turnSteps() const { return portfolio_.turnSteps(); }
  /// Works on the bounds that are due, and then gives a local search these steps.
  void takeTurn(double steps);

  /// Whether a proof has a fair chance, and whether one has been given up for good.
  bool inReach() const;
  bool tooDeep() const { return tooDeep_; }
  /// Searches for a set above both its best one and `floor`. `pause` is that of Budget::run. It ends early if
  /// the pauses bring a better set or better cliques, since starting again then saves more than it costs.
  void prove(Weight floor, double steps, const std::function<bool()>& pause);

 private:
  void keep(VertexSet set);
  Weight meanWeight() const { return weight_ / static_cast<int>(best_.size()); }
  void improveBounds();
  void adopt(CliquePartition cliques);
  /// Returns whether the search was complete.
  bool searchAbove(Weight floor, double steps, const std::function<bool()>& pause = nullptr);

  Component component_;
  const Instance& instance_ = component_.instance;
  Random& random_;
  Budget& budget_;
  Portfolio portfolio_{instance_};
  VertexSet best_;
  Weight weight_ = 0;
  /// None until they have been grown.
  CliquePartition cliques_;
  Weight cliquesBound_ = 0;
  bool convexBoundTried_ = false;
  bool tooDeep_ = false;
  /// The steps of its turns and proofs, now and when the open bounds last had their share.
  double spent_ = 0;
  double boundedAt_ = 0;
};

}  // namespace coexist::mis
