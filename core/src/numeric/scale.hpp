#pragma once

#include <span>

namespace coexist {

/// The search counts in whole units, so that no proof rests on a rounded sum. 128 bits hold every digit of
/// doubles that lie within some fourteen orders of magnitude of their total.
using Units = __int128;

/// The unit in which some weights are whole numbers with a total below 2^100. It is a power of ten if they
/// are decimals of up to 15 digits, so that 0.1 + 0.2 ties with 0.3, and otherwise a power of two.
class Scale {
 public:
  explicit Scale(std::span<const double> weights = {});

  /// False if the weights span too wide a range, so that some are rounded up.
  bool exact() const { return exact_; }
  Units units(double weight) const;
  double value(Units units) const;
  /// How far a weight may be from the decimal that was written for it: half the last bit of a double, or 0
  /// if the unit is a power of ten.
  Units uncertainty(Units units) const;

 private:
  /// 0 for a power of two.
  double tens_ = 1;
  int exponent_ = 0;
  bool exact_ = true;
};

}  // namespace coexist
