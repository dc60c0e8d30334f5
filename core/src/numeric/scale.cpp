#include "numeric/scale.hpp"

#include <algorithm>
#include <cmath>

namespace coexist {
namespace {

/// Up to here a double stands for one decimal only, and a power of ten is exact.
constexpr double kMostDigits = 1e15;
constexpr double kMostTens = 1e22;
constexpr int kDoubleBits = 53;
/// That leaves room to multiply by a number of vertices.
constexpr int kTotalBits = 99;

/// The least power of ten that makes a short decimal whole. It is infinite for any other number.
double tensFor(double weight) {
  if (weight == std::round(weight) && std::abs(weight) <= std::ldexp(1, kDoubleBits)) return 1;
  double tens = 10;
  while (tens <= kMostTens && std::round(weight * tens) / tens != weight) tens *= 10;
  return tens <= kMostTens && std::abs(weight * tens) < kMostDigits ? tens : HUGE_VAL;
}

}  // namespace

Scale::Scale(std::span<const double> weights) {
  double total = 0;
  for (const double weight : weights) {
    if (tens_ <= kMostTens) tens_ = std::max(tens_, tensFor(weight));
    total += std::abs(weight);
  }
  if (total * tens_ < std::ldexp(1, kTotalBits)) return;
  tens_ = 0;
  std::frexp(total, &exponent_);
  exponent_ = kTotalBits - exponent_;
  for (const double weight : weights) exact_ = exact_ && value(units(weight)) == weight;
}

Units Scale::units(double weight) const {
  // The weight's own digits come first, because a double may be too short for the whole product.
  const double own = tens_ > 0 ? std::min(tensFor(weight), tens_) : 0;
  const Units units = tens_ > 0
                          ? static_cast<Units>(std::round(weight * own)) * static_cast<Units>(tens_ / own)
                          : static_cast<Units>(std::ceil(std::ldexp(weight, exponent_)));
  return weight > 0 ? std::max<Units>(units, 1) : units;
}

double Scale::value(Units units) const {
  if (tens_ == 0) return std::ldexp(static_cast<double>(units), -exponent_);
  double tens = tens_;
  for (; tens > 1 && units % 10 == 0; tens /= 10) units /= 10;
  return static_cast<double>(units) / tens;
}

Units Scale::uncertainty(Units units) const {
  if (tens_ > 0) return 0;
  return static_cast<Units>(std::ldexp(1, std::ilogb(static_cast<double>(units)) - kDoubleBits));
}

}  // namespace coexist
