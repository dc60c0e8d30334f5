#include "landscape/modes.hpp"

#include <Eigen/Eigenvalues>
#include <algorithm>
#include <array>
#include <cmath>

#include "landscape/ecosystem.hpp"
#include "landscape/polynomial.hpp"

namespace coexist::landscape {
namespace {

constexpr double kEqualEigenvalues = 1e-10;
/// A smaller projection of r on an eigenspace, relative to r, is rounding.
constexpr double kUnreached = 1e-11;
constexpr double kRounding = 2e-13;
/// Ends that are closer than this, relatively, are one.
constexpr double kSameEnd = 1e-9;
/// A Taylor series is used up to this share of the way to the nearest pole, where 24 terms are exact.
constexpr double kSeriesReach = 0.2;
constexpr int kSeriesTerms = 24;
/// Neighbouring series overlap, so that each root is well inside one of them.
constexpr double kSeriesOverlap = 1.1;

/// 1 + tau lambda. With weights that nearly tie, a branch ends so near a pole that the two count as one
/// place. Then the mode is too faint to matter, and must not blow up there.
double denominator(double tau, double eigenvalue) {
  const double value = 1 + tau * eigenvalue;
  return std::abs(value) < 0.01 * kSameEnd ? kUnlimited : value;
}

/// Most ends are 1 / k, and should print as that.
double tidyEnd(double tau) {
  const double simple = 1 / std::max(1.0, std::round(1 / tau));
  return std::abs(tau - simple) < 0.1 * kSameEnd * tau ? simple : tau;
}

}  // namespace

Modes::Modes(const Graph& graph, const std::vector<double>& rates, const VertexSet& living, Effort& effort)
    : rates_(rates), sides_(rates.size(), -1) {
  for (const Vertex v : living) sides_[v] = 1;
  for (const VertexSet& part : partsOf(graph, living)) {
    addPart(graph, part);
    effort.spend(eigenSteps(static_cast<std::int64_t>(part.size())));
  }
  std::sort(singular_.begin(), singular_.end());
  // addPart leaves the pressures mode by mode.
  const std::vector<double> byMode = pressures_;
  for (std::size_t k = 0; k < modes_.size(); ++k) {
    for (std::size_t v = 0; v < rates.size(); ++v)
      pressures_[v * modes_.size() + k] = byMode[k * rates.size() + v];
  }
}

void Modes::addPart(const Graph& graph, const VertexSet& part) {
  const auto size = static_cast<int>(part.size());
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(adjacencyOf(graph, part));
  const Eigen::VectorXd& values = solver.eigenvalues();
  Eigen::VectorXd r(size);
  for (int i = 0; i < size; ++i) r[i] = rates_[part[i]];

  Eigen::VectorXd u(size);
  for (int k = 0; k < size;) {
    const double eigenvalue = std::abs(values[k]) < kEqualEigenvalues ? 0 : values[k];
    u.setZero();
    for (const double first = values[k]; k < size && values[k] - first < kEqualEigenvalues; ++k) {
      u += solver.eigenvectors().col(k).dot(r) * solver.eigenvectors().col(k);
      if (eigenvalue < 0) singular_.push_back(-1 / eigenvalue);
    }
    if (u.norm() < kUnreached * r.norm()) continue;
    modes_.push_back({eigenvalue, u.squaredNorm()});
    pressures_.resize(pressures_.size() + rates_.size());
    double* const pressure = &pressures_[pressures_.size() - rates_.size()];
    for (int i = 0; i < size; ++i) {
      for (const Vertex v : graph.neighbours(part[i])) pressure[v] += u[i];
    }
  }
}

std::vector<double> Modes::phis(double tau) const {
  std::vector<double> phi(modes_.size());
  for (std::size_t k = 0; k < phi.size(); ++k) phi[k] = tau / denominator(tau, modes_[k].eigenvalue);
  return phi;
}

std::pair<double, double> Modes::margin(Vertex v, const std::vector<double>& phi) const {
  double value = rates_[v];
  double scale = rates_[v];
  for (std::size_t k = 0; k < phi.size(); ++k) {
    const double term = pressures(v)[k] * phi[k];
    value -= term;
    // An error in lambda changes phi by phi squared times as much.
    scale += std::abs(term) * (1 + (modes_[k].eigenvalue == 0 ? 0 : std::abs(phi[k])));
  }
  return {sides_[v] * value, kRounding * scale};
}

std::vector<double> Modes::populations(double tau) const {
  const std::vector<double> phi = phis(tau);
  std::vector<double> x(rates_.size());
  for (Vertex v = 0; v < static_cast<int>(x.size()); ++v) x[v] = sides_[v] > 0 ? margin(v, phi).first : 0;
  return x;
}

double Modes::total(double tau) const {
  double sum = 0;
  for (const Mode& mode : modes_) sum += mode.mass / denominator(tau, mode.eigenvalue);
  return sum;
}

double Modes::stableUntil(double limit) const {
  return singular_.empty() ? limit : std::min(limit, singular_.front());
}

bool Modes::holdsAt(double tau) const {
  const std::vector<double> phi = phis(tau);
  for (Vertex v = 0; v < static_cast<int>(rates_.size()); ++v) {
    if (const auto [value, noise] = margin(v, phi); !(value > noise)) return false;
  }
  return true;
}

bool Modes::failsThroughout(double from, double to) const {
  // Between poles each phi rises, so each term is largest at one of the ends.
  const std::vector<double> first = phis(from);
  const std::vector<double> last = phis(to);
  for (Vertex v = 0; v < static_cast<int>(rates_.size()); ++v) {
    double most = sides_[v] * rates_[v];
    for (std::size_t k = 0; k < modes_.size(); ++k) {
      const double factor = -sides_[v] * pressures(v)[k];
      most += factor * (factor > 0 ? last[k] : first[k]);
    }
    if (most < -kSameEnd * rates_[v]) return true;
  }
  return false;
}

void Modes::findRootsNear(double middle, double radius, std::vector<double>& roots) const {
  // With q = 1 + middle lambda, phi(middle + radius t) = phi(middle) + (radius / q^2) t / (1 + rho t), where
  // rho = radius lambda / q.
  using Series = std::array<double, kSeriesTerms>;
  std::vector<Series> expansions(modes_.size());
  for (std::size_t k = 0; k < modes_.size(); ++k) {
    const double q = 1 + middle * modes_[k].eigenvalue;
    const double rho = radius * modes_[k].eigenvalue / q;
    expansions[k][1] = radius / (q * q);
    for (int j = 2; j < kSeriesTerms; ++j) expansions[k][j] = -rho * expansions[k][j - 1];
  }
  const std::vector<double> phi = phis(middle);
  std::vector<std::pair<Series, double>> undecided;
  for (Vertex v = 0; v < static_cast<int>(rates_.size()); ++v) {
    const auto [value, noise] = margin(v, phi);
    Series series = {value};
    for (std::size_t k = 0; k < modes_.size(); ++k) {
      const double factor = -sides_[v] * pressures(v)[k];
      for (int j = 0; factor != 0 && j < kSeriesTerms; ++j) series[j] += factor * expansions[k][j];
    }
    const double reach = variation(series) + noise;
    if (value < -reach) return;
    if (value <= reach) undecided.emplace_back(series, noise);
  }
  for (const auto& [series, noise] : undecided) {
    for (const double t : realRoots(series, noise)) roots.push_back(middle + radius * t);
  }
}

void Modes::findRoots(double from, double to, std::vector<double>& roots, Effort& effort) const {
  const auto steps = static_cast<std::int64_t>(100 + pressures_.size());
  effort.spend(steps);
  if (to - from < 0.1 * kSameEnd * to || failsThroughout(from, to)) return;
  const double middle = 0.5 * (from + to);
  const double radius = kSeriesOverlap * (to - middle);
  const auto nearPole = [&](const Mode& mode) {
    return radius * std::abs(mode.eigenvalue) > kSeriesReach * std::abs(1 + middle * mode.eigenvalue);
  };
  if (std::any_of(modes_.begin(), modes_.end(), nearPole)) {
    findRoots(from, middle, roots, effort);
    findRoots(middle, to, roots, effort);
  } else {
    effort.spend(kSeriesTerms * steps);
    findRootsNear(middle, radius, roots);
  }
}

std::vector<Interval> Modes::intervals(double limit, Effort& effort) const {
  std::vector<double> cuts = singular_;
  double from = 0;
  const auto searchUpTo = [&](double to) {
    findRoots(from * (1 + 0.1 * kSameEnd), to * (1 - 0.1 * kSameEnd), cuts, effort);
    from = to;
  };
  for (const double tau : singular_) {
    if (tau < limit) searchUpTo(tau);
  }
  searchUpTo(limit);
  std::erase_if(cuts, [&](double tau) { return tau <= 0 || tau > limit * (1 - kSameEnd); });
  std::sort(cuts.begin(), cuts.end());
  cuts.push_back(limit);

  // Nothing changes between two cuts. Where a surplus only touches 0, the branch goes on.
  std::vector<Interval> found;
  double left = 0;
  for (const double cut : cuts) {
    if (cut - left < kSameEnd * cut) continue;
    const double right = tidyEnd(cut);
    const double middle = 0.5 * (left + right);
    if (holdsAt(middle)) {
      const auto unstable =
          static_cast<int>(std::lower_bound(singular_.begin(), singular_.end(), middle) - singular_.begin());
      if (found.empty() || found.back().to != left || found.back().unstable != unstable)
        found.push_back({left, right, unstable});
      found.back().to = right;
    }
    left = right;
  }
  return found;
}

}  // namespace coexist::landscape
