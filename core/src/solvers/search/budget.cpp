#include "solvers/search/budget.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

#include "solvers/schedule.hpp"

namespace coexist::mis {

double defaultSteps(int vertices) {
  return std::min(schedule::kDefaultStepsPerRoot * std::sqrt(vertices + 1), schedule::kMaxDefaultSteps);
}

Budget::Budget(Control& control, double steps, std::function<void()> report)
    : control_(control), steps_(steps), report_(std::move(report)), startSeconds_(control.elapsedSeconds()) {}

void Budget::renew(double steps) {
  steps_ = spent_ + steps;
  spentAtStart_ = spent_;
  startSeconds_ = control_.elapsedSeconds();
}

double Budget::left() const {
  const auto limit = control_.timeLimit();
  if (!limit || spent_ == spentAtStart_) return steps_ - spent_;
  const double now = control_.elapsedSeconds();
  const double speed = (spent_ - spentAtStart_) / std::max(now - startSeconds_, 1e-6);
  return std::min(steps_ - spent_, speed * (*limit - now));
}

double Budget::fraction() const {
  return std::min(
      std::max(spent_ / steps_, control_.elapsedSeconds() / control_.timeLimit().value_or(kUnlimited)), 1.0);
}

bool Budget::run(double steps, const std::function<void(Effort&)>& work, const std::function<bool()>& pause) {
  std::int64_t charged = 0;
  Effort effort(control_, std::min(steps, steps_ - spent_), [&] {
    charge(static_cast<double>(effort.spent() - std::exchange(charged, effort.spent())));
    report_();
    return spent_ >= steps_ || (pause && pause());
  });
  work(effort);
  charge(static_cast<double>(effort.spent() - charged));
  return !effort.ended();
}

void Budget::finish(const std::function<void(Effort&)>& work) {
  Effort effort(control_);
  work(effort);
  charge(static_cast<double>(effort.spent()));
}

}  // namespace coexist::mis
