#pragma once

#include <functional>
#include <list>

#include "groups/search.hpp"

namespace coexist::colouring {

/// An attempt to colour a graph with k colours. Only the components of its k-core need a search. They take
/// turns, and so do the searches on each.
class Attempt {
 public:
  /// Gives a search up to so many steps.
  using Runner = std::function<Outcome(Search& search, double steps)>;

  /// `best` is a colouring with more than k colours. `graph` and `cores` must outlive this object.
  Attempt(const Graph& graph, const Cores& cores, int k, Colours best, const VertexSet& clique,
          std::uint64_t seed);

  /// One turn for the next component that is still open.
  Outcome advance(const Runner& run);
  /// After kColoured.
  const Colours& colours() const { return colours_; }

 private:
  struct Entry {
    std::unique_ptr<Search> search;
    /// Its part of each turn.
    double share;
  };
  struct Part {
    VertexSet vertices;
    Graph graph = {};
    std::vector<Entry> searches = {};
    double steps = 0;
  };

  void open(Part& part);

  const Graph& graph_;
  const Cores& cores_;
  int k_;
  Colours colours_;
  VertexSet clique_;
  std::uint64_t seed_;
  /// A list, because the searches point to their part's graph.
  std::list<Part> parts_;
};

}  // namespace coexist::colouring
