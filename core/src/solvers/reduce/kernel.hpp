#pragma once

#include <span>
#include <vector>

#include "effort.hpp"
#include "solvers/instance.hpp"

namespace coexist::mis {

inline constexpr Vertex kNobody = -1;

/// A connected component of a kernel.
struct Component {
  /// In the kernel.
  VertexSet vertices;
  Instance instance;
  /// No independent set of it is heavier.
  Weight bound = 0;
};

/// What the reductions leave of an instance. Its heaviest independent set is lighter by `gain`.
struct Kernel {
  /// A decision that waits for the kernel's set. That gets `fallback`, or `alternative` if it holds a watched
  /// vertex. Either may be kNobody.
  struct Deferred {
    Vertex fallback;
    Vertex alternative;
    /// It watches this many entries of `watched`, after those of the earlier decisions.
    int watchedCount;
  };

  Instance instance;
  /// The original vertex behind each of the kernel's.
  VertexSet vertices;
  int originalSize = 0;
  std::vector<Deferred> deferred = {};
  std::vector<Vertex> watched = {};
  Weight gain = 0;
  /// Whether the linear relaxation is known to give every vertex one half.
  bool relaxed = false;

  /// From an independent set of the kernel, in any order, one of the original that is at least `gain`
  /// heavier.
  VertexSet lift(std::span<const Vertex> set) const;

  /// Smallest first. None if the effort ends.
  std::vector<Component> split(Effort& effort) const;

  /// For the kernel or a component of it.
  Weight relaxationBound(const Instance& part) const { return part.total() / (relaxed ? 2 : 1); }
};

/// Which reductions to use. The tests try each alone.
struct Rules {
  /// Simplicial vertices and folds, which without weights remove every vertex of degree 2 or less.
  bool fold = true;
  /// Vertices that can always be replaced. Without weights these are the unconfined ones.
  bool dominated = true;
  /// Two vertices with the same neighbours.
  bool twin = true;
  /// What the linear relaxation settles, and bipartite components.
  bool relaxation = true;
  /// The share of the effort after which it ends the effort if the graph has hardly shrunk.
  double patience = 1;
};

/// Takes near-linear time. If the effort ends, the kernel is as right but larger.
Kernel reduce(const Instance& instance, Effort& effort, Rules rules = {});

}  // namespace coexist::mis
