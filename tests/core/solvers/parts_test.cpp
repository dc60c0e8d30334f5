#include <gtest/gtest.h>

#include <algorithm>
#include <iterator>

#include "coexist/baselines.hpp"
#include "coexist/generators.hpp"
#include "coexist/sets.hpp"
#include "solvers/exact/branch.hpp"
#include "solvers/flow/bipartite.hpp"
#include "solvers/local/local_search.hpp"
#include "solvers/reduce/kernel.hpp"
#include "solvers/small_graphs.hpp"

namespace coexist::test {
namespace {

class SolverParts : public ::testing::Test {
 protected:
  /// Returns on how many of the graphs the rules did something.
  int checkReductions(Rules rules, double steps = kUnlimited) {
    int reduced = 0;
    for (int seed = 0; seed < 2000; ++seed) {
      const Graph graph = variedGraph(seed, 22);
      Effort allowance(control, steps);
      const Kernel kernel = reduce({graph}, allowance, rules);
      const VertexSet best = bruteForce(kernel.instance.graph);
      const VertexSet lifted = kernel.lift(best);
      EXPECT_TRUE(edgesWithin(graph, lifted).empty()) << seed;
      EXPECT_EQ(lifted.size(), bruteForce(graph).size()) << seed;
      for (const Component& part : kernel.split(effort)) {
        EXPECT_TRUE(part.bound >= optimumOf(part.instance)) << seed;
      }

      const VertexSet poor = blelloch(kernel.instance.graph, seed);
      EXPECT_TRUE(edgesWithin(graph, kernel.lift(poor)).empty()) << seed;
      EXPECT_EQ(kernel.lift(poor).size(), poor.size() + static_cast<int>(kernel.gain)) << seed;
      reduced += kernel.instance.graph.vertexCount() < graph.vertexCount() ? 1 : 0;
    }
    return reduced;
  }

  /// `search(floor)` must find a set of size `optimum` from any lower floor, and none from that one.
  template <typename Search>
  static void checkContract(const Graph& graph, int optimum, Search search) {
    EXPECT_FALSE(search(optimum).has_value());
    for (const int floor : {optimum - 1, -1}) {
      const VertexSet set = search(floor).value_or(VertexSet{});
      EXPECT_EQ(set.size(), optimum);
      EXPECT_TRUE(isMaximalIndependent(graph, set));
    }
  }

  Control control;
  Effort effort{control};
};

constexpr Rules kNoRules{.fold = false, .dominated = false, .twin = false, .relaxation = false};

TEST_F(SolverParts, EachReductionAloneKeepsTheOptimum) {
  for (bool Rules::*const rule : {&Rules::fold, &Rules::dominated, &Rules::twin, &Rules::relaxation}) {
    Rules rules = kNoRules;
    rules.*rule = true;
    EXPECT_GT(checkReductions(rules), 200);
  }
}

TEST_F(SolverParts, AllReductionsTogetherKeepTheOptimum) { EXPECT_GT(checkReductions({}), 1500); }

TEST_F(SolverParts, ReductionsThatAreCutShortKeepTheOptimum) { EXPECT_GT(checkReductions({}, 1200), 500); }

TEST_F(SolverParts, ReductionsTakeLinearWorkOnHubsAndChains) {
  constexpr int kLength = 5000;
  std::vector<Edge> wheel;
  std::vector<Edge> threeHubs;
  std::vector<Edge> paths;
  for (Vertex v = 3; v < kLength; ++v) {
    wheel.insert(wheel.end(), {{0, v}, {v, v + 1 < kLength ? v + 1 : 3}});
    threeHubs.insert(threeHubs.end(), {{0, v}, {1, v}, {2, v}});
    paths.push_back({v % 3 == 0 ? 0 : v - 1, v});
    if (v % 3 == 2) paths.push_back({v, 1});
  }
  for (const auto& edges : {wheel, threeHubs, paths}) {
    Effort meter(control);
    EXPECT_EQ(reduce({Graph(kLength, edges)}, meter).instance.size(), 0);
    EXPECT_LT(meter.spent(), 1500 * kLength);
  }
}

TEST_F(SolverParts, FusionIsTheBestSetWithinTheUnion) {
  for (int seed = 0; seed < 2000; ++seed) {
    const Graph graph = variedGraph(seed, 30);
    const VertexSet a = blelloch(graph, seed);
    const VertexSet b = luby(graph, seed);
    VertexSet both;
    std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(both));
    const VertexSet fused = fuse({graph}, a, b, effort);
    ASSERT_TRUE(edgesWithin(graph, fused).empty()) << seed;
    ASSERT_EQ(fused.size(), bruteForce(graph.induced(both)).size()) << seed;
  }
}

TEST_F(SolverParts, AnnealingFindsTheOptimumOfSmallGraphs) {
  for (int seed = 0; seed < 300; ++seed) {
    const Graph graph = variedGraph(seed, 20);
    const int optimum = static_cast<int>(bruteForce(graph).size());
    Random random(seed);
    Effort cooling(control, 3e6);
    const VertexSet set = anneal(graph, {}, optimum, random, cooling);
    EXPECT_TRUE(isMaximalIndependent(graph, set)) << seed;
    EXPECT_EQ(set.size(), optimum) << seed;
  }
}

TEST_F(SolverParts, EachSearchMatchesBruteForce) {
  for (int seed = 0; seed < 1500; ++seed) {
    SCOPED_TRACE(seed);
    const Graph graph = variedGraph(seed, 28);
    const int optimum = static_cast<int>(bruteForce(graph).size());
    for (const Style style : {Style::kDense, Style::kSparse}) {
      checkContract(graph, optimum,
                    [&](int floor) { return searchPlainBitsets(graph, floor, effort, style); });
    }
    if (seed % 4 != 0 && seed % 7 != 0) continue;
    checkContract(graph, optimum, [&](int floor) { return branchAndReduce({graph}, floor, effort, 4); });
  }
}

TEST_F(SolverParts, TheSearchesAgreeBeyondBruteForce) {
  for (int seed = 1; seed <= 12; ++seed) {
    for (Recipe recipe : {Recipe{.model = "er", .n = 80, .p = 0.08}, Recipe{.model = "ba", .n = 140, .m = 5},
                          Recipe{.model = "geometric", .n = 270, .radius = 0.3}}) {
      recipe.seed = seed;
      SCOPED_TRACE(recipe.model + " " + std::to_string(seed));
      const Graph graph = generate(recipe).graph;
      const int optimum = searchPlainBitsets(graph, 0, effort, Style::kDense).value_or(VertexSet{}).size();
      checkContract(graph, optimum,
                    [&](int floor) { return searchPlainBitsets(graph, floor, effort, Style::kSparse); });
      checkContract(graph, optimum, [&](int floor) { return branchAndReduce({graph}, floor, effort, 40); });
    }
  }
}

}  // namespace
}  // namespace coexist::test
