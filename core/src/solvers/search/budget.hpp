#pragma once

#include <functional>
#include <optional>

#include "coexist/control.hpp"
#include "effort.hpp"

namespace coexist::mis {

/// The work that a hybrid search does on a kernel of so many vertices if it has no time limit.
double defaultSteps(int vertices);

/// The steps and the time of a search that is made of many tasks.
class Budget {
 public:
  /// `report` is called a few times a millisecond of work.
  Budget(Control& control, double steps, std::function<void()> report);

  /// From now on it has so many more steps, and judges its speed afresh.
  void renew(double steps);

  double spent() const { return spent_; }
  void charge(double steps) { spent_ += steps; }
  bool over() { return spent_ >= steps_ || control_.shouldStop(); }
  /// The steps that are left, or those that the time has left at the speed so far, whichever are fewer.
  double left() const;
  /// The share of the steps or of the time that is used, or 0 if neither is limited.
  double fraction() const;

  /// Gives `work` up to so many steps, and returns whether it got to its end. `pause` is called a few times a
  /// millisecond. It may run other tasks, and ends this one by returning true.
  bool run(double steps, const std::function<void(Effort&)>& work,
           const std::function<bool()>& pause = nullptr);
  /// For short work that saves the result of a task. It may pass the limit on steps, but not that on time.
  void finish(const std::function<void(Effort&)>& work);

 private:
  Control& control_;
  double steps_;
  std::function<void()> report_;
  double startSeconds_;
  double spentAtStart_ = 0;
  double spent_ = 0;
};

}  // namespace coexist::mis
