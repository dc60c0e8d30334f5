#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "coexist/graph.hpp"
#include "effort.hpp"

namespace coexist::mis {

/// A graph that loses vertices and gains edges. A removed vertex stays in its neighbours' lists until a scan
/// meets it, so that hubs cost nothing to update.
class ShrinkingGraph {
 public:
  ShrinkingGraph(const Graph& graph, Effort& effort);

  bool contains(Vertex v) const { return degree_[v] >= 0; }
  int degree(Vertex v) const { return degree_[v]; }

  /// Whether `test` holds for a neighbour. It stops at the first, and may not change the graph.
  template <typename Test>
  bool anyNeighbour(Vertex v, Test test) {
    List& list = lists_[v];
    Vertex* const items = pool_.data() + list.start;
    int at = 0;
    while (at < list.size) {
      if (!contains(items[at])) {
        items[at] = items[--list.size];
      } else if (test(items[at])) {
        break;
      } else {
        ++at;
      }
    }
    effort_.spend(kStepsPerScan + kStepsPerEntry * at);
    return at < list.size;
  }

  /// In no order. Valid until the next call of `connect`, or of `adjacent` with v.
  std::span<const Vertex> neighbours(Vertex v);
  bool adjacent(Vertex u, Vertex v);

  /// Returns the neighbours that it had.
  std::span<const Vertex> remove(Vertex v);

  /// Adds the edge unless it is there.
  void connect(Vertex u, Vertex v);

  /// What is left, whose vertex i is vertices[i].
  Graph snapshot(VertexSet& vertices);

 private:
  static constexpr int kStepsPerScan = 15;
  static constexpr int kStepsPerEntry = 3;
  static constexpr int kShortList = 48;

  struct List {
    int start;
    int size;
    int capacity;
  };

  void append(Vertex v, Vertex neighbour);

  const Graph& original_;
  Effort& effort_;
  std::vector<Vertex> pool_;
  std::vector<List> lists_;
  /// Negative once removed.
  std::vector<int> degree_;
  /// Whether a vertex has an edge that the original graph lacks.
  std::vector<std::uint8_t> grew_;
  std::vector<Edge> added_;
};

}  // namespace coexist::mis
