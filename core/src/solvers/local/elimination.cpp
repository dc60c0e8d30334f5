#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

#include "coexist/sets.hpp"
#include "solvers/local/local_search.hpp"

namespace coexist::mis {
namespace {

/// A table has an entry for each subset of at most so many vertices.
constexpr int kMaxWidth = 10;
/// On a large graph the tables are narrower, so that together they cannot have more entries than this.
constexpr int kMaxEntries = 1 << 26;
/// A vertex with more neighbours is held at once, which keeps the lists short.
constexpr int kMaxFreeDegree = 48;
/// A vertex outside the set is as hopeless as its rivals in it outweigh it, but never beyond all chance.
constexpr double kMostHopeless = 4;
/// Holding a member holds all its neighbours too.
constexpr double kMemberHopeless = 0.5;

/// Dynamic programming. To eliminate a vertex is to tabulate the most that it, and those eliminated behind
/// it, can weigh for each choice among its neighbours, which then become each other's neighbours. Where that
/// table would be too large, some of them are held as they are in the given set.
class Elimination {
 public:
  Elimination(const Instance& instance, const VertexSet& set, Effort& effort)
      : instance_(instance),
        graph_(instance.graph),
        effort_(effort),
        maxWidth_(std::min<int>(std::bit_width<unsigned>(kMaxEntries / instance.size()) - 1, kMaxWidth)),
        member_(instance.size()),
        state_(instance.size(), kOpen),
        scopes_(instance.size()),
        marks_(instance.size()) {
    for (const Vertex v : set) member_[v] = 1;
  }

  /// Chooses the order, always by fewest neighbours, and the vertices to hold.
  void plan(Random& random) {
    VertexSet shuffled = allVertices(instance_.size());
    random.shuffle(shuffled);
    hopelessness_.resize(instance_.size());
    for (Vertex v = 0; v < instance_.size() && !effort_.exhausted(); ++v) {
      Weight burden = 0;
      for (const Vertex u : graph_.neighbours(v)) burden += member_[u] ? instance_.weight(u) : 0;
      const double ratio = static_cast<double>(burden) / static_cast<double>(instance_.weight(v));
      hopelessness_[v] = random.uniform() * (member_[v] ? kMemberHopeless : std::min(ratio, kMostHopeless));
      scopes_[v].assign(graph_.neighbours(v).begin(), graph_.neighbours(v).end());
      effort_.spend(200 + 10 * graph_.degree(v));
    }
    for (const Vertex v : shuffled) {
      if (graph_.degree(v) > kMaxFreeDegree) state_[v] = kHeld;
    }
    for (const Vertex v : shuffled) {
      if (!effort_.exhausted()) refresh(v);
    }
    for (Vertex v = nextVertex(); v >= 0 && !effort_.exhausted(); v = nextVertex()) eliminate(v);
  }

  /// A heaviest set that agrees with the given one on the held vertices. Void if the effort ends.
  VertexSet solve() {
    for (Vertex v = 0; v < instance_.size(); ++v) {
      if (state_[v] != kHeld || !member_[v]) continue;
      for (const Vertex u : graph_.neighbours(v)) state_[u] = kHeld;
    }
    tabulateAll();
    if (effort_.ended()) return {};
    std::reverse(order_.begin(), order_.end());
    for (const Vertex v : order_) {
      if (state_[v] == kHeld) continue;
      const VertexSet& scope = scopes_[v];
      std::size_t choice = 0;
      for (std::size_t i = 0; i < scope.size(); ++i) choice |= std::size_t{member_[scope[i]]} << i;
      member_[v] = joins_[firstJoin_[v] + choice];
    }
    VertexSet set;
    for (Vertex v = 0; v < instance_.size(); ++v) {
      if (member_[v]) set.push_back(v);
    }
    return set;
  }

 private:
  enum State : std::uint8_t { kOpen, kEliminated, kHeld };

  /// By the subset of the vertex's scope that is in the set.
  struct Table {
    Vertex vertex;
    std::vector<double> most;
  };

  int width(Vertex v) const { return static_cast<int>(scopes_[v].size()); }

  /// Brings the list of v up to date, joins it to the vertices of `joined`, and queues it anew.
  void refresh(Vertex v, std::span<const Vertex> joined = {}) {
    if (state_[v] != kOpen) return;
    VertexSet& scope = scopes_[v];
    std::erase_if(scope, [&](Vertex u) { return state_[u] != kOpen; });
    marks_[v] = ++mark_;
    for (const Vertex u : scope) marks_[u] = mark_;
    for (const Vertex u : joined) {
      if (marks_[u] != mark_) scope.push_back(u);
    }
    if (scope.size() >= queues_.size()) queues_.resize(scope.size() + 1);
    queues_[scope.size()].vertices.push_back(v);
    narrowest_ = std::min(narrowest_, width(v));
    effort_.spend(40 + 5 * width(v));
  }

