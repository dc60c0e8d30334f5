#pragma once

#include <optional>

#include "coexist/convex_bound.hpp"
#include "effort.hpp"
#include "solvers/instance.hpp"

namespace coexist::mis {

/// The convex bound, to about a thousandth, if it is below `known`. Otherwise it returns `known`, usually
/// long before the costly certificate, and also if the effort ends or the graph is too large.
Weight convexBoundOr(const Instance& instance, Weight known, Effort& effort);

/// About what that costs when it succeeds. Unlimited for a graph that is too large.
double convexBoundSteps(const Graph& graph);

}  // namespace coexist::mis
