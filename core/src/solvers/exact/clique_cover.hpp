#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "effort.hpp"
#include "solvers/bits.hpp"

namespace coexist::mis {

/// The bound of the bitset search. An independent set meets each clique of a cover at most once, and unit
/// propagation finds groups of cliques that it cannot all meet, each of which counts one less.
template <int Words>
class CliqueCover {
 public:
  using Set = Bits<Words>;

  CliqueCover(const std::vector<Set>& rows, Effort& effort)
      : rows_(rows),
        effort_(effort),
        cliques_(rows.size()),
        cliqueOf_(rows.size()),
        forced_(rows.size() + 1) {}

  /// Vertices of `alive` without which it has no independent set larger than `floor`. Made for dense graphs:
  /// it covers in the order of the bits, and `floor` cliques are all that it builds.
  Set uncoverable(const Set& alive, int floor) {
    Set rest = alive;
    int covered = 0;
    for (count_ = 0; count_ < floor && rest.any(); ++count_) {
      Set clique;
      Set open = rest;
      for (int i = 0; i < Words; ++i) {
        while (open.words[i] != 0) {
          const int v = i * kWordBits + std::countr_zero(open.words[i]);
          clique.words[i] |= open.words[i] & -open.words[i];
          cliqueOf_[v] = count_;
          open &= rows_[v];
          ++covered;
        }
      }
      cliques_[count_] = clique;
      rest -= clique;
    }
    effort_.spend(kStepsPerVertex * covered);
    if (floor < kFewestToPropagate) return rest;
    Set unspent = alive - rest;
    rest.forEach([&](int v) {
      Set group;
      if (!refute(v, unspent, group)) return;
      unspent -= group;
      rest.clear(v);
    });
    return rest;
  }

  /// Whether it can show that no independent set is larger than `floor`. Made for sparse graphs: it covers
  /// all of `alive`, starting the cliques in the given `order`.
  bool bounds(const Set& alive, std::span<const int> order, int floor) {
    Set rest = alive;
    count_ = 0;
    for (const int first : order) {
      if (rest.has(first)) rest -= growClique(first, rest);
    }
    effort_.spend(8 * kStepsPerVertex * static_cast<int>(order.size()));
    int excess = count_ - floor;
    // A group has about three cliques at the least.
    if (3 * excess > count_) return false;
    Set unspent = alive;
    for (const int size : {1, 2}) {
      int failures = 0;
      for (int i = count_ - 1; i >= 0 && excess > 0 && failures < kMaxFailures; --i) {
        const Set& clique = cliques_[i];
        if (clique.count() != size || !(clique & unspent).any()) continue;
        Set group = clique;
        bool refuted = true;
        clique.forEach([&](int v) { refuted = refuted && refute(v, unspent - clique, group); });
        if (refuted) {
          unspent -= group;
          --excess;
        } else {
          ++failures;
        }
      }
    }
    return excess <= 0;
  }

 private:
  static constexpr int kStepsPerVertex = 3 + Words / 2;
  static constexpr int kFewestToPropagate = 3;
  static constexpr int kMaxFailures = 2;

  /// Prefers neighbours that let the clique grow further, and then those with the fewest other chances.
  const Set& growClique(int first, const Set& rest) {
    constexpr int kBits = Words * kWordBits;
    constexpr int kNone = 2 * kBits * kBits;
    Set& clique = cliques_[count_] = {};
    Set open = rest;
    for (int key = first; key != kNone;) {
      const int v = key % kBits;
      clique.set(v);
      cliqueOf_[v] = count_;
      open &= rows_[v];
      key = kNone;
      open.forEach([&](int u) {
        const int rank = (rows_[u] & rest).count() + ((rows_[u] & open).any() ? 0 : kBits);
        key = std::min(key, rank * kBits + u);
      });
    }
    ++count_;
    return clique;
  }

  /// Whether a set with v must miss one of the cliques that make up `open`. If so, adds to `group` the
  /// cliques that show it.
  bool refute(int v, Set open, Set& group) {
    forced_[0].vertex = v;
    int count = 1;
    int steps = 0;
    for (int at = 0; at < count; ++at) {
      Set struck = forced_[at].struck = open & rows_[forced_[at].vertex];
      open -= struck;
      for (int i = 0; i < Words; ++i) {
        while (struck.words[i] != 0) {
          const Set& clique = cliques_[cliqueOf_[i * kWordBits + std::countr_zero(struck.words[i])]];
          struck -= clique;
          const Set left = clique & open;
          const int size = left.count();
          steps += 3 * kStepsPerVertex;
          if (size == 1) forced_[count++].vertex = left.first();
          if (size > 0) continue;
          effort_.spend(steps);
          group |= causes(clique, at);
          return true;
        }
      }
    }
    effort_.spend(steps);
    return false;
  }

  /// The cliques whose forced vertices, up to the `last`, emptied `cliques`, with these.
  Set causes(Set cliques, int last) const {
    for (int at = last; at > 0; --at) {
      if ((forced_[at].struck & cliques).any()) cliques |= cliques_[cliqueOf_[forced_[at].vertex]];
    }
    return cliques;
  }

  struct Forced {
    int vertex;
    /// The vertices that it was the first to rule out.
    Set struck;
  };

  const std::vector<Set>& rows_;
  Effort& effort_;
  std::vector<Set> cliques_;
  std::vector<int> cliqueOf_;
  int count_ = 0;
  std::vector<Forced> forced_;
};

}  // namespace coexist::mis
