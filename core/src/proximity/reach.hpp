#pragma once

#include <vector>

#include "coexist/proximity.hpp"

namespace coexist {

/// Points in a space of straight lines, and the distance there below which two are joined.
struct Reach {
  std::vector<double> coordinates;
  int dimensions = 0;
  double distance = 1;
};

Reach reachOf(const PointCloud& cloud, double distance);

/// The kilometres along the globe between two places that are so far apart in a straight line.
double arcOf(double chord);

}  // namespace coexist
