#include "coexist/rule.hpp"

#include <gtest/gtest.h>

#include <numeric>
#include <set>

#include "coexist/random.hpp"
#include "refusal.hpp"

namespace coexist::testing {
namespace {

bool rowsClash(const Rule& rule, int a, int b) {
  if (!rule.cloud && rule.spansPerRow == 0) return false;
  if (!rule.groups.empty() && rule.groups[a] != rule.groups[b]) return false;
  for (int span = 0; span < rule.spansPerRow; ++span) {
    const auto bound = [&](int row, int side) {
      return rule.spans[2 * (row * rule.spansPerRow + span) + side];
    };
    if (bound(a, 0) >= bound(b, 1) || bound(b, 0) >= bound(a, 1)) return false;
  }
  if (!rule.cloud) return true;
  const auto gap = [&](int axis) {
    return rule.cloud->coordinates[2 * a + axis] - rule.cloud->coordinates[2 * b + axis];
  };
  return gap(0) * gap(0) + gap(1) * gap(1) < rule.within * rule.within;
}

std::vector<Edge> allPairsUnder(const Rule& rule) {
  std::set<std::pair<Vertex, Vertex>> pairs;
  const auto join = [&](Vertex u, Vertex v) {
    if (u < v) pairs.emplace(u, v);
  };
  const int rows = static_cast<int>(rule.items.size());
  for (int a = 0; a < rows; ++a) {
    for (int b = 0; b < rows; ++b)
      if (rowsClash(rule, a, b)) join(rule.items[a], rule.items[b]);
  }
  for (std::size_t a = 0; a < rule.members.size(); a += 2) {
    for (std::size_t b = 0; b < rule.members.size(); b += 2)
      if (rule.members[a] == rule.members[b]) join(rule.members[a + 1], rule.members[b + 1]);
  }
  std::vector<Edge> edges;
  edges.reserve(pairs.size());
  for (const auto& [u, v] : pairs) edges.push_back({u, v});
  return edges;
}

TEST(Rule, JoinsAsAComparisonOfAllPairsDoes) {
  Random random(20);
  const auto below = [&](int limit) { return static_cast<int>(random.below(limit)); };
  for (int trial = 0; trial < 120; ++trial) {
    const int rows = 1 + below(120);
    Rule rule;
    rule.itemCount = 1 + below(2 * rows);
    rule.spansPerRow = trial % 3;
    rule.within = below(25);
    std::vector<int> items;
    std::vector<int> groups;
    std::vector<int> members;
    std::vector<double> spans;
    std::vector<double> coordinates;
    for (int row = 0; row < rows; ++row) {
      items.push_back(below(rule.itemCount));
      if (trial % 5 < 2) groups.push_back(below(3));
      if (trial % 7 < 3) members.insert(members.end(), {below(rows), items.back()});
      coordinates.insert(coordinates.end(), {1.0 * below(50), 1.0 * below(50)});
      for (int span = 0; span < rule.spansPerRow; ++span) {
        const double start = below(40);
        spans.insert(spans.end(), {start, start + below(8)});
      }
    }
    rule.items = items;
    rule.groups = groups;
    rule.members = members;
    rule.spans = spans;
    if (trial % 2 == 1) rule.cloud = PointCloud{coordinates};
    EXPECT_EQ(joinByRule(rule), allPairsUnder(rule)) << "trial " << trial;
  }
}

TEST(Rule, RefusesRowsThatMakeNoSense) {
  const std::vector<int> items{0, 1};
  const std::vector<double> spans{0, 1, 3, 2};
  Rule rule;
  rule.items = items;
  expectRefusal([&] { joinByRule(rule); }, "an item");
  rule.itemCount = 2;
  rule.spans = spans;
  rule.spansPerRow = 1;
  expectRefusal([&] { joinByRule(rule); }, "before it starts");
}

}  // namespace
}  // namespace coexist::testing
