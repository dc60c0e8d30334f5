#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "coexist/convex_bound.hpp"
#include "coexist/generators.hpp"
#include "coexist/sets.hpp"
#include "coexist/solve.hpp"
#include "refusal.hpp"
#include "solvers/small_graphs.hpp"

namespace coexist::test {
namespace {

/// A small problem with everything at once. Its weights are tenths, so that their sums are rounded.
struct Posed {
  explicit Posed(std::uint64_t seed) : graph(variedGraph(seed, 11)), tenths(graph.vertexCount(), 10) {
    Random random(seed + 7);
    options.problem = static_cast<Problem>(random.below(3));
    const int kind = random.below(4);
    std::vector<double> weights;
    for (Vertex v = 0; v < graph.vertexCount(); ++v) {
      if (kind > 0) tenths[v] = kind == 1 ? 3 : kind == 2 ? 1 + random.below(4) : random.below(12) - 3;
      if (kind > 0) weights.push_back(tenths[v] / 10.0);
      for (VertexSet* list : {&options.choices.include, &options.choices.exclude, &options.choices.loops}) {
        if (random.below(14) == 0) list->push_back(v);
      }
    }
    graph = graph.withWeights(weights);
  }

  bool allows(const VertexSet& set) const {
    const auto member = [&](Vertex v) { return std::binary_search(set.begin(), set.end(), v); };
    const Choices& choices = options.choices;
    if (!std::all_of(choices.include.begin(), choices.include.end(), member) ||
        std::any_of(choices.exclude.begin(), choices.exclude.end(), member)) {
      return false;
    }
    for (Vertex v = 0; v < graph.vertexCount(); ++v) {
      for (Vertex u = 0; u <= v; ++u) {
        const bool joined =
            u == v ? std::count(choices.loops.begin(), choices.loops.end(), v) > 0 : graph.adjacent(u, v);
        const int ends = (member(u) ? 1 : 0) + (member(v) ? 1 : 0);
        if (options.problem == Problem::kClique
                ? u != v && !joined && ends == 2
                : joined && ends == (options.problem == Problem::kVertexCover ? 0 : 2)) {
          return false;
        }
      }
    }
    return true;
  }

  int tenthsOf(const VertexSet& set) const {
    int sum = 0;
    for (const Vertex v : set) sum += tenths[v];
    return sum;
  }

  /// From all subsets, in lexicographic order.
  std::vector<VertexSet> bestAnswers() const {
    const int sign = options.problem == Problem::kVertexCover ? -1 : 1;
    std::vector<VertexSet> best;
    for (std::uint64_t members = 0; members >> graph.vertexCount() == 0; ++members) {
      const VertexSet set = membersOf(members);
      const int lead = best.empty() ? 1 : sign * (tenthsOf(set) - tenthsOf(best[0]));
      if (lead < 0 || !allows(set)) continue;
      if (lead > 0) best.clear();
      best.push_back(set);
    }
    std::sort(best.begin(), best.end());
    return best;
  }

