#pragma once

#include <vector>

#include "coexist/graph.hpp"
#include "effort.hpp"

namespace coexist::landscape {

struct Interval {
  double from;
  double to;
  int unstable;
};

/// The equilibrium of one set S of living species, for every tau. With u_k the projection of r_S on the k-th
/// eigenspace of A_S, it is x = sum u_k / (1 + tau lambda_k). So each vertex of the graph has the surplus
///
///     r - tau A x = r - sum (A u_k) phi_k,    where phi_k = tau / (1 + tau lambda_k).
///
/// For a living species that is its population, and for an absent one the rate at which it would invade.
class Modes {
 public:
  Modes(const Graph& graph, const std::vector<double>& rates, const VertexSet& living, Effort& effort);

  /// x for every vertex. Rounding may leave one just below 0 at the end of a branch.
  std::vector<double> populations(double tau) const;
  /// r'x.
  double total(double tau) const;

  /// The first tau at which I + tau A_S is singular, or `limit` if that comes first.
  double stableUntil(double limit) const;
  /// Where, from 0 to `limit`, the surplus is positive for the living and negative for all others.
  std::vector<Interval> intervals(double limit, Effort& effort) const;

 private:
  struct Mode {
    double eigenvalue;
    /// r'u.
    double mass;
  };

  void addPart(const Graph& graph, const VertexSet& part);
  const double* pressures(Vertex v) const { return pressures_.data() + v * modes_.size(); }
  std::vector<double> phis(double tau) const;
  /// By how much v is on the right side of 0, and how much of that rounding could account for.
  std::pair<double, double> margin(Vertex v, const std::vector<double>& phi) const;
  bool holdsAt(double tau) const;
  bool failsThroughout(double from, double to) const;
  void findRoots(double from, double to, std::vector<double>& roots, Effort& effort) const;
  void findRootsNear(double middle, double radius, std::vector<double>& roots) const;

  const std::vector<double>& rates_;
  /// 1 for the living, -1 for the others.
  std::vector<double> sides_;
  /// Only the eigenspaces that r reaches. In a symmetric graph they are few.
  std::vector<Mode> modes_;
  /// (A u_k)_v, vertex by vertex.
  std::vector<double> pressures_;
  /// -1 / lambda for each negative eigenvalue, reached by r or not, in increasing order.
  std::vector<double> singular_;
};

}  // namespace coexist::landscape
