#pragma once

#include <cstdint>
#include <vector>

#include "solvers/reduce/shrinking_graph.hpp"

namespace coexist::mis {

/// The test for a vertex that some largest independent set avoids.
class Confinement {
 public:
  Confinement(ShrinkingGraph& graph, int vertexCount) : graph_(graph), contacts_(vertexCount) {}

  bool unconfined(Vertex v);

 private:
  bool contradicts(Vertex v);
  void assume(Vertex v);

  ShrinkingGraph& graph_;
  /// For each vertex its neighbours among the assumed ones, which count as having two.
  std::vector<std::uint8_t> contacts_;
  /// The vertices with contacts.
  std::vector<Vertex> reached_;
};

}  // namespace coexist::mis
