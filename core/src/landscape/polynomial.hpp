#pragma once

#include <span>
#include <vector>

namespace coexist::landscape {

/// No value of the polynomial on [-1, 1] is further than this from its constant term.
double variation(std::span<const double> coefficients);

/// The roots in (-1, 1), in increasing order, of a polynomial whose values are known to within `noise`. The
/// constant term comes first. A multiple root is found as a simple root of a derivative, so it is as precise
/// as any other. A root that noise cannot tell from an end of the interval may be missing.
std::vector<double> realRoots(std::span<const double> coefficients, double noise);

}  // namespace coexist::landscape
