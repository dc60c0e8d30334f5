#include "coexist/dispersion.hpp"
#include "coexist/prefer.hpp"
#include "convert.hpp"

namespace coexist::js {
namespace {

/// The arrays that a Measure points to.
class HeldMeasure {
 public:
  explicit HeldMeasure(const val& given)
      : coordinates_(numbers(given, "coordinates").value_or(std::vector<double>())),
        spans_(numbers(given, "spans").value_or(std::vector<double>())),
        distances_(numbers(given, "distances").value_or(std::vector<double>())),
        items_(vertices(given, "items").value_or(VertexSet())),
        groups_(vertices(given, "groups").value_or(VertexSet())),
        pairs_(edgesOf(given)),
        dimensions_(integer(given, "dimensions").value_or(2)),
        onGlobe_(!!given["onGlobe"]) {}

  Measure view() const {
    return {{coordinates_, dimensions_, onGlobe_}, items_, groups_, spans_, pairs_, distances_};
  }

 private:
  std::vector<double> coordinates_;
  std::vector<double> spans_;
  std::vector<double> distances_;
  VertexSet items_;
  VertexSet groups_;
  std::vector<Edge> pairs_;
  int dimensions_;
  bool onGlobe_;
};

val farthestApartBinding(const val& parameters) {
  const val given = parameters[2];
  const std::vector<double> preference = numbers(given, "preference").value_or(std::vector<double>());
  DispersionOptions options = {.count = integer(given, "count").value_or(0),
                               .seed = seed(given).value_or(1),
                               .choices = choices(parameters[0], given),
                               .start = vertices(given, "start").value_or(VertexSet()),
                               .preference = preference};
  Control supervision = control(given);
  if (supervision.hasListener()) {
    options.listener = [tell = given["onProgress"]](const VertexSet& best,
                                                    std::optional<double> within) mutable {
      tell(object(
          {{"stage", val("distances")}, {"best", uint32Array(best)}, {"within", orUndefined(within)}}));
    };
  }
  const Graph input = graph(parameters[0]);
  const Dispersion found = farthestApart(input, HeldMeasure(parameters[1]).view(), options, supervision);
  const auto total = [&](std::span<const double> values) {
    return values.empty() ? val::undefined() : val(totalOf(values, found.set));
  };
  return object({{"vertices", val(input.vertexCount())},
                 {"edges", val(input.edgeCount())},
                 {"indices", uint32Array(found.set)},
                 {"within", orUndefined(found.within)},
                 {"withinBound", orUndefined(found.bound)},
                 {"weight", total(input.weights())},
                 {"preferred", total(preference)},
                 {"optimal", val(found.optimal)},
                 {"stopped", ifTrue(found.stopped)},
                 {"seconds", val(supervision.elapsedSeconds())}});
}

val excludedByBinding(const val& parameters) {
  const val given = parameters[2];
  return typedArray(excludedBy(graph(parameters[0]), vertices(given, "set").value_or(VertexSet()),
                               HeldMeasure(parameters[1]).view(), number(given, "within")));
}

}  // namespace

EMSCRIPTEN_BINDINGS(measure) {
  bind<farthestApartBinding>("farthestApart");
  bind<excludedByBinding>("excludedBy");
}

}  // namespace coexist::js
