#include "landscape/polynomial.hpp"

#include <cmath>

namespace coexist::landscape {
namespace {

double horner(std::span<const double> coefficients, double t) {
  double value = 0;
  for (std::size_t k = coefficients.size(); k-- > 0;) value = value * t + coefficients[k];
  return value;
}

double bisect(std::span<const double> coefficients, double negative, double positive) {
  while (std::abs(positive - negative) > 1e-15) {
    const double middle = 0.5 * (negative + positive);
    (horner(coefficients, middle) < 0 ? negative : positive) = middle;
  }
  return 0.5 * (negative + positive);
}

std::vector<double> rootsOfDerivative(std::span<const double> coefficients, double noise, int order) {
  if (coefficients.size() < 2 || std::abs(coefficients[0]) > variation(coefficients) + noise) return {};
  std::vector<double> slope;
  for (std::size_t k = 1; k < coefficients.size(); ++k) slope.push_back(coefficients[k] * k);
  // By Rolle's theorem the polynomial is monotone between the roots of its derivative.
  std::vector<double> turns = rootsOfDerivative(slope, noise * (order + 1) / 3, order + 1);
  turns.push_back(1);

  const auto signAt = [&](double t) {
    const double value = horner(coefficients, t);
    return value > noise ? 1 : value < -noise ? -1 : 0;
  };
  std::vector<double> roots;
  double left = -1;
  int leftSign = signAt(left);
  for (const double right : turns) {
    const int sign = signAt(right);
    if (sign == 0 && right < 1) roots.push_back(right);
    if (sign * leftSign < 0)
      roots.push_back(sign > 0 ? bisect(coefficients, left, right) : bisect(coefficients, right, left));
    left = right;
    leftSign = sign;
  }
  return roots;
}

}  // namespace

double variation(std::span<const double> coefficients) {
  double sum = 0;
  for (const double coefficient : coefficients.subspan(1)) sum += std::abs(coefficient);
  return sum;
}

std::vector<double> realRoots(std::span<const double> coefficients, double noise) {
  return rootsOfDerivative(coefficients, noise, 0);
}

}  // namespace coexist::landscape
