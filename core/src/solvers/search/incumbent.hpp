#pragma once

#include <algorithm>

#include "solvers/search/budget.hpp"
#include "solvers/search/search.hpp"

namespace coexist::mis {

/// A search's best set and bound, the work that it has spent, and the reports about them.
class Incumbent {
 public:
  Incumbent(const Instance& instance, const Task& task, Control& control);

  Outcome outcome;
  Budget budget;

  /// The weight to beat.
  Weight floor() const { return std::max(outcome.weight, task_.floor); }
  /// Keeps the maximal `set` if it is the heaviest so far.
  void offer(VertexSet set);
  void bound(Weight bound) { outcome.bound = std::min(outcome.bound, bound); }

  /// After the preparations. A hybrid search without a time limit gets these steps, unless its task has its
  /// own.
  void beginSearch(double steps);
  bool finished();
  Outcome finish();

  /// The name must outlive this object.
  void enter(const char* stage) { stage_ = stage; }
  /// Credits the present stage with what it added to a set that now has this size and weight.
  void endStage(int size, Weight weight, int undecided);
  void endStage(int undecided) { endStage(static_cast<int>(outcome.set.size()), outcome.weight, undecided); }
  /// Reports if that is due. The first set is always due.
  void report();

 private:
  const Instance& instance_;
  const Task& task_;
  Control& control_;
  const char* stage_ = "reductions";
  int stagedSize_ = 0;
  Weight stagedWeight_ = 0;
  double stagedSeconds_;
  Weight reportedWeight_ = 0;
};

}  // namespace coexist::mis
