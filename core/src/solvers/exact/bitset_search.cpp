#include <algorithm>
#include <array>
#include <numeric>
#include <span>
#include <utility>

#include "coexist/sets.hpp"
#include "solvers/bits.hpp"
#include "solvers/exact/branch.hpp"
#include "solvers/exact/clique_cover.hpp"

namespace coexist::mis {
namespace {

/// Reductions pay where a greedy set has this many vertices; below it, cheaper nodes do.
constexpr int kSmallestSparseSet = 45;
constexpr int kMaxDominationDegree = 24;
constexpr int kMaxBitsetFunnelDegree = 4;

/// Every search here has one contract. It looks in `alive` for an independent set larger than `floor`. If
/// there is one it writes the largest to `best` and returns its size; otherwise it returns `floor`.
template <int Words>
class BitsetSearch {
 public:
  using Set = Bits<Words>;

  /// Bit i stands for order[i].
  static std::optional<VertexSet> run(const Graph& graph, const std::vector<Vertex>& order, bool dense,
                                      int floor, Effort& effort) {
    const int n = graph.vertexCount();
    BitsetSearch search(n, effort);
    std::vector<int> bitOf(n);
    for (int i = 0; i < n; ++i) bitOf[order[i]] = i;
    Set all;
    for (Vertex v = 0; v < n; ++v) {
      all.set(v);
      for (const Vertex u : graph.neighbours(v)) search.rows_[bitOf[v]].set(bitOf[u]);
    }
    Set best;
    if ((dense ? search.enumerate(all, floor, best) : search.reduceAndBranch(all, all, floor, best)) ==
        floor) {
      return std::nullopt;
    }
    VertexSet set;
    for (Vertex v = 0; v < n; ++v) {
      if (best.has(bitOf[v])) set.push_back(v);
    }
    return set;
  }

 private:
  BitsetSearch(int n, Effort& effort)
      : rows_(n), cover_(rows_, effort), effort_(effort), degree_(n), order_(n) {}

  Set without(Set alive, int v) const {
    alive.clear(v);
    return alive - rows_[v];
  }

  /// For dense graphs: tries each vertex that the bound cannot account for.
  int enumerate(Set alive, int floor, Set& best) {
    if (!alive.any()) {
      if (floor < 0) best = {};
      return std::max(floor, 0);
    }
    effort_.spend(30);
    const Set branches = cover_.uncoverable(alive, floor);
    alive -= branches;
    branches.forEach([&](int v) {
      if (effort_.exhausted()) return;
      const int size = 1 + enumerate(alive - rows_[v], floor - 1, best);
      if (size > floor) best.set(v);
      floor = size;
      alive.set(v);
    });
    return floor;
  }

  struct Fold {
    int vertex;
    int spout;
    Set watched;
  };

  /// For sparse graphs. Only the `touched` vertices have lost a neighbour since the last reductions.
  int reduceAndBranch(Set alive, Set touched, int floor, Set& best) {
    const std::size_t foldCount = folds_.size();
    const std::size_t savedCount = savedRows_.size();
    Set taken;
    for (int v = (touched & alive).first(); v >= 0; v = (touched & alive).first()) {
      touched.clear(v);
      reduceAt(v, alive, touched, taken);
    }
    const int gain = taken.count() + static_cast<int>(folds_.size() - foldCount);
    const int size = gain + branch(alive, floor - gain, best);
    if (size > floor) best |= taken;
    for (; folds_.size() > foldCount; folds_.pop_back()) {
      const Fold& fold = folds_.back();
      if (size > floor) best.set((best & fold.watched).any() ? fold.spout : fold.vertex);
    }
    for (; savedRows_.size() > savedCount; savedRows_.pop_back()) {
      rows_[savedRows_.back().first] = savedRows_.back().second;
    }
    return size;
  }

  void exclude(const Set& vertices, Set& alive, Set& touched) const {
    alive -= vertices;
    vertices.forEach([&](int u) { touched |= rows_[u]; });
  }

  bool isClique(Set vertices) const {
    for (int v = vertices.first(); v >= 0; v = vertices.first()) {
      vertices.clear(v);
      if ((vertices - rows_[v]).any()) return false;
    }
    return true;
  }

  /// Isolated vertices, domination and funnels.
  void reduceAt(int v, Set& alive, Set& touched, Set& taken) {
    effort_.spend(20 + 5 * Words);
    const Set around = rows_[v] & alive;
    const int degree = around.count();
    if (degree > kMaxDominationDegree) return;
    if (degree == 0) {
      taken.set(v);
      return alive.clear(v);
    }
    Set dominating = around;
    for (Set rest = around; rest.any() && dominating.any();) {
      const int u = rest.first();
      rest.clear(u);
      dominating -= without(around, u);
    }
    if (dominating.any()) return exclude(dominating, alive, touched);
    if (degree > kMaxBitsetFunnelDegree) return;
    // The spout is an end of every missing edge.
    for (const int spout : {around.first(), without(around, around.first()).first()}) {
      Set others = around;
      others.clear(spout);
      if (isClique(others)) return fold(v, spout, alive, touched);
    }
  }

