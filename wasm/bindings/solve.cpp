#include "coexist/solve.hpp"

#include "coexist/prefer.hpp"
#include "convert.hpp"

namespace coexist::js {
namespace {

val stageValue(const Stage& stage) {
  return object({{"name", val(stage.name)},
                 {"gain", val(stage.gain)},
                 {"kernelVertices", val(stage.kernelVertices)},
                 {"weight", orUndefined(stage.weight)},
                 {"seconds", val(stage.seconds)}});
}

val solveBinding(const val& parameters) {
  const val given = parameters[1];
  const SolveOptions options = {.algorithm = algorithmNamed(text(given, "algorithm").value_or("")),
                                .problem = problemNamed(text(given, "problem").value_or("")),
                                .seed = seed(given).value_or(1),
                                .runs = integer(given, "runs").value_or(1),
                                .tau = number(given, "tau"),
                                .rampRate = number(given, "rampRate"),
                                .tauStep = number(given, "tauStep"),
                                .effort = number(given, "effort"),
                                .choices = choices(parameters[0], given),
                                .all = integer(given, "all"),
                                .start = vertices(given, "start")};
  Control supervision = control(given);
  const Graph input = graph(parameters[0]);
  const std::optional<std::vector<double>> preference = numbers(given, "preference");
  const Solution solution = preference ? solvePreferring(input, *preference, options, supervision)
                                       : solve(input, options, supervision);
  const double seconds = supervision.elapsedSeconds();
  return object(
      {{"vertices", val(input.vertexCount())},
       {"edges", val(input.edgeCount())},
       {"indices", uint32Array(solution.set)},
       {"weight", orUndefined(solution.weight)},
       {"preferred", preference ? val(totalOf(*preference, solution.set)) : val::undefined()},
       {"optimal", val(solution.optimal)},
       {"bound", solution.bound ? val(*solution.bound) : orUndefined(solution.weightBound)},
       {"setIndices", options.all ? array(solution.sets, uint32Array) : val::undefined()},
       {"allFound", options.all ? val(solution.allFound) : val::undefined()},
       {"stopped", ifTrue(solution.stopped)},
       {"seconds", val(seconds)},
       {"warnings", array(solution.warnings, [](const std::string& warning) { return val(warning); })},
       {"events", options.algorithm == Algorithm::kClv ? events(solution.events) : val::undefined()},
       {"stages",
        options.algorithm == Algorithm::kHybrid ? array(solution.stages, stageValue) : val::undefined()}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(solve) { bind<solveBinding>("solve"); }

}  // namespace coexist::js
