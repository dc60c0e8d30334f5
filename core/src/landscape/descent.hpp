#pragma once

#include <vector>

#include "coexist/random.hpp"
#include "effort.hpp"
#include "landscape/ecosystem.hpp"

namespace coexist::landscape {

struct Valley {
  VertexSet living;
  /// r'x.
  double total = 0;
  /// I + tau A is singular on the living, so the valley's floor is a line.
  bool flat = false;
};

/// Goes downhill in E(x) = x'(I + tau A)x / 2 - r'x from x >= 0 to a stable equilibrium, by the active-set
/// method. Unlike the flow it does not slow down near a bifurcation. Chance decides the side at a pitchfork.
/// If the effort ends, the result means nothing.
Valley descend(const Ecosystem& ecosystem, double tau, std::vector<double> x, Random& random, Effort& effort);

/// Where the flow ends from the random start with this seed, at any tau.
Valley valleyOfStart(const Ecosystem& ecosystem, double tau, std::uint64_t seed, Effort& effort);

}  // namespace coexist::landscape
