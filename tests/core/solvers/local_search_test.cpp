#include "solvers/local/local_search.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "coexist/search.hpp"
#include "coexist/sets.hpp"
#include "coexist/solve.hpp"
#include "solvers/small_graphs.hpp"

namespace coexist::test {
namespace {

/// The graph of a random formula with two to four literals a clause, which is satisfied if all are true.
Graph satisfiableFormula(int variables, int clauses, std::uint64_t seed) {
  Random random(seed);
  std::vector<int> literals;
  std::vector<Edge> edges;
  for (int clause = 0; clause < clauses; ++clause) {
    const int first = static_cast<int>(literals.size());
    const int length = clause % 10 == 0 ? 2 + random.below(3) : 3;
    const int surelyTrue = first + random.below(length);
    for (Vertex v = first; v < first + length; ++v) {
      literals.push_back((1 + random.below(variables)) * (v == surelyTrue || random.below(4) == 0 ? 1 : -1));
      for (Vertex u = 0; u < v; ++u) {
        if (u >= first || literals[u] == -literals[v]) edges.push_back({u, v});
      }
    }
  }
  return {static_cast<int>(literals.size()), edges};
}

/// Cliques of `size` consecutive vertices with random edges between them, but none among one vertex of each.
Graph hiddenAssignment(int cliques, int size, double p, std::uint64_t seed) {
  Random random(seed);
  const auto hidden = [&](Vertex v) { return v % size == v / size * 7 % size; };
  std::vector<Edge> edges;
  for (Vertex v = 0; v < cliques * size; ++v) {
    for (Vertex u = 0; u < v; ++u) {
      if (u / size == v / size || (random.uniform() < p && !(hidden(u) && hidden(v))))
        edges.push_back({u, v});
    }
  }
  return {cliques * size, edges};
}

/// A random graph with a set in its first `size` vertices, whose degrees are above the others'.
Graph camouflagedSet(int n, int size, std::uint64_t seed) {
  Random random(seed);
  std::vector<Edge> edges;
  for (Vertex v = size; v < n; ++v) {
    for (Vertex u = 0; u < v; ++u) {
      if (random.uniform() < (u < size ? 0.28 : 0.25)) edges.push_back({u, v});
    }
  }
  return {n, edges};
}

TEST(LocalSearches, EachFindsTheOptimumOfSmallGraphsOverSeveralTurns) {
  Control control;
  Effort unlimited(control);
  for (int seed = 0; seed < 400; ++seed) {
    const Graph graph = variedGraph(seed, 20);
    const CliquePartition cliques = growCliques(graph, unlimited);
    const int optimum = static_cast<int>(bruteForce(graph).size());
    const std::unique_ptr<LocalSearch> searches[] = {numvc(graph), dynamicLocalSearch(graph),
                                                     focusedMetropolis(graph, cliques), ulsa(graph, cliques)};
    for (const auto& search : searches) {
      SCOPED_TRACE("search " + std::to_string(&search - searches) + ", seed " + std::to_string(seed));
      Random random(seed);
      for (int turn = 0; turn < 1000 && search->best().size() < optimum; ++turn) {
        Effort effort(control, 500);
        search->resume(optimum, random, effort);
        ASSERT_EQ(search->best(), normalised(graph.vertexCount(), search->best()));
        ASSERT_TRUE(edgesWithin(graph, search->best()).empty());
      }
      // Holding a vertex of every clique is no way to find a set that misses many.
      if (&search != &searches[3] || cliques.count == optimum) {
        EXPECT_EQ(search->best().size(), optimum);
      }
    }
  }
}

TEST(LocalSearches, NuMvcStaysRightWhenItForgets) {
  // The hub lowers the cap on the weights, and the odd cycle is always in conflict.
  std::vector<Edge> edges = {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}};
  for (Vertex v = 6; v < 600; ++v) {
    edges.push_back({5, v});
    for (Vertex u = v - v % 6; u < v; ++u) edges.push_back({u, v});
  }
  const Graph graph(600, edges);
  Control control;
  Effort effort(control, 3e7);
  Random random(1);
  const auto search = numvc(graph);
  search->resume(102, random, effort);
  EXPECT_TRUE(edgesWithin(graph, search->best()).empty());
  EXPECT_EQ(search->best().size(), 2 + 99);
}

TEST(LocalSearches, FormulasAndHiddenAssignmentsAreSolvedAndProvedUnderAnyNumbering) {
  Control control;
  for (int seed = 1; seed <= 2; ++seed) {
    for (const auto& [graph, optimum] : {std::pair{shuffled(satisfiableFormula(150, 620, seed), seed), 620},
                                         {shuffled(hiddenAssignment(33, 16, 0.125, seed), seed), 33}}) {
      for (const SearchResult& result : {hybrid(graph, seed, control), exact(graph, seed, control, 1e9)}) {
        EXPECT_TRUE(isMaximalIndependent(graph, result.set));
        EXPECT_EQ(result.set.size(), optimum) << seed;
        EXPECT_EQ(result.upperBound, optimum) << seed;
      }
    }
  }
}

TEST(LocalSearches, NearlyEqualWeightsKeepTheCliquesAndTheProof) {
  // Vertex 0 is in the hidden set, and vertex 1 is its rival.
  const Graph graph = hiddenAssignment(33, 16, 0.125, 1);
  for (const Vertex heavy : {0, 1}) {
    std::vector<double> weights(graph.vertexCount(), 1000);
    weights[heavy] = 1001;
    const Solution found = solve(shuffled(graph.withWeights(weights), 5));
    EXPECT_GE(found.weight, heavy == 0 ? 33'001 : 33'000);
    EXPECT_LE(found.weightBound, 33'001);
    EXPECT_TRUE(found.optimal);
  }
}

TEST(LocalSearches, DlsFindsASetAmongHighDegrees) {
  Control control;
  Effort effort(control, 3e8);
  Random random(1);
  const Graph graph = camouflagedSet(400, 31, 1);
  const auto search = dynamicLocalSearch(graph);
  search->resume(31, random, effort);
  EXPECT_EQ(search->best().size(), 31);
  EXPECT_TRUE(edgesWithin(graph, search->best()).empty());
}

}  // namespace
}  // namespace coexist::test
