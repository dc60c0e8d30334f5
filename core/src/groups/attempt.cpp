#include "groups/attempt.hpp"

#include <algorithm>
#include <utility>

#include "coexist/random.hpp"
#include "coexist/sets.hpp"
#include "groups/tabu.hpp"

namespace coexist::colouring {
namespace {

constexpr double kFirstTurnSteps = 2e5;
constexpr double kLongestTurnSteps = 2e7;
/// Up to here the exact search has a fair chance, and gets the most time.
constexpr int kSmallPartVertices = 80;
/// Beyond this a move of the tabu search or the exact one costs too much.
constexpr int kLargePartVertices = 5000;

/// Keeps the k largest colour classes, as the colours below k.
Colours withLargestClasses(Colours colours, int k) {
  std::vector<int> sizes(colourCount(colours));
  for (const int colour : colours) ++sizes[colour];
  std::vector<int> bySize = allVertices(static_cast<int>(sizes.size()));
  std::stable_sort(bySize.begin(), bySize.end(), [&](int a, int b) { return sizes[a] > sizes[b]; });
  std::vector<int> renamed(sizes.size(), kNoColour);
  for (int rank = 0; rank < k; ++rank) renamed[bySize[rank]] = rank;
  for (int& colour : colours) colour = renamed[colour];
  return colours;
}

}  // namespace

Attempt::Attempt(const Graph& graph, const Cores& cores, int k, Colours best, const VertexSet& clique,
                 std::uint64_t seed)
    : graph_(graph), cores_(cores), k_(k), colours_(std::move(best)), clique_(clique), seed_(seed) {
  const VertexSet core = cores.inside(k);
  for (VertexSet& component : connectedComponents(graph.induced(core))) {
    for (Vertex& v : component) v = core[v];
    if (std::any_of(component.begin(), component.end(), [&](Vertex v) { return colours_[v] >= k; }))
      parts_.push_back({std::move(component)});
  }
}

void Attempt::open(Part& part) {
  part.graph = graph_.induced(part.vertices);
  part.steps = kFirstTurnSteps;
  const int n = part.graph.vertexCount();
  Colours start(n);
  VertexSet clique;
  for (Vertex v = 0; v < n; ++v) {
    start[v] = colours_[part.vertices[v]];
    if (std::binary_search(clique_.begin(), clique_.end(), part.vertices[v])) clique.push_back(v);
  }
  start = withLargestClasses(std::move(start), k_);
  const std::uint64_t seed = Random::derive(seed_, part.vertices[0]);
  part.searches.push_back({ejectionSearch(part.graph, k_, start, seed), 1});
  if (part.graph.maxDegree() <= TabuSearch::kMostNeighbours)
    part.searches.push_back({memeticSearch(part.graph, k_, start, seed), n > kLargePartVertices ? 0.2 : 4});
  if (n > kLargePartVertices) return;
  part.searches.push_back({backtrackingSearch(part.graph, k_, clique), n <= kSmallPartVertices ? 12 : 0.3});
}

Outcome Attempt::advance(const Runner& run) {
  if (!parts_.empty()) {
    Part& part = parts_.front();
    if (part.searches.empty()) open(part);
    const Search* winner = nullptr;
    for (const auto& [search, share] : part.searches) {
      const Outcome outcome = run(*search, share * part.steps);
      if (outcome == Outcome::kImpossible) return outcome;
      if (outcome == Outcome::kOpen) continue;
      winner = search.get();
      break;
    }
    if (winner == nullptr) {
      part.steps = std::min(2 * part.steps, kLongestTurnSteps);
      parts_.splice(parts_.end(), parts_, parts_.begin());
      return Outcome::kOpen;
    }
    for (Vertex v = 0; v < part.graph.vertexCount(); ++v) colours_[part.vertices[v]] = winner->colours()[v];
    parts_.pop_front();
    if (!parts_.empty()) return Outcome::kOpen;
  }
  for (const Vertex v : cores_.outside(k_)) colours_[v] = kNoColour;
  colourInOrder(graph_, cores_.outside(k_), colours_);
  return Outcome::kColoured;
}

}  // namespace coexist::colouring
