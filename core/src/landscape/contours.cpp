#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "coexist/landscape.hpp"
#include "coexist/phase_plane.hpp"

namespace coexist {
namespace landscape {
namespace {

constexpr int kRays = 360;
constexpr int kContourLevels = 11;

/// Along a ray from the origin the energy is a t^2 - b t, so it meets a level at most twice.
class PlaneEnergy {
 public:
  PlaneEnergy(double tau, Point weights)
      : weights_(weights), coupling_(tau * std::sqrt(weights.x * weights.y)) {}

  double at(Point p) const { return quadratic(p) - linear(p); }

  /// Out along the far crossings and back along the near ones, for each fan of rays that meet the level.
  std::vector<std::vector<Point>> contour(double level) const {
    std::vector<std::vector<Point>> lines;
    std::vector<Point> far;
    std::vector<Point> near;
    for (int ray = 0; ray <= kRays + 1; ++ray) {
      const double angle = std::numbers::pi / 2 * ray / kRays;
      const Point unit = {std::cos(angle), std::sin(angle)};
      const double a = quadratic(unit), b = linear(unit);
      if (const double discriminant = b * b + 4 * a * level; ray <= kRays && discriminant >= 0) {
        for (const double side : {1, -1}) {
          const double t = (b + side * std::sqrt(discriminant)) / (2 * a);
          (side > 0 ? far : near).push_back({t * unit.x, t * unit.y});
        }
      } else if (!far.empty()) {
        // The two halves join where the fan ends inside the quadrant.
        const bool joinedFirst = ray > static_cast<int>(far.size());
        if (joinedFirst) far.insert(far.begin(), near.front());
        if (ray <= kRays) far.push_back(near.back());
        lines.push_back(std::exchange(far, {}));
        lines.push_back(std::exchange(near, {}));
      }
    }
    return lines;
  }

 private:
  double linear(Point p) const { return weights_.x * p.x + weights_.y * p.y; }
  double quadratic(Point p) const {
    return 0.5 * (weights_.x * p.x * p.x + weights_.y * p.y * p.y) + coupling_ * p.x * p.y;
  }

  Point weights_;
  double coupling_;
};

void addPartsInSquare(const std::vector<Point>& line, double level, std::vector<EnergyContour>& contours) {
  bool inside = false;
  for (const Point& point : line) {
    const bool wasInside = inside;
    inside = std::min(point.x, point.y) >= 0 && std::max(point.x, point.y) <= 1;
    if (inside && !wasInside) contours.push_back({level, {}});
    if (inside) contours.back().line.push_back(point);
  }
}

}  // namespace
}  // namespace landscape

std::vector<EnergyContour> energyContours(double tau, double firstWeight, double secondWeight) {
  const PhasePlane plane = phasePlane(tau, 0, firstWeight, secondWeight);
  const double unit = std::max(firstWeight, secondWeight);
  const landscape::PlaneEnergy energy(tau, {firstWeight / unit, secondWeight / unit});
  double lowest = 0;
  for (const Equilibrium& equilibrium : plane.equilibria)
    lowest = std::min(lowest, energy.at(equilibrium.at));
  std::vector<EnergyContour> contours;
  for (int k = 1; k <= landscape::kContourLevels; ++k) {
    // A valley is quadratic, so these levels make evenly spaced rings.
    const double level = lowest * (1 - (k / 8.5) * (k / 8.5));
    for (const std::vector<Point>& line : energy.contour(level))
      landscape::addPartsInSquare(line, unit * level, contours);
  }
  return contours;
}

}  // namespace coexist
