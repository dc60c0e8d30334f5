// With M = I + tau A positive semidefinite and r the roots of the weights, let y be r on an independent set
// of weight w and 0 elsewhere, so that y'My = y'r = w. For any x, (y - x)'M(y - x) >= 0 then gives
//
//   w <= x'Mx + 2 y'(r - Mx) <= x'Mx + 2 (the sum of r_i max(0, r_i - (Mx)_i)).
//
// The sum is 0 at the equilibrium that no species can invade, and x'Mx is r'x, the total population.
#include "solvers/bound/convex.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "coexist/error.hpp"
#include "numeric/cholesky.hpp"
#include "numeric/eigenpairs.hpp"

namespace coexist::mis {
namespace {

constexpr double kSearchTolerance = 1e-3;
constexpr double kFineTolerance = 1e-7;
constexpr int kMaxSweeps = 5000;
/// Lanczos and the equilibrium usually take fewer passes over the graph than this.
constexpr double kUsualPasses = 120;

/// Descends the energy one species at a time, letting the dead return.
class Ecosystem {
 public:
  Ecosystem(const Graph& graph, double tau)
      : graph_(graph), tau_(tau), rates_(graph.vertexCount()), x_(graph.vertexCount()) {
    for (Vertex v = 0; v < graph.vertexCount(); ++v) {
      rates_[v] = std::sqrt(std::max(graph.weight(v), 0.0));
      // A regular graph starts at its even equilibrium, which the sweeps alone would hardly approach.
      x_[v] = rates_[v] / (1 + tau * graph.degree(v));
    }
  }

  void sweep() {
    for (Vertex v = 0; v < graph_.vertexCount(); ++v) x_[v] = std::max(rates_[v] - pressure(v), 0.0);
  }

  struct Bracket {
    double below = 0;
    /// Also bounds the independent sets.
    double above = 0;
  };

  /// The total population at the equilibrium is between these.
  Bracket bracket() const {
    Bracket total;
    for (Vertex v = 0; v < graph_.vertexCount(); ++v) {
      const double load = x_[v] + pressure(v);
      total.below += x_[v] * (2 * rates_[v] - load);
      total.above += x_[v] * load + 2 * rates_[v] * std::max(rates_[v] - load, 0.0);
    }
    return total;
  }

  std::vector<double> shares() && {
    for (std::size_t v = 0; v < x_.size(); ++v) x_[v] = x_[v] > 0 ? x_[v] / rates_[v] : 0;
    return std::move(x_);
  }

 private:
  double pressure(Vertex v) const {
    double rivals = 0;
    for (const Vertex u : graph_.neighbours(v)) rivals += x_[u];
    return tau_ * rivals;
  }

  const Graph& graph_;
  double tau_;
  std::vector<double> rates_;
  std::vector<double> x_;
};

std::int64_t stepsPerPass(const Graph& graph) { return 4 * graph.vertexCount() + 2 * graph.edgeCount(); }

std::optional<ConvexBound> certifiedBound(const Graph& graph, double known, double tolerance,
                                          Effort& effort) {
  if (graph.vertexCount() == 0) return ConvexBound();
  // A relative allowance that covers the factorisation's rounding errors, and those of the bracket.
  const double size = graph.vertexCount() + 4;
  const double allowance = 1 + 4 * size * size * std::numeric_limits<double>::epsilon();
  const auto weights = graph.weights();
  const bool whole = std::all_of(weights.begin(), weights.end(), [](double w) { return w == std::floor(w); });
  const auto rounded = [&](double total) {
    return whole ? std::floor(total * allowance) : total * allowance;
  };

  Random random(1);
  const double accuracy = tolerance / 10 / std::max(graph.maxDegree(), 1);
  const double lowest =
      std::min(extremeEigenvalue(Adjacency(graph, &effort), End::kSmallest, accuracy, random), -1.0);

  // Lanczos proves nothing: if it has missed the lowest eigenvalue, the certificate fails and the margin
  // grows.
  for (double margin = tolerance / 5; !effort.exhausted(); margin *= 30) {
    const double shift = -lowest * (1 + margin);
    const double tau = 1 / (shift * allowance);
    Ecosystem ecosystem(graph, tau);
    Ecosystem::Bracket total;
    for (int sweep = 1; sweep <= kMaxSweeps; ++sweep) {
      ecosystem.sweep();
      effort.spend(stepsPerPass(graph));
      if (effort.exhausted()) return std::nullopt;
      if (sweep % 4 != 0) continue;
      total = ecosystem.bracket();
      if (total.below >= known || total.above <= total.below * (1 + tolerance)) break;
    }
    if (!(rounded(total.above) < known)) break;
    if (choleskySucceeds(graph, shift, effort)) {
      return ConvexBound{rounded(total.above), tau, total.below, std::move(ecosystem).shares()};
    }
  }
  return std::nullopt;
}

}  // namespace

Weight convexBoundOr(const Instance& instance, Weight known, Effort& effort) {
  if (instance.size() > kMaxConvexBoundVertices) return known;
  // The bound's allowance for rounding also covers that of weights beyond 2^53.
  const Graph graph = instance.graph.withWeights({instance.weights.begin(), instance.weights.end()});
  const auto found = certifiedBound(graph, static_cast<double>(known), kSearchTolerance, effort);
  return found ? std::min(static_cast<Weight>(found->bound), known) : known;
}

double convexBoundSteps(const Graph& graph) {
  if (graph.vertexCount() > kMaxConvexBoundVertices) return kUnlimited;
  return choleskySteps(graph.vertexCount()) + kUsualPasses * static_cast<double>(stepsPerPass(graph));
}

}  // namespace coexist::mis

namespace coexist {

ConvexBound convexBound(const Graph& graph, Control& control) {
  if (graph.vertexCount() > kMaxConvexBoundVertices) {
    throw InputError("the convex bound is for graphs of up to " + formatNumber(kMaxConvexBoundVertices) +
                     " vertices, and this one has " + formatNumber(graph.vertexCount()));
  }
  Effort effort(control);
  if (auto found = mis::certifiedBound(graph, kUnlimited, mis::kFineTolerance, effort))
    return std::move(*found);
  ConvexBound apart = {.tau = 0, .populations = {}, .stopped = control.stopped()};
  for (Vertex v = 0; v < graph.vertexCount(); ++v) {
    apart.populations.push_back(graph.weight(v) > 0 ? 1 : 0);
    apart.totalPopulation += std::max(graph.weight(v), 0.0);
  }
  apart.bound = apart.totalPopulation;
  return apart;
}

}  // namespace coexist
