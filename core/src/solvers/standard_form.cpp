#include "solvers/standard_form.hpp"

#include <algorithm>

#include "coexist/sets.hpp"

namespace coexist::mis {

StandardForm::StandardForm(const Graph& whole, Problem problem, const Choices& choices)
    : whole_(whole),
      cover_(problem == Problem::kVertexCover),
      restriction_(restrictionOf(whole, choices, problem)) {
  const VertexSet& open = restriction_.open;
  instance_.graph = static_cast<int>(open.size()) < whole.vertexCount() ? whole.induced(open) : whole;
  const VertexSet settled = answer({});
  base_ = static_cast<int>(settled.size());
  if (!whole.weighted()) return;

  // A vertex that is in no answer must not coarsen the scale, however much it weighs.
  const std::span<const double> weights = instance_.graph.weights();
  std::vector<double> counted;
  if (!cover_) counted.assign(weights.begin(), weights.end());
  for (const Vertex v : settled) counted.push_back(whole.weight(v));
  scale_ = Scale(counted);
  base_ = 0;
  for (const Vertex v : settled) base_ += scale_.units(whole.weight(v));
  if (open.empty() || std::count(weights.begin(), weights.end(), weights[0]) < open.size()) {
    for (const double weight : weights) instance_.weights.push_back(scale_.units(weight));
    return;
  }
  unit_ = scale_.units(weights[0]);
  instance_.graph = std::move(instance_.graph).withWeights({});
}

VertexSet StandardForm::answer(std::span<const Vertex> set) const {
  const VertexSet lifted = restriction_.lift(set);
  return cover_ ? verticesOutside(whole_.vertexCount(), lifted) : lifted;
}

VertexSet StandardForm::setOf(std::span<const Vertex> answer) const {
  const VertexSet set = normalised(whole_.vertexCount(), answer);
  return placesIn(restriction_.open, cover_ ? verticesOutside(whole_.vertexCount(), set) : set);
}

double StandardForm::worth(std::span<const Vertex> set) const {
  return scale_.exact() ? limit(instance_.weightOf(set)) : weightOf(whole_, answer(set));
}

double StandardForm::limit(Weight bound) const {
  bound *= unit_;
  // Rounding up is safe for an upper bound, and costs a lower one a unit for each vertex.
  return scale_.value(cover_ ? base_ - bound - (scale_.exact() ? 0 : whole_.vertexCount()) : base_ + bound);
}

}  // namespace coexist::mis
