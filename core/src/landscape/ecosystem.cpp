#include "landscape/ecosystem.hpp"

#include <algorithm>

#include "coexist/error.hpp"
#include "coexist/landscape.hpp"
#include "coexist/sets.hpp"

namespace coexist::landscape {

Ecosystem::Ecosystem(const Graph& whole, const Choices& choices)
    : community_(whole, choices),
      rates_(growthRates(graph())),
      takenWeight_(weightOf(whole, community_.restriction().taken)) {
  constexpr double kWidestWeights = 1e16;
  if (size() > kMaxLandscapeVertices) {
    throw InputError("the graph is too large for its landscape: it has " + formatNumber(size()) +
                     " competing vertices, and the limit is " + formatNumber(kMaxLandscapeVertices));
  }
  for (Vertex v = 0; v < size(); ++v) unitWeight_ = std::max(unitWeight_, graph().weight(v));
  for (Vertex v = 0; v < size(); ++v) {
    if (graph().weight(v) >= unitWeight_ / kWidestWeights) continue;
    throw InputError("the weights " + formatNumber(graph().weight(v)) + " and " + formatNumber(unitWeight_) +
                     " are too far apart for a landscape: their ratio may be at most " +
                     formatNumber(kWidestWeights));
  }
}

Eigen::MatrixXd adjacencyOf(const Graph& graph, const VertexSet& part) {
  const auto size = static_cast<int>(part.size());
  std::vector<int> place(graph.vertexCount(), -1);
  for (int i = 0; i < size; ++i) place[part[i]] = i;
  Eigen::MatrixXd matrix = Eigen::MatrixXd::Zero(size, size);
  for (int i = 0; i < size; ++i) {
    for (const Vertex u : graph.neighbours(part[i])) {
      if (place[u] >= 0) matrix(place[u], i) = 1;
    }
  }
  return matrix;
}

std::vector<VertexSet> partsOf(const Graph& graph, const VertexSet& living) {
  std::vector<VertexSet> parts = connectedComponents(graph.induced(living));
  for (VertexSet& part : parts) {
    for (Vertex& v : part) v = living[v];
  }
  return parts;
}

}  // namespace coexist::landscape
