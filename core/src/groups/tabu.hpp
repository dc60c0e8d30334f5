#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

#include "coexist/random.hpp"
#include "groups/construct.hpp"

namespace coexist::colouring {

/// A colouring that may have conflicts: edges with one colour at both ends.
struct Candidate {
  Colours colours;
  int conflicts = std::numeric_limits<int>::max();
};

/// TabuCol (Hertz and de Werra), with the tenure of Galinier and Hao. Each move gives a vertex in conflict
/// the best other colour, and bars its old one for a while.
class TabuSearch {
 public:
  /// Short counts let the processor compare many at once. No vertex may have more neighbours than one holds.
  using Count = std::int16_t;
  static constexpr int kMostNeighbours = std::numeric_limits<Count>::max() - 1;

  TabuSearch(const Graph& graph, int k, Random& random);

  /// A vertex without a colour gets the one that is rarest among its neighbours.
  void restart(Colours start, Effort& effort);
  /// Returns whether it is done: it has no conflict, or has made so many moves since its start.
  bool run(int moves, Effort& effort);
  /// The latest of the best since the start.
  const Candidate& best() const { return best_; }

 private:
  struct Move {
    Vertex vertex;
    int colour;
  };

  Count* around(Vertex v) { return &around_[static_cast<std::size_t>(v) * width_]; }
  Count* barredUntil(Vertex v) { return &barredUntil_[static_cast<std::size_t>(v) * width_]; }
  void listConflict(Vertex v);
  void unlistConflict(Vertex v);
  std::optional<Move> bestMove();
  void tick();
  void recolour(Vertex v, int colour);

  const Graph& graph_;
  int k_;
  /// Of a row of the tables below: k, rounded up to whole blocks.
  int width_;
  Random& random_;
  Candidate now_;
  Candidate best_;
  int move_ = 0;
  /// Counts the moves too, but is set back before it overflows.
  Count clock_ = 0;
  /// By vertex and colour: the neighbours with that colour, and the time from which the vertex may take it.
  std::vector<Count> around_;
  std::vector<Count> barredUntil_;
  /// The vertices in conflict, and where each stands in that list.
  std::vector<Vertex> inConflict_;
  std::vector<int> place_;
  /// Scratch space.
  std::vector<int> shortlist_;
  std::vector<Count> changes_;
};

}  // namespace coexist::colouring
