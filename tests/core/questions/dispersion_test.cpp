#include "coexist/dispersion.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <numbers>
#include <tuple>

#include "coexist/random.hpp"
#include "coexist/sets.hpp"
#include "graphs.hpp"
#include "questions/subsets.hpp"
#include "refusal.hpp"

namespace coexist::testing {
namespace {

/// Points on a small grid, where many distances tie, places on the globe, or a list of some pairs.
struct MeasuredItems {
  std::vector<double> coordinates;
  std::vector<Vertex> vertexOf;
  std::vector<int> per;
  std::vector<double> spans;
  std::vector<Edge> pairs;
  std::vector<double> values;
  bool onGlobe;
  /// The truth, from a plain comparison of all rows.
  std::vector<std::vector<double>> table;

  MeasuredItems(int n, int kind, Random& random) : onGlobe(kind == 1), table(n, std::vector(n, HUGE_VAL)) {
    if (kind == 2) {
      for (int i = 0; i < n * n / 2; ++i) {
        const Edge pair = pairs.emplace_back(Edge{random.below(n), random.below(n)});
        note(pair.u, pair.v, values.emplace_back(random.below(7) - 3));
      }
      return;
    }
    const bool withRules = kind == 3;
    for (int p = 0; p < n + (withRules ? 3 : 0); ++p) {
      coordinates.push_back(onGlobe ? 90 * random.symmetric() : random.below(5));
      coordinates.push_back(onGlobe ? 180 * random.symmetric() : random.below(4));
      vertexOf.push_back(p % n);
      per.push_back(withRules ? random.below(2) : 0);
      spans.push_back(withRules ? random.below(3) : 0);
      spans.push_back(spans.back() + 2);
      for (int q = 0; q < p; ++q) {
        if (per[p] == per[q] && std::abs(spans[2 * p] - spans[2 * q]) < 2)
          note(p % n, q % n, apart(&coordinates[2 * p], &coordinates[2 * q]));
      }
    }
  }

  void note(Vertex u, Vertex v, double distance) {
    table[u][v] = table[v][u] = std::min(table[u][v], distance);
  }

  double apart(const double* p, const double* q) const {
    if (!onGlobe) return std::sqrt((p[0] - q[0]) * (p[0] - q[0]) + (p[1] - q[1]) * (p[1] - q[1]));
    const double degree = std::numbers::pi / 180;
    return kEarthKilometres *
           std::acos(std::sin(p[0] * degree) * std::sin(q[0] * degree) +
                     std::cos(p[0] * degree) * std::cos(q[0] * degree) * std::cos((p[1] - q[1]) * degree));
  }

  double least(const VertexSet& set) const {
    double distance = HUGE_VAL;
    for (const Vertex u : set) {
      for (const Vertex v : set) distance = u == v ? distance : std::min(distance, table[u][v]);
    }
    return distance;
  }

