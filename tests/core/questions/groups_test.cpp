#include "coexist/groups.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>

#include "coexist/problem.hpp"
#include "coexist/random.hpp"
#include "graphs.hpp"
#include "groups/search.hpp"
#include "refusal.hpp"

namespace coexist::testing {
namespace {

/// By trying every independent subset as the next group.
int chromaticNumber(const Graph& graph) {
  const unsigned subsets = 1U << graph.vertexCount();
  std::vector<bool> independent(subsets, true);
  for (const auto [u, v] : graph.edges()) {
    for (unsigned set = 0; set < subsets; ++set) {
      if ((set >> u & set >> v & 1) != 0) independent[set] = false;
    }
  }
  std::vector<int> fewest(subsets, graph.vertexCount());
  fewest[0] = 0;
  for (unsigned set = 1; set < subsets; ++set) {
    for (unsigned group = set; group != 0; group = (group - 1) & set) {
      if (independent[group]) fewest[set] = std::min(fewest[set], fewest[set ^ group] + 1);
    }
  }
  return fewest.back();
}

void expectColouring(const Graph& graph, const std::vector<int>& colours, int count) {
  for (const auto [u, v] : graph.edges()) ASSERT_NE(colours[u], colours[v]);
  for (const int colour : colours) ASSERT_TRUE(colour >= 0 && colour < count);
}

/// It has no triangle if `graph` has none, and needs one colour more.
Graph mycielskian(const Graph& graph) {
  const int n = graph.vertexCount();
  std::vector<Edge> edges;
  for (const auto [u, v] : graph.edges()) edges.insert(edges.end(), {{u, v}, {u, n + v}, {n + u, v}});
  for (Vertex v = 0; v < n; ++v) edges.push_back({n + v, 2 * n});
  return {2 * n + 1, edges};
}

Graph plantedColouring(int n, int colours, double p, std::uint64_t seed) {
  std::vector<Edge> edges = gnp(n, p, seed).edges();
  std::erase_if(edges, [&](const Edge& edge) { return (edge.u - edge.v) % colours == 0; });
  return {n, edges};
}

TEST(Groups, AgreeWithBruteForce) {
  for (int seed = 0; seed < 150; ++seed) {
    const Graph graph = gnp(1 + seed % 10, 0.15 + 0.1 * (seed % 7), seed);
    const Grouping found = fewestGroups(graph, {.seed = static_cast<std::uint64_t>(seed)});
    ASSERT_EQ(found.count, chromaticNumber(graph)) << seed;
    ASSERT_EQ(found.bound, found.count) << seed;
    expectColouring(graph, found.groupOf, found.count);
    ASSERT_TRUE(check(graph, found.clique, Problem::kClique).valid());
  }
}

TEST(Groups, TheExactSearchDecidesEachNumberOfColours) {
  Control control;
  for (int seed = 0; seed < 80; ++seed) {
    const Graph graph = gnp(9, 0.3 + 0.1 * (seed % 5), seed);
    const int fewest = chromaticNumber(graph);
    Effort effort(control);
    EXPECT_EQ(colouring::backtrackingSearch(graph, fewest - 1, {})->run(effort),
              colouring::Outcome::kImpossible);
    const auto search = colouring::backtrackingSearch(graph, fewest, {3});
    ASSERT_EQ(search->run(effort), colouring::Outcome::kColoured);
    expectColouring(graph, search->colours(), fewest);
  }
}

TEST(Groups, EachLocalSearchFindsAPlantedColouringThoughItIsPaused) {
  const Graph graph = plantedColouring(90, 9, 0.45, 3);
  Control control;
  for (const auto make : {colouring::memeticSearch, colouring::ejectionSearch}) {
    const auto search = make(graph, 10, colouring::Colours(90, colouring::kNoColour), 1);
    colouring::Outcome outcome = colouring::Outcome::kOpen;
    for (int turn = 0; turn < 20'000 && outcome == colouring::Outcome::kOpen; ++turn) {
      Effort effort(control, 1e4);
      outcome = search->run(effort);
    }
    ASSERT_EQ(outcome, colouring::Outcome::kColoured);
    expectColouring(graph, search->colours(), 10);
  }
}

TEST(Groups, AProofCanLieAboveTheClique) {
  const Graph five = mycielskian(mycielskian(family("cycle", 5)));
  const Grouping found = fewestGroups(sideBySide({family("cycle", 7), five, petersenGraph(), five}));
  EXPECT_EQ(found.count, 5);
  EXPECT_EQ(found.bound, 5);
  EXPECT_EQ(found.clique.size(), 2U);
}

TEST(Groups, SpansNeedOnlyTheSweep) {
  for (int seed = 0; seed < 20; ++seed) {
    Random random(seed);
    std::vector<std::pair<int, int>> spans(200);
    std::vector<int> depth(400);
    for (auto& [start, end] : spans) {
      start = random.below(300);
      end = start + 1 + random.below(5 + 4 * seed);
      for (int time = start; time < end; ++time) ++depth[time];
    }
    std::vector<Edge> edges;
    for (Vertex u = 0; u < 200; ++u) {
      for (Vertex v = 0; v < u; ++v) {
        if (spans[u].first < spans[v].second && spans[v].first < spans[u].second) edges.push_back({u, v});
      }
    }
    const Graph graph(200, edges);
    Control stopped({.cancelled = [] { return true; }});
    const Grouping found = fewestGroups(graph, {}, stopped);
    ASSERT_EQ(found.count, *std::max_element(depth.begin(), depth.end()));
    ASSERT_EQ(found.bound, found.count);
    ASSERT_FALSE(found.stopped);
    expectColouring(graph, found.groupOf, found.count);
  }
}

TEST(Groups, AStopGivesTheBestSoFarAndASearchGoesOnFromIt) {
  const Graph graph = gnp(150, 0.5, 1);
  int asked = 0;
  Control control({.cancelled = [&] { return ++asked > 600; }});
  const Grouping found = fewestGroups(graph, {}, control);
  expectColouring(graph, found.groupOf, found.count);
  EXPECT_TRUE(found.stopped);
  EXPECT_LT(found.bound, found.count);

  Control stopped({.cancelled = [] { return true; }});
  EXPECT_GT(fewestGroups(graph, {}, stopped).count, found.count);
  EXPECT_EQ(fewestGroups(graph, {.start = found.groupOf}, stopped).groupOf, found.groupOf);
  const Grouping despiteBadStart = fewestGroups(graph, {.start = std::vector<int>(150)}, stopped);
  expectColouring(graph, despiteBadStart.groupOf, despiteBadStart.count);
}

TEST(Groups, RespectChoicesOrRefuseThem) {
  const Graph cycle = family("cycle", 5);
  const Grouping found = fewestGroups(cycle, {.choices = {.exclude = {2}, .loops = {2}}});
  EXPECT_EQ(found.groupOf, (std::vector{0, 1, -1, 0, 1}));
  EXPECT_EQ(fewestGroups(Graph()).count, 0);
  expectRefusal([&] { fewestGroups(cycle, {.choices = {.loops = {2}}}); }, "\"2\" fits in no group");
  expectRefusal([&] { fewestGroups(cycle, {.choices = {.include = {2}}}); }, "include has no meaning");
}

}  // namespace
}  // namespace coexist::testing
