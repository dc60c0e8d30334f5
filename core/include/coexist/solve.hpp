#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "coexist/cascade.hpp"
#include "coexist/choices.hpp"
#include "coexist/control.hpp"
#include "coexist/problem.hpp"
#include "coexist/search.hpp"

namespace coexist {

enum class Algorithm { kLv, kClv, kClvStepped, kHybrid, kExact, kMdg, kRpp, kLuby, kBlelloch, kClvOverlap };

/// Throws InputError, listing the names, for an unknown one.
Algorithm algorithmNamed(std::string_view name);

struct SolveOptions {
  Algorithm algorithm = Algorithm::kHybrid;
  Problem problem = Problem::kIndependentSet;
  std::uint64_t seed = 1;
  /// Keep the best of this many. The first run has the seed itself.
  int runs = 1;
  /// For lv: see LvOptions.
  std::optional<double> tau = std::nullopt;
  std::optional<double> rampRate = std::nullopt;
  /// For clv-stepped and clv-overlap: see SteppedOptions.
  std::optional<double> tauStep = std::nullopt;
  /// For exact: see exact().
  std::optional<double> effort = std::nullopt;
  Choices choices = {};
  /// For exact and hybrid: list up to so many best answers.
  std::optional<int> all = std::nullopt;
  /// For exact and hybrid: an answer to go on from, in any order. If it is valid, the result is no worse.
  std::optional<VertexSet> start = std::nullopt;
};

struct Solution {
  /// The independent set, the cover or the clique.
  VertexSet set;
  /// True only when proved.
  bool optimal = false;
  /// From exact and hybrid, without weights: no answer is better than this size.
  std::optional<int> bound;
  /// From clv.
  std::vector<Event> events;
  /// From hybrid.
  std::vector<Stage> stages;
  std::vector<std::string> warnings;
  /// A time limit, a cancel or the effort ended the work before it was done.
  bool stopped = false;
  /// With weights: that of the set, and from exact and hybrid one that no answer betters.
  std::optional<double> weight;
  std::optional<double> weightBound;
  /// With `all`: equally good answers, of which `set` is the first.
  std::vector<VertexSet> sets;
  /// True only if these are proved to be all the best ones.
  bool allFound = false;
};

/// Runs any algorithm on any problem, and checks the answer before returning it. With weights it seeks the
/// heaviest set or clique, or the lightest cover; unless a choice says otherwise, a vertex of weight 0 or
/// less is in every cover and in no other answer. The listener is told sets and bounds in the problem's own
/// terms. Throws InputError for an impossible option or contradictory choices.
Solution solve(const Graph& graph, const SolveOptions& options, Control& control);
Solution solve(const Graph& graph, const SolveOptions& options = {});

}  // namespace coexist
