#include "solvers/search/component_search.hpp"

#include <algorithm>
#include <utility>

#include "solvers/bound/convex.hpp"
#include "solvers/exact/branch.hpp"
#include "solvers/schedule.hpp"

namespace coexist::mis {

ComponentSearch::ComponentSearch(Component component, VertexSet start, Random& random, Budget& budget)
    : component_(std::move(component)), random_(random), budget_(budget) {
  keep(std::move(start));
}

void ComponentSearch::appendBest(VertexSet& set) const {
  for (const Vertex v : best_) set.push_back(component_.vertices[v]);
}

void ComponentSearch::keep(VertexSet set) {
  const Weight weight = instance_.weightOf(set);
  if (weight < weight_) return;
  best_ = std::move(set);
  weight_ = weight;
}

void ComponentSearch::takeTurn(double steps) {
  improveBounds();
  const double before = budget_.spent();
  if (!solved()) keep(portfolio_.takeTurn(best_, bound(), steps, random_, budget_));
  spent_ += budget_.spent() - before;
}

void ComponentSearch::improveBounds() {
  const Graph& graph = instance_.graph;
  const double affordable = schedule::kFixedBoundShare * spent_;
  // Each clique looks twice at the neighbours of its first vertex's neighbours.
  const double degree = 2.0 * graph.edgeCount() / size();
  const auto cliqueCount = static_cast<int>(bound() / meanWeight());
  const double growthSteps = 2 * degree * (degree + 10) * cliqueCount;
  if (cliques_.count == 0 && growthSteps <= affordable) {
    budget_.run(4 * affordable, [&](Effort& effort) { adopt(growCliques(graph, effort)); });
  }
  if (!solved() && !convexBoundTried_ && convexBoundSteps(graph) <= affordable) {
    convexBoundTried_ = true;
    budget_.run(kUnlimited, [&](Effort& effort) { tighten(convexBoundOr(instance_, bound(), effort)); });
  }
  if (solved() || cliques_.count == 0 || spent_ < 2 * boundedAt_) return;
  boundedAt_ = spent_;
  const double steps = schedule::kOpenBoundShare * spent_;
  budget_.run(steps, [&](Effort& effort) {
    CliquePartition cliques = cliques_;
    regroupCliques(graph, cliques, random_, effort);
    adopt(std::move(cliques));
  });
  // A bound far above the optimum is quick to refute, even where the whole proof takes too long.
  const double end = budget_.spent() + 2 * steps;
  for (bool refuted = inReach(); refuted && !solved();) {
    refuted = searchAbove(bound() - 1 - (bound() - weight_) / 16, end - budget_.spent());
  }
}

void ComponentSearch::adopt(CliquePartition cliques) {
  if (cliques_.count > 0 && cliques.count >= cliques_.count) return;
  portfolio_.guideBy(cliques);
  cliques_ = std::move(cliques);
  tighten(cliquesBound_ = cliques_.bound(instance_));
}

bool ComponentSearch::inReach() const {
  const bool onlyWeightsInDoubt = cliques_.count > 0 && 2 * (cliquesBound_ - weight_) < meanWeight();
  return size() <= kMaxBitsetVertices || best_.size() <= schedule::kShallowSetSize || onlyWeightsInDoubt;
}

void ComponentSearch::prove(Weight floor, double steps, const std::function<bool()>& pause) {
  const std::pair start(weight_, cliques_.count);
  const auto superseded = [&] {
    return weight_ > start.first ||
           (cliques_.count != start.second && cliquesBound_ - weight_ <= meanWeight());
  };
  double resumedAt = budget_.spent();
  const bool complete = searchAbove(std::max(floor, weight_), steps, [&] {
    spent_ += budget_.spent() - resumedAt;
    const bool over = pause();
    resumedAt = budget_.spent();
    return over || solved() || superseded();
  });
  tooDeep_ = !complete && !superseded() && steps == kUnlimited;
}

bool ComponentSearch::searchAbove(Weight floor, double steps, const std::function<bool()>& pause) {
  const bool constrained = cliques_.count > 0 && cliquesBound_ - floor <= meanWeight() &&
                           !(instance_.plain() && size() <= kMaxBitsetVertices) &&
                           suitsForwardChecking(cliques_);
  std::optional<VertexSet> set;
  const bool complete = budget_.run(
      steps,
      [&](Effort& effort) {
        set = constrained ? checkForward(instance_, cliques_, floor, effort)
                          : branchAndReduce(instance_, floor, effort);
      },
      pause);
  if (complete) tighten(set ? instance_.weightOf(*set) : floor);
  if (set) keep(std::move(*set));
  return complete;
}

}  // namespace coexist::mis
