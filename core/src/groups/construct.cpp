#include "groups/construct.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <queue>
#include <tuple>
#include <utility>

namespace coexist::colouring {

int colourCount(const Colours& colours) {
  return colours.empty() ? 0 : *std::max_element(colours.begin(), colours.end()) + 1;
}

void colourInOrder(const Graph& graph, std::span<const Vertex> order, Colours& colours) {
  // Shifted by one, so that kNoColour has a place too.
  std::vector<Vertex> seenBy(graph.vertexCount() + 2, -1);
  for (const Vertex v : order) {
    for (const Vertex u : graph.neighbours(v)) seenBy[colours[u] + 1] = v;
    int colour = 0;
    while (seenBy[colour + 1] == v) ++colour;
    colours[v] = colour;
  }
}

std::vector<Vertex> sweepOrder(const Graph& graph) {
  const int n = graph.vertexCount();
  // The vertices that are left stay sorted by their number of visited neighbours. The last one is next.
  std::vector<Vertex> sorted(n);
  std::iota(sorted.rbegin(), sorted.rend(), 0);
  std::vector<int> place = sorted;
  std::vector<int> visits(n);
  std::vector<int> ends(graph.maxDegree() + 2, n);
  for (int left = n - 1; left >= 0; --left) {
    for (const Vertex u : graph.neighbours(sorted[left])) {
      if (place[u] >= left) continue;
      int& end = ends[visits[u]++];
      end = std::min(end, left) - 1;
      const Vertex other = sorted[end];
      std::swap(sorted[place[u]], sorted[end]);
      std::swap(place[u], place[other]);
    }
  }
  std::reverse(sorted.begin(), sorted.end());
  return sorted;
}

std::optional<Colours> dsatur(const Graph& graph, Effort& effort) {
  const int n = graph.vertexCount();
  Colours colours(n, kNoColour);
  std::vector<int> saturation(n);
  // A vertex takes no colour above its degree, so it needs a flag only for each of those below.
  std::vector<std::uint8_t> seen(2 * static_cast<std::size_t>(graph.edgeCount()));
  std::priority_queue<std::tuple<int, int, Vertex>> queue;
  for (Vertex v = 0; v < n; ++v) queue.emplace(0, graph.degree(v), v);
  while (!queue.empty()) {
    const Vertex v = std::get<2>(queue.top());
    queue.pop();
    effort.spend(100);
    if (effort.exhausted()) return std::nullopt;
    if (colours[v] != kNoColour) continue;
    int colour = 0;
    while (colour < graph.degree(v) && seen[graph.firstEnd(v) + colour] != 0) ++colour;
    colours[v] = colour;
    for (const Vertex u : graph.neighbours(v)) {
      if (colours[u] != kNoColour) continue;
      if (colour < graph.degree(u) && std::exchange(seen[graph.firstEnd(u) + colour], 1) != 0) continue;
      queue.emplace(++saturation[u], graph.degree(u), u);
    }
    effort.spend(10 * graph.degree(v));
  }
  return colours;
}

// Batagelj and Zaveršnik's bucket algorithm.
Cores::Cores(const Graph& graph) : order_(graph.vertexCount()), depth_(graph.vertexCount()) {
  const int n = graph.vertexCount();
  std::vector<int> starts(graph.maxDegree() + 1);
  std::vector<int> place(n);
  for (Vertex v = 0; v < n; ++v) ++starts[depth_[v] = graph.degree(v)];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  for (Vertex v = 0; v < n; ++v) order_[place[v] = --starts[depth_[v]]] = v;
  for (int i = 0; i < n; ++i) {
    const Vertex v = order_[i];
    for (const Vertex u : graph.neighbours(v)) {
      if (depth_[u] <= depth_[v]) continue;
      const Vertex other = order_[starts[depth_[u]--]++];
      std::swap(order_[place[u]], order_[place[other]]);
      std::swap(place[u], place[other]);
    }
  }
  std::reverse(order_.begin(), order_.end());
}

VertexSet Cores::inside(int k) const {
  VertexSet core;
  for (Vertex v = 0; v < static_cast<Vertex>(depth_.size()); ++v) {
    if (depth_[v] >= k) core.push_back(v);
  }
  return core;
}

std::span<const Vertex> Cores::outside(int k) const {
  const auto first =
      std::partition_point(order_.begin(), order_.end(), [&](Vertex v) { return depth_[v] >= k; });
  return order().subspan(first - order_.begin());
}

VertexSet greedyClique(const Graph& graph, std::span<const Vertex> order, Vertex first, Effort& effort) {
  const int n = graph.vertexCount();
  std::vector<int> place(n);
  for (int i = 0; i < n; ++i) place[order[i]] = i;
  VertexSet best;
  VertexSet clique;
  std::vector<Vertex> candidates;
  const auto growFrom = [&](Vertex v) {
    clique = {v};
    candidates.clear();
    for (const Vertex u : graph.neighbours(v)) {
      if (place[u] < place[v]) candidates.push_back(u);
    }
    effort.spend(20 + 5 * graph.degree(v));
    while (!candidates.empty() && clique.size() + candidates.size() > best.size()) {
      const Vertex next = *std::max_element(candidates.begin(), candidates.end(),
                                            [&](Vertex a, Vertex b) { return place[a] < place[b]; });
      clique.push_back(next);
      effort.spend(30 * static_cast<std::int64_t>(candidates.size()));
      std::erase_if(candidates, [&](Vertex u) { return !graph.adjacent(next, u); });
    }
    if (clique.size() > best.size()) best = clique;
  };
  growFrom(first);
  for (int i = 0; i < n && !effort.exhausted(); ++i) growFrom(order[i]);
  std::sort(best.begin(), best.end());
  return best;
}

}  // namespace coexist::colouring
