#include "coexist/experiment.hpp"

#include "coexist/census.hpp"
#include "convert.hpp"

namespace coexist::js {
namespace {

template <typename Read>
auto listOf(const val& list, Read read) {
  std::vector<decltype(read(list))> items;
  for (int i = 0, length = list["length"].as<int>(); i < length; ++i) items.push_back(read(list[i]));
  return items;
}

Entrant entrant(const val& given) {
  return {algorithmNamed(text(given, "algorithm").value_or("")), number(given, "rampRate")};
}

Outcome outcome(const val& given) {
  return {integer(given, "optimum"), integer(given, "size").value_or(0), requiredNumber(given, "count"),
          integer(given, "firstRun").value_or(0)};
}

val trialValue(const Trial& trial, std::uint64_t runSeed) {
  return object(
      {{"seed", val(static_cast<double>(runSeed))},
       {"optimum", orUndefined(trial.optimum)},
       {"sizes", array(trial.sizes, [](int size) { return val(size); })},
       {"weights", trial.weights.empty() ? val::undefined()
                                         : array(trial.weights, [](double weight) { return val(weight); })}});
}

val estimateValue(const Estimate& estimate) {
  return object({{"mean", val(estimate.mean)}, {"standardError", orUndefined(estimate.standardError)}});
}

val scoreValue(const Score& score, std::uint64_t experimentSeed) {
  const auto worstSeed = static_cast<double>(seedOfRun(experimentSeed, score.worst.firstRun));
  return object({{"runs", val(score.runs)},
                 {"optimum", estimateValue(score.optimum)},
                 {"ratio", estimateValue(score.ratio)},
                 {"shareOptimal", estimateValue(score.shareOptimal)},
                 {"worstRatio", val(score.worstRatio)},
                 {"worst", object({{"seed", val(worstSeed)},
                                   {"size", val(score.worst.size)},
                                   {"optimum", orUndefined(score.worst.optimum)}})},
                 {"pooledWorstRatio", val(score.pooledWorstRatio)}});
}

val runTrialsBinding(const val& parameters) {
  const val given = parameters[0];
  Control supervision = control(parameters[3]);
  TrialOptions options = {listOf(given["entrants"], entrant), seed(given).value_or(1),
                          number(given, "effort"), [&] { return supervision.shouldStop(); }};
  const val source = given["source"];
  const auto runAll = [&](const auto& subject) {
    val trials = val::array();
    const int first = parameters[1].as<int>();
    for (int run = first, end = first + parameters[2].as<int>(); run < end; ++run) {
      const Trial trial = runTrial(subject, options, run);
      if (trial.stopped) break;
      trials.set(run - first, trialValue(trial, seedOfRun(options.seed, run)));
    }
    return trials;
  };
  if (text(source, "model")) return runAll(recipe(source));
  options.choices = choices(source, parameters[3]);
  return runAll(graph(source));
}

val countByWeightBinding(const val& parameters) {
  Control supervision = control(parameters[1]);
  std::vector<double> weights;
  std::vector<double> counts;
  for (const auto& [weight, count] :
       countMaximalSetsByWeight(graph(parameters[0]), choices(parameters[0], parameters[1]), supervision)) {
    weights.push_back(weight);
    counts.push_back(count);
  }
  return object({{"weights", typedArray(weights)}, {"counts", typedArray(counts)}});
}

val summariseBinding(const val& parameters) {
  const Summary summary = summarise(listOf(parameters[0], outcome));
  return object({{"runs", val(summary.runs)},
                 {"size", estimateValue(summary.size)},
                 {"score", summary.score ? scoreValue(*summary.score, seed(parameters[1]).value_or(1))
                                         : val::undefined()}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(experiment) {
  bind<runTrialsBinding>("runTrials");
  bind<countByWeightBinding>("countByWeight");
  bind<summariseBinding>("summarise");
}

}  // namespace coexist::js
