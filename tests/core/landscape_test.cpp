#include "coexist/landscape.hpp"

#include <gtest/gtest.h>

#include <Eigen/Eigenvalues>
#include <algorithm>
#include <cmath>
#include <map>

#include "coexist/phase_plane.hpp"
#include "coexist/random.hpp"
#include "coexist/sets.hpp"
#include "graphs.hpp"
#include "refusal.hpp"

namespace coexist::testing {
namespace {

Landscape landscapeOf(const Graph& graph, double tauMax = 2) {
  Control control;
  return branches(graph, {.tauMax = tauMax}, control);
}

Basins basinsOf(const Graph& graph, const BasinsOptions& options) {
  Control control;
  return basins(graph, options, control);
}

Graph trapGraph() {
  return fromPairs(8, {{1, 2}, {1, 4}, {1, 5}, {1, 6}, {2, 3}, {2, 5}, {3, 4}, {3, 5}, {4, 7}, {6, 8}});
}

Graph twoSides(int m, int n) {
  return sideBySide({family("complete", m), family("complete", n)}).complement();
}

/// With few distinct weights there are many ties.
Graph withDrawnWeights(const Graph& graph, int distinct, std::uint64_t seed) {
  Random random(seed);
  std::vector<double> weights(graph.vertexCount());
  for (double& weight : weights) weight = 1 + random.below(distinct);
  return graph.withWeights(weights);
}

std::vector<Graph> landscapeGraphs() {
  std::vector<Graph> graphs = {Graph(),
                               Graph(5, {}),
                               figureOne(),
                               trapGraph(),
                               petersenGraph(),
                               twoSides(3, 5),
                               twoSides(4, 4),
                               family("complete", 6),
                               family("cycle", 8),
                               family("cycle", 9),
                               family("path", 9),
                               sideBySide({family("cycle", 4), family("path", 3), Graph(1, {})}),
                               family("cycle", 6).withWeights({1, 4, 1, 4, 1, 4}),
                               family("cycle", 4).withWeights({7, 7, 7, 7}),
                               family("cycle", 4).withWeights({1, 1, 1, 1 + 1e-7}),
                               family("path", 5).withWeights({1e-6, 1, 1e6, 1, 2e-6})};
  for (int seed = 1; seed <= 12; ++seed) {
    const Graph graph = gnp(7, 0.15 + 0.05 * seed, seed);
    graphs.push_back(seed % 2 == 0 ? graph : withDrawnWeights(graph, seed < 7 ? 2 : 50, seed));
  }
  return graphs;
}

double totalAt(const Landscape& landscape, const EquilibriumBranch& branch, double tau) {
  const Trace& curve = landscape.curves[branch.curve];
  const auto next = std::lower_bound(curve.tau.begin() + 1, curve.tau.end() - 1, tau) - curve.tau.begin();
  const double share = (tau - curve.tau[next - 1]) / (curve.tau[next] - curve.tau[next - 1]);
  return std::lerp(curve.value[next - 1], curve.value[next], share);
}

std::map<VertexSet, EquilibriumBranch> branchesAt(const Landscape& landscape, double tau) {
  std::map<VertexSet, EquilibriumBranch> present;
  for (const EquilibriumBranch& branch : landscape.branches) {
    if (tau <= branch.from || branch.to < tau) continue;
    EXPECT_TRUE(present.emplace(branch.living, branch).second);
  }
  return present;
}

struct DenseState {
  bool holds;
  int unstable;
  double total;
  Eigen::VectorXd shares;
};

/// Solves for one set at one tau.
DenseState denseState(const Graph& graph, const VertexSet& living, double tau) {
  const int n = graph.vertexCount();
  Eigen::MatrixXd adjacency = Eigen::MatrixXd::Zero(n, n);
  for (const auto [u, v] : graph.edges()) adjacency(u, v) = adjacency(v, u) = 1;
  Eigen::VectorXd r(n);
  for (Vertex v = 0; v < n; ++v) r[v] = std::sqrt(graph.weight(v));
  Eigen::VectorXd alive = Eigen::VectorXd::Zero(n);
  for (const Vertex v : living) alive[v] = 1;
  const Eigen::MatrixXd among = alive.asDiagonal() * adjacency * alive.asDiagonal();
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(Eigen::MatrixXd::Identity(n, n) + tau * among);
  Eigen::VectorXd x = Eigen::VectorXd::Zero(n);
  for (int k = 0; k < n; ++k) {
    const Eigen::VectorXd axis = solver.eigenvectors().col(k).cwiseProduct(alive);
    x += axis.dot(r) / solver.eigenvalues()[k] * axis;
  }
  bool holds = true;
  for (Vertex v = 0; v < n; ++v) holds = holds && (r[v] > tau * adjacency.col(v).dot(x)) == (alive[v] > 0);
  return {holds, static_cast<int>((solver.eigenvalues().array() < 0).count()), r.dot(x), x.cwiseQuotient(r)};
}

TEST(Landscape, HasTheEquilibriaThatADenseSolverFindsByTryingEverySet) {
  Random random(1);
  for (const Graph& graph : landscapeGraphs()) {
    const int n = graph.vertexCount();
    if (n == 0 || n > 8) continue;
    const Landscape landscape = landscapeOf(graph);
    ASSERT_TRUE(landscape.complete);
    for (const double tau : {0.3 + 0.7 * random.uniform(), 1 + random.uniform()}) {
      const auto present = branchesAt(landscape, tau);
      for (unsigned subset = 0; subset < 1U << n; ++subset) {
        VertexSet living = allVertices(n);
        std::erase_if(living, [&](Vertex v) { return (subset >> v & 1) == 0; });
        const DenseState truth = denseState(graph, living, tau);
        ASSERT_EQ(present.contains(living), truth.holds) << tau << " " << subset;
        if (!truth.holds) continue;
        EXPECT_EQ(present.at(living).unstable, truth.unstable);
        EXPECT_NEAR(totalAt(landscape, present.at(living), tau), truth.total, 2e-4 * truth.total);
        const std::vector<double> shares = populationsOnBranch(graph, living, tau);
        for (Vertex v = 0; v < n; ++v) EXPECT_NEAR(shares[v], truth.shares[v], 1e-7);
      }
    }
  }
}

TEST(Landscape, TheSignsAddUpToOneBetweenAnyTwoBifurcations) {
  for (const Graph& graph : landscapeGraphs()) {
    const Landscape landscape = landscapeOf(graph, 3);
    std::map<double, int> changes;
    for (const EquilibriumBranch& branch : landscape.branches) {
      changes[branch.from] += branch.unstable % 2 == 0 ? 1 : -1;
      changes[branch.to] -= branch.unstable % 2 == 0 ? 1 : -1;
    }
    int sum = 0;
    double last = 0;
    for (const auto& [tau, change] : changes) {
      // So the ends that belong together also agree to eight digits.
      ASSERT_TRUE(sum == 1 || tau - last <= 1e-8 * tau) << graph.edgeCount() << " edges, at " << last;
      sum += change;
      last = tau;
    }
    EXPECT_EQ(last, 3);
  }
}

TEST(Landscape, PastOneTheStableStatesAreTheMaximalSetsAndEachStartsAtOneOverK) {
  for (const Graph& graph : landscapeGraphs()) {
    if (graph.weighted() || graph.edgeCount() == 0) continue;
    const Landscape landscape = landscapeOf(graph);
    auto stable = branchesAt(landscape, 1.001);
    std::erase_if(stable, [](const auto& entry) { return entry.second.unstable > 0; });
    ASSERT_EQ(stable.size(), allMaximalSets(graph).size());
    for (const VertexSet& set : allMaximalSets(graph)) {
      int fewest = graph.vertexCount();
      for (const Vertex v : verticesOutside(graph.vertexCount(), set)) {
        const auto adjacent = [&](Vertex u) { return graph.adjacent(u, v); };
        fewest = std::min(fewest, static_cast<int>(std::count_if(set.begin(), set.end(), adjacent)));
      }
      EXPECT_EQ(stable.at(set).from, 1.0 / fewest);
      EXPECT_EQ(stable.at(set).to, 2);
      EXPECT_EQ(totalAt(landscape, stable.at(set), 1.5), set.size());
    }
  }
}

TEST(Landscape, TheSmallerSideOfACompleteBipartiteGraphIsBornWithASaddleAndTipsOver) {
  for (const auto& [m, n] : {std::pair(1, 4), std::pair(2, 3), std::pair(3, 5)}) {
    const Landscape landscape = landscapeOf(twoSides(m, n));
    ASSERT_EQ(landscape.branches.size(), 4U);
    const EquilibriumBranch& smaller = landscape.branches[2];
    const EquilibriumBranch& saddle = landscape.branches[3];
    EXPECT_EQ(landscape.branches[0].above, 1);
    EXPECT_EQ(landscape.branches[1].below, 0);
    EXPECT_EQ(smaller.living, allVertices(m));
    EXPECT_EQ(smaller.from, 1.0 / m);
    EXPECT_EQ(smaller.below, 1);
    EXPECT_EQ(saddle.from, 1.0 / m);
    EXPECT_EQ(saddle.unstable, 1);
    const Trace& curve = landscape.curves[saddle.curve];
    for (std::size_t k = 0; k < curve.tau.size(); ++k) {
      const double tau = curve.tau[k];
      EXPECT_NEAR(curve.value[k], (m + n - 2 * tau * m * n) / (1 - tau * tau * m * n), 1e-11);
    }
  }
}

TEST(Landscape, SymmetricBranchesShareACurve) {
  const Landscape landscape = landscapeOf(family("complete", 7));
  // All together below 1, and past it every set but the empty one.
  EXPECT_EQ(landscape.branches.size(), 1U + 127);
  EXPECT_EQ(landscape.curves.size(), 1U + 7);
}

TEST(Landscape, EveryStableBranchLeadsToAnotherThatIsNoLower) {
  for (const Graph& graph : landscapeGraphs()) {
    const Landscape landscape = landscapeOf(graph);
    for (const EquilibriumBranch& branch : landscape.branches) {
      ASSERT_EQ(branch.above.has_value(), branch.unstable == 0 && branch.to < 2);
      ASSERT_EQ(branch.below.has_value(), branch.unstable == 0 && branch.from > 0);
      for (const auto& [link, tau] :
           {std::pair(branch.above, branch.to), std::pair(branch.below, branch.from)}) {
        if (!link) continue;
        const EquilibriumBranch& next = landscape.branches[*link];
        EXPECT_EQ(next.unstable, 0);
        EXPECT_TRUE(next.from < tau * (1 + 1e-6) && tau * (1 - 1e-6) < next.to);
        EXPECT_GT(totalAt(landscape, next, tau), totalAt(landscape, branch, tau) * (1 - 2e-4));
      }
    }
  }
}

TEST(Landscape, InTheTrapASlowRiseEndsAtThreeAndTheFourLieApart) {
  const Landscape landscape = landscapeOf(trapGraph());
  const EquilibriumBranch* branch = &landscape.branches.front();
  while (branch->above) branch = &landscape.branches[*branch->above];
  EXPECT_EQ(branch->living.size(), 3U);
  const auto isFour = [](const EquilibriumBranch& one) {
    return one.unstable == 0 && one.to == 2 && one.living.size() == 4;
  };
  const auto four = std::find_if(landscape.branches.begin(), landscape.branches.end(), isFour);
  ASSERT_NE(four, landscape.branches.end());
  EXPECT_EQ(four->from, 0.5);
}

TEST(Landscape, ChoicesSettleVerticesBeforehand) {
  Control control;
  const Graph path = family("path", 5).withWeights({3, 1, 2, 2, -1});
  const Landscape landscape = branches(path, {.choices = {.include = {0}}}, control);
  const auto present = branchesAt(landscape, 1.5);
  ASSERT_EQ(present.size(), 3U);
  EXPECT_EQ(totalAt(landscape, present.at({0, 2}), 1.5), 5);
  EXPECT_NEAR(totalAt(landscape, present.at({0, 2, 3}), 1.5), 3 + 4 / 2.5, 1e-3);
  for (const BasinShare& state : basinsOf(path, {.starts = 20, .choices = {.include = {0}}}).states)
    EXPECT_EQ(state.total, 5);
}

TEST(Landscape, ASampleHasTrueStableBranchesAndThePathFromZero) {
  const Graph graph = withDrawnWeights(gnp(18, 0.3, 3), 3, 3);
  const Landscape landscape = landscapeOf(graph);
  EXPECT_FALSE(landscape.complete);
  const auto last = branchesAt(landscape, 2);
  for (const BasinShare& state : basinsOf(graph, {.tau = 2, .starts = 200, .seed = 9}).states)
    EXPECT_TRUE(state.share < 0.05 || last.contains(state.living));
  for (const EquilibriumBranch& branch : landscape.branches) {
    const DenseState truth = denseState(graph, branch.living, 0.5 * (branch.from + branch.to));
    ASSERT_TRUE(truth.holds && truth.unstable == 0 && branch.unstable == 0);
  }
  const EquilibriumBranch* branch = &landscape.branches.front();
  EXPECT_EQ(branch->from, 0);
  while (branch->above) branch = &landscape.branches[*branch->above];
  EXPECT_EQ(branch->to, 2);
}

TEST(Landscape, StopsAndRefuses) {
  Control control({.cancelled = [patience = 3]() mutable { return patience-- <= 0; }});
  EXPECT_FALSE(branches(gnp(16, 0.3, 1), {}, control).complete);
  Control other({.cancelled = [patience = 3]() mutable { return patience-- <= 0; }});
  EXPECT_LT(basins(figureOne(), {.tau = 0.9, .starts = 1'000'000}, other).starts, 1000);
  expectRefusal([] { landscapeOf(family("path", 401)); }, "the limit is 400");
  expectRefusal([] { basinsOf(family("path", 401), {}); }, "the limit is 400");
  expectRefusal([] { landscapeOf(figureOne(), 0); }, "the largest tau");
  expectRefusal([] { basinsOf(figureOne(), {.starts = 0}); }, "starts");
  expectRefusal([] { landscapeOf(family("path", 2).withWeights({1, 1e20})); }, "too far apart");
  expectRefusal([] { populationsOnBranch(family("path", 3), {0, 1, 2}, 0.6); }, "no equilibrium");
}

TEST(Landscape, ContoursKeepTheirEnergyAndRingEachValley) {
  for (const double tau : {0.0, 0.5, 1.0, 2.5}) {
    std::vector<Point> points;
    for (const auto& [energy, line] : energyContours(tau, 4, 5)) {
      for (const auto [x, y] : line) {
        ASSERT_NEAR(4 * (x * x / 2 - x) + 5 * (y * y / 2 - y) + tau * std::sqrt(20.0) * x * y, energy, 1e-9);
        ASSERT_TRUE(std::min(x, y) >= 0 && std::max(x, y) <= 1);
        points.push_back({x, y});
      }
    }
    for (const Equilibrium& rest : phasePlane(tau, 0, 4, 5).equilibria) {
      if (rest.stability != Stability::kStable) continue;
      const auto isNear = [&](Point p) { return std::hypot(p.x - rest.at.x, p.y - rest.at.y) < 0.2; };
      EXPECT_TRUE(std::any_of(points.begin(), points.end(), isNear)) << tau;
    }
  }
}

TEST(Basins, AgreeWithSeparateRunsOfLv) {
  constexpr int kStarts = 400;
  for (const Graph& graph : {trapGraph(), withDrawnWeights(figureOne(), 3, 1)}) {
    Control control;
    std::map<VertexSet, double> shares;
    for (std::uint64_t seed = 1; seed <= kStarts; ++seed)
      shares[lv(graph, {.tau = 1.5, .seed = seed}, control).set] += 1.0 / kStarts;
    double sum = 0;
    for (const BasinShare& state : basinsOf(graph, {.tau = 1.5, .starts = kStarts}).states) {
      EXPECT_NEAR(state.share, shares[state.living], 5 * state.error + 0.01);
      EXPECT_NEAR(state.error, std::sqrt(state.share * (1 - state.share) / kStarts), 1e-12);
      EXPECT_EQ(state.total, weightOf(graph, state.living));
      sum += state.share;
    }
    EXPECT_NEAR(sum, 1, 1e-12);
  }
}

TEST(Basins, BelowOneEachStateIsOnAStableBranch) {
  for (const Graph& graph : landscapeGraphs()) {
    const Landscape landscape = landscapeOf(graph);
    const auto present = branchesAt(landscape, 0.83);
    const Basins found = basinsOf(graph, {.tau = 0.83, .starts = 10});
    EXPECT_FALSE(found.degenerate);
    for (const BasinShare& state : found.states) {
      ASSERT_EQ(present.at(state.living).unstable, 0);
      EXPECT_NEAR(totalAt(landscape, present.at(state.living), 0.83), state.total, 2e-4 * state.total);
    }
  }
}

TEST(Basins, EqualSidesGetEqualSharesAndALineOfEquilibriaIsReported) {
  const Basins sides = basinsOf(twoSides(3, 3), {.tau = 0.6, .starts = 200});
  ASSERT_EQ(sides.states.size(), 2U);
  EXPECT_NEAR(sides.states[0].share, 0.5, 4 * sides.states[0].error);
  const Basins line = basinsOf(family("path", 2), {.tau = 1, .starts = 10});
  EXPECT_TRUE(line.degenerate);
  EXPECT_NEAR(line.states[0].total, 1, 1e-9);
}

}  // namespace
}  // namespace coexist::testing