  /// Removes a funnel, v and its `spout`, and joins the private neighbours of one to those of the other.
  void fold(int v, int spout, Set& alive, Set& touched) {
    Set gone = rows_[v] & rows_[spout] & alive;
    gone.set(v);
    gone.set(spout);
    exclude(gone, alive, touched);
    const Set near = rows_[v] & alive;
    const Set far = rows_[spout] & alive;
    folds_.push_back({v, spout, near});
    (near | far).forEach([&](int u) {
      savedRows_.emplace_back(u, rows_[u]);
      rows_[u] |= near.has(u) ? far : near;
      effort_.spend(5 + Words);
    });
  }

  /// Fills `degree_` and returns the vertices in its order.
  std::span<const int> sortByDegree(const Set& alive) {
    constexpr int kBins = 32;
    std::array<int, kBins + 1> start{};
    alive.forEach([&](int v) {
      degree_[v] = (rows_[v] & alive).count();
      ++start[std::min(degree_[v], kBins - 1) + 1];
    });
    std::partial_sum(start.begin(), start.end(), start.begin());
    alive.forEach([&](int v) { order_[start[std::min(degree_[v], kBins - 1)]++] = v; });
    effort_.spend(start.back() * (4 + Words));
    return {order_.data(), static_cast<std::size_t>(start.back())};
  }

  Set componentOf(int v, const Set& alive) const {
    Set reached;
    Set frontier;
    for (frontier.set(v); frontier.any();) {
      reached |= frontier;
      Set next;
      frontier.forEach([&](int u) { next |= rows_[u]; });
      frontier = (next & alive) - reached;
    }
    return reached;
  }

  /// Among the highest degrees, the vertex whose neighbours are nearest to a reduction.
  int chooseBranch(const Set& alive, std::span<const int> order) const {
    int chosen = order.back();
    int highest = 0;
    for (auto v = order.rbegin(); v != order.rend() && degree_[*v] + 2 >= degree_[order.back()]; ++v) {
      int score = 0;
      (rows_[*v] & alive).forEach([&](int u) { score += 100 + 1000 / std::max(degree_[u] - 2, 1); });
      if (score <= highest) continue;
      highest = score;
      chosen = *v;
    }
    return chosen;
  }

  int branch(Set alive, int floor, Set& best) {
    if (!alive.any()) return enumerate(alive, floor, best);
    if (effort_.exhausted()) return floor;
    const std::span<const int> order = sortByDegree(alive);
    if (cover_.bounds(alive, order, floor)) return floor;

    Set part = componentOf(order.back(), alive);
    if ((alive - part).any()) {
      if (2 * part.count() > alive.count()) part = alive - part;
      Set partBest;
      const int partSize = branch(part, 0, partBest);
      const int size = partSize + branch(alive - part, floor - partSize, best);
      if (size > floor) best |= partBest;
      return size;
    }

    const int v = chooseBranch(alive, order);
    Set rest = alive;
    rest.clear(v);
    floor = reduceAndBranch(rest, rows_[v], floor, best);
    Set touched;
    exclude(rows_[v] & alive, rest, touched);
    const int size = 1 + reduceAndBranch(rest, touched, floor - 1, best);
    if (size > floor) best.set(v);
    return size;
  }

  std::vector<Set> rows_;
  CliqueCover<Words> cover_;
  Effort& effort_;
  std::vector<int> degree_;
  std::vector<int> order_;
  std::vector<Fold> folds_;
  std::vector<std::pair<int, Set>> savedRows_;
};

/// Fills the order from its end with a vertex of the highest degree among those left.
std::vector<Vertex> hubsLast(const Graph& graph) {
  std::vector<Vertex> order = allVertices(graph.vertexCount());
  std::vector<int> degree(order.size());
  for (const Vertex v : order) degree[v] = graph.degree(v);
  for (auto end = order.end(); end != order.begin(); --end) {
    auto hub = order.begin();
    for (auto at = hub; at != end; ++at) hub = degree[*at] >= degree[*hub] ? at : hub;
    for (const Vertex u : graph.neighbours(*hub)) --degree[u];
    std::rotate(hub, hub + 1, end);
  }
  return order;
}

}  // namespace

std::optional<VertexSet> searchPlainBitsets(const Graph& graph, int floor, Effort& effort, Style style) {
  const int n = graph.vertexCount();
  const std::vector<Vertex> order = hubsLast(graph);
  effort.spend(n * n + 6 * graph.edgeCount());
  const bool dense = style == Style::kByGraph ? takeInOrder(graph, order).size() < kSmallestSparseSet
                                              : style == Style::kDense;
  if (n <= 2 * kWordBits) return BitsetSearch<2>::run(graph, order, dense, floor, effort);
  if (n <= 4 * kWordBits) return BitsetSearch<4>::run(graph, order, dense, floor, effort);
  return BitsetSearch<8>::run(graph, order, dense, floor, effort);
}

}  // namespace coexist::mis
