#include "solvers/bound/cliques.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <utility>

#include "coexist/sets.hpp"
#include "graph/ranking.hpp"

namespace coexist::mis {
namespace {

/// Each vertex in turn joins the largest clique that it can. Those that the effort does not reach stay alone.
CliquePartition partitionInOrder(const Graph& graph, const VertexSet& order, Effort& effort) {
  // Until the end, clique 0 holds the vertices still to come, and nobody can join it.
  std::vector<int> cliqueOf(order.size());
  std::vector<int> sizes{0};
  std::vector<int> contacts(order.size() + 1);
  for (const Vertex v : order) {
    if (effort.exhausted()) break;
    int chosen = 0;
    for (const Vertex u : graph.neighbours(v)) {
      const int clique = cliqueOf[u];
      if (++contacts[clique] == sizes[clique] && sizes[clique] > sizes[chosen]) chosen = clique;
    }
    if (chosen == 0) {
      chosen = static_cast<int>(sizes.size());
      sizes.push_back(0);
    }
    ++sizes[chosen];
    for (const Vertex u : graph.neighbours(v)) contacts[cliqueOf[u]] = 0;
    effort.spend(20 + 4 * graph.degree(v));
    cliqueOf[v] = chosen;
  }
  int count = static_cast<int>(sizes.size()) - 1;
  for (int& clique : cliqueOf) clique = clique == 0 ? count++ : clique - 1;
  return {count, std::move(cliqueOf)};
}

}  // namespace

std::vector<VertexSet> CliquePartition::members() const {
  std::vector<VertexSet> members(count);
  for (Vertex v = 0; v < static_cast<int>(cliqueOf.size()); ++v) members[cliqueOf[v]].push_back(v);
  return members;
}

Weight CliquePartition::bound(const Instance& instance) const {
  if (instance.plain()) return count;
  std::vector<Weight> most(count);
  for (Vertex v = 0; v < instance.size(); ++v)
    most[cliqueOf[v]] = std::max(most[cliqueOf[v]], instance.weights[v]);
  return std::accumulate(most.begin(), most.end(), Weight{0});
}

CliquePartition growCliques(const Graph& graph, Effort& effort) {
  CliquePartition cliques{0, std::vector<int>(graph.vertexCount(), -1)};
  // For a candidate, its neighbours among the candidates. The others' entries mean nothing.
  std::vector<std::uint32_t> support(graph.vertexCount());
  const auto tell = [&](Vertex v, int change) {
    for (const Vertex u : graph.neighbours(v)) support[u] += change;
    effort.spend(10 + graph.degree(v));
  };
  VertexSet candidates;
  for (const Vertex seed : byIncreasingDegree(graph)) {
    if (cliques.cliqueOf[seed] >= 0) continue;
    cliques.cliqueOf[seed] = cliques.count++;
    if (effort.exhausted()) continue;
    candidates.assign(graph.neighbours(seed).begin(), graph.neighbours(seed).end());
    std::erase_if(candidates, [&](Vertex u) { return cliques.cliqueOf[u] >= 0; });
    for (const Vertex u : candidates) support[u] = 0;
    for (const Vertex u : candidates) tell(u, 1);
    while (!candidates.empty() && !effort.exhausted()) {
      const Vertex next = *std::max_element(candidates.begin(), candidates.end(), [&](Vertex a, Vertex b) {
        return support[a] != support[b] ? support[a] < support[b] : graph.degree(a) > graph.degree(b);
      });
      cliques.cliqueOf[next] = cliques.cliqueOf[seed];
      effort.spend(20 * static_cast<std::int64_t>(candidates.size()));
      std::erase_if(candidates, [&](Vertex u) {
        if (graph.adjacent(next, u)) return false;
        tell(u, -1);
        return true;
      });
    }
  }
  return cliques;
}

void regroupCliques(const Graph& graph, CliquePartition& cliques, Random& random, Effort& effort) {
  while (!effort.exhausted()) {
    std::vector<int> turn = allVertices(cliques.count);
    random.shuffle(turn);
    // At first the large cliques go first, and keep their members, while lone vertices and pairs trade
    // partners.
    std::vector<int> sizes(cliques.count);
    for (const int clique : cliques.cliqueOf) ++sizes[clique];
    if (effort.fraction() < 0.5) {
      std::stable_sort(turn.begin(), turn.end(),
                       [&](int a, int b) { return sizes[a] > std::max(sizes[b], 2); });
    }
    std::vector<int> rank(cliques.count);
    for (int i = 0; i < cliques.count; ++i) rank[turn[i]] = i;
    const auto rankOf = [&](Vertex v) { return rank[cliques.cliqueOf[v]]; };
    effort.spend(500 + 50 * cliques.count);
    CliquePartition next =
        partitionInOrder(graph, byIncreasingRank(graph.vertexCount(), cliques.count, rankOf), effort);
    if (next.count <= cliques.count) cliques = std::move(next);
  }
}

Weight cliqueBound(const Instance& instance, Effort& effort) {
  const Graph& graph = instance.graph;
  if (instance.plain()) return partitionInOrder(graph, byIncreasingDegree(graph), effort).count;
  std::vector<Weight> rest = instance.weights;
  std::vector<Vertex> clique;
  std::vector<Vertex> open;
  Weight bound = 0;
  // Dense graphs would take cubic time. Past this, a vertex gets a single clique for all that it has left.
  const std::int64_t thorough = effort.spent() + 20'000'000 + std::int64_t{100} * graph.edgeCount();
  for (const Vertex v : byIncreasingDegree(graph)) {
    while (rest[v] > 0 && !effort.exhausted()) {
      open.assign(graph.neighbours(v).begin(), graph.neighbours(v).end());
      std::erase_if(open, [&](Vertex u) { return rest[u] <= 0; });
      effort.spend(20 + 3 * graph.degree(v));
      clique.assign(1, v);
      Weight share = rest[v];
      while (!open.empty() && !effort.exhausted()) {
        const Vertex next = *std::max_element(open.begin(), open.end(),
                                              [&](Vertex a, Vertex b) { return rest[a] < rest[b]; });
        clique.push_back(next);
        if (effort.spent() < thorough) share = std::min(share, rest[next]);
        effort.spend(25 * static_cast<std::int64_t>(open.size()));
        std::erase_if(open, [&](Vertex u) { return !graph.adjacent(next, u); });
      }
      for (const Vertex u : clique) rest[u] -= share;
      bound += share;
    }
    bound += std::max<Weight>(std::exchange(rest[v], 0), 0);
  }
  return bound;
}

CliquePartition partitionIntoRuns(const Graph& graph) {
  CliquePartition cliques{0, std::vector<int>(graph.vertexCount())};
  std::vector<std::uint8_t> alone(graph.vertexCount());
  for (Vertex first = 0, end = 0; first < graph.vertexCount(); first = end) {
    for (; end < graph.vertexCount(); ++end) {
      const auto list = graph.neighbours(end);
      if (std::count_if(list.begin(), list.end(), [&](Vertex u) { return first <= u && u < end; }) <
          end - first)
        break;
      cliques.cliqueOf[end] = cliques.count;
    }
    const auto list = graph.neighbours(first);
    const auto partner = std::find_if(list.begin(), list.end(), [&](Vertex u) { return alone[u] != 0; });
    if (end == first + 1 && partner != list.end()) {
      alone[*partner] = 0;
      cliques.cliqueOf[first] = cliques.cliqueOf[*partner];
    } else {
      alone[first] = end == first + 1 ? 1 : 0;
      ++cliques.count;
    }
  }
  return cliques;
}

}  // namespace coexist::mis