  Measure measure() const { return {{coordinates, 2, onGlobe}, vertexOf, per, spans, pairs, values}; }
};

std::vector<double> smallNumbers(int n, Random& random) {
  std::vector<double> numbers(n);
  for (double& number : numbers) number = random.below(5) - 2;
  return numbers;
}

TEST(Dispersion, AgreesWithBruteForce) {
  for (int seed = 0; seed < 480; ++seed) {
    Random random(seed);
    const int n = 4 + random.below(7);
    const MeasuredItems items(n, seed % 4, random);
    const bool weighted = seed / 4 % 3 == 2;
    const Graph graph = gnp(n, random.below(2) * 0.2, seed)
                            .withWeights(weighted ? smallNumbers(n, random) : std::vector<double>());
    const std::vector<double> preference = seed / 4 % 3 > 0 ? smallNumbers(n, random) : std::vector<double>();
    DispersionOptions options = {.count = 1 + random.below(n - 1), .preference = preference};
    if (random.below(3) == 0) options.choices = {.include = {1}, .exclude = {3}};
    const auto worth = [&](const VertexSet& set) {
      double preferred = 0;
      for (const Vertex v : set) preferred += preference.empty() ? 0 : preference[v];
      return std::tuple(items.least(set), weightOf(graph, set), preferred);
    };
    std::vector<VertexSet> answers = allAnswers(graph, options.choices, Problem::kIndependentSet);
    std::erase_if(answers,
                  [&](const VertexSet& set) { return static_cast<int>(set.size()) != options.count; });
    Control control;
    if (answers.empty()) {
      expectRefusal([&] { farthestApart(graph, items.measure(), options, control); },
                    "can be chosen together");
      continue;
    }
    auto best = worth(answers[0]);
    for (const VertexSet& answer : answers) best = std::max(best, worth(answer));

    const Dispersion found = farthestApart(graph, items.measure(), options, control);
    ASSERT_NE(std::find(answers.begin(), answers.end(), found.set), answers.end()) << seed;
    ASSERT_EQ(worth(found.set), best) << seed;
    ASSERT_TRUE(found.optimal) << seed;
    ASSERT_NEAR(found.within.value_or(1e9), std::min(std::get<0>(best), 1e9), 1e-6) << seed;
  }
}

TEST(Dispersion, FindsTheCornersOfACloudWithTooManyPairsToList) {
  Random random(1);
  std::vector<double> coordinates(2 * 2400);
  for (double& x : coordinates) x = 0.5 + 0.2 * random.symmetric();
  coordinates.insert(coordinates.end(), {0, 0, 0, 1, 1, 0, 1, 1});
  int asked = 0;
  Control control({.cancelled = [&] { return ++asked > 1500; }});
  const Dispersion found = farthestApart(Graph(2404, {}), {{coordinates}}, {.count = 4}, control);
  EXPECT_EQ(found.set, (VertexSet{2400, 2401, 2402, 2403}));
  EXPECT_EQ(found.within, 1);
  EXPECT_FALSE(found.optimal);
}

TEST(Dispersion, AStopGivesSoManyAndASearchGoesOnFromAStart) {
  std::vector<double> line(41);
  for (int i = 0; i < 41; ++i) line[i] = i;
  const Graph graph(41, {});
  Control stopped({.cancelled = [] { return true; }});
  const Dispersion found = farthestApart(graph, {{line, 1}}, {.count = 5}, stopped);
  EXPECT_EQ(found.set.size(), 5U);
  EXPECT_TRUE(found.stopped && !found.optimal);
  EXPECT_EQ(farthestApart(graph, {{line, 1}}, {.count = 5, .start = {0, 10, 20, 30, 40}}, stopped).within,
            10);
}

TEST(Explain, NamesTheNearestMemberThatClashes) {
  for (int seed = 0; seed < 200; ++seed) {
    Random random(seed);
    const MeasuredItems items(12, seed % 4, random);
    const Graph graph = gnp(12, 0.4, seed);
    const VertexSet set = takeInOrder(graph, VertexSet{0, 1, 2, 3, 4, 5, 6, 7});
    const std::optional<double> within =
        seed % 8 < 4 ? std::nullopt : std::optional(items.onGlobe ? 9000 : 2);
    const std::vector<Vertex> reasons = excludedBy(graph, set, items.measure(), within);
    for (const Vertex v : set) ASSERT_EQ(reasons[v], -1);
    for (const Vertex v : verticesOutside(12, set)) {
      VertexSet clashing = set;
      std::erase_if(clashing, [&](Vertex u) {
        return !graph.adjacent(u, v) && !(within && items.table[u][v] <= *within);
      });
      ASSERT_EQ(std::count(clashing.begin(), clashing.end(), reasons[v]), clashing.empty() ? 0 : 1) << seed;
      ASSERT_EQ(reasons[v] < 0, clashing.empty()) << seed;
      for (const Vertex u : clashing) ASSERT_LE(items.table[v][reasons[v]], items.table[v][u]) << seed;
    }
  }
}

}  // namespace
}  // namespace coexist::testing
