#pragma once

#include <optional>
#include <span>
#include <vector>

#include "coexist/graph.hpp"
#include "coexist/proximity.hpp"

namespace coexist {

/// When two items clash. An item has any number of rows, and clashes with another if one of its rows does.
/// Two rows clash if they are in one group, are closer than `within`, and overlap in every span. Without a
/// cloud and without spans no rows clash. Two items also clash if they are members of one clique.
struct Rule {
  int itemCount = 0;
  /// The item of each row.
  std::span<const Vertex> items;
  /// The group of each row. Empty if all are in one.
  std::span<const int> groups;
  /// A point for each row.
  std::optional<PointCloud> cloud;
  double within = 0;
  /// For each row, the start and the end of each of its spans. Spans that only touch do not overlap.
  std::span<const double> spans;
  int spansPerRow = 0;
  /// Pairs of numbers: a clique, and an item that is in it.
  std::span<const int> members;
};

/// The pairs of items that clash, each once, with u < v and in lexicographic order. The time grows with the
/// rows and with the pairs of rows that clash, not with all pairs. The pairs are counted first, so passing
/// the limit on edges throws InputError before any memory is taken for them.
std::vector<Edge> joinByRule(const Rule& rule);

}  // namespace coexist
