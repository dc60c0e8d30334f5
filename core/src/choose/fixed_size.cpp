#include "choose/fixed_size.hpp"

#include <algorithm>
#include <utility>

#include "coexist/sets.hpp"
#include "effort.hpp"

namespace coexist::choose {
namespace {

constexpr double kFixedSizeSteps = 5e8;
/// The search below recurses once for each member.
constexpr std::size_t kDeepestFixedSize = 1000;

/// Branch and bound. Every list of candidates is sorted by falling score.
class FixedSizeSearch {
 public:
  FixedSizeSearch(const Graph& graph, std::span<const Score> scores, VertexSet& best, Effort& effort)
      : graph_(graph), scores_(scores), best_(best), record_(scoreOf(scores, best)), effort_(effort) {}

  void extend(std::span<const Vertex> candidates, Score score) {
    if (chosen_.size() == best_.size()) {
      if (!(record_ < score)) return;
      record_ = score;
      best_ = chosen_;
      return;
    }
    for (; !effort_.exhausted() && canBeatRecord(candidates, score); candidates = candidates.subspan(1)) {
      const Vertex v = candidates[0];
      std::vector<Vertex> rest;
      for (const Vertex u : candidates.subspan(1)) {
        if (!graph_.adjacent(v, u)) rest.push_back(u);
      }
      effort_.spend(30 * static_cast<std::int64_t>(candidates.size()));
      chosen_.push_back(v);
      extend(rest, Score(score) += scores_[v]);
      chosen_.pop_back();
    }
  }

 private:
  /// A set takes at most one vertex of each clique, so at best it takes the first of the first few cliques.
  bool canBeatRecord(std::span<const Vertex> candidates, Score score) {
    std::vector<VertexSet> cliques;
    for (const Vertex v : candidates) {
      const auto home = std::find_if(cliques.begin(), cliques.end(), [&](const VertexSet& clique) {
        return std::all_of(clique.begin(), clique.end(), [&](Vertex u) {
          effort_.spend(30);
          return graph_.adjacent(u, v);
        });
      });
      if (home != cliques.end()) {
        home->push_back(v);
        continue;
      }
      cliques.push_back({v});
      score += scores_[v];
      if (chosen_.size() + cliques.size() == best_.size()) return record_ < score;
    }
    return false;
  }

  const Graph& graph_;
  std::span<const Score> scores_;
  VertexSet& best_;
  Score record_;
  Effort& effort_;
  VertexSet chosen_;
};

}  // namespace

Ranked bestOfFixedSize(const Graph& graph, std::span<const Score> scores, VertexSet start, std::uint64_t seed,
                       Control& control) {
  const std::size_t size = start.size();
  const VertexSet all = allVertices(graph.vertexCount());
  const auto byFallingScore = [&](std::vector<Vertex> vertices) {
    std::stable_sort(vertices.begin(), vertices.end(),
                     [&](Vertex a, Vertex b) { return scores[b] < scores[a]; });
    return vertices;
  };
  Ranked found = {std::move(start)};

  // As a rule no independent set is larger, and then the best of the largest sets is the answer.
  if (const std::optional<WholeNumbers> combined = combine(scores, {all}, 98)) {
    std::vector<Score> sizeFirst;
    for (const Units units : combined->units) sizeFirst.push_back({1, units});
    Control part(shareOf(control, 0.7));
    const Ranked largest = searchByScore(graph, sizeFirst, found.set, {.seed = seed}, part);
    VertexSet best = byFallingScore(largest.set);
    best.resize(size);
    if (scoreOf(scores, found.set) < scoreOf(scores, best)) found.set = best;
    found.optimal = largest.optimal && combined->exact && largest.set.size() == size;
  }
  if (!found.optimal && size <= kDeepestFixedSize) {
    Effort effort(control, control.timeLimit() ? kUnlimited : kFixedSizeSteps);
    FixedSizeSearch(graph, scores, found.set, effort).extend(byFallingScore(all), {});
    found.optimal = !effort.ended();
  }
  std::sort(found.set.begin(), found.set.end());
  return found;
}

}  // namespace coexist::choose
