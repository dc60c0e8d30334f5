#pragma once

#include <algorithm>
#include <vector>

#include "coexist/choices.hpp"
#include "coexist/problem.hpp"

namespace coexist::testing {

/// Every valid answer that respects the choices, by trying every subset.
inline std::vector<VertexSet> allAnswers(const Graph& graph, const Choices& choices, Problem problem) {
  const int n = graph.vertexCount();
  const std::vector<Edge> edges = (problem == Problem::kClique ? graph.complement() : graph).edges();
  std::vector<VertexSet> answers;
  for (unsigned subset = 0; subset < 1U << n; ++subset) {
    const auto has = [&](Vertex v) { return (subset >> v & 1) != 0; };
    const auto fails = [&](const Edge& edge) {
      return problem == Problem::kVertexCover ? !has(edge.u) && !has(edge.v) : has(edge.u) && has(edge.v);
    };
    if (std::any_of(edges.begin(), edges.end(), fails) ||
        !std::all_of(choices.include.begin(), choices.include.end(), has) ||
        std::any_of(choices.exclude.begin(), choices.exclude.end(), has))
      continue;
    VertexSet& answer = answers.emplace_back();
    for (Vertex v = 0; v < n; ++v) {
      if (has(v)) answer.push_back(v);
    }
  }
  return answers;
}

}  // namespace coexist::testing
