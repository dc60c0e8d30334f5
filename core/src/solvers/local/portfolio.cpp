#include "solvers/local/portfolio.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "coexist/sets.hpp"
#include "solvers/flow/bipartite.hpp"
#include "solvers/schedule.hpp"

namespace coexist::mis {

Portfolio::Portfolio(const Instance& instance)
    : instance_(instance),
      turnSteps_(schedule::kTurnStepsPerVertex * instance.size() +
                 schedule::kTurnStepsPerEdge * instance.graph.edgeCount()),
      counted_(allVertices(instance.size())) {
  if (instance.plain()) return;
  std::vector<Weight> weights = instance.weights;
  std::nth_element(weights.begin(), weights.begin() + instance.size() / 2, weights.end());
  const Weight median = lightest_ = weights[instance.size() / 2];
  std::erase_if(counted_, [&](Vertex v) { return 2 * instance.weights[v] < median; });
  for (const Vertex v : counted_) {
    lightest_ = std::min(lightest_, instance.weights[v]);
    spread_ += std::abs(static_cast<double>(instance.weights[v] - median));
  }
  spread_ /= static_cast<double>(median) * static_cast<double>(counted_.size());
  if (spread_ > schedule::kNearlyEqual) counted_.clear();
  heavyGraph_ = instance.graph.induced(counted_);
}

void Portfolio::guideBy(const CliquePartition& cliques) {
  std::vector<int> renumbered(cliques.count, -1);
  cliques_ = {};
  for (const Vertex v : counted_) {
    int& clique = renumbered[cliques.cliqueOf[v]];
    cliques_.cliqueOf.push_back(clique < 0 ? clique = cliques_.count++ : clique);
  }
  for (const Method method : {kFms, kUlsa}) entries_[method] = {};
}

bool Portfolio::suits(Method method, int bestSize) const {
  const bool small = instance_.size() <= kMaxScannedVertices;
  const bool tight = cliques_.count > 0 && bestSize >= schedule::kTightShare * cliques_.count;
  const double meanDegree = 2.0 * instance_.graph.edgeCount() / instance_.size();
  if (method <= kDls ? counted_.empty() : instance_.plain()) return false;
  // It stays near the set that it is given, and a new lineage must begin somewhere else.
  if (method == kIls && lineage_.empty()) return false;
  switch (method) {
    case kFms:
      return tight;
    case kUlsa:
      return tight && small;
    case kNuMvc:
      return small;
    case kDls:
      return small && bestSize <= schedule::kMaxDlsSetSize;
    case kTabu:
      return instance_.size() < schedule::kMaxTabuSparsity * meanDegree;
    case kBeliefs:
    case kIls:
      return instance_.size() > schedule::kLeastSparsity * meanDegree;
    default:
      return true;
  }
}

VertexSet Portfolio::count(Method method, const VertexSet& start, Weight bound, Random& random,
                           Effort& effort) {
  const Graph& graph = countedGraph();
  // Any edge keeps one vertex out, and NuMVC relies on there being one.
  const int most = cliques_.count > 0 ? cliques_.count : graph.vertexCount() - std::min(graph.edgeCount(), 1);
  const auto enough = static_cast<int>(std::min<Weight>(bound / lightest_, most));
  if (method == kAnnealing) return anneal(graph, placesIn(counted_, start), enough, random, effort);
  std::unique_ptr<LocalSearch>& search = entries_[method].search;
  // With weights, one largest set is not as good as another, so a search that has found one starts again.
  if (!search || search->bestSize() >= enough) {
    search = method == kNuMvc  ? numvc(graph)
             : method == kDls  ? dynamicLocalSearch(graph)
             : method == kUlsa ? ulsa(graph, cliques_)
                               : focusedMetropolis(graph, cliques_);
    effort.spend(20 * graph.vertexCount() + std::int64_t{10} * graph.edgeCount());
  }
  search->resume(enough, random, effort);
  return search->best();
}

VertexSet Portfolio::run(Method method, const VertexSet& start, Weight bound, Random& random,
                         Effort& effort) {
  if (method == kWeightedAnnealing) return annealWeights(instance_, start, random, effort);
  if (method == kBeliefs) return propagateBeliefs(instance_, start, random, effort);
  if (method == kTabu) return tabuSearch(instance_, start, random, effort);
  if (method == kIls) return iteratedLocalSearch(instance_, start, random, effort);
  VertexSet set = count(method, start, bound, random, effort);
  for (Vertex& v : set) v = counted_[v];
  return set;
}

VertexSet Portfolio::takeTurn(const VertexSet& best, Weight bound, double steps, Random& random,
                              Budget& budget) {
  const int bestSize = static_cast<int>(best.size());
  Method method = kMethods;
  for (int i = 0; i < kMethods; ++i) {
    const bool due = method == kMethods || entries_[i].charged < entries_[method].charged;
    if (due && suits(static_cast<Method>(i), bestSize)) method = static_cast<Method>(i);
  }

  const double spentBefore = budget.spent();
  VertexSet set;
  budget.run(method == kBeliefs ? schedule::kBeliefTurns * steps : steps, [&](Effort& effort) {
    set = run(method, lineage_.empty() ? best : lineage_, bound, random, effort);
  });
  if (method <= kDls && !instance_.plain() && !set.empty()) {
    // An annealing that is too cold to lose a vertex settles the small differences in weight.
    budget.run(steps / 2, [&](Effort& effort) {
      set = annealWeights(instance_, set, random, effort, 2 * spread_ + 1e-15);
    });
  }
  const Weight found = instance_.weightOf(set);
  const Weight before = instance_.weightOf(lineage_);
  budget.finish([&](Effort& effort) {
    lineage_ = fuse(instance_, lineage_, set, effort);
    set = fuse(instance_, best, lineage_, effort);
  });
  const Weight after = instance_.weightOf(lineage_);

  Entry& entry = entries_[method];
  if (method == kIls) {
    entry.lag = after > before ? 0 : entry.lag + 1;
  } else {
    entry.best = std::max(entry.best, found);
    Weight leader = 0;
    for (const Entry& other : entries_) leader = std::max(leader, other.best);
    const double vertex =
        std::max(1.0 / bestSize, schedule::kLagShare) * static_cast<double>(instance_.weightOf(best));
    entry.lag = static_cast<int>(std::ceil(static_cast<double>(leader - entry.best) / vertex - 0.01));
  }
  entry.charged += std::ldexp(budget.spent() - spentBefore, std::min<int>(entry.lag, schedule::kMaxHalvings));

  // On meshes many short runs fuse into a much better set. Elsewhere one long run is best.
  const bool cools = method == kAnnealing || method == kWeightedAnnealing || method == kBeliefs;
  const auto gain = [](Weight from, Weight to) {
    return static_cast<double>(to - from) / static_cast<double>(to);
  };
  const bool stalled = gain(before, after) < schedule::kLeastGain && ++stalls_ >= schedule::kMaxStalls;
  if (stalled || (cools && gain(found, instance_.weightOf(set)) < schedule::kLeastFusionGain))
    turnSteps_ *= schedule::kTurnGrowth;
  if (stalled) {
    lineage_.clear();
    stalls_ = 0;
  }
  return set;
}

}  // namespace coexist::mis
