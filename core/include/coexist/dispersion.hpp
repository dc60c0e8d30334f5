#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>

#include "coexist/choices.hpp"
#include "coexist/control.hpp"
#include "coexist/measure.hpp"

namespace coexist {

struct DispersionOptions {
  int count = 2;
  std::uint64_t seed = 1;
  Choices choices = {};
  /// An earlier answer to go on from. It is ignored if it no longer fits the graph, the count or the choices.
  VertexSet start = {};
  /// Empty, or a number for each vertex. It decides among the choices that distance and weight leave equal.
  std::span<const double> preference = {};
  /// Told each better choice, with its least distance if it has one.
  std::function<void(const VertexSet&, std::optional<double>)> listener = nullptr;
};

struct Dispersion {
  VertexSet set;
  /// The least distance between two members, unless the measure gives none.
  std::optional<double> within;
  /// No choice has a higher least distance than this, where that is proved.
  std::optional<double> bound;
  /// True only when proved, for the weights and the preference too.
  bool optimal = false;
  /// A time limit or a cancel ended the search before a proof.
  bool stopped = false;
};

/// Exactly `count` vertices with no edge among them, whose least distance is as high as possible: max-min
/// dispersion. Among equals it seeks the heaviest. Throws
/// InputError if it finds no such set at all.
Dispersion farthestApart(const Graph& graph, const Measure& measure, const DispersionOptions& options,
                         Control& control);

}  // namespace coexist
