// HEAD, the hybrid evolutionary algorithm in duet of Moalic and Gondran (2018).
#include <algorithm>
#include <array>
#include <utility>

#include "groups/search.hpp"
#include "groups/tabu.hpp"

namespace coexist::colouring {
namespace {

constexpr int kFirstTabuMoves = 3000;
constexpr int kMostTabuMoves = 10'000'000;
constexpr int kGenerationsPerCycle = 10;

std::vector<VertexSet> colourClasses(const Colours& colours, int k) {
  std::vector<VertexSet> classes(k);
  for (Vertex v = 0; v < static_cast<Vertex>(colours.size()); ++v) classes[colours[v]].push_back(v);
  return classes;
}

/// Whether the two are nearly one partition, whatever their colours are called.
bool nearlySamePartition(const Colours& a, const Colours& b, int k) {
  std::size_t shared = 0;
  std::vector<int> counts(k);
  for (const VertexSet& members : colourClasses(a, k)) {
    std::fill(counts.begin(), counts.end(), 0);
    for (const Vertex v : members) ++counts[b[v]];
    shared += *std::max_element(counts.begin(), counts.end());
  }
  return 100 * shared >= 99 * a.size();
}

class MemeticSearch final : public Search {
 public:
  MemeticSearch(const Graph& graph, int k, Colours start, std::uint64_t seed)
      : n_(graph.vertexCount()), k_(k), random_(seed), tabu_(graph, k, random_) {
    children_ = {std::move(start), Colours(n_, kNoColour)};
  }

  Outcome run(Effort& effort) override {
    while (true) {
      if (!std::exchange(improving_, true)) tabu_.restart(std::move(children_[turn_]), effort);
      if (!tabu_.run(tabuMoves_, effort)) return Outcome::kOpen;
      if (tabu_.best().conflicts == 0) return Outcome::kColoured;
      improving_ = false;
      parents_[turn_] = tabu_.best();
      turn_ = 1 - turn_;
      if (turn_ == 0) nextGeneration();
    }
  }

  const Colours& colours() const override { return tabu_.best().colours; }

 private:
  void nextGeneration() {
    for (const Candidate& parent : parents_) {
      if (parent.conflicts < elite_.conflicts) elite_ = parent;
    }
    if (++generation_ % kGenerationsPerCycle == 0) {
      // The best of the cycle before the last comes back, so that the two do not grow alike too soon.
      if (!formerElite_.colours.empty()) parents_[random_.below(2)] = std::move(formerElite_);
      formerElite_ = std::exchange(elite_, {});
    }
    if (nearlySamePartition(parents_[0].colours, parents_[1].colours, k_)) {
      // Longer searches carry the children further from their parents.
      tabuMoves_ = std::min(tabuMoves_ * 3 / 2, kMostTabuMoves);
      children_ = {std::move(parents_[0].colours), Colours(n_, kNoColour)};
      formerElite_ = {};
      return;
    }
    children_ = {cross(0), cross(1)};
  }

  /// Galinier and Hao's greedy partition crossover: the parents in turn hand on their largest class.
  Colours cross(int first) {
    std::array<std::vector<VertexSet>, 2> classes;
    std::array<std::vector<int>, 2> sizes;
    for (int side = 0; side < 2; ++side) {
      classes[side] = colourClasses(parents_[side].colours, k_);
      for (const VertexSet& members : classes[side]) sizes[side].push_back(static_cast<int>(members.size()));
    }
    Colours child(n_, kNoColour);
    for (int colour = 0; colour < k_; ++colour) {
      const int side = (first + colour) % 2;
      const int offset = random_.below(k_);
      int largest = offset;
      for (int i = 1; i < k_; ++i) {
        if (sizes[side][(offset + i) % k_] > sizes[side][largest]) largest = (offset + i) % k_;
      }
      for (const Vertex v : classes[side][largest]) {
        if (child[v] != kNoColour) continue;
        child[v] = colour;
        for (int parent = 0; parent < 2; ++parent) --sizes[parent][parents_[parent].colours[v]];
      }
    }
    for (int& colour : child) {
      if (colour == kNoColour) colour = random_.below(k_);
    }
    return child;
  }

  int n_;
  int k_;
  Random random_;
  TabuSearch tabu_;
  int tabuMoves_ = kFirstTabuMoves;
  std::array<Candidate, 2> parents_;
  std::array<Colours, 2> children_;
  /// The best of this cycle and of the last.
  Candidate elite_;
  Candidate formerElite_;
  int generation_ = 0;
  /// Whose child is next, and whether the tabu search has it already.
  int turn_ = 0;
  bool improving_ = false;
};

}  // namespace

std::unique_ptr<Search> memeticSearch(const Graph& graph, int k, const Colours& start, std::uint64_t seed) {
  return std::make_unique<MemeticSearch>(graph, k, start, seed);
}

}  // namespace coexist::colouring