  Graph graph;
  std::vector<int> tenths;
  SolveOptions options;
};

TEST(WeightedSolve, SearchesListTheBestAnswersThatMeetTheChoicesOrRefuseIfThereIsNone) {
  int refused = 0;
  int several = 0;
  for (int seed = 0; seed < 3000; ++seed) {
    Posed posed(seed);
    posed.options.algorithm = seed % 7 == 0 ? Algorithm::kHybrid : Algorithm::kExact;
    posed.options.all = seed % 11 < 3 ? 2 : 5000;
    const std::vector<VertexSet> best = posed.bestAnswers();
    if (best.empty()) {
      EXPECT_THROW(solve(posed.graph, posed.options), InputError) << seed;
      ++refused;
      continue;
    }
    Solution found = solve(posed.graph, posed.options);
    EXPECT_TRUE(found.optimal && !found.stopped) << seed;
    const double optimum = posed.tenthsOf(best[0]) / 10.0;
    EXPECT_EQ(posed.graph.weighted() ? found.weight : static_cast<double>(found.set.size()), optimum) << seed;
    EXPECT_EQ(posed.graph.weighted() ? found.weightBound : found.bound.value_or(-1), optimum) << seed;
    EXPECT_EQ(found.set, found.sets.at(0)) << seed;
    std::sort(found.sets.begin(), found.sets.end());
    EXPECT_TRUE(std::includes(best.begin(), best.end(), found.sets.begin(), found.sets.end())) << seed;
    EXPECT_EQ(found.allFound, found.sets == best) << seed;
    if (std::count(posed.tenths.begin(), posed.tenths.end(), 0) == 0) {
      EXPECT_EQ(found.sets.size(), std::min<std::size_t>(best.size(), *posed.options.all)) << seed;
    }
    several += found.sets.size() > 2 ? 1 : 0;
  }
  EXPECT_GT(refused, 100);
  EXPECT_GT(several, 100);
}

TEST(WeightedSolve, EveryAlgorithmMeetsTheChoicesAndCallsOnlyTheBestOptimal) {
  for (int seed = 0; seed < 600; ++seed) {
    Posed posed(seed);
    posed.options.algorithm = static_cast<Algorithm>(seed / 5 % 10);
    posed.options.runs = 2;
    const std::vector<VertexSet> best = posed.bestAnswers();
    if (best.empty()) continue;
    const Solution found = solve(posed.graph, posed.options);
    EXPECT_TRUE(posed.allows(found.set)) << seed;
    EXPECT_TRUE(!found.optimal || posed.tenthsOf(found.set) == posed.tenthsOf(best[0])) << seed;
    EXPECT_EQ(found.weight.value_or(found.set.size()), posed.tenthsOf(found.set) / 10.0) << seed;
  }
}

TEST(WeightedSolve, TellsApartWeightsThatDifferInTheirLastBit) {
  // The sum of either answer rounds to the same double.
  const Graph graph(3, std::vector<Edge>{{0, 1}});
  const double third = 1.0 / 3;
  for (const double other : {std::nextafter(third, 0.0), std::nextafter(third, 1.0)}) {
    const Solution found = solve(graph.withWeights({third, other, 1e6}), {.all = 5});
    EXPECT_EQ(found.sets, (std::vector<VertexSet>{{other > third ? 1 : 0, 2}}));
    EXPECT_TRUE(found.optimal && found.allFound);
  }
  EXPECT_EQ(solve(graph.withWeights({1, 2, 0x1p53 - 2})).weight, 0x1p53);
}

TEST(WeightedSolve, ClaimsNothingForWeightsThatItMustRound) {
  const Graph graph = Graph(3, std::vector<Edge>{{0, 1}}).withWeights({1e-200, 2e-200, 1});
  const Solution found = solve(graph, {.all = 5});
  EXPECT_FALSE(found.optimal || found.allFound);
  EXPECT_GE(found.weightBound, 1);
  EXPECT_NE(found.warnings.at(0).find("too wide a range"), std::string::npos);
  EXPECT_LE(solve(graph, {.problem = Problem::kVertexCover}).weightBound, 1e-200);
  // Without the heavy vertex the others have the scale to themselves.
  EXPECT_EQ(solve(graph, {.choices = {.exclude = {2}}}).set, VertexSet{1});
}

TEST(WeightedSolve, DecimalsOfFifteenDigitsTieExactlyAndLongerOnesWithAWarning) {
  const Graph path(3, std::vector<Edge>{{0, 1}, {1, 2}});
  const Solution exact =
      solve(path.withWeights({0.993866379301711, 1.867384142466550, 0.873517763164839}), {.all = 5});
  EXPECT_EQ(exact.sets.size(), 2);
  EXPECT_TRUE(exact.optimal && exact.allFound && exact.warnings.empty());
  EXPECT_EQ(exact.weight, 1.86738414246655);
  int warned = 0;
  Random random(1);
  for (int trial = 0; trial < 300; ++trial) {
    const int digits = 14 + trial % 5;
    const auto draw = [&] { return random.next() % static_cast<std::uint64_t>(std::pow(10, digits)); };
    const auto parsed = [&](std::uint64_t whole) {
      return std::stod(std::to_string(whole) + "e-" + std::to_string(digits));
    };
    const std::uint64_t a = draw();
    const std::uint64_t b = draw();
    const Solution found = solve(path.withWeights({parsed(a), parsed(a + b), parsed(b)}), {.all = 5});
    EXPECT_EQ(found.sets.size(), 2) << trial;
    EXPECT_EQ(found.optimal, found.warnings.empty()) << trial;
    EXPECT_EQ(found.allFound, found.warnings.empty()) << trial;
    warned += found.warnings.empty() ? 0 : 1;
  }
  EXPECT_GT(warned, 50);
}

TEST(WeightedSolve, RefusesAListThatWouldBeTooLongButNotAShortOneWithAHighCap) {
  for (const char* model : {"path", "cycle"}) {
    const Graph piece = generate({.model = model, .n = model[0] == 'p' ? 2 : 4}).graph;
    coexist::testing::expectRefusal([&] { solve(copiesOf(piece, 10'000), {.all = 100'000}); },
                                    "ask for at most");
  }
  const Solution unique =
      solve(copiesOf(generate({.model = "path", .n = 3}).graph, 10'000), {.all = 100'000});
  EXPECT_TRUE(unique.allFound && unique.sets.size() == 1);
}

TEST(WeightedSolve, ShufflingOrScalingChangesNoOptimumAndNoBoundIsBelowIt) {
  for (int seed = 0; seed < 400; ++seed) {
    Instance instance{variedGraph(seed, 26)};
    Random random(seed);
    for (Vertex v = 0; v < instance.size(); ++v) {
      instance.weights.push_back(seed % 3 == 0   ? 1
                                 : seed % 3 == 1 ? 1000 + random.below(2)
                                                 : 1 + random.below(50));
    }
    const auto optimum = static_cast<double>(optimumOf(instance));
    for (const auto& [times, over] : {std::pair{1.0, 1.0}, {7, 1000}, {1e9, 1}, {1, 0x1p70}}) {
      std::vector<double> weights;
      for (const Weight weight : instance.weights)
        weights.push_back(static_cast<double>(weight) * times / over);
      const Graph graph = shuffled(instance.graph.withWeights(weights), random.next());
      const Solution whole =
          solve(graph, {.algorithm = seed % 4 == 0 ? Algorithm::kExact : Algorithm::kHybrid});
      EXPECT_TRUE(whole.optimal) << seed;
      EXPECT_EQ(whole.weight, optimum * times / over) << seed;
      const Solution cut =
          solve(graph, {.algorithm = Algorithm::kExact, .effort = std::pow(10, 5 * random.uniform())});
      EXPECT_GE(cut.weightBound, optimum * times / over) << seed;
    }
  }
}

TEST(WeightedSolve, ShufflingChangesNoOptimumBeyondBruteForce) {
  for (std::uint64_t seed = 1; seed <= 6; ++seed) {
    Graph graph = generate({.model = "er", .n = 90, .p = 0.04 * seed, .seed = seed}).graph;
    std::vector<double> weights(90, 1000);
    for (Vertex v = 0; v < 90; v += 3) weights[v] = 1001;
    const Solution plain = solve(shuffled(graph, seed), {.algorithm = Algorithm::kExact});
    graph = graph.withWeights(weights);
    const Solution first = solve(graph, {.algorithm = Algorithm::kExact});
    EXPECT_EQ(first.set.size(), plain.set.size());
    EXPECT_EQ(first.weight, solve(shuffled(graph, seed), {.algorithm = Algorithm::kExact}).weight);
  }
}

TEST(WeightedSolve, ASearchGoesOnFromAGivenAnswer) {
  const Graph plain = generate({.model = "er", .n = 250, .p = 0.03}).graph;
  std::vector<double> weights(250);
  for (Vertex v = 0; v < 250; ++v) weights[v] = 1 + v % 7;
  for (const Graph& graph : {plain, plain.withWeights(weights)}) {
    for (const Problem problem : {Problem::kIndependentSet, Problem::kVertexCover, Problem::kClique}) {
      SolveOptions options{.algorithm = Algorithm::kExact, .problem = problem, .effort = 5e6};
      const VertexSet good = solve(graph, options).set;
      options.effort = 1;
      const double sign = problem == Problem::kVertexCover ? -1 : 1;
      EXPECT_LT(sign * weightOf(graph, solve(graph, options).set), sign * weightOf(graph, good));
      options.start = good;
      EXPECT_GE(sign * weightOf(graph, solve(graph, options).set), sign * weightOf(graph, good));
      options.start = allVertices(125);
      EXPECT_TRUE(check(graph, solve(graph, options).set, problem).maximal());
    }
  }
  EXPECT_THROW(solve(plain, {.start = VertexSet{250}}), InputError);
}

Graph customarilyWeighted(const Recipe& recipe) {
  const Graph graph = generate(recipe).graph;
  std::vector<double> weights(graph.vertexCount());
  for (Vertex v = 0; v < graph.vertexCount(); ++v) weights[v] = (v + 1) % 200 + 1;
  return graph.withWeights(weights);
}

TEST(WeightedSolve, AStoppedSearchBracketsTheOptimum) {
  const Graph graph = customarilyWeighted({.model = "er", .n = 130, .p = 0.15});
  for (const Problem problem : {Problem::kIndependentSet, Problem::kVertexCover}) {
    const double sign = problem == Problem::kVertexCover ? -1 : 1;
    const Solution whole = solve(graph, {.algorithm = Algorithm::kExact, .problem = problem});
    ASSERT_TRUE(whole.optimal);
    for (const double effort : {1.0, 1e4, 1e5, 1e6}) {
      const Solution cut =
          solve(graph, {.algorithm = Algorithm::kExact, .problem = problem, .effort = effort});
      EXPECT_TRUE(cut.stopped && !cut.optimal && !cut.bound);
      EXPECT_LE(sign * cut.weight.value_or(NAN), sign * whole.weight.value_or(NAN));
      EXPECT_GE(sign * cut.weightBound.value_or(NAN), sign * whole.weight.value_or(NAN));
      EXPECT_NE(cut.warnings.at(0).find("this answer's weight"), std::string::npos);
    }
  }
}

TEST(WeightedSolve, TheSearchesUseTheConvexBound) {
  const Graph graph = customarilyWeighted({.model = "er", .n = 300, .p = 0.2});
  Control control;
  const double limit = 1.01 * convexBound(graph, control).bound;
  EXPECT_LT(solve(graph, {.algorithm = Algorithm::kExact, .effort = 1e8}).weightBound, limit);
}

TEST(WeightedSolve, HybridRepeatsBeatsItsOwnDynamicsAndAccountsForItsWeight) {
  const Graph graph = customarilyWeighted({.model = "er", .n = 600, .p = 0.015});
  const SolveOptions options{.choices = {.include = {5}}};
  double reported = 0;
  Control control({.listener = [&](const Progress& progress) {
    EXPECT_FALSE(progress.upperBound.has_value());
    if (progress.best == nullptr) return;
    EXPECT_GT(progress.weight, reported);
    EXPECT_GE(progress.weightBound, progress.weight);
    EXPECT_EQ(progress.weight, reported = weightOf(graph, *progress.best));
  }});
  const Solution found = solve(graph, options, control);
  EXPECT_GT(reported, 0);
  EXPECT_EQ(found.set, solve(graph, options).set);
  EXPECT_GT(found.weight,
            solve(graph, {.algorithm = Algorithm::kClvStepped, .choices = options.choices}).weight);
  double weight = 0;
  int size = 0;
  for (const Stage& stage : found.stages) {
    weight += stage.weight.value_or(0);
    size += stage.gain;
  }
  EXPECT_EQ(weight, found.weight);
  EXPECT_EQ(size, found.set.size());
}

TEST(WeightedSolve, EqualWeightsGiveTheUnweightedAnswer) {
  const Graph graph = generate({.model = "er", .n = 90, .p = 0.1}).graph;
  const Solution plain = solve(graph);
  const Solution scaled = solve(graph.withWeights(std::vector<double>(90, 2.5)));
  EXPECT_EQ(scaled.set, plain.set);
  EXPECT_EQ(scaled.weightBound, 2.5 * plain.bound.value_or(0));
}

TEST(WeightedSolve, FindsAPlantedCliqueWhereTheComplementIsPastTheLimit) {
  std::vector<Edge> edges = generate({.model = "ba", .n = 8000, .m = 3}).graph.edges();
  VertexSet planted;
  for (Vertex v = 3000; v < 8000; v += 500) {
    for (const Vertex u : planted) edges.push_back({u, v});
    planted.push_back(v);
  }
  const Graph graph(8000, edges);
  const Solution found = solve(graph, {.problem = Problem::kClique, .all = 3});
  EXPECT_EQ(found.sets, std::vector<VertexSet>{planted});
  EXPECT_TRUE(found.optimal && found.allFound && found.bound == 10 && !found.weight);
  EXPECT_EQ(solve(graph, {.problem = Problem::kClique, .choices = {.exclude = {3000}}}).set.size(), 9);
  coexist::testing::expectRefusal(
      [&] { solve(graph, {.algorithm = Algorithm::kMdg, .problem = Problem::kClique}); },
      "all but hybrid and exact");
}

}  // namespace
}  // namespace coexist::test
