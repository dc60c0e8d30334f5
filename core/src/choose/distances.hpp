#pragma once

#include <limits>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "coexist/measure.hpp"

namespace coexist::choose {

inline constexpr double kNoDistance = std::numeric_limits<double>::infinity();

struct MeasuredPair {
  Edge ends;
  double distance;
};

/// Every pair that is no further apart than `reach`, with u < v and in lexicographic order.
struct NearPairs {
  std::vector<MeasuredPair> pairs;
  double reach = -kNoDistance;
};

struct Nearest {
  Vertex vertex = -1;
  double distance = kNoDistance;
};

/// The questions that a Measure can answer. On the globe it works in chords, which rise with the real
/// distance.
class Distances {
 public:
  virtual ~Distances() = default;

  virtual double between(Vertex u, Vertex v) const = 0;
  /// For each of `queries`, the nearest other member of `set`.
  virtual std::vector<Nearest> nearestIn(const VertexSet& set, const VertexSet& queries) const = 0;
  /// Among these vertices, by their places in that list. Its reach is at least `needed`, and about `growth`
  /// times that if it can afford it. Nothing if there are too many pairs even so.
  virtual std::optional<NearPairs> nearPairs(const VertexSet& among, double needed, double growth) const = 0;

  /// In the measure's own unit.
  virtual double reported(double distance) const { return distance; }
  /// The least distance that equals this one but for rounding.
  virtual double lowestEqual(double distance) const { return distance; }
};

/// Throws InputError for a measure that does not fit so many vertices. The measure's arrays must outlive it.
std::unique_ptr<Distances> distancesOf(const Measure& measure, int vertexCount);
std::unique_ptr<Distances> cloudDistances(const Measure& measure, int vertexCount);

}  // namespace coexist::choose
