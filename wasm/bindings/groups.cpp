#include "coexist/groups.hpp"

#include "convert.hpp"

namespace coexist::js {
namespace {

val groupsBinding(const val& parameters) {
  const val given = parameters[1];
  Control supervision = control(given);
  GroupOptions options = {.seed = seed(given).value_or(1),
                          .choices = choices(parameters[0], given),
                          .start = vertices(given, "start").value_or(VertexSet())};
  if (supervision.hasListener()) {
    options.listener = [tell = given["onProgress"]](const Grouping& best) mutable {
      tell(object(
          {{"count", val(best.count)}, {"bound", val(best.bound)}, {"groupOf", typedArray(best.groupOf)}}));
    };
  }
  const Graph input = graph(parameters[0]);
  const Grouping found = fewestGroups(input, options, supervision);
  return object({{"vertices", val(input.vertexCount())},
                 {"edges", val(input.edgeCount())},
                 {"count", val(found.count)},
                 {"optimal", val(found.count == found.bound)},
                 {"bound", val(found.bound)},
                 {"groupOf", typedArray(found.groupOf)},
                 {"cliqueIndices", uint32Array(found.clique)},
                 {"stopped", ifTrue(found.stopped)},
                 {"seconds", val(supervision.elapsedSeconds())}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(groups) { bind<groupsBinding>("groups"); }

}  // namespace coexist::js
