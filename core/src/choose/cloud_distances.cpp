#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>
#include <utility>

#include "choose/distances.hpp"
#include "coexist/error.hpp"
#include "proximity/box_tree.hpp"
#include "proximity/reach.hpp"

namespace coexist::choose {
namespace {

constexpr std::size_t kMostNearPairs = 1'500'000;
constexpr double kRelativeRounding = 1e-9;

class CloudDistances final : public Distances {
 public:
  CloudDistances(const Measure& measure, int vertexCount)
      : measure_(measure),
        space_(reachOf(measure.cloud, 0)),
        count_(static_cast<int>(space_.coordinates.size() / space_.dimensions)),
        spanEnds_(measure.spans.size() / count_),
        starts_(vertexCount + 1),
        points_(count_) {
    const auto fits = [&](std::size_t size) { return size == 0 || size == points_.size(); };
    if (!fits(measure.vertexOf.size()) || !fits(measure.per.size()) || spanEnds_ % 2 != 0 ||
        spanEnds_ * points_.size() != measure.spans.size() ||
        (measure.vertexOf.empty() && count_ != vertexCount))
      throw InputError("the measure must have the same entries for each point, and a point for each vertex");
    for (int point = 0; point < count_; ++point) {
      if (vertexOf(point) < 0 || vertexOf(point) >= vertexCount)
        throw InputError("a point of the measure belongs to no vertex of the graph");
      ++starts_[vertexOf(point)];
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (int point = 0; point < count_; ++point) points_[--starts_[vertexOf(point)]] = point;
    measureExtent();
  }

  double between(Vertex u, Vertex v) const override {
    double least = kNoDistance;
    for (const int p : pointsOf(u)) {
      for (const int q : pointsOf(v)) least = std::min(least, betweenPoints(p, q));
    }
    return least;
  }

  std::vector<Nearest> nearestIn(const VertexSet& set, const VertexSet& queries) const override {
    // The points stand by label and along the longest axis, so that a look to each side can end early.
    const auto key = [&](int point) { return std::pair(labelOf(point), placeOf(point)[longestAxis_]); };
    const auto before = [&](int p, int q) { return std::pair(key(p), p) < std::pair(key(q), q); };
    std::vector<int> sorted = pointsOfAll(set);
    std::sort(sorted.begin(), sorted.end(), before);
    const int size = static_cast<int>(sorted.size());
    std::vector<Nearest> nearest(queries.size());
    for (std::size_t i = 0; i < queries.size(); ++i) {
      for (const int p : pointsOf(queries[i])) {
        const auto look = [&](int at) {
          if (at < 0 || at >= size) return false;
          const int q = sorted[at];
          if (labelOf(q) != labelOf(p) || std::abs(key(q).second - key(p).second) >= nearest[i].distance)
            return false;
          const double distance = vertexOf(q) == queries[i] ? kNoDistance : betweenPoints(p, q);
          if (distance < nearest[i].distance) nearest[i] = {vertexOf(q), distance};
          return true;
        };
        int up = static_cast<int>(std::lower_bound(sorted.begin(), sorted.end(), p, before) - sorted.begin());
        int down = up - 1;
        while (up < size || down >= 0) {
          up = look(up) ? up + 1 : size;
          down = look(down) ? down - 1 : -1;
        }
      }
    }
    return nearest;
  }

  std::optional<NearPairs> nearPairs(const VertexSet& among, double needed, double growth) const override {
    const double wanted = std::max(needed * growth, diameter_ / static_cast<double>(among.size()));
    std::optional<NearPairs> near = pairsWithin(among, wanted);
    return near ? std::move(near) : pairsWithin(among, needed * 1.03);
  }

  double reported(double distance) const override {
    return measure_.cloud.onGlobe ? arcOf(distance) : distance;
  }
  double lowestEqual(double distance) const override { return distance * (1 - kRelativeRounding); }

 private:
  const double* placeOf(int point) const {
    return &space_.coordinates[static_cast<std::size_t>(point) * space_.dimensions];
  }
  Vertex vertexOf(int point) const { return measure_.vertexOf.empty() ? point : measure_.vertexOf[point]; }
  int labelOf(int point) const { return measure_.per.empty() ? 0 : measure_.per[point]; }
  std::span<const int> pointsOf(Vertex v) const {
    return {points_.data() + starts_[v], points_.data() + starts_[v + 1]};
  }
  std::vector<int> pointsOfAll(const VertexSet& vertices) const {
    std::vector<int> points;
    for (const Vertex v : vertices) points.insert(points.end(), pointsOf(v).begin(), pointsOf(v).end());
    return points;
  }

  void measureExtent() {
    double longest = 0;
    for (int axis = 0; axis < space_.dimensions; ++axis) {
      double low = HUGE_VAL;
      double high = -HUGE_VAL;
      for (int point = 0; point < count_; ++point) {
        low = std::min(low, placeOf(point)[axis]);
        high = std::max(high, placeOf(point)[axis]);
      }
      if (high - low > longest) std::tie(longest, longestAxis_) = std::pair(high - low, axis);
    }
    diameter_ = longest * space_.dimensions;
    if (!std::isfinite(diameter_))
      throw InputError("the points are too far apart for their distances to be numbers");
    if (longest > 0) scale_ = std::ldexp(1.0, -std::max(std::ilogb(longest), -1000));
  }

  double betweenPoints(int p, int q) const {
    if (labelOf(p) != labelOf(q)) return kNoDistance;
    for (std::size_t i = 0; i < spanEnds_; i += 2) {
      const double* a = &measure_.spans[p * spanEnds_ + i];
      const double* b = &measure_.spans[q * spanEnds_ + i];
      if (!(a[0] < b[1] && b[0] < a[1])) return kNoDistance;
    }
    double sum = 0;
    for (int axis = 0; axis < space_.dimensions; ++axis) {
      const double gap = (placeOf(p)[axis] - placeOf(q)[axis]) * scale_;
      sum += gap * gap;
    }
    return std::sqrt(sum) / scale_;
  }

  std::optional<NearPairs> pairsWithin(const VertexSet& among, double reach) const {
    reach = std::min(reach, diameter_);
    std::vector<int> points = pointsOfAll(among);
    std::sort(points.begin(), points.end(),
              [&](int p, int q) { return std::pair(labelOf(p), p) < std::pair(labelOf(q), q); });
    std::vector<Vertex> indexOf(starts_.size());
    for (Vertex i = 0; i < static_cast<Vertex>(among.size()); ++i) indexOf[among[i]] = i;

    NearPairs near = {{}, reach < diameter_ ? reach : kNoDistance};
    const auto list = [&](int p, int q) {
      const auto [u, v] = std::minmax(indexOf[vertexOf(p)], indexOf[vertexOf(q)]);
      const double distance = betweenPoints(p, q);
      if (u != v && distance <= reach) near.pairs.push_back({{u, v}, distance});
      return near.pairs.size() <= kMostNearPairs + 10 * points.size();
    };
    // The tree finds what is strictly closer, and rounds in its own way.
    const double wider = std::max(reach * (1 + kRelativeRounding), std::numeric_limits<double>::min());
    for (std::size_t next = 0; next < points.size();) {
      std::vector<double> rows;
      std::vector<int> labelled;
      for (const int label = labelOf(points[next]); next < points.size() && labelOf(points[next]) == label;
           ++next) {
        const int point = labelled.emplace_back(points[next]);
        const std::span<const double> spans = measure_.spans.subspan(point * spanEnds_, spanEnds_);
        rows.insert(rows.end(), placeOf(point), placeOf(point) + space_.dimensions);
        rows.insert(rows.end(), spans.begin(), spans.end());
      }
      if (!BoxTree(std::move(rows), std::move(labelled), space_.dimensions, wider).eachClosePair(list))
        return std::nullopt;
    }
    std::sort(near.pairs.begin(), near.pairs.end(), [](const MeasuredPair& a, const MeasuredPair& b) {
      return std::tie(a.ends.u, a.ends.v, a.distance) < std::tie(b.ends.u, b.ends.v, b.distance);
    });
    return near;
  }

  Measure measure_;
  Reach space_;
  int count_;
  std::size_t spanEnds_;
  /// The points of each vertex lie end to end in `points_`.
  std::vector<int> starts_;
  std::vector<int> points_;
  int longestAxis_ = 0;
  /// No two points are further apart.
  double diameter_ = 0;
  /// A power of two that keeps the squares from overflowing.
  double scale_ = 1;
};

}  // namespace

std::unique_ptr<Distances> cloudDistances(const Measure& measure, int vertexCount) {
  return std::make_unique<CloudDistances>(measure, vertexCount);
}

}  // namespace coexist::choose
