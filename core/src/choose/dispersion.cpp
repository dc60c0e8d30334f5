#include "coexist/dispersion.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "choose/fixed_size.hpp"
#include "choose/threshold_search.hpp"
#include "coexist/error.hpp"
#include "coexist/sets.hpp"

namespace coexist {
namespace choose {
namespace {

constexpr double kDistanceShare = 0.7;

/// Among the choices that are as far apart as the best, the heaviest, and then the most preferred.
Ranked bestOfEquals(const Graph& graph, ThresholdSearch& search, const VertexSet& pinned,
                    const DispersionOptions& options, Control& control) {
  const std::optional<Graph> clashes = control.shouldStop() ? std::nullopt : search.graphOfEquals();
  if (!clashes) return {search.best()};
  const VertexSet places = undominated(*clashes, placesIn(search.candidates(), pinned));
  VertexSet open;
  for (const Vertex place : places) open.push_back(search.candidates()[place]);

  const WholeNumbers weights = wholeNumbers(graph.weights(), open, 0);
  const WholeNumbers preferences = wholeNumbers(options.preference, open, 0);
  std::vector<Score> scores;
  for (std::size_t i = 0; i < open.size(); ++i) scores.push_back({weights.units[i], preferences.units[i]});
  Ranked found =
      bestOfFixedSize(clashes->induced(places), scores, placesIn(open, search.best()), options.seed, control);
  for (Vertex& v : found.set) v = open[v];
  found.set.insert(found.set.end(), pinned.begin(), pinned.end());
  std::sort(found.set.begin(), found.set.end());
  found.optimal = found.optimal && weights.exact && preferences.exact && !search.sampled();
  return found;
}

}  // namespace
}  // namespace choose

Dispersion farthestApart(const Graph& graph, const Measure& measure, const DispersionOptions& options,
                         Control& control) {
  using namespace choose;
  if (options.count < 1) throw InputError("count must be at least 1, not " + formatNumber(options.count));
  if (!options.preference.empty()) requirePreference(graph, options.preference);
  const Graph plain = graph.withWeights({});
  const Restriction restriction = restrictionOf(plain, options.choices);
  if (const auto pinned = static_cast<int>(restriction.taken.size()); pinned > options.count) {
    throw InputError("count is " + formatNumber(options.count) + ", but " + formatNumber(pinned) +
                     " items are included");
  }
  const auto distances = distancesOf(measure, graph.vertexCount());
  const bool breaksTies = graph.weighted() || !options.preference.empty();

  Control part(shareOf(control, breaksTies ? kDistanceShare : 1));
  ThresholdSearch search(plain, *distances, restriction, options, part);
  search.run();
  const Ranked found = breaksTies ? bestOfEquals(graph, search, restriction.taken, options, control)
                                  : Ranked{.set = search.best(), .optimal = true};
  if (static_cast<int>(found.set.size()) != options.count || !edgesWithin(graph, found.set).empty())
    throw std::logic_error("the choice failed its check");

  const auto reported = [&](double distance) {
    return distance < kNoDistance ? std::optional(distances->reported(distance)) : std::nullopt;
  };
  const bool proved = search.least() >= search.bound();
  const double least = leastDistance(*distances, found.set);
  const bool optimal = proved && found.optimal;
  return {.set = found.set,
          .within = reported(least),
          .bound = reported(proved ? least : search.bound()),
          .optimal = optimal,
          .stopped = !optimal && (part.stopped() || control.stopped())};
}

}  // namespace coexist
