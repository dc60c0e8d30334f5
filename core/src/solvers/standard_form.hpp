#pragma once

#include "coexist/choices.hpp"
#include "solvers/instance.hpp"

namespace coexist::mis {

/// A problem with choices and any weights, as the search for a heaviest independent set or clique of
/// `instance()`. It translates what is found there back into the problem's own terms.
class StandardForm {
 public:
  /// Throws InputError for contradictory choices. `whole` must outlive this object.
  StandardForm(const Graph& whole, Problem problem, const Choices& choices);

  const Restriction& restriction() const { return restriction_; }
  const Scale& scale() const { return scale_; }

  /// The open vertices. It is plain if their weights are all equal, and otherwise its graph has them too.
  const Instance& instance() const { return instance_; }
  /// Turns the search for a clique into one for an independent set.
  void takeComplement() { instance_.graph = instance_.graph.complement(); }

  /// The independent set, cover or clique of the whole graph that a set of the instance stands for.
  VertexSet answer(std::span<const Vertex> set) const;
  /// The other way round: the set of the instance that an answer stands for.
  VertexSet setOf(std::span<const Vertex> answer) const;
  /// The weight of answer(set).
  double worth(std::span<const Vertex> set) const;
  /// If no set of the instance is heavier than `bound`, no answer is better than this.
  double limit(Weight bound) const;
  /// A weight of the instance, in the problem's own unit.
  double value(Weight weight) const { return scale_.value(weight * unit_); }

 private:
  const Graph& whole_;
  bool cover_;
  Restriction restriction_;
  Scale scale_;
  Instance instance_;
  /// What a vertex of a plain instance stands for, in the scale's units.
  Weight unit_ = 1;
  /// The weight of the answer that the empty set stands for.
  Weight base_ = 0;
};

}  // namespace coexist::mis
