#include "solvers/search/incumbent.hpp"

#include <utility>

namespace coexist::mis {

Incumbent::Incumbent(const Instance& instance, const Task& task, Control& control)
    : budget(control, task.steps.value_or(kUnlimited), [this] { report(); }),
      instance_(instance),
      task_(task),
      control_(control),
      stagedSeconds_(control.elapsedSeconds()) {
  outcome.bound = instance.total();
}

void Incumbent::offer(VertexSet set) {
  const Weight weight = instance_.weightOf(set);
  if (weight <= outcome.weight) return;
  outcome.set = std::move(set);
  outcome.weight = weight;
}

void Incumbent::beginSearch(double steps) {
  const bool open = task_.steps || task_.proving || control_.timeLimit();
  budget.renew(open ? task_.steps.value_or(kUnlimited) - budget.spent() : steps);
}

bool Incumbent::finished() {
  return outcome.bound <= floor() || (task_.firstWillDo && outcome.weight > task_.floor) || budget.over();
}

Outcome Incumbent::finish() {
  outcome.steps = budget.spent();
  return std::move(outcome);
}

void Incumbent::endStage(int size, Weight weight, int undecided) {
  if (task_.scale == nullptr || task_.proving) return;
  const double now = control_.elapsedSeconds();
  outcome.stages.push_back(
      {stage_, size - std::exchange(stagedSize_, size), undecided, now - std::exchange(stagedSeconds_, now)});
  if (!instance_.plain())
    outcome.stages.back().weight = task_.scale->value(weight - std::exchange(stagedWeight_, weight));
}

void Incumbent::report() {
  const bool improved = outcome.weight > reportedWeight_;
  if (task_.scale == nullptr || !(control_.reportDue() || (improved && reportedWeight_ == 0))) return;
  reportedWeight_ = outcome.weight;
  Progress progress{.stage = stage_, .best = improved ? &outcome.set : nullptr};
  if (budget.fraction() > 0) progress.fraction = budget.fraction();
  if (instance_.plain()) {
    progress.upperBound = static_cast<int>(outcome.bound);
  } else {
    progress.weightBound = task_.scale->value(outcome.bound);
  }
  control_.report(progress);
}

}  // namespace coexist::mis
