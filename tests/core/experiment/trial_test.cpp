#include <gtest/gtest.h>

#include <map>
#include <set>

#include "coexist/census.hpp"
#include "coexist/error.hpp"
#include "coexist/experiment.hpp"
#include "coexist/sets.hpp"
#include "graphs.hpp"

namespace coexist::testing {
namespace {

TEST(Trial, CanBeRepeatedFromTheSeedOfItsRun) {
  const TrialOptions options = {{{Algorithm::kLuby}, {Algorithm::kLv, 0.5}, {Algorithm::kExact}}, 7, 1e9};
  for (int run = 0; run < 20; ++run) {
    Recipe recipe = {.model = "er", .n = 20, .p = 0.2, .connected = true};
    const Trial trial = runTrial(recipe, options, run);
    const std::uint64_t seed = recipe.seed = seedOfRun(7, run);
    const Graph graph = generate(recipe).graph;
    Control control;
    EXPECT_EQ(trial.optimum, countMaximalSets(graph, control).counts.size() - 1);
    EXPECT_EQ(trial.sizes[0], solve(graph, {.algorithm = Algorithm::kLuby, .seed = seed}).set.size());
    EXPECT_EQ(trial.sizes[1],
              solve(graph, {.algorithm = Algorithm::kLv, .seed = seed, .rampRate = 0.5}).set.size());
    EXPECT_EQ(trial.sizes[2], trial.optimum);
  }
}

TEST(Trial, RespectsWeightsAndChoices) {
  const Graph star = testing::family("star", 6).withWeights({6, 1, 1, 1, 1, 1});
  TrialOptions options = {{{Algorithm::kExact}}, 1, 1e9};
  EXPECT_EQ(runTrial(star, options, 0).weights, std::vector<double>{6});
  options.choices.exclude = {0, 1};
  EXPECT_EQ(runTrial(star, options, 0).weights, std::vector<double>{4});
}

TEST(CensusByWeight, MatchesBruteForce) {
  Control control;
  for (int seed = 0; seed < 200; ++seed) {
    std::vector<double> weights(10);
    for (int v = 0; v < 10; ++v) weights[v] = 0.25 * (1 + (seed + v * v) % 7);
    const Graph graph = testing::gnp(10, 0.1 * (seed % 8), seed).withWeights(weights);
    std::map<double, double> all;
    std::map<double, double> withFirst;
    for (const VertexSet& set : testing::allMaximalSets(graph)) {
      ++all[weightOf(graph, set)];
      if (set[0] == 0) ++withFirst[weightOf(graph, set)];
    }
    ASSERT_EQ(countMaximalSetsByWeight(graph, {}, control), all) << seed;
    ASSERT_EQ(countMaximalSetsByWeight(graph, {.include = {0}}, control), withFirst) << seed;
  }
}

TEST(CensusByWeight, GivesNothingForTooManyWeights) {
  std::vector<double> weights(40, 1);
  for (int pair = 0; pair < 20; ++pair) weights[2 * pair] += 1 << pair;
  const Graph pairs =
      testing::sideBySide(std::vector<Graph>(20, testing::family("path", 2))).withWeights(weights);
  Control control;
  EXPECT_TRUE(countMaximalSetsByWeight(pairs, {}, control).empty());
}

TEST(Trial, HasNoOptimumWithoutAProof) {
  const Recipe recipe = {.model = "er", .n = 120, .p = 0.2};
  EXPECT_FALSE(runTrial(recipe, {{{Algorithm::kMdg}}, 1, 1}, 0).optimum);
  EXPECT_FALSE(runTrial(Recipe{.model = "path", .n = 3}, {{{Algorithm::kMdg}}}, 0).optimum);
}

TEST(Trial, GivesNeighbouringSeedsUnrelatedRuns) {
  std::set<std::uint64_t> seeds;
  for (int seed = 0; seed < 50; ++seed) {
    for (int run = 0; run < 50; ++run) seeds.insert(seedOfRun(seed, run));
  }
  EXPECT_EQ(seeds.size(), 2500);
  EXPECT_LT(*seeds.rbegin(), std::uint64_t{1} << 53);
}

TEST(Trial, RefusesAHopelessRecipe) {
  EXPECT_THROW(runTrial(Recipe{.model = "er", .n = 100, .p = 0.001, .connected = true}, {}, 0), InputError);
}

}  // namespace
}  // namespace coexist::testing
