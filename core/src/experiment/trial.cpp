#include <stdexcept>

#include "coexist/experiment.hpp"
#include "coexist/random.hpp"
#include "coexist/sets.hpp"

namespace coexist {

std::uint64_t seedOfRun(std::uint64_t seed, int run) { return Random::derive(seed, run) >> 11; }

Trial runTrial(const Graph& graph, const TrialOptions& options, int run) {
  const std::uint64_t seed = seedOfRun(options.seed, run);
  Control control({.cancelled = options.cancelled});
  Trial trial;
  std::optional<Solution> proof;
  if (options.effort) {
    proof = solve(
        graph,
        {.algorithm = Algorithm::kExact, .seed = seed, .effort = options.effort, .choices = options.choices},
        control);
    if (proof->optimal) trial.optimum = static_cast<int>(proof->set.size());
  }
  for (const auto& [algorithm, rampRate] : options.entrants) {
    const Solution found =
        algorithm == Algorithm::kExact && proof
            ? *proof
            : solve(graph,
                    {.algorithm = algorithm, .seed = seed, .rampRate = rampRate, .choices = options.choices},
                    control);
    trial.sizes.push_back(static_cast<int>(found.set.size()));
    if (graph.weighted()) {
      trial.weights.push_back(weightOf(graph, found.set));
    } else if (trial.optimum && trial.sizes.back() > *trial.optimum) {
      throw std::logic_error("a set is larger than the optimum that was proved");
    }
  }
  trial.stopped = control.stopped();
  return trial;
}

Trial runTrial(Recipe recipe, const TrialOptions& options, int run) {
  recipe.seed = seedOfRun(options.seed, run);
  return runTrial(generate(recipe).graph, options, run);
}

}  // namespace coexist
