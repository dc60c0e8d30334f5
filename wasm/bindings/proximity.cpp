#include "coexist/proximity.hpp"

#include "coexist/rule.hpp"
#include "convert.hpp"

namespace coexist::js {
namespace {

std::vector<double> coordinatesOf(const val& given) {
  return numbers(given, "coordinates").value_or(std::vector<double>());
}

PointCloud cloudOf(const val& given, const std::vector<double>& coordinates) {
  return {.coordinates = coordinates,
          .dimensions = integer(given, "dimensions").value_or(2),
          .onGlobe = !!given["onGlobe"]};
}

val joinByRuleBinding(const val& parameters) {
  const val given = parameters[0];
  const auto list = [&](const char* field) { return vertices(given, field).value_or(VertexSet()); };
  const VertexSet items = list("items");
  const VertexSet groups = list("groups");
  const VertexSet members = list("members");
  const std::vector<double> spans = numbers(given, "spans").value_or(std::vector<double>());
  const std::vector<double> coordinates = coordinatesOf(given);
  const std::optional<double> within = number(given, "within");
  const Rule rule{.itemCount = integer(given, "itemCount").value_or(0),
                  .items = items,
                  .groups = groups,
                  .cloud = within ? std::optional(cloudOf(given, coordinates)) : std::nullopt,
                  .within = within.value_or(0),
                  .spans = spans,
                  .spansPerRow = integer(given, "spansPerRow").value_or(0),
                  .members = members};
  return object({{"edges", flatEdges(joinByRule(rule))},
                 {"positions", rule.cloud ? flatPoints(drawingOf(*rule.cloud)) : val::undefined()}});
}

val shortDistancesBinding(const val& parameters) {
  const val given = parameters[0];
  const std::vector<double> coordinates = coordinatesOf(given);
  return typedArray(shortDistances(cloudOf(given, coordinates), integer(given, "perPoint").value_or(1)));
}

}  // namespace

EMSCRIPTEN_BINDINGS(proximity) {
  bind<joinByRuleBinding>("joinByRule");
  bind<shortDistancesBinding>("shortDistances");
}

}  // namespace coexist::js
