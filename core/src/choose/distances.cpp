#include "choose/distances.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "coexist/error.hpp"
#include "coexist/sets.hpp"

namespace coexist {
namespace choose {
namespace {

class ListedDistances final : public Distances {
 public:
  ListedDistances(const Measure& measure, int vertexCount)
      : graph_(vertexCount, measure.pairs),
        distances_(2 * static_cast<std::size_t>(graph_.edgeCount()), kNoDistance) {
    if (measure.distances.size() != measure.pairs.size()) throw InputError("each pair needs one value");
    for (std::size_t i = 0; i < measure.pairs.size(); ++i) {
      const auto [u, v] = measure.pairs[i];
      if (std::isnan(measure.distances[i])) throw InputError("the value of each pair must be a number");
      if (u == v) continue;
      double& distance = distances_[placeOf(u, v)];
      distances_[placeOf(v, u)] = distance = std::min(distance, measure.distances[i]);
    }
  }

  double between(Vertex u, Vertex v) const override {
    return graph_.adjacent(u, v) ? distances_[placeOf(u, v)] : kNoDistance;
  }

  std::vector<Nearest> nearestIn(const VertexSet& set, const VertexSet& queries) const override {
    std::vector<std::uint8_t> member(graph_.vertexCount());
    for (const Vertex v : set) member[v] = 1;
    std::vector<Nearest> nearest(queries.size());
    for (std::size_t i = 0; i < queries.size(); ++i) {
      int place = graph_.firstEnd(queries[i]);
      for (const Vertex u : graph_.neighbours(queries[i])) {
        if (member[u] != 0 && distances_[place] < nearest[i].distance) nearest[i] = {u, distances_[place]};
        ++place;
      }
    }
    return nearest;
  }

  std::optional<NearPairs> nearPairs(const VertexSet& among, double /*needed*/,
                                     double /*growth*/) const override {
    std::vector<Vertex> indexOf(graph_.vertexCount(), -1);
    for (Vertex i = 0; i < static_cast<Vertex>(among.size()); ++i) indexOf[among[i]] = i;
    NearPairs near = {{}, kNoDistance};
    for (const Vertex v : among) {
      int place = graph_.firstEnd(v);
      for (const Vertex u : graph_.neighbours(v)) {
        const double distance = distances_[place++];
        if (indexOf[u] > indexOf[v] && distance < kNoDistance)
          near.pairs.push_back({{indexOf[v], indexOf[u]}, distance});
      }
    }
    return near;
  }

 private:
  int placeOf(Vertex u, Vertex v) const {
    const auto list = graph_.neighbours(u);
    return graph_.firstEnd(u) +
           static_cast<int>(std::lower_bound(list.begin(), list.end(), v) - list.begin());
  }

  Graph graph_;
  /// By the ends of the graph's edges.
  std::vector<double> distances_;
};

}  // namespace

std::unique_ptr<Distances> distancesOf(const Measure& measure, int vertexCount) {
  if (!measure.cloud.coordinates.empty()) return cloudDistances(measure, vertexCount);
  return std::make_unique<ListedDistances>(measure, vertexCount);
}

}  // namespace choose

std::vector<Vertex> excludedBy(const Graph& graph, std::span<const Vertex> set, const Measure& measure,
                               std::optional<double> within) {
  const int n = graph.vertexCount();
  const auto distances = choose::distancesOf(measure, n);
  const VertexSet members = normalised(n, set);
  const VertexSet others = verticesOutside(n, set);
  std::vector<std::uint8_t> member(n);
  for (const Vertex v : members) member[v] = 1;

  std::vector<Vertex> reasons(n, -1);
  for (const Vertex v : others) {
    double least = choose::kNoDistance;
    for (const Vertex u : graph.neighbours(v)) {
      if (member[u] == 0) continue;
      const double distance = distances->between(v, u);
      if (reasons[v] >= 0 && !(distance < least)) continue;
      reasons[v] = u;
      least = distance;
    }
  }
  if (!within) return reasons;
  const std::vector<choose::Nearest> nearest = distances->nearestIn(members, others);
  for (std::size_t i = 0; i < others.size(); ++i) {
    const auto [vertex, distance] = nearest[i];
    if (vertex >= 0 && distances->reported(distances->lowestEqual(distance)) <= *within)
      reasons[others[i]] = vertex;
  }
  return reasons;
}

}  // namespace coexist