  Vertex nextVertex() {
    for (; narrowest_ < static_cast<int>(queues_.size()); ++narrowest_) {
      for (auto& [vertices, head] = queues_[narrowest_]; head < vertices.size();) {
        const Vertex v = vertices[head++];
        if (state_[v] == kOpen && width(v) == narrowest_) return v;
      }
    }
    return -1;
  }

  void eliminate(Vertex v) {
    const auto obstruction = [&](Vertex u) { return hopelessness_[u] * width(u); };
    while (width(v) > maxWidth_) {
      const Vertex held = *std::max_element(scopes_[v].begin(), scopes_[v].end(), [&](Vertex a, Vertex b) {
        return obstruction(a) < obstruction(b);
      });
      state_[held] = kHeld;
      for (const Vertex u : scopes_[held]) refresh(u);
    }
    state_[v] = kEliminated;
    order_.push_back(v);
    for (const Vertex u : scopes_[v]) refresh(u, scopes_[v]);
  }

  /// Each table waits for the first vertex of its scope to be eliminated, whose own scope holds the rest.
  void tabulateAll() {
    std::vector<int> turn(instance_.size());
    for (std::size_t i = 0; i < order_.size(); ++i) turn[order_[i]] = static_cast<int>(i);
    std::vector<std::vector<Table>> waiting(instance_.size());
    firstJoin_.resize(instance_.size());
    for (const Vertex v : order_) {
      if (effort_.exhausted()) return;
      if (state_[v] == kHeld) continue;
      VertexSet& scope = scopes_[v];
      std::erase_if(scope, [&](Vertex u) { return state_[u] == kHeld; });
      std::sort(scope.begin(), scope.end(), [&](Vertex a, Vertex b) { return turn[a] < turn[b]; });
      Table table = tabulate(v, std::exchange(waiting[v], {}));
      if (!scope.empty()) waiting[scope.front()].push_back(std::move(table));
    }
  }

  /// It is not inlined because V8 only swaps in optimised code at a call.
  [[gnu::noinline]] Table tabulate(Vertex v, const std::vector<Table>& behind) {
    const VertexSet& scope = scopes_[v];
    const std::size_t size = std::size_t{1} << scope.size();
    std::vector<double> without(size);
    with_.assign(size, static_cast<double>(instance_.weight(v)));
    places_.resize(size);
    for (const Table& table : behind) {
      // Its scope is v and then some of this scope, in the same order.
      const VertexSet& inner = scopes_[table.vertex];
      for (std::size_t i = 0, next = 1; i < scope.size(); ++i) {
        const int bit = next < inner.size() && inner[next] == scope[i] ? 1 << next++ : 0;
        for (int choice = 0; choice < 1 << i; ++choice) places_[(1 << i) + choice] = places_[choice] + bit;
      }
      for (std::size_t choice = 0; choice < size; ++choice) {
        without[choice] += table.most[places_[choice]];
        with_[choice] += table.most[places_[choice] + 1];
      }
    }
    std::size_t rivals = 0;
    for (std::size_t i = 0; i < scope.size(); ++i) rivals |= std::size_t{graph_.adjacent(v, scope[i])} << i;
    firstJoin_[v] = joins_.size();
    joins_.resize(joins_.size() + size);
    for (std::size_t choice = 0; choice < size; choice = ((choice | rivals) + 1) & ~rivals) {
      joins_[firstJoin_[v] + choice] = with_[choice] >= without[choice] ? 1 : 0;
      without[choice] = std::max(without[choice], with_[choice]);
    }
    effort_.spend(static_cast<std::int64_t>(300 + size * (1 + 2 * behind.size())));
    return {v, std::move(without)};
  }

  struct Queue {
    VertexSet vertices;
    std::size_t head = 0;
  };

  const Instance& instance_;
  const Graph& graph_;
  Effort& effort_;
  int maxWidth_;
  std::vector<std::uint8_t> member_;
  std::vector<State> state_;
  /// A vertex's open neighbours, old and new. They stay as they were at its elimination.
  std::vector<VertexSet> scopes_;
  /// How far a vertex is from changing sides, with noise so that each run holds others.
  std::vector<double> hopelessness_;
  std::vector<int> marks_;
  int mark_ = 0;
  /// By width. An entry is stale if the vertex no longer has that width.
  std::vector<Queue> queues_;
  int narrowest_ = 0;
  VertexSet order_;
  /// From firstJoin_ on, for each choice in a vertex's scope, whether the vertex is then in the set.
  std::vector<std::uint8_t> joins_;
  std::vector<std::size_t> firstJoin_;
  std::vector<double> with_;
  std::vector<int> places_;
};

}  // namespace

VertexSet eliminate(const Instance& instance, const VertexSet& set, Random& random, Effort& effort) {
  if (instance.size() == 0) return set;
  Elimination elimination(instance, set, effort);
  elimination.plan(random);
  VertexSet found = elimination.solve();
  // The tables are rounded.
  return instance.weightOf(found) >= instance.weightOf(set) ? found : set;
}

}  // namespace coexist::mis
