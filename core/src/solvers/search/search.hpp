#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "coexist/problem.hpp"
#include "coexist/search.hpp"
#include "solvers/instance.hpp"

namespace coexist::mis {

struct Task {
  std::uint64_t seed = 1;
  /// Most of the work goes into the proof, as in exact, and not into local search, as in hybrid.
  bool proving = false;
  /// The cap on the work. By default it has none if it is proving or has a time limit.
  std::optional<double> steps = std::nullopt;
  /// Only a heavier set is of interest, and the bound may stop here.
  Weight floor = -1;
  /// It ends at the first set above the floor.
  bool firstWillDo = false;
  /// A set to go on from. A member that clashes with an earlier one is dropped.
  VertexSet start = {};
  /// Given for a whole problem, and not for a piece of one: the search then reports and lists its stages.
  const Scale* scale = nullptr;
};

struct Outcome {
  /// Maximal, even if the search was stopped.
  VertexSet set;
  Weight weight = 0;
  /// No set is heavier.
  Weight bound = 0;
  /// They have weights unless the instance is plain.
  std::vector<Stage> stages;
  double steps = 0;
};

/// Both hybrid and exact, with and without weights. It reduces the graph, splits it into components, bounds
/// them, and then shares the work between local search and branch and bound.
Outcome searchIndependentSets(const Instance& instance, const Task& task, Control& control);

/// For sparse graphs: it takes the complement only of small neighbourhoods.
Outcome searchCliques(const Instance& instance, const Task& task, Control& control);

/// Whether searchCliques suits the graph better than a search of its complement.
bool hasSparseCliques(const Graph& graph);

struct Ties {
  /// Equally heavy, and heavier than the set given if that was not the heaviest.
  std::vector<VertexSet> sets;
  /// Whether it is proved that no other set is as heavy.
  bool complete = false;
  /// Whether some of the sets differ in weight, by no more than the weights' lost digits could explain.
  bool rounded = false;
};

/// The sets of one list may have so many vertices together.
inline constexpr int kMaxListedVertices = 10'000'000;

/// Up to `count` cliques or independent sets as heavy as the maximal `task.start`, which comes first. A
/// proving task's steps are for all its searches together, and another's for each. An answer has
/// `answerSize` vertices: it throws InputError as soon as it knows that the list would be too long.
Ties listTies(const Instance& instance, const Scale& scale, Problem problem, int count, int answerSize,
              Task task, Control& control);

}  // namespace coexist::mis
