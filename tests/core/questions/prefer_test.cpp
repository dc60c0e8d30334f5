#include "coexist/prefer.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <cstdint>
#include <utility>

#include "coexist/random.hpp"
#include "coexist/sets.hpp"
#include "graphs.hpp"
#include "questions/subsets.hpp"
#include "refusal.hpp"

namespace coexist::testing {
namespace {

/// Numbers that are known as whole multiples of a unit, so that the test can add them exactly.
struct Multiples {
  std::vector<std::int64_t> whole;
  std::vector<double> values;

  std::int64_t total(const VertexSet& set) const {
    std::int64_t sum = 0;
    for (const Vertex v : set) sum += whole[v];
    return sum;
  }
};

/// Kind 0 is all ones, 1 has tenths from -0.2 up, and 2 has few values with every digit of a double in use.
Multiples drawMultiples(int n, int kind, Random& random) {
  Multiples drawn;
  for (int i = 0; i < n; ++i) {
    const std::int64_t wide = 0x5a827999fcef3 * (1 + random.below(3)) + random.below(2);
    drawn.whole.push_back(kind == 0 ? 1 : kind == 1 ? random.below(7) - 2 : wide);
    const auto value = static_cast<double>(drawn.whole.back());
    drawn.values.push_back(kind == 0 ? value : kind == 1 ? value / 10 : std::ldexp(value, -53));
  }
  return drawn;
}

TEST(Prefer, IsLexicographicAsBruteForceIs) {
  for (int seed = 0; seed < 540; ++seed) {
    Random random(seed);
    const int n = 3 + random.below(8);
    const Multiples weights = drawMultiples(n, seed % 3, random);
    const Multiples preference = drawMultiples(n, 1 + seed / 3 % 2, random);
    const Graph graph = gnp(n, 0.2 + 0.1 * random.below(5), seed)
                            .withWeights(seed % 3 == 0 ? std::vector<double>() : weights.values);
    SolveOptions options = {.algorithm = random.below(2) == 0 ? Algorithm::kHybrid : Algorithm::kExact,
                            .problem = static_cast<Problem>(seed / 6 % 3)};
    if (random.below(3) == 0) options.choices = {.include = {0}, .exclude = {2}};
    const auto worth = [&](const VertexSet& set) {
      return std::pair((options.problem == Problem::kVertexCover ? -1 : 1) * weights.total(set),
                       preference.total(set));
    };
    const std::vector<VertexSet> answers = allAnswers(graph, options.choices, options.problem);
    auto best = worth(answers[0]);
    for (const VertexSet& answer : answers) best = std::max(best, worth(answer));

    Control control;
    const Solution found = solvePreferring(graph, preference.values, options, control);
    ASSERT_NE(std::find(answers.begin(), answers.end(), found.set), answers.end()) << seed;
    ASSERT_EQ(worth(found.set), best) << seed;
    ASSERT_TRUE(found.optimal) << seed;
  }
}

TEST(Prefer, ListsTheAnswersThatAreBestInBothAims) {
  Control control;
  const Solution found =
      solvePreferring(family("cycle", 5), std::vector<double>{1, 0, 0, 0, 0}, {.all = 9}, control);
  EXPECT_EQ(found.sets.size(), 2U);
  EXPECT_TRUE(found.allFound);
  for (const VertexSet& set : found.sets) EXPECT_EQ(set[0], 0);
}

TEST(Prefer, ClaimsNoProofForValuesThatCannotBeAddedExactly) {
  Control control;
  const Solution found =
      solvePreferring(family("path", 4), std::vector{1e-200, 3e-200, 0.5, 0.7}, {}, control);
  EXPECT_EQ(found.set.size(), 2U);
  EXPECT_EQ(found.bound, 2);
  EXPECT_EQ(found.set[1], 3);
  EXPECT_FALSE(found.optimal);
  EXPECT_NE(found.warnings.back().find("too wide a range"), std::string::npos);
}

TEST(Prefer, AStopGivesAMaximalSet) {
  const Graph graph = gnp(300, 0.05, 1);
  Random random(1);
  const std::vector<double> preference = drawMultiples(300, 1, random).values;
  Control stopped({.cancelled = [] { return true; }});
  const Solution found = solvePreferring(graph, preference, {}, stopped);
  EXPECT_TRUE(isMaximalIndependent(graph, found.set));
  EXPECT_TRUE(found.stopped && !found.optimal);
}

TEST(Prefer, AddsDecimalsExactlyAndRefusesWhatHasNoMeaning) {
  const std::vector values = {0.1, 0.2};
  EXPECT_EQ(totalOf(values, VertexSet{0, 1}), 0.3);
  Control control;
  expectRefusal([&] { solvePreferring(family("path", 3), values, {}, control); }, "one number for each");
  expectRefusal([&] { solvePreferring(family("path", 2), values, {.algorithm = Algorithm::kLv}, control); },
                "hybrid and exact");
}

}  // namespace
}  // namespace coexist::testing
