#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "coexist/graph.hpp"

namespace coexist {

/// Rows in nested boxes, each halved along its longest side, to find the pairs that are closer than `reach`
/// and overlap in every span. A row is `axes` coordinates, and then the start and the end of each span.
class BoxTree {
 public:
  BoxTree(std::vector<double> coordinates, std::vector<Vertex> vertices, int axes, double reach)
      : coordinates_(std::move(coordinates)),
        vertices_(std::move(vertices)),
        dimensions_(static_cast<int>(coordinates_.size() / vertices_.size())),
        axes_(axes),
        // A power of two rounds nothing, and keeps the squares that matter from overflowing or vanishing.
        scale_(std::ldexp(1.0, -std::max(std::ilogb(reach), -1000))),
        squaredReach_(reach * scale_ * (reach * scale_)),
        units_(dimensions_, reach) {
    for (int axis = axes_; axis < dimensions_; axis += 2) units_[axis] = units_[axis + 1] = usualLength(axis);
    addBox(0, static_cast<int>(vertices_.size()), 0);
  }

  /// Calls `visit(u, v)` with the vertices of each such pair until it returns false, and says whether it came
  /// to the end.
  template <typename Visit>
  bool eachClosePair(Visit visit) const {
    return meet(0, 0, visit);
  }

 private:
  static constexpr int kLeafPoints = 12;
  static constexpr int kMaxDepth = 200;

  /// Its first half is the next box. A leaf has no second half.
  struct Box {
    int begin;
    int end;
    int secondHalf = 0;
  };

  std::size_t offset(int index) const { return static_cast<std::size_t>(index) * dimensions_; }

  /// The median of the lengths above 0.
  double usualLength(int axis) const {
    std::vector<double> lengths;
    for (std::size_t at = axis; at < coordinates_.size(); at += dimensions_)
      if (coordinates_[at + 1] > coordinates_[at]) lengths.push_back(coordinates_[at + 1] - coordinates_[at]);
    if (lengths.empty()) return 1;
    std::nth_element(lengths.data(), &lengths[lengths.size() / 2], lengths.data() + lengths.size());
    return lengths[lengths.size() / 2];
  }

  void addBox(int begin, int end, int depth) {
    const int box = static_cast<int>(boxes_.size());
    boxes_.push_back({begin, end});
    lows_.resize(offset(box + 1), HUGE_VAL);
    highs_.resize(offset(box + 1), -HUGE_VAL);
    double* low = &lows_[offset(box)];
    double* high = &highs_[offset(box)];
    for (int i = begin; i < end; ++i) {
      for (int axis = 0; axis < dimensions_; ++axis) {
        low[axis] = std::min(low[axis], coordinates_[offset(i) + axis]);
        high[axis] = std::max(high[axis], coordinates_[offset(i) + axis]);
      }
    }
    if (end - begin <= kLeafPoints || depth == kMaxDepth) return;
    const auto side = [&](int axis) { return (high[axis] - low[axis]) / units_[axis]; };
    int longest = 0;
    for (int axis = 1; axis < dimensions_; ++axis)
      if (side(axis) > side(longest)) longest = axis;
    const int middle = partition(begin, end, longest, low[longest] / 2 + high[longest] / 2);
    if (middle == begin || middle == end) return;
    addBox(begin, middle, depth + 1);
    boxes_[box].secondHalf = static_cast<int>(boxes_.size());
    addBox(middle, end, depth + 1);
  }

  /// Moves the points that are at most `cut` on this axis to the front, and returns where the others start.
  int partition(int begin, int end, int axis, double cut) {
    int middle = begin;
    for (int i = begin; i < end; ++i) {
      if (coordinates_[offset(i) + axis] > cut) continue;
      for (int k = 0; k < dimensions_; ++k)
        std::swap(coordinates_[offset(i) + k], coordinates_[offset(middle) + k]);
      std::swap(vertices_[i], vertices_[middle++]);
    }
    return middle;
  }

  template <typename Gap>
  bool withinReach(Gap gapOn) const {
    double sum = 0;
    for (int axis = 0; axis < axes_ && sum < squaredReach_; ++axis) {
      const double gap = gapOn(axis) * scale_;
      sum += gap * gap;
    }
    return sum < squaredReach_;
  }

  /// Whether, in every span, the first starts before the second ends.
  bool startsBeforeEnd(const double* first, const double* second) const {
    for (int axis = axes_; axis < dimensions_; axis += 2)
      if (first[axis] >= second[axis + 1]) return false;
    return true;
  }

  template <typename Visit>
  bool meet(int a, int b, Visit& visit) const {
    const bool near = withinReach([&](int axis) {
      return std::max({0.0, lows_[offset(a) + axis] - highs_[offset(b) + axis],
                       lows_[offset(b) + axis] - highs_[offset(a) + axis]});
    });
    if (!near || !startsBeforeEnd(&lows_[offset(a)], &highs_[offset(b)]) ||
        !startsBeforeEnd(&lows_[offset(b)], &highs_[offset(a)]))
      return true;
    const auto splittable = [&](int box) {
      return boxes_[box].secondHalf ? boxes_[box].end - boxes_[box].begin : 0;
    };
    if (splittable(a) < splittable(b)) std::swap(a, b);
    const int second = boxes_[a].secondHalf;
    if (second == 0) return meetLeaves(a, b, visit);
    return (a != b || meet(a + 1, a + 1, visit)) && meet(a + 1, a == b ? second : b, visit) &&
           meet(second, a == b ? second : b, visit);
  }

  template <typename Visit>
  bool meetLeaves(int a, int b, Visit& visit) const {
    for (int i = boxes_[a].begin; i < boxes_[a].end; ++i) {
      const double* p = &coordinates_[offset(i)];
      for (int j = a == b ? i + 1 : boxes_[b].begin; j < boxes_[b].end; ++j) {
        const double* q = &coordinates_[offset(j)];
        const bool close = withinReach([&](int axis) { return p[axis] - q[axis]; }) &&
                           startsBeforeEnd(p, q) && startsBeforeEnd(q, p);
        if (close && !visit(vertices_[i], vertices_[j])) return false;
      }
    }
    return true;
  }

  /// In the order of the boxes, as are `vertices_`.
  std::vector<double> coordinates_;
  std::vector<Vertex> vertices_;
  int dimensions_;
  int axes_;
  double scale_;
  double squaredReach_;
  /// For each dimension, the length over which rows clash. It makes kilometres and seconds comparable.
  std::vector<double> units_;
  std::vector<Box> boxes_;
  std::vector<double> lows_;
  std::vector<double> highs_;
};

}  // namespace coexist
