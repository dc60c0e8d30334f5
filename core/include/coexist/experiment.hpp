#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "coexist/generators.hpp"
#include "coexist/solve.hpp"

namespace coexist {

/// One way to find a set, to be measured against the optimum.
struct Entrant {
  Algorithm algorithm = Algorithm::kLv;
  /// For lv: see LvOptions.
  std::optional<double> rampRate = std::nullopt;
};

struct TrialOptions {
  std::vector<Entrant> entrants;
  std::uint64_t seed = 1;
  /// The steps that exact may spend on proving the optimum. Without it no proof is tried.
  std::optional<double> effort = std::nullopt;
  /// As in a Control. There is no time limit, which would change what hybrid does.
  std::function<bool()> cancelled = nullptr;
  Choices choices = {};
};

struct Trial {
  /// Only when proved.
  std::optional<int> optimum;
  /// One for each entrant.
  std::vector<int> sizes;
  /// It was cancelled, and must not be counted.
  bool stopped = false;
  /// For a graph with weights, one for each entrant.
  std::vector<double> weights = {};
};

/// The seed with which a run draws its graph and solves it, so that any run can be repeated on its own. It is
/// below 2^53, which JavaScript holds exactly. Links to the Lab hold seeds, so it may never change.
std::uint64_t seedOfRun(std::uint64_t seed, int run);

Trial runTrial(const Graph& graph, const TrialOptions& options, int run);
/// Draws the run's own graph; the recipe's seed is not used.
Trial runTrial(Recipe recipe, const TrialOptions& options, int run);

/// The runs of one entrant that ended alike.
struct Outcome {
  std::optional<int> optimum;
  int size = 0;
  double count = 1;
  int firstRun = 0;
};

struct Estimate {
  double mean = 0;
  /// The sample standard deviation over the root of the count. None for a single run.
  std::optional<double> standardError;
};

/// How an entrant did in the runs whose optimum was proved.
struct Score {
  double runs = 0;
  Estimate optimum;
  Estimate ratio;
  Estimate shareOptimal;
  /// The lowest ratio on one graph, and the outcome with the earliest run that has it.
  double worstRatio = 1;
  Outcome worst;
  /// The paper's worst case: the smallest set of any run over the largest optimum of any run.
  double pooledWorstRatio = 1;
};

struct Summary {
  double runs = 0;
  /// Over all runs, proved or not.
  Estimate size;
  /// None if no optimum was proved.
  std::optional<Score> score;
};

/// The order of the outcomes does not change a bit of the result. Throws InputError if they hold no run.
Summary summarise(std::vector<Outcome> outcomes);

}  // namespace coexist
