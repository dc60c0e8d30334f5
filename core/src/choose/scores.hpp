#pragma once

#include <optional>
#include <span>
#include <vector>

#include "coexist/solve.hpp"
#include "numeric/scale.hpp"

/// Two aims in strict order, as one weight for each vertex.
namespace coexist::choose {

/// What a vertex or a set is worth. The second counts only between equals in the first.
struct Score {
  Units first = 0;
  Units second = 0;

  Score& operator+=(const Score& other) {
    first += other.first;
    second += other.second;
    return *this;
  }
  friend bool operator<(const Score& a, const Score& b) {
    return a.first != b.first ? a.first < b.first : a.second < b.second;
  }
};

Score scoreOf(std::span<const Score> scores, std::span<const Vertex> set);

/// Whole numbers whose sums compare as those of the real ones do, if they are exact.
struct WholeNumbers {
  std::vector<Units> units;
  bool exact = true;
};

/// The `values` of these vertices, in the largest unit that measures them all. Without values each is
/// `usual`.
WholeNumbers wholeNumbers(std::span<const double> values, std::span<const Vertex> vertices, Units usual);

/// Throws InputError unless there is a finite number for each vertex.
void requirePreference(const Graph& graph, std::span<const double> preference);

/// first × base + second, where the base exceeds all that the seconds of one of the `parts` can add up to.
/// The seconds are rounded if the total would pass 2^`bits`. Nothing if even that does not help.
std::optional<WholeNumbers> combine(std::span<const Score> scores, const std::vector<VertexSet>& parts,
                                    int bits);

struct Ranked {
  VertexSet set;
  /// With the option `all`.
  std::vector<VertexSet> sets = {};
  bool allFound = false;
  bool optimal = false;
  bool stopped = false;
};

/// The independent set or clique with the best score, and never one worse than `start`. Every score must be
/// above zero. `onBetter` is told the sets that the search reports.
Ranked searchByScore(const Graph& graph, std::span<const Score> scores, VertexSet start, SolveOptions options,
                     Control& control, const std::function<void(const VertexSet&)>& onBetter = nullptr);

/// Settings for a part of the work, which stops with `whole` and gets this share of the time that is left.
Control::Settings shareOf(Control& whole, double share);

}  // namespace coexist::choose
