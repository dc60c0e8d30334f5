// The conflict optimiser of Crombez, da Fonseca, Gerard and Gonzalez-Lorenzo (CG:SHOP 2022). A vertex costs
// more to eject each time, so that the hard vertices settle first and the easy ones make room.
#include <algorithm>
#include <deque>
#include <limits>

#include "coexist/random.hpp"
#include "groups/search.hpp"

namespace coexist::colouring {
namespace {

class EjectionSearch final : public Search {
 public:
  EjectionSearch(const Graph& graph, int k, const Colours& start, std::uint64_t seed)
      : graph_(graph), colours_(start), penalty_(start.size(), 1), cost_(k + 1), random_(seed) {
    for (Vertex v = 0; v < graph.vertexCount(); ++v) {
      if (colours_[v] == kNoColour) waiting_.push_back(v);
    }
  }

  Outcome run(Effort& effort) override {
    // A large graph does not fit the processor's cache.
    const int stepsPerMove = graph_.vertexCount() > 20'000 ? 200 : 40;
    while (!waiting_.empty()) {
      if (effort.exhausted()) return Outcome::kOpen;
      const Vertex v = waiting_.front();
      waiting_.pop_front();
      place(v, cheapestColour(v));
      effort.spend(stepsPerMove + 3 * graph_.degree(v) + 4 * static_cast<int>(cost_.size()));
    }
    return Outcome::kColoured;
  }

  const Colours& colours() const override { return colours_; }

 private:
  int cheapestColour(Vertex v) {
    std::fill(cost_.begin(), cost_.end(), 0);
    // Shifted by one, so that kNoColour has a place too.
    for (const Vertex u : graph_.neighbours(v)) cost_[colours_[u] + 1] += penalty_[u];
    int best = 0;
    std::int64_t least = std::numeric_limits<std::int64_t>::max();
    for (int colour = 0; colour + 1 < static_cast<int>(cost_.size()); ++colour) {
      // Noise of up to a quarter breaks ties and cycles.
      const std::int64_t cost = (4 * cost_[colour + 1] + 1) * 256;
      if (cost >= least) continue;
      const std::int64_t noisy = cost + (cost >> 8) * random_.below(64);
      if (noisy >= least) continue;
      least = noisy;
      best = colour;
    }
    return best;
  }

  void place(Vertex v, int colour) {
    colours_[v] = colour;
    ++penalty_[v];
    if (cost_[colour + 1] == 0) return;
    for (const Vertex u : graph_.neighbours(v)) {
      if (colours_[u] != colour) continue;
      colours_[u] = kNoColour;
      waiting_.push_back(u);
    }
  }

  const Graph& graph_;
  Colours colours_;
  std::vector<std::int64_t> penalty_;
  std::vector<std::int64_t> cost_;
  std::deque<Vertex> waiting_;
  Random random_;
};

}  // namespace

std::unique_ptr<Search> ejectionSearch(const Graph& graph, int k, const Colours& start, std::uint64_t seed) {
  return std::make_unique<EjectionSearch>(graph, k, start, seed);
}

}  // namespace coexist::colouring
