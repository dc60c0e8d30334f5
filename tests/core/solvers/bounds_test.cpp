#include <gtest/gtest.h>

#include <cmath>

#include "coexist/convex_bound.hpp"
#include "coexist/error.hpp"
#include "coexist/generators.hpp"
#include "coexist/search.hpp"
#include "coexist/sets.hpp"
#include "dense_oracle.hpp"
#include "numeric/cholesky.hpp"
#include "solvers/bound/cliques.hpp"
#include "solvers/bound/convex.hpp"
#include "solvers/small_graphs.hpp"

namespace coexist::test {
namespace {

class Bounds : public ::testing::Test {
 protected:
  ConvexBound convex(const Graph& graph) { return convexBound(graph, control); }

  static double heaviestWithin(const Graph& graph, const std::vector<std::uint64_t>& masks,
                               std::uint64_t alive) {
    if (alive == 0) return 0;
    const int v = std::countr_zero(alive);
    const std::uint64_t rest = alive & (alive - 1);
    return std::max(heaviestWithin(graph, masks, rest),
                    graph.weight(v) + heaviestWithin(graph, masks, rest & ~masks[v]));
  }

  Control control;
  Effort effort{control};
};

TEST_F(Bounds, CoversAreCliquesAndHoldWhereverTheyStop) {
  for (int seed = 0; seed < 1000; ++seed) {
    const Graph graph = variedGraph(seed, 22);
    const int optimum = static_cast<int>(bruteForce(graph).size());
    Effort allowance(control, seed % 3 == 0 ? 200 : kUnlimited);
    const CliquePartition grown = growCliques(graph, allowance);
    CliquePartition regrouped = partitionIntoRuns(graph);
    const int runs = regrouped.count;
    Effort regrouping(control, 10 * seed);
    Random random(seed);
    regroupCliques(graph, regrouped, random, regrouping);
    ASSERT_LE(regrouped.count, runs) << seed;
    ASSERT_TRUE(cliqueBound({graph}, allowance) >= optimum) << seed;
    for (const auto& [count, cliqueOf] : {grown, regrouped, partitionIntoRuns(graph)}) {
      ASSERT_GE(count, optimum) << seed;
      for (Vertex v = 0; v < graph.vertexCount(); ++v) {
        ASSERT_TRUE(cliqueOf[v] >= 0 && cliqueOf[v] < count) << seed;
        for (Vertex u = 0; u < v; ++u)
          ASSERT_TRUE(cliqueOf[u] != cliqueOf[v] || graph.adjacent(u, v)) << seed;
      }
    }
  }
}

TEST_F(Bounds, ASearchStoppedAtOnceStillHasAMatchingsBound) {
  const Graph graph = generate({.model = "er", .n = 5000, .p = 0.002}).graph;
  Control cancelled({.cancelled = [] { return true; }});
  EXPECT_LT(hybrid(graph, 1, cancelled).upperBound, 0.55 * 5000);
  EXPECT_LT(exact(graph, 1, cancelled).upperBound, 0.55 * 5000);
}

TEST_F(Bounds, TheSearchesUseTheConvexBound) {
  const Graph graph = generate({.model = "er", .n = 520, .p = 0.1}).graph;
  const double bound = convex(graph).bound;
  ASSERT_LT(bound + 20, growCliques(graph, effort).count);
  const double steps = 8 * convexBoundSteps(graph);
  EXPECT_NEAR(exact(graph, 1, control, steps).upperBound, bound, 1);
  EXPECT_NEAR(hybrid(graph, 1, control).upperBound, bound, 1);
}

TEST_F(Bounds, CholeskySucceedsJustAboveTheLowestEigenvalue) {
  for (int seed = 0; seed < 100; ++seed) {
    const Graph graph = variedGraph(seed, 30);
    const double lowest = testing::DenseEquilibrium(graph).smallestEigenvalue();
    EXPECT_TRUE(choleskySucceeds(graph, 1e-9 - lowest, effort)) << seed;
    EXPECT_FALSE(choleskySucceeds(graph, -1e-9 - lowest, effort)) << seed;
  }
}

TEST_F(Bounds, TheConvexBoundHoldsWithAnyWeights) {
  int tight = 0;
  for (int seed = 0; seed < 600; ++seed) {
    Graph graph = variedGraph(seed, 14);
    const int n = graph.vertexCount();
    Random random(seed);
    std::vector<double> weights(seed % 3 == 0 ? 0 : n);
    for (double& w : weights) w = seed % 3 == 1 ? random.below(20) - 2 : std::pow(10, 6 * random.symmetric());
    graph = graph.withWeights(weights);
    const double optimum = heaviestWithin(graph, neighbourMasks(graph), (std::uint64_t{1} << n) - 1);
    const ConvexBound found = convex(graph);
    ASSERT_GE(found.bound, optimum) << seed;
    ASSERT_LE(found.bound, found.totalPopulation * 1.001) << seed;
    tight += found.bound == optimum ? 1 : 0;
  }
  EXPECT_GT(tight, 50);
}

TEST_F(Bounds, TheConvexBoundOfARegularGraphIsHoffmans) {
  const double golden = (1 + std::sqrt(5.0)) / 2;
  for (const auto& [recipe, lowest] : {std::pair{Recipe{.model = "petersen"}, -2.0},
                                       {Recipe{.model = "cycle", .n = 5}, -golden},
                                       {Recipe{.model = "complete", .n = 30}, -1.0},
                                       {Recipe{.model = "hypercube", .n = 6}, -6.0}}) {
    const Graph graph = generate(recipe).graph;
    const double hoffman = graph.vertexCount() * -lowest / (graph.maxDegree() - lowest);
    const ConvexBound found = convex(graph);
    EXPECT_NEAR(found.tau, -1 / lowest, 1e-6);
    EXPECT_NEAR(found.totalPopulation, hoffman, 1e-5);
    EXPECT_EQ(found.bound, std::floor(hoffman));
  }
  EXPECT_EQ(convex(Graph()).bound, 0);
  EXPECT_EQ(convex(Graph(7, {})).bound, 7);
}

TEST_F(Bounds, TheConvexBoundIsNotGivenWithoutItsCertificate) {
  const Graph graph = generate({.model = "er", .n = 300, .p = 0.1}).graph;
  Effort whole(control);
  ASSERT_TRUE(convexBoundOr({graph}, 300, whole) < 300);
  Effort scant(control, static_cast<double>(whole.spent()) - choleskySteps(300) / 2);
  EXPECT_TRUE(convexBoundOr({graph}, 300, scant) == 300);
  Control cancelled({.cancelled = [] { return true; }});
  const ConvexBound stopped = convexBound(graph, cancelled);
  EXPECT_TRUE(stopped.stopped);
  EXPECT_EQ(stopped.bound, 300);
  EXPECT_THROW(convexBound(Graph(kMaxConvexBoundVertices + 1, {}), control), InputError);
}

}  // namespace
}  // namespace coexist::test
