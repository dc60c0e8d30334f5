#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "coexist/choices.hpp"
#include "coexist/control.hpp"
#include "coexist/diagram.hpp"
#include "coexist/flow.hpp"
#include "coexist/graph.hpp"
#include "coexist/point.hpp"

/// The states in which the ecosystem can rest, and how often each is reached. This is not in the paper.
/// Everywhere an included vertex is alive at 1, and one that is ruled out is absent and cannot invade.
namespace coexist {

/// Up to this many competing species, every set of them is tried.
inline constexpr int kCompleteLandscapeVertices = 16;
/// More than this many are refused.
inline constexpr int kMaxLandscapeVertices = 400;

/// The equilibrium x = (I + tau A)^-1 r of the living, on a stretch of tau where x is positive, no absent
/// species can invade, and the number of unstable directions stays the same.
struct EquilibriumBranch {
  VertexSet living;
  double from;
  double to;
  /// The number of negative eigenvalues of I + tau A on the living: 0 if stable.
  int unstable;
  /// An index into the landscape's curves.
  int curve;
  /// For a stable branch, the stable one that lies downhill in energy once tau rises past `to`, or falls
  /// below `from`. At a pitchfork the seed picks one of several. A sample may lack it.
  std::optional<int> above = std::nullopt;
  std::optional<int> below = std::nullopt;
};

struct Landscape {
  /// By `unstable`, then by `from`, then by falling total.
  std::vector<EquilibriumBranch> branches;
  /// The total r'x against tau. Branches with the same ends, totals and `unstable` share a curve.
  std::vector<Trace> curves;
  /// False for a sample, which has only stable branches, and if the work was stopped.
  bool complete = false;
};

struct BranchesOptions {
  /// Above 0, and at most 1,000.
  double tauMax = 2;
  std::uint64_t seed = 1;
  Choices choices = {};
};

/// The branches from tau = 0 to tauMax. Throws InputError for a graph that is too large.
Landscape branches(const Graph& graph, const BranchesOptions& options, Control& control);

/// x / r for every vertex at the equilibrium of the living, for a tau on one of their branches.
std::vector<double> populationsOnBranch(const Graph& graph, const VertexSet& living, double tau);

struct BasinShare {
  VertexSet living;
  double total;
  double share;
  /// The standard error of the share.
  double error;
};

struct Basins {
  /// By falling share.
  std::vector<BasinShare> states;
  /// Fewer than were asked for only if the work was stopped.
  int starts = 0;
  /// Tau is at a bifurcation: some starts ended on a line of equilibria, which counts as one state.
  bool degenerate = false;
};

struct BasinsOptions {
  double tau = kDefaultTau;
  int starts = 1000;
  std::uint64_t seed = 1;
  Choices choices = {};
};

/// Where the flow ends from starts with each x / r uniform in (0, 1). Throws InputError for a graph that is
/// too large.
Basins basins(const Graph& graph, const BasinsOptions& options, Control& control);

struct EnergyContour {
  double energy;
  std::vector<Point> line;
};

/// Lines of equal energy in the phase plane of two species, from the bottom of the deepest valley up.
std::vector<EnergyContour> energyContours(double tau, double firstWeight, double secondWeight);

}  // namespace coexist
