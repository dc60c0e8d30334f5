#pragma once

#include <cstdint>
#include <memory>

#include "groups/construct.hpp"

namespace coexist::colouring {

enum class Outcome { kOpen, kColoured, kImpossible };

/// A search for a colouring with k colours. The graph must outlive it.
class Search {
 public:
  virtual ~Search() = default;
  /// Goes on from where it was, until it has an outcome or the effort is exhausted.
  virtual Outcome run(Effort& effort) = 0;
  /// After kColoured.
  virtual const Colours& colours() const = 0;
};

// `start` has no conflict and only colours below k, and leaves some vertices without one.

/// Two colourings with conflicts are crossed, and each child is improved by tabu search. It is the best of
/// the three on graphs without structure.
std::unique_ptr<Search> memeticSearch(const Graph& graph, int k, const Colours& start, std::uint64_t seed);

/// A vertex without a colour takes one from its neighbours. It is the best on large and on geometric graphs.
std::unique_ptr<Search> ejectionSearch(const Graph& graph, int k, const Colours& start, std::uint64_t seed);

/// Tries everything, beginning with the vertices of `clique`. Only this one can say kImpossible.
std::unique_ptr<Search> backtrackingSearch(const Graph& graph, int k, const VertexSet& clique);

}  // namespace coexist::colouring
