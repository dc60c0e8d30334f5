#include <algorithm>
#include <cstdint>
#include <utility>

#include "coexist/random.hpp"
#include "coexist/sets.hpp"
#include "graph/ranking.hpp"
#include "solvers/search/incumbent.hpp"

namespace coexist::mis {
namespace {

/// Below this many vertices, or above this density, the complement's local search does better.
constexpr int kFewestForSparse = 200;
constexpr double kMaxSparseDensity = 0.15;
/// What a neighbourhood gets in the first round, and how much more in each later one.
constexpr double kFirstNeighbourhoodSteps = 2e6;
constexpr double kNeighbourhoodGrowth = 4;
/// Beyond the default, so that a large network is at least seen whole.
constexpr double kCliqueStepsPerEdge = 300;

/// Takes out a vertex of least degree until none is left, in linear time (Batagelj and Zaversnik). Returns
/// each vertex's turn. If the effort ends, the rest go by the degrees that they have then.
std::vector<int> peel(const Graph& graph, std::vector<Vertex>& order, Effort& effort) {
  const int n = graph.vertexCount();
  order = byIncreasingDegree(graph);
  std::vector<int> turn(n);
  std::vector<int> degree(n);
  std::vector<int> firstOf;
  for (int i = 0; i < n; ++i) {
    turn[order[i]] = i;
    degree[order[i]] = graph.degree(order[i]);
    firstOf.resize(degree[order[i]] + 1, i);
  }
  for (int i = 0; i < n && !effort.exhausted(); ++i) {
    const Vertex v = order[i];
    for (const Vertex u : graph.neighbours(v)) {
      if (degree[u] <= degree[v]) continue;
      // It changes places with the first of its degree, and so becomes the last of the degree below.
      const int front = firstOf[degree[u]]++;
      const Vertex other = order[front];
      std::swap(order[front], order[turn[u]]);
      std::swap(turn[other], turn[u]);
      --degree[u];
    }
    effort.spend(10 + 10 * graph.degree(v));
  }
  return turn;
}

/// A clique lies among the later neighbours of its first vertex, and in a degeneracy order those are few.
class SparseCliqueSearch {
 public:
  SparseCliqueSearch(const Instance& instance, const Task& task, Control& control)
      : instance_(instance),
        graph_(instance.graph),
        task_(task),
        control_(control),
        incumbent_(instance, task, control),
        placeOf_(instance.size(), -1) {}

  Outcome run() && {
    VertexSet start;
    for (const Vertex v : task_.start) {
      if (std::all_of(start.begin(), start.end(), [&](Vertex u) { return graph_.adjacent(u, v); }))
        start.push_back(v);
    }
    if (instance_.size() > 0) offer(start.empty() ? VertexSet{0} : start);
    incumbent_.budget.run(kUnlimited, [&](Effort& effort) { orient(effort); });
    prune();
    incumbent_.endStage(static_cast<int>(open_.size()));
    incumbent_.enter(task_.proving ? "branching" : "local-search");
    incumbent_.beginSearch(defaultSteps(instance_.size()) + kCliqueStepsPerEdge * graph_.edgeCount());
    for (double steps = kFirstNeighbourhoodSteps; !incumbent_.finished(); steps *= kNeighbourhoodGrowth) {
      incumbent_.budget.run(
          kUnlimited,
          [&](Effort& effort) {
            for (Lead& lead : open_) {
              if (effort.exhausted()) break;
              if (lead.bound > incumbent_.floor()) examine(lead, steps, effort);
            }
          },
          [&] { return incumbent_.finished(); });
      prune();
    }
    incumbent_.endStage(static_cast<int>(open_.size()));
    return incumbent_.finish();
  }

 private:
  /// No clique that begins with the vertex is heavier than the bound.
  struct Lead {
    Vertex vertex;
    Weight bound;
  };

  std::span<const Vertex> later(Vertex v) const {
    return {later_.data() + firstLater_[v], later_.data() + firstLater_[v + 1]};
  }

