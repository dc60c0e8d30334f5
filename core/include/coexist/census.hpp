#pragma once

#include <map>
#include <vector>

#include "coexist/choices.hpp"
#include "coexist/control.hpp"
#include "coexist/graph.hpp"

namespace coexist {

struct Census {
  /// counts[k] maximal independent sets have k vertices. Doubles, since components multiply past 2^64.
  std::vector<double> counts;
  /// False if the count was stopped, passed 10^308 or met a component too large to enumerate: the counts are
  /// then lower bounds, and no fair sample.
  bool complete = true;
};

/// Counts all maximal independent sets by size without storing them.
Census countMaximalSets(const Graph& graph, Control& control);
/// Those that meet the choices, among the vertices of positive weight.
Census countMaximalSets(const Graph& graph, const Choices& choices, Control& control);

/// How many of those sets have each weight. Empty if they could not all be counted, or have more than 100,000
/// different weights. Sums that differ only by rounding may be listed apart.
std::map<double, double> countMaximalSetsByWeight(const Graph& graph, const Choices& choices,
                                                  Control& control);

}  // namespace coexist
