#pragma once

#include <span>

#include "coexist/solve.hpp"

namespace coexist {

/// As solve, and among the best answers one with the highest total of `preference`, which has a finite number
/// for each vertex. For the lowest total, negate it. No size or weight is ever given up for it. `optimal`
/// speaks of both aims, and the bounds of the first. A vertex of weight 0 may be chosen for its preference.
/// Throws InputError for an algorithm other than hybrid and exact.
Solution solvePreferring(const Graph& graph, std::span<const double> preference, const SolveOptions& options,
                         Control& control);

/// The sum of `values` over `set`. Short decimals are added exactly, so that 0.1 + 0.2 is 0.3.
double totalOf(std::span<const double> values, std::span<const Vertex> set);

}  // namespace coexist
