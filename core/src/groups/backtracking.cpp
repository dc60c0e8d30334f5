// Brélaz's exact algorithm, with a stack of its own so that it can pause.
#include <algorithm>
#include <utility>

#include "coexist/sets.hpp"
#include "groups/search.hpp"

namespace coexist::colouring {
namespace {

class BacktrackingSearch final : public Search {
 public:
  BacktrackingSearch(const Graph& graph, int k, const VertexSet& clique)
      : graph_(graph),
        n_(graph.vertexCount()),
        k_(k),
        cliqueSize_(static_cast<int>(clique.size())),
        order_(clique),
        colours_(n_, kNoColour),
        used_(n_ + 1),
        seen_(static_cast<std::size_t>(n_) * k),
        urgency_(n_) {
    for (const Vertex v : verticesOutside(n_, clique)) order_.push_back(v);
    for (Vertex v = 0; v < n_; ++v) urgency_[v] = graph.degree(v);
  }

  Outcome run(Effort& effort) override {
    while (depth_ >= 0 && depth_ < n_) {
      if (effort.exhausted()) return Outcome::kOpen;
      const Vertex v = order_[depth_];
      int colour = colours_[v];
      if (colour != kNoColour) tellNeighbours(v, -1);
      // Colours that are not in use yet are all alike, so only the first of them is tried.
      const int limit = std::min(k_, used_[depth_] + 1);
      ++colour;
      while (colour < limit && seen_[colour * n_ + v] > 0) ++colour;
      effort.spend(20 + 3 * graph_.degree(v));
      if (colour >= limit) {
        colours_[v] = kNoColour;
        --depth_;
        continue;
      }
      colours_[v] = colour;
      tellNeighbours(v, 1);
      used_[depth_ + 1] = std::max(used_[depth_], colour + 1);
      if (++depth_ >= cliqueSize_ && depth_ < n_) bringMostUrgentForward();
      effort.spend(2 * (n_ - depth_));
    }
    return depth_ < 0 ? Outcome::kImpossible : Outcome::kColoured;
  }

  const Colours& colours() const override { return colours_; }

 private:
  /// `change` is 1 when v takes its colour, and -1 when it gives it up.
  void tellNeighbours(Vertex v, int change) {
    int* const seen = &seen_[colours_[v] * n_];
    const int turning = change > 0 ? 0 : 1;
    for (const Vertex u : graph_.neighbours(v)) {
      urgency_[u] += change * ((seen[u] == turning ? n_ : 0) - 1);
      seen[u] += change;
    }
  }

  void bringMostUrgentForward() {
    const auto most = std::max_element(order_.begin() + depth_, order_.end(),
                                       [&](Vertex a, Vertex b) { return urgency_[a] < urgency_[b]; });
    std::swap(order_[depth_], *most);
  }

  const Graph& graph_;
  int n_;
  int k_;
  int cliqueSize_;
  /// The vertices before `depth_` have a colour.
  std::vector<Vertex> order_;
  int depth_ = 0;
  Colours colours_;
  /// The colours in use above each depth.
  std::vector<int> used_;
  /// By colour and vertex: the neighbours with that colour.
  std::vector<int> seen_;
  /// n for each colour that a vertex sees, and 1 for each neighbour without a colour.
  std::vector<int> urgency_;
};

}  // namespace

std::unique_ptr<Search> backtrackingSearch(const Graph& graph, int k, const VertexSet& clique) {
  return std::make_unique<BacktrackingSearch>(graph, k, clique);
}

}  // namespace coexist::colouring
