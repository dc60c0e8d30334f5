#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <vector>

#include "coexist/graph.hpp"
#include "coexist/random.hpp"
#include "coexist/sets.hpp"
#include "solvers/instance.hpp"

namespace coexist::test {

using namespace mis;

/// Sparse, dense, clustered, bipartite and twin-rich graphs in turn, so that every rule gets its chance.
inline Graph variedGraph(std::uint64_t seed, int maxVertices) {
  Random random(seed);
  const int n = 1 + random.below(maxVertices);
  const double sparse = (1 + 5 * random.uniform()) / n;
  const double p = seed % 2 == 0 ? sparse : random.uniform();
  std::vector<double> place(n);
  for (double& x : place) x = random.uniform();
  std::vector<Edge> edges;
  for (Vertex u = 0; u < n; ++u) {
    for (Vertex v = 0; v < u; ++v) {
      bool joined = random.uniform() < p;
      if (seed % 5 == 1) joined = std::abs(place[u] - place[v]) < p / 2 && random.uniform() < 0.8;
      if (seed % 5 == 2) joined = joined && (u + v) % 2 == 1;
      if (seed % 5 == 3 && u >= n - 2 && n >= 5) joined = v < 3;
      if (joined) edges.push_back({u, v});
    }
  }
  return {n, edges};
}

/// The open neighbourhoods of a graph with at most 64 vertices.
inline std::vector<std::uint64_t> neighbourMasks(const Graph& graph) {
  std::vector<std::uint64_t> masks(graph.vertexCount());
  for (Vertex v = 0; v < graph.vertexCount(); ++v) {
    for (const Vertex u : graph.neighbours(v)) masks[v] |= std::uint64_t{1} << u;
  }
  return masks;
}

inline std::uint64_t largestWithin(const std::vector<std::uint64_t>& masks, std::uint64_t alive) {
  if (alive == 0) return 0;
  const int v = std::countr_zero(alive);
  const std::uint64_t rest = alive & (alive - 1);
  const std::uint64_t with = (alive ^ rest) | largestWithin(masks, rest & ~masks[v]);
  if ((rest & masks[v]) == 0) return with;
  const std::uint64_t without = largestWithin(masks, rest);
  return std::popcount(with) >= std::popcount(without) ? with : without;
}

inline VertexSet membersOf(std::uint64_t members) {
  VertexSet set;
  for (; members != 0; members &= members - 1) set.push_back(std::countr_zero(members));
  return set;
}

/// A largest independent set, by taking and leaving each vertex.
inline VertexSet bruteForce(const Graph& graph) {
  return membersOf(largestWithin(neighbourMasks(graph), (std::uint64_t{1} << graph.vertexCount()) - 1));
}

using Heaviest = std::pair<Weight, std::uint64_t>;

inline Heaviest heaviestWithin(const Instance& instance, const std::vector<std::uint64_t>& masks,
                               std::uint64_t alive) {
  if (alive == 0) return {0, 0};
  const int v = std::countr_zero(alive);
  const std::uint64_t rest = alive & (alive - 1);
  const auto [weight, members] = heaviestWithin(instance, masks, rest & ~masks[v]);
  const Heaviest with{weight + instance.weight(v), members | (alive ^ rest)};
  return (rest & masks[v]) == 0 ? with : std::max(with, heaviestWithin(instance, masks, rest));
}

/// The same with weights.
inline VertexSet heaviestSet(const Instance& instance) {
  const std::uint64_t all = (std::uint64_t{1} << instance.size()) - 1;
  return membersOf(heaviestWithin(instance, neighbourMasks(instance.graph), all).second);
}

inline Weight optimumOf(const Instance& instance) { return instance.weightOf(heaviestSet(instance)); }

/// The same graph, with its weights, under other numbers.
inline Graph shuffled(const Graph& graph, std::uint64_t seed) {
  VertexSet number = allVertices(graph.vertexCount());
  Random(seed).shuffle(number);
  std::vector<Edge> edges;
  for (const auto [u, v] : graph.edges()) edges.push_back({number[u], number[v]});
  std::vector<double> weights(graph.weights().size());
  for (std::size_t v = 0; v < weights.size(); ++v) weights[number[v]] = graph.weights()[v];
  return Graph(graph.vertexCount(), edges).withWeights(weights);
}

inline Graph copiesOf(const Graph& graph, int copies) {
  std::vector<Edge> edges;
  const int n = graph.vertexCount();
  for (int i = 0; i < copies; ++i) {
    for (const auto [u, v] : graph.edges()) edges.push_back({u + i * n, v + i * n});
  }
  return {copies * n, edges};
}

}  // namespace coexist::test
