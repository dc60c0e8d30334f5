#include <gtest/gtest.h>

#include <algorithm>

#include "coexist/generators.hpp"
#include "coexist/sets.hpp"
#include "solvers/bound/convex.hpp"
#include "solvers/exact/branch.hpp"
#include "solvers/flow/bipartite.hpp"
#include "solvers/local/local_search.hpp"
#include "solvers/reduce/kernel.hpp"
#include "solvers/search/search.hpp"
#include "solvers/small_graphs.hpp"

namespace coexist::test {
namespace {

/// Weights with many ties, with few, and with tiny differences on top of huge ones, in turn.
Instance withVariedWeights(Graph graph, std::uint64_t seed) {
  Random random(seed + 1000);
  std::vector<Weight> weights(graph.vertexCount());
  for (Weight& weight : weights) {
    weight = 1 + random.below(seed % 3 == 1 ? 100 : 3);
    if (seed % 3 == 2) weight += Weight{random.below(3)} << 80;
  }
  return {std::move(graph), weights};
}

Instance variedInstance(std::uint64_t seed, int maxVertices) {
  return withVariedWeights(variedGraph(seed, maxVertices), seed);
}

class WeightedParts : public ::testing::Test {
 protected:
  /// Returns how many vertices the rules removed.
  int checkReductions(Rules rules, double steps = kUnlimited) {
    int reduced = 0;
    for (int seed = 0; seed < 1500; ++seed) {
      const Instance instance = variedInstance(seed, 20);
      Effort allowance(control, steps);
      const Kernel kernel = reduce(instance, allowance, rules);
      const Weight optimum = optimumOf(instance);
      const VertexSet best = heaviestSet(kernel.instance);
      EXPECT_TRUE(kernel.gain + kernel.instance.weightOf(best) == optimum) << seed;
      for (const VertexSet& set :
           {best, VertexSet{}, takeInOrder(kernel.instance.graph, allVertices(kernel.instance.size()))}) {
        const VertexSet lifted = kernel.lift(set);
        EXPECT_TRUE(edgesWithin(instance.graph, lifted).empty()) << seed;
        EXPECT_TRUE(instance.weightOf(lifted) >= kernel.gain + kernel.instance.weightOf(set)) << seed;
      }
      for (const Component& part : kernel.split(effort)) {
        EXPECT_TRUE(part.bound >= optimumOf(part.instance)) << seed;
      }
      reduced += instance.size() - kernel.instance.size();
    }
    return reduced;
  }

