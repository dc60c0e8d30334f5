#include "coexist/landscape.hpp"

#include "convert.hpp"

namespace coexist::js {
namespace {

val branchValue(const EquilibriumBranch& branch) {
  return object({{"indices", uint32Array(branch.living)},
                 {"from", val(branch.from)},
                 {"to", val(branch.to)},
                 {"unstable", val(branch.unstable)},
                 {"curve", val(branch.curve)},
                 {"above", orUndefined(branch.above)},
                 {"below", orUndefined(branch.below)}});
}

val totalsValue(const Trace& curve) {
  return object({{"tau", typedArray(curve.tau)}, {"total", typedArray(curve.value)}});
}

val branchesBinding(const val& parameters) {
  const val given = parameters[1];
  const BranchesOptions options = {.tauMax = number(given, "tauMax").value_or(BranchesOptions().tauMax),
                                   .seed = seed(given).value_or(1),
                                   .choices = choices(parameters[0], given)};
  Control supervision = control(given);
  const Landscape found = branches(graph(parameters[0]), options, supervision);
  return object({{"complete", val(found.complete)},
                 {"tauMax", val(options.tauMax)},
                 {"branches", array(found.branches, branchValue)},
                 {"curves", array(found.curves, totalsValue)},
                 {"stopped", ifTrue(supervision.stopped())}});
}

val populationsOnBranchBinding(const val& parameters) {
  const val given = parameters[1];
  return typedArray(populationsOnBranch(graph(parameters[0]), vertices(given, "living").value_or(VertexSet()),
                                        requiredNumber(given, "tau")));
}

val shareValue(const BasinShare& state) {
  return object({{"indices", uint32Array(state.living)},
                 {"total", val(state.total)},
                 {"share", val(state.share)},
                 {"error", val(state.error)}});
}

val basinsBinding(const val& parameters) {
  const val given = parameters[1];
  const BasinsOptions options = {.tau = requiredNumber(given, "tau"),
                                 .starts = integer(given, "starts").value_or(BasinsOptions().starts),
                                 .seed = seed(given).value_or(1),
                                 .choices = choices(parameters[0], given)};
  Control supervision = control(given);
  const Basins found = basins(graph(parameters[0]), options, supervision);
  return object({{"tau", val(options.tau)},
                 {"starts", val(found.starts)},
                 {"states", array(found.states, shareValue)},
                 {"degenerate", ifTrue(found.degenerate)},
                 {"stopped", ifTrue(supervision.stopped())}});
}

val contourValue(const EnergyContour& contour) {
  return object({{"energy", val(contour.energy)}, {"line", flatPoints(contour.line)}});
}

val energyContoursBinding(const val& parameters) {
  const val given = parameters[0];
  return array(energyContours(requiredNumber(given, "tau"), requiredNumber(given, "firstWeight"),
                              requiredNumber(given, "secondWeight")),
               contourValue);
}

}  // namespace

EMSCRIPTEN_BINDINGS(landscape) {
  bind<branchesBinding>("branches");
  bind<populationsOnBranchBinding>("populationsOnBranch");
  bind<basinsBinding>("basins");
  bind<energyContoursBinding>("energyContours");
}

}  // namespace coexist::js
