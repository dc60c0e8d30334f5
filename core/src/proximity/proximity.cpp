#include "coexist/proximity.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numbers>
#include <numeric>

#include "coexist/error.hpp"
#include "coexist/rule.hpp"
#include "proximity/reach.hpp"

namespace coexist {
namespace {

constexpr double kRadiansPerDegree = std::numbers::pi / 180;

int checkedCount(const PointCloud& cloud) {
  const std::size_t numbers = cloud.coordinates.size();
  if (cloud.dimensions < 1 || (cloud.onGlobe && cloud.dimensions != 2) || numbers % cloud.dimensions != 0)
    throw InputError("each point needs the same number of coordinates, which on the globe is 2");
  if (!std::all_of(cloud.coordinates.begin(), cloud.coordinates.end(),
                   [](double x) { return std::isfinite(x); }))
    throw InputError("every coordinate must be a finite number");
  const std::size_t count = numbers / cloud.dimensions;
  requireWithinLimits(static_cast<double>(count), 0, "the graph");
  return static_cast<int>(count);
}

/// A cloud in a space of straight lines. On the globe the chord grows with the way along the surface.
struct Space {
  int count;
  int dimensions;
  std::vector<double> coordinates;

  explicit Space(const PointCloud& cloud)
      : count(checkedCount(cloud)),
        dimensions(cloud.onGlobe ? 3 : cloud.dimensions),
        coordinates(static_cast<std::size_t>(count) * dimensions) {
    if (!cloud.onGlobe) {
      std::copy(cloud.coordinates.begin(), cloud.coordinates.end(), coordinates.begin());
      return;
    }
    for (std::size_t i = 0; i < static_cast<std::size_t>(count); ++i) {
      const double latitude = cloud.coordinates[2 * i] * kRadiansPerDegree;
      const double longitude = cloud.coordinates[2 * i + 1] * kRadiansPerDegree;
      coordinates[3 * i] = kEarthKilometres * std::cos(latitude) * std::cos(longitude);
      coordinates[3 * i + 1] = kEarthKilometres * std::cos(latitude) * std::sin(longitude);
      coordinates[3 * i + 2] = kEarthKilometres * std::sin(latitude);
    }
  }

  const double* point(int index) const { return &coordinates[static_cast<std::size_t>(index) * dimensions]; }
};

double chordOf(double kilometres) {
  const double halfAngle = kilometres / (2 * kEarthKilometres);
  return halfAngle > std::numbers::pi / 2 ? kilometres : 2 * kEarthKilometres * std::sin(halfAngle);
}

/// By how much decimals that were rounded to binary can make a distance come out short.
double roundingError(const Space& space, double distance) {
  double largest = distance;
  for (const double x : space.coordinates) largest = std::max(largest, std::abs(x));
  const double error = 4 * std::numeric_limits<double>::epsilon() * largest * std::sqrt(space.dimensions);
  return std::min(error, 1e-7 * distance);
}

std::vector<Point> azimuthalMap(const Space& space) {
  std::array<double, 3> sum{};
  for (int i = 0; i < space.count; ++i)
    for (int axis = 0; axis < 3; ++axis) sum[axis] += space.point(i)[axis];
  const double longitude = std::atan2(sum[1], sum[0]);
  const double latitude = std::atan2(sum[2], std::hypot(sum[0], sum[1]));
  std::vector<Point> map(space.count);
  for (int i = 0; i < space.count; ++i) {
    const double* p = space.point(i);
    const double east = p[1] * std::cos(longitude) - p[0] * std::sin(longitude);
    const double outward = p[0] * std::cos(longitude) + p[1] * std::sin(longitude);
    const double north = p[2] * std::cos(latitude) - outward * std::sin(latitude);
    const double up = p[2] * std::sin(latitude) + outward * std::cos(latitude);
    const double away = kEarthKilometres * std::atan2(std::hypot(east, north), up);
    const double bearing = std::atan2(east, north);
    map[i] = {away * std::sin(bearing), -away * std::cos(bearing)};
  }
  return map;
}

}  // namespace

double arcOf(double chord) {
  return 2 * kEarthKilometres * std::asin(std::min(chord / (2 * kEarthKilometres), 1.0));
}

Reach reachOf(const PointCloud& cloud, double distance) {
  if (!(distance >= 0) || std::isinf(distance))
    throw InputError("the joining distance must be a finite number from 0 up, not " + formatNumber(distance));
  Space space(cloud);
  double reach = cloud.onGlobe ? chordOf(distance) : distance;
  reach -= roundingError(space, reach);
  return {std::move(space.coordinates), space.dimensions, reach};
}

std::vector<Edge> joinCloserThan(const PointCloud& cloud, double distance) {
  std::vector<Vertex> items(checkedCount(cloud));
  std::iota(items.begin(), items.end(), 0);
  Rule rule;
  rule.itemCount = static_cast<int>(items.size());
  rule.items = items;
  rule.cloud = cloud;
  rule.within = distance;
  return joinByRule(rule);
}

std::vector<double> shortDistances(const PointCloud& cloud, int perPoint) {
  constexpr double kAffordablePairs = 2e6;
  const Space space(cloud);
  const int count = space.count;
  if (count < 2) return {};
  const int sampled = std::min(count, std::max(4, static_cast<int>(kAffordablePairs / count)));
  std::vector<double> distances;
  for (int k = 0; k < sampled; ++k) {
    const int u = static_cast<int>((k + 0.5) * count / sampled);
    for (int v = sampled == count ? u + 1 : 0; v < count; ++v) {
      const double* p = space.point(u);
      const double* q = space.point(v);
      double sum = 0;
      for (int axis = 0; axis < space.dimensions; ++axis) sum += (p[axis] - q[axis]) * (p[axis] - q[axis]);
      if (u != v) distances.push_back(sum);
    }
  }
  const std::size_t kept = std::min(distances.size(), static_cast<std::size_t>(sampled) * perPoint);
  std::nth_element(distances.data(), distances.data() + kept, distances.data() + distances.size());
  distances.resize(kept);
  for (double& distance : distances)
    distance = cloud.onGlobe ? arcOf(std::sqrt(distance)) : std::sqrt(distance);
  return distances;
}

std::vector<Point> drawingOf(const PointCloud& cloud) {
  const Space space(cloud);
  if (cloud.onGlobe) return azimuthalMap(space);
  std::vector<Point> drawing(space.count);
  for (int i = 0; i < space.count; ++i)
    drawing[i] = {space.point(i)[0], space.dimensions > 1 ? 0 - space.point(i)[1] : 0};
  return drawing;
}

}  // namespace coexist