  Control control;
  Effort effort{control};
};

TEST_F(WeightedParts, EachReductionAloneKeepsTheOptimum) {
  // A vertex that outweighs its neighbours is always taken, so each rule must do more than that alone.
  const int baseline = checkReductions({false, false, false, false});
  for (bool Rules::*const rule : {&Rules::fold, &Rules::dominated, &Rules::twin, &Rules::relaxation}) {
    Rules rules{false, false, false, false};
    rules.*rule = true;
    EXPECT_GT(checkReductions(rules), baseline + 200);
  }
}

TEST_F(WeightedParts, AllReductionsKeepTheOptimumEvenIfCutShort) {
  EXPECT_GT(checkReductions({}), 12000);
  EXPECT_GT(checkReductions({}, 900), 1000);
}

TEST_F(WeightedParts, TheCliqueBoundHoldsEvenIfCutShort) {
  for (int seed = 0; seed < 2000; ++seed) {
    const Instance instance = variedInstance(seed, 20);
    Effort allowance(control, seed % 4 == 0 ? seed : kUnlimited);
    EXPECT_TRUE(cliqueBound(instance, allowance) >= optimumOf(instance)) << seed;
  }
}

TEST_F(WeightedParts, TheConvexBoundHoldsAndOftenHelps) {
  int helped = 0;
  for (int seed = 0; seed < 1000; ++seed) {
    const Instance instance = variedInstance(seed, 16);
    const Weight bound = convexBoundOr(instance, instance.total(), effort);
    EXPECT_TRUE(bound >= optimumOf(instance)) << seed;
    EXPECT_TRUE(convexBoundOr(instance, optimumOf(instance), effort) == optimumOf(instance)) << seed;
    helped += bound < instance.total() ? 1 : 0;
  }
  EXPECT_GT(helped, 500);
}

TEST_F(WeightedParts, TheBitsetSearchFindsTheOptimumFromAnyLowerFloor) {
  for (int seed = 0; seed < 2000; ++seed) {
    const Instance instance = variedInstance(seed, 22);
    const Weight optimum = optimumOf(instance);
    EXPECT_FALSE(searchWeightedBitsets(instance, optimum, effort).has_value()) << seed;
    for (const Weight floor : {optimum - 1, Weight{-1}}) {
      const VertexSet set = searchWeightedBitsets(instance, floor, effort).value_or(VertexSet{});
      EXPECT_TRUE(instance.weightOf(set) == optimum && isMaximalIndependent(instance.graph, set)) << seed;
    }
  }
}

TEST_F(WeightedParts, TheBitsetSearchStaysExactWhenItRepacksALargeGraph) {
  // Every vertex of one block is joined to every vertex of the others, so the best set lies in one block.
  constexpr int kBlock = 40;
  for (int seed = 0; seed < 3; ++seed) {
    const Graph apart =
        copiesOf(generate({.model = "er", .n = kBlock, .p = 0.6, .seed = 1U + seed}).graph, 10);
    const Instance instance = withVariedWeights(apart.complement(), seed);
    Weight optimum = 0;
    for (const VertexSet& block : connectedComponents(apart))
      optimum = std::max(optimum, optimumOf(instance.induced(block)));
    const VertexSet set = searchWeightedBitsets(instance, 0, effort).value_or(VertexSet{});
    EXPECT_TRUE(instance.weightOf(set) == optimum && isMaximalIndependent(instance.graph, set)) << seed;
  }
}

TEST_F(WeightedParts, BranchingAgreesWithTheBitsetSearchOnSparseGraphs) {
  for (int seed = 0; seed < 30; ++seed) {
    const Instance instance =
        withVariedWeights(generate({.model = "er", .n = 80, .p = 0.07, .seed = 1U + seed}).graph, seed);
    const Weight optimum =
        instance.weightOf(searchWeightedBitsets(instance, 0, effort).value_or(VertexSet{}));
    EXPECT_FALSE(branchAndReduce(instance, optimum, effort).has_value()) << seed;
    const VertexSet set =
        branchAndReduce(instance, seed % 2 == 0 ? 0 : optimum - 1, effort).value_or(VertexSet{});
    EXPECT_TRUE(instance.weightOf(set) == optimum && isMaximalIndependent(instance.graph, set)) << seed;
  }
}

TEST_F(WeightedParts, ForwardCheckingFindsTheOptimumFromAnyLowerFloor) {
  for (int seed = 0; seed < 1500; ++seed) {
    const Instance instance = seed % 7 < 2 ? Instance{variedGraph(seed, 20)} : variedInstance(seed, 20);
    const CliquePartition cliques = growCliques(instance.graph, effort);
    const Weight optimum = optimumOf(instance);
    EXPECT_FALSE(checkForward(instance, cliques, optimum, effort).has_value()) << seed;
    for (const Weight floor : {optimum - 1, Weight{-1}}) {
      const VertexSet set = checkForward(instance, cliques, floor, effort).value_or(VertexSet{});
      EXPECT_TRUE(instance.weightOf(set) == optimum && isMaximalIndependent(instance.graph, set)) << seed;
    }
  }
}

TEST_F(WeightedParts, AFusionIsTheHeaviestSetWithinTheUnion) {
  for (int seed = 0; seed < 1000; ++seed) {
    const Instance instance = variedInstance(seed, 24);
    VertexSet order = allVertices(instance.size());
    const VertexSet a = takeInOrder(instance.graph, order);
    Random(seed).shuffle(order);
    const VertexSet b = takeInOrder(instance.graph, order);
    VertexSet both = a;
    both.insert(both.end(), b.begin(), b.end());
    const VertexSet fused = fuse(instance, a, b, effort);
    EXPECT_TRUE(edgesWithin(instance.graph, fused).empty()) << seed;
    EXPECT_TRUE(instance.weightOf(fused) == optimumOf(instance.induced(normalised(instance.size(), both))))
        << seed;
  }
}

TEST_F(WeightedParts, EachWalkGivesAMaximalSetAndUsuallyTheOptimum) {
  using Walk = VertexSet (*)(const Instance&, const VertexSet&, Random&, Effort&);
  const Walk walks[] = {[](const Instance& instance, const VertexSet& start, Random& random, Effort& effort) {
                          return annealWeights(instance, start, random, effort);
                        },

                        propagateBeliefs, iteratedLocalSearch, tabuSearch};
  for (const Walk& walk : walks) {
    int optimal = 0;
    for (int seed = 1; seed < 150; seed += 3) {
      const Instance instance = variedInstance(seed, 30);
      Random random(seed);
      Effort allowance(control, 3e5);
      const VertexSet set = walk(instance, {0}, random, allowance);
      EXPECT_TRUE(isMaximalIndependent(instance.graph, set)) << seed;
      optimal += instance.weightOf(set) == optimumOf(instance) ? 1 : 0;
    }
    EXPECT_GE(optimal, 40) << &walk - walks;
  }
}

TEST_F(WeightedParts, TheCliqueSearchFindsTheOptimumAndBoundsItIfCutShort) {
  for (int seed = 0; seed < 1500; ++seed) {
    const Instance instance = variedInstance(seed, 22);
    const Weight optimum = optimumOf({instance.graph.complement(), instance.weights});
    const mis::Outcome whole = searchCliques(instance, {.proving = seed % 2 == 0}, control);
    EXPECT_TRUE(whole.weight == optimum && whole.bound == optimum) << seed;
    const mis::Outcome cut = searchCliques(instance, {.steps = 4.0 * seed}, control);
    EXPECT_TRUE(cut.weight <= optimum && cut.bound >= optimum) << seed;
    for (const VertexSet& set : {whole.set, cut.set}) {
      EXPECT_TRUE(check(instance.graph, set, Problem::kClique).maximal()) << seed;
    }
  }
}

TEST_F(WeightedParts, TheCliqueSearchListsTheSameTiesAsTheComplement) {
  for (int seed = 0; seed < 600; seed += 3) {
    const Instance instance = variedInstance(seed, 16);
    const Instance complement{instance.graph.complement(), instance.weights};
    // From a poor start it must find its own way to the best.
    const Task task{.start = takeInOrder(complement.graph, allVertices(instance.size()))};
    Ties cliques = listTies(instance, Scale(), Problem::kClique, 1000, 16, task, control);
    Ties sets = listTies(complement, Scale(), Problem::kIndependentSet, 1000, 16, task, control);
    std::sort(cliques.sets.begin(), cliques.sets.end());
    std::sort(sets.sets.begin(), sets.sets.end());
    EXPECT_EQ(cliques.sets, sets.sets) << seed;
    EXPECT_TRUE(cliques.complete && instance.weightOf(cliques.sets[0]) == optimumOf(complement)) << seed;
  }
}

}  // namespace
}  // namespace coexist::test
