#pragma once

#include <array>
#include <map>
#include <optional>

#include "coexist/landscape.hpp"
#include "landscape/ecosystem.hpp"
#include "landscape/modes.hpp"

namespace coexist::landscape {

/// The branches that have been found so far, in the ecosystem's own vertices.
class BranchList {
 public:
  /// The populations x at the two ends of a stable branch.
  struct Ends {
    std::vector<double> first;
    std::vector<double> last;
  };

  explicit BranchList(const Ecosystem& ecosystem) : ecosystem_(ecosystem) {}

  /// Adds the branches of a set that is not yet known, up to `limit`.
  void add(const VertexSet& living, const Modes& modes, double limit, Effort& effort);
  bool knows(const VertexSet& living) const { return firstOf_.contains(living); }
  std::optional<int> stableAt(const VertexSet& living, double tau) const;

  int size() const { return static_cast<int>(branches_.size()); }
  EquilibriumBranch& operator[](int index) { return branches_[index]; }
  const Ends& ends(int index) const { return ends_.at(index); }

  /// In order, and in the vertices of the whole graph.
  Landscape finish(bool complete) &&;

 private:
  int curveOf(const VertexSet& living, const Modes& modes, const Interval& interval);

  const Ecosystem& ecosystem_;
  std::vector<EquilibriumBranch> branches_;
  std::vector<Trace> curves_;
  std::map<int, Ends> ends_;
  /// For each set with a stable branch. A set's branches follow each other.
  std::map<VertexSet, int> firstOf_;
  std::map<std::array<long long, 6>, int> curveWith_;
};

}  // namespace coexist::landscape
