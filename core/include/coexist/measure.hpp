#pragma once

#include <optional>
#include <span>
#include <vector>

#include "coexist/proximity.hpp"

namespace coexist {

/// How far apart the vertices of a graph are: by their points, or by a list of pairs if there are no points.
/// Two vertices that it gives no distance are as unlike as can be.
struct Measure {
  PointCloud cloud = {};
  /// The vertex of each point, where a vertex may have several. Its nearest one counts.
  std::span<const Vertex> vertexOf = {};
  /// A label for each point. Only points with the same label have a distance.
  std::span<const int> per = {};
  /// For each point in turn, the start and the end of each of its spans. Only points that overlap in all of
  /// them have a distance.
  std::span<const double> spans = {};

  std::span<const Edge> pairs = {};
  /// One for each pair. Of a pair that is listed twice the lower counts. For similarities, negate them.
  std::span<const double> distances = {};
};

/// For each vertex outside `set`, a member that clashes with it: the nearest, where the measure tells. It is
/// -1 for the members, and where none clashes. With `within`, vertices that are no further apart than that
/// clash too, as they do for farthestApart.
std::vector<Vertex> excludedBy(const Graph& graph, std::span<const Vertex> set, const Measure& measure = {},
                               std::optional<double> within = std::nullopt);

}  // namespace coexist
