#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "coexist/choices.hpp"
#include "coexist/control.hpp"

namespace coexist {

/// Groups without an edge inside: a colouring of the graph.
struct Grouping {
  /// For each vertex its group, or -1 if it was excluded. Groups count from 0, by their first vertex.
  std::vector<int> groupOf;
  int count = 0;
  /// No grouping has fewer groups. `count` is proved optimal exactly when the two are equal.
  int bound = 0;
  /// The largest clique that was found. The bound is higher only where an exact search has shown it.
  VertexSet clique;
  /// A time limit or a cancel ended the search before a proof.
  bool stopped = false;
};

struct GroupOptions {
  std::uint64_t seed = 1;
  /// Those in `exclude` get no group. `include` has no meaning here, and a vertex with a loop fits nowhere.
  Choices choices = {};
  /// Empty, or the `groupOf` of an earlier answer to go on from. It is ignored if it no longer fits the
  /// graph.
  std::vector<int> start = {};
  /// Told the best grouping so far when it or its bound has improved, at most every 50 ms.
  std::function<void(const Grouping&)> listener = nullptr;
};

/// Puts all vertices into as few groups as it can, and checks the answer. Weights play no part. With a time
/// limit it uses the time unless it has a proof first; without one it does a fixed amount of work. Throws
/// InputError for choices that cannot be met.
Grouping fewestGroups(const Graph& graph, const GroupOptions& options, Control& control);
Grouping fewestGroups(const Graph& graph, const GroupOptions& options = {});

}  // namespace coexist
