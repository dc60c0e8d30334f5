#include "landscape/branch_list.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "coexist/sets.hpp"

namespace coexist::landscape {
namespace {

/// Adds points up to `to`, until straight lines between them are right to this share of the total.
template <typename Total>
void extendCurve(Trace& curve, const Total& total, double to, int depth = 0) {
  constexpr double kChordError = 1e-4;
  const double from = curve.tau.back();
  const double first = curve.value.back();
  const double last = total(to);
  // Two probes, because one could sit on an inflection.
  const auto bends = [&](double share) {
    return std::abs(total(from + share * (to - from)) - first - share * (last - first)) > kChordError * last;
  };
  if (depth < 24 && (bends(1.0 / 3) || bends(2.0 / 3))) {
    extendCurve(curve, total, 0.5 * (from + to), depth + 1);
    extendCurve(curve, total, to, depth + 1);
  } else {
    curve.tau.push_back(to);
    curve.value.push_back(last);
  }
}

/// The same for positive numbers that differ only by rounding.
long long fingerprint(double value) { return value > 0 ? std::llround(1e8 * std::log(value)) : 1LL << 60; }

}  // namespace

void BranchList::add(const VertexSet& living, const Modes& modes, double limit, Effort& effort) {
  for (const Interval& interval : modes.intervals(limit, effort)) {
    if (interval.unstable == 0) {
      firstOf_.try_emplace(living, size());
      ends_[size()] = {modes.populations(interval.from), modes.populations(interval.to)};
    }
    branches_.push_back(
        {living, interval.from, interval.to, interval.unstable, curveOf(living, modes, interval)});
  }
}

int BranchList::curveOf(const VertexSet& living, const Modes& modes, const Interval& interval) {
  const auto [from, to, unstable] = interval;
  const std::array<long long, 6> key = {unstable,
                                        fingerprint(from),
                                        fingerprint(to),
                                        fingerprint(modes.total(0.9 * from + 0.1 * to)),
                                        fingerprint(modes.total(0.5 * from + 0.5 * to)),
                                        fingerprint(modes.total(0.1 * from + 0.9 * to))};
  const auto [place, isNew] = curveWith_.try_emplace(key, static_cast<int>(curves_.size()));
  if (!isNew) return place->second;

  // The weight of a set is added up as it is everywhere else, not found from square roots.
  const bool independent = edgesWithin(ecosystem_.graph(), living).empty();
  const double weight = ecosystem_.liftWeight(living);
  const auto total = [&](double tau) {
    return independent || tau == 0 ? weight : ecosystem_.liftTotal(modes.total(tau));
  };
  curves_.push_back({{from}, {total(from)}});
  extendCurve(curves_.back(), total, to);
  return place->second;
}

std::optional<int> BranchList::stableAt(const VertexSet& living, double tau) const {
  const auto first = firstOf_.find(living);
  if (first == firstOf_.end()) return std::nullopt;
  for (int index = first->second; index < size() && branches_[index].living == living; ++index) {
    const EquilibriumBranch& branch = branches_[index];
    if (branch.unstable == 0 && branch.from <= tau && tau <= branch.to) return index;
  }
  return std::nullopt;
}

Landscape BranchList::finish(bool complete) && {
  std::vector<std::tuple<int, long long, long long, int>> order;
  for (int index = 0; index < size(); ++index) {
    const EquilibriumBranch& branch = branches_[index];
    const Trace& curve = curves_[branch.curve];
    order.emplace_back(branch.unstable, curve.tau[0] == 0 ? -(1LL << 60) : fingerprint(curve.tau[0]),
                       -fingerprint(curve.value.back()), index);
  }
  std::sort(order.begin(), order.end());
  std::vector<int> place(order.size());
  for (int rank = 0; rank < size(); ++rank) place[std::get<3>(order[rank])] = rank;

  Landscape result{std::vector<EquilibriumBranch>(order.size()), std::move(curves_), complete};
  for (int index = 0; index < size(); ++index) {
    EquilibriumBranch& branch = result.branches[place[index]] = std::move(branches_[index]);
    branch.living = ecosystem_.lift(branch.living);
    branch.from = result.curves[branch.curve].tau.front();
    branch.to = result.curves[branch.curve].tau.back();
    if (branch.above) branch.above = place[*branch.above];
    if (branch.below) branch.below = place[*branch.below];
  }
  return result;
}

}  // namespace coexist::landscape
