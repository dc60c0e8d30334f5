#include <algorithm>
#include <cmath>
#include <map>

#include "coexist/error.hpp"
#include "coexist/landscape.hpp"
#include "coexist/sets.hpp"
#include "landscape/descent.hpp"
#include "numeric/cholesky.hpp"

namespace coexist {

Basins basins(const Graph& graph, const BasinsOptions& options, Control& control) {
  constexpr int kMostStarts = 10'000'000;
  const double tau = options.tau;
  requireValidTau(tau);
  if (options.starts < 1 || options.starts > kMostStarts) {
    throw InputError("starts must be from 1 to " + formatNumber(kMostStarts) + ", not " +
                     formatNumber(options.starts));
  }
  const landscape::Ecosystem ecosystem(graph, options.choices);
  Effort effort(control, "basins");
  // A strictly convex energy has one valley, so one start speaks for all.
  const bool convex = tau < 1e-3 || ecosystem.graph().edgeCount() == 0 ||
                      choleskySucceeds(ecosystem.graph(), (1 - 1e-9) / tau, effort);
  const int each = convex ? options.starts : 1;
  // A single run of lv has no progress to report.
  Control quiet({.cancelled = [&] { return control.shouldStop(); }});

  Basins result;
  std::map<VertexSet, BasinShare> found;
  while (result.starts < options.starts && !effort.exhausted()) {
    const std::uint64_t seed = Random::derive(options.seed, result.starts);
    landscape::Valley valley;
    if (tau > 1) {
      valley.living = lv(ecosystem.graph(), {.tau = tau, .seed = seed}, quiet).set;
      effort.spend(50'000 + 5000LL * ecosystem.size());
    } else {
      valley = landscape::valleyOfStart(ecosystem, tau, seed, effort);
    }
    if (control.stopped()) break;
    const VertexSet living = ecosystem.lift(valley.living);
    const bool independent = edgesWithin(graph, living).empty();
    const double total = independent ? weightOf(graph, living) : ecosystem.liftTotal(valley.total);
    found.try_emplace(living, BasinShare{living, total, 0, 0}).first->second.share += each;
    result.degenerate = result.degenerate || valley.flat;
    result.starts += each;
    effort.setProgress(static_cast<double>(result.starts) / options.starts);
  }

  for (auto& [living, state] : found) {
    state.share /= result.starts;
    state.error = std::sqrt(state.share * (1 - state.share) / result.starts);
    result.states.push_back(std::move(state));
  }
  std::stable_sort(result.states.begin(), result.states.end(),
                   [](const BasinShare& a, const BasinShare& b) { return a.share > b.share; });
  return result;
}

}  // namespace coexist