  void orient(Effort& effort) {
    std::vector<Vertex> order;
    const std::vector<int> turn = peel(graph_, order, effort);
    later_.reserve(graph_.edgeCount());
    firstLater_.push_back(0);
    for (Vertex v = 0; v < instance_.size(); ++v) {
      for (const Vertex u : graph_.neighbours(v)) {
        if (turn[u] > turn[v]) later_.push_back(u);
      }
      firstLater_.push_back(static_cast<int>(later_.size()));
    }
    // The densest core comes first, where the large cliques usually are.
    open_.reserve(order.size());
    std::reverse(order.begin(), order.end());
    for (const Vertex v : order) {
      open_.push_back({v, instance_.weight(v) + instance_.weightOf(later(v))});
    }
  }

  void prune() {
    std::erase_if(open_, [&](const Lead& lead) { return lead.bound <= incumbent_.floor(); });
    Weight bound = incumbent_.floor();
    for (const Lead& lead : open_) bound = std::max(bound, lead.bound);
    incumbent_.bound(bound);
  }

  /// Makes the clique maximal, by the heaviest vertices.
  void offer(VertexSet clique) {
    const Vertex quiet = *std::min_element(clique.begin(), clique.end(), [&](Vertex a, Vertex b) {
      return graph_.degree(a) < graph_.degree(b);
    });
    VertexSet common(graph_.neighbours(quiet).begin(), graph_.neighbours(quiet).end());
    for (std::size_t i = 0; i < clique.size(); ++i) {
      std::erase_if(common, [&](Vertex u) { return !graph_.adjacent(clique[i], u); });
      if (i + 1 < clique.size() || common.empty()) continue;
      clique.push_back(*std::max_element(common.begin(), common.end(), [&](Vertex a, Vertex b) {
        return instance_.weight(a) < instance_.weight(b);
      }));
    }
    std::sort(clique.begin(), clique.end());
    incumbent_.offer(std::move(clique));
  }

  /// Bounds the neighbourhood by the edges in it, and if that leaves hope searches its complement.
  void examine(Lead& lead, double steps, Effort& effort) {
    const auto around = later(lead.vertex);
    const int count = static_cast<int>(around.size());
    const Weight own = instance_.weight(lead.vertex);
    edges_.clear();
    for (int i = 0; i < count; ++i) placeOf_[around[i]] = i;
    Weight most = 0;
    for (int i = 0; i < count; ++i) {
      Weight reach = instance_.weight(around[i]);
      for (const Vertex u : later(around[i])) {
        if (placeOf_[u] < 0) continue;
        edges_.push_back({i, placeOf_[u]});
        reach += instance_.weight(u);
      }
      most = std::max(most, reach);
      effort.spend(30 + 3 * static_cast<int>(later(around[i]).size()));
    }
    for (const Vertex u : around) placeOf_[u] = -1;
    lead.bound = std::min(lead.bound, own + most);
    if (lead.bound <= incumbent_.floor()) return;

    const Instance rivals{Graph(count, edges_).complement(), instance_.weightsOf(around)};
    Outcome found = searchIndependentSets(rivals,
                                          {.seed = Random::derive(task_.seed, ++searches_),
                                           .proving = task_.proving,
                                           .steps = steps + 50.0 * count * count,
                                           .floor = incumbent_.floor() - own},
                                          control_);
    effort.spend(static_cast<std::int64_t>(found.steps) + 3 * count * count);
    lead.bound = std::min(lead.bound, own + std::max(found.bound, found.weight));
    if (own + found.weight <= incumbent_.outcome.weight) return;
    for (Vertex& v : found.set) v = around[v];
    found.set.push_back(lead.vertex);
    offer(std::move(found.set));
  }

  const Instance& instance_;
  const Graph& graph_;
  const Task& task_;
  Control& control_;
  Incumbent incumbent_;
  std::vector<int> firstLater_;
  std::vector<Vertex> later_;
  std::vector<Lead> open_;
  /// -1 outside the present neighbourhood.
  std::vector<int> placeOf_;
  std::vector<Edge> edges_;
  std::uint64_t searches_ = 0;
};

}  // namespace

bool hasSparseCliques(const Graph& graph) {
  const double pairs = 0.5 * graph.vertexCount() * (graph.vertexCount() - 1.0);
  return pairs - graph.edgeCount() > kMaxEdges ||
         (graph.vertexCount() >= kFewestForSparse && graph.edgeCount() < kMaxSparseDensity * pairs);
}

Outcome searchCliques(const Instance& instance, const Task& task, Control& control) {
  return SparseCliqueSearch(instance, task, control).run();
}

}  // namespace coexist::mis
