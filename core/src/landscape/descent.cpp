#include "landscape/descent.hpp"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>
#include <algorithm>
#include <cmath>
#include <utility>

#include "coexist/flow.hpp"
#include "coexist/sets.hpp"
#include "dynamics/integrator.hpp"

namespace coexist::landscape {
namespace {

/// Smaller curvatures of the energy, and smaller slopes relative to r, are rounding.
constexpr double kFlatCurvature = 1e-11;
constexpr double kFlatSlope = 1e-12;
/// A population below this share of its capacity is none.
constexpr double kNobody = 1e-11;

struct Move {
  Eigen::VectorXd direction;
  /// Whether the lowest point is at the direction's tip. Otherwise the energy falls all along it.
  bool bounded = true;
  bool flat = false;
};

/// For the energy with this Hessian, at a point with this downhill slope.
Move downhill(const Eigen::MatrixXd& hessian, const Eigen::VectorXd& slope, double scale, Random& random,
              Effort& effort) {
  const Eigen::Index size = slope.size();
  effort.spend(eigenSteps(size) / 16);
  const Eigen::LDLT<Eigen::MatrixXd> factors(hessian);
  if (factors.info() == Eigen::Success && factors.vectorD().minCoeff() > 1e-8) return {factors.solve(slope)};

  effort.spend(eigenSteps(size));
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(hessian);
  const Eigen::VectorXd& curvatures = solver.eigenvalues();
  Eigen::VectorXd newton = Eigen::VectorXd::Zero(size);
  Eigen::VectorXd steepest = newton;
  Eigen::VectorXd chance = newton;
  for (Eigen::Index k = 0; k < size; ++k) {
    const auto axis = solver.eigenvectors().col(k);
    if (curvatures[k] > kFlatCurvature) {
      newton += axis.dot(slope) / curvatures[k] * axis;
    } else if (curvatures[k] < curvatures[0] + kFlatCurvature) {
      steepest += axis.dot(slope) * axis;
      chance += random.symmetric() * axis;
    }
  }
  if (steepest.norm() > kFlatSlope * scale) return {steepest, false};
  if (curvatures[0] < -kFlatCurvature) return {chance, false};
  return {newton, true, curvatures[0] <= kFlatCurvature};
}

class Descent {
 public:
  Descent(const Ecosystem& ecosystem, double tau, std::vector<double> x, Random& random, Effort& effort)
      : graph_(ecosystem.graph()),
        rates_(ecosystem.rates()),
        tau_(tau),
        x_(std::move(x)),
        settled_(x_.size()),
        flat_(x_.size()),
        random_(random),
        effort_(effort) {}

  Valley run() {
    for (double& population : x_) population = std::max(population, 0.0);
    // Each round lowers the energy. The limit only guards against a cycle made by rounding.
    for (int round = 0; round < 100 + 50 * graph_.vertexCount() && !effort_.exhausted(); ++round) {
      bool moved = false;
      for (const VertexSet& part : partsOf(graph_, living())) {
        if (std::all_of(part.begin(), part.end(), [&](Vertex v) { return settled_[v]; })) continue;
        step(part);
        moved = true;
      }
      effort_.spend(200 + 50LL * graph_.vertexCount() + 4LL * graph_.edgeCount());
      if (!moved && !admitInvader()) break;
    }
    Valley valley{living()};
    for (const Vertex v : valley.living) {
      valley.total += rates_[v] * x_[v];
      valley.flat = valley.flat || flat_[v];
    }
    return valley;
  }

 private:
  VertexSet living() const {
    VertexSet set = allVertices(graph_.vertexCount());
    std::erase_if(set, [&](Vertex v) { return x_[v] <= 0; });
    return set;
  }

  double growth(Vertex v) const {
    double pressure = 0;
    for (const Vertex u : graph_.neighbours(v)) pressure += x_[u];
    return rates_[v] - x_[v] - tau_ * pressure;
  }

  /// To the lowest point for these species, or until one of them dies out.
  void step(const VertexSet& part) {
    const auto size = static_cast<int>(part.size());
    Eigen::MatrixXd hessian = tau_ * adjacencyOf(graph_, part);
    Eigen::VectorXd slope(size);
    double scale = 0;
    for (int i = 0; i < size; ++i) {
      hessian(i, i) = 1;
      slope[i] = growth(part[i]);
      scale = std::max(scale, rates_[part[i]]);
    }
    const Move move = downhill(hessian, slope, scale, random_, effort_);
    double length = move.bounded ? 1 : kUnlimited;
    int blocker = -1;
    for (int i = 0; i < size; ++i) {
      if (move.direction[i] >= 0 || x_[part[i]] / -move.direction[i] > length) continue;
      length = x_[part[i]] / -move.direction[i];
      blocker = i;
    }
    for (int i = 0; i < size; ++i) {
      const Vertex v = part[i];
      x_[v] += length * move.direction[i];
      if (i == blocker || (move.direction[i] < 0 && x_[v] < kNobody * rates_[v])) x_[v] = 0;
      settled_[v] = blocker < 0;
      flat_[v] = move.flat;
    }
  }

  bool admitInvader() {
    Vertex invader = -1;
    double fastest = 10 * kNobody;
    for (Vertex v = 0; v < graph_.vertexCount(); ++v) {
      const double rate = x_[v] > 0 ? 0 : growth(v) / rates_[v];
      if (rate <= fastest) continue;
      fastest = rate;
      invader = v;
    }
    if (invader < 0) return false;
    x_[invader] = fastest * rates_[invader];
    settled_[invader] = false;
    return true;
  }

  const Graph& graph_;
  const std::vector<double>& rates_;
  double tau_;
  std::vector<double> x_;
  std::vector<bool> settled_;
  std::vector<bool> flat_;
  Random& random_;
  Effort& effort_;
};

}  // namespace

Valley descend(const Ecosystem& ecosystem, double tau, std::vector<double> x, Random& random,
               Effort& effort) {
  return Descent(ecosystem, tau, std::move(x), random, effort).run();
}

Valley valleyOfStart(const Ecosystem& ecosystem, double tau, std::uint64_t seed, Effort& effort) {
  constexpr int kRounds = 200;
  constexpr int kStepsPerRound = 20;
  // Near a bifurcation, and for very light species, the flow takes without end. By then it has chosen its
  // valley, and the descent finishes the work.
  Integrator flow(ecosystem.graph(), randomStart(ecosystem.size(), seed), {tau, 0, tau, 0}, nullptr);
  for (int round = 1; round <= kRounds && !flow.still() && !flow.certainLimit() && !effort.exhausted();
       ++round) {
    for (int step = 0; step < kStepsPerRound; ++step) flow.step(kUnlimited);
    if (round % 25 == 0) flow.hastenInvaders();
    effort.spend(kStepsPerRound * flow.stepCost());
  }
  const std::vector<float> shares = flow.populations();
  std::vector<double> x(ecosystem.size());
  for (Vertex v = 0; v < ecosystem.size(); ++v)
    x[v] = shares[v] > 1e-4 ? shares[v] * ecosystem.rates()[v] : 0;
  Random random(Random::derive(seed, 1));
  return descend(ecosystem, tau, std::move(x), random, effort);
}

}  // namespace coexist::landscape
