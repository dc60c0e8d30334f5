#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "coexist/sets.hpp"
#include "solvers/local/local_search.hpp"

namespace coexist::mis {
namespace {

/// A graph seen as cliques and the edges between them.
class CliqueSearch : public LocalSearch {
 protected:
  CliqueSearch(const Graph& graph, const CliquePartition& cliques)
      : cliqueOf_(cliques.cliqueOf), contacts_(graph.vertexCount()), members_(cliques.members()) {
    std::vector<Edge> edges = graph.edges();
    std::erase_if(edges, [&](Edge edge) { return cliqueOf_[edge.u] == cliqueOf_[edge.v]; });
    between_ = Graph(graph.vertexCount(), edges);
  }

  int cliqueCount() const { return static_cast<int>(members_.size()); }

  std::vector<int> cliqueOf_;
  Graph between_;
  /// A vertex's chosen neighbours in other cliques.
  std::vector<int> contacts_;
  std::vector<VertexSet> members_;
};

/// A Metropolis walk that only tries the empty cliques. Every vertex without a chosen neighbour in another
/// clique is chosen, so a clique may hold several, and a set is one from each clique that holds any.
class FocusedMetropolis final : public CliqueSearch {
 public:
  FocusedMetropolis(const Graph& graph, const CliquePartition& cliques)
      : CliqueSearch(graph, cliques),
        chosen_(graph.vertexCount()),
        held_(cliques.count),
        empty_(allVertices(cliques.count)),
        placeInEmpty_(empty_) {}

  void resume(int enough, Random& random, Effort& effort) override {
    const double noise = kNoises[turns_++ % std::size(kNoises)];
    std::int64_t nextRecord = 0;
    while (filled() < enough && !effort.exhausted()) {
      move(noise, random, effort);
      // While it climbs through a large graph, recording every gain would take longer than the search.
      if (filled() <= bestSize() || effort.spent() < nextRecord) continue;
      record(effort);
      nextRecord =
          effort.spent() + between_.vertexCount() / kVerticesPerStepBetweenRecords * between_.vertexCount();
    }
    if (filled() > bestSize()) record(effort);
  }

 private:
  /// The chance of a move falls by this factor for each further clique that it empties. Formulas that can be
  /// satisfied want the high values, and graphs where many cliques must stay empty the low one.
  static constexpr double kNoises[] = {0.36, 0.1, 0.3};
  static constexpr int kVerticesPerStepBetweenRecords = 8192;

  int filled() const { return cliqueCount() - static_cast<int>(empty_.size()); }

  /// It is not inlined because V8 only swaps in optimised code at a call.
  [[gnu::noinline]] void move(double noise, Random& random, Effort& effort) {
    const VertexSet& clique = members_[empty_[random.below(static_cast<int>(empty_.size()))]];
    const Vertex v = clique[random.below(static_cast<int>(clique.size()))];
    int emptied = 0;
    for (const Vertex u : between_.neighbours(v)) emptied += chosen_[u] & (held_[cliqueOf_[u]] == 1 ? 1 : 0);
    effort.spend(10 + between_.degree(v));
    for (; emptied > 1; --emptied) {
      if (random.uniform() >= noise) return;
    }
    freed_.clear();
    for (const Vertex u : between_.neighbours(v)) {
      if (chosen_[u]) drop(u, effort);
    }
    choose(v, effort);
    for (const Vertex u : freed_) {
      if (!chosen_[u] && contacts_[u] == 0) choose(u, effort);
    }
  }

  void choose(Vertex v, Effort& effort) {
    chosen_[v] = 1;
    if (const int clique = cliqueOf_[v]; held_[clique]++ == 0) {
      empty_[placeInEmpty_[clique]] = empty_.back();
      placeInEmpty_[empty_.back()] = placeInEmpty_[clique];
      empty_.pop_back();
    }
    for (const Vertex u : between_.neighbours(v)) ++contacts_[u];
    effort.spend(8 + between_.degree(v));
  }

  void drop(Vertex v, Effort& effort) {
    chosen_[v] = 0;
    if (const int clique = cliqueOf_[v]; --held_[clique] == 0) {
      placeInEmpty_[clique] = static_cast<int>(empty_.size());
      empty_.push_back(clique);
    }
    for (const Vertex u : between_.neighbours(v)) {
      if (--contacts_[u] == 0) freed_.push_back(u);
    }
    effort.spend(8 + between_.degree(v));
  }

  void record(Effort& effort) {
    std::vector<std::uint8_t> taken(cliqueCount());
    best_.clear();
    for (Vertex v = 0; v < between_.vertexCount(); ++v) {
      if (chosen_[v] && std::exchange(taken[cliqueOf_[v]], 1) == 0) best_.push_back(v);
    }
    effort.spend(2 * between_.vertexCount());
  }

  std::vector<std::uint8_t> chosen_;
  /// How many chosen vertices each clique has.
  std::vector<int> held_;
  std::vector<int> empty_;
  std::vector<int> placeInEmpty_;
  std::vector<Vertex> freed_;
  unsigned turns_ = 0;
};

class Ulsa final : public CliqueSearch {
 public:
  Ulsa(const Graph& graph, const CliquePartition& cliques)
      : CliqueSearch(graph, cliques), changedAt_(cliques.count), dropped_(cliques.count) {}

  void resume(int enough, Random& random, Effort& effort) override {
    while (static_cast<int>(chosen_.size()) < cliqueCount()) {
      choose(chosen_.emplace_back(bestIn(static_cast<int>(chosen_.size()), 0, random).vertex), effort);
    }
    for (record(effort); bestSize() < enough && !effort.exhausted(); record(effort)) move(random, effort);
  }

 private:
  /// Added to the contacts of a chosen vertex.
  static constexpr int kChosen = 1 << 24;
  /// Dropping a vertex can end several conflicts, so states with this many to spare may still set a record.
  static constexpr int kSpareConflicts = 3;

  struct Change {
    Vertex vertex;
    int moreConflicts;
  };

  /// Another vertex of the clique with the fewest contacts, if it has another. Ties fall at random.
  Change bestIn(int clique, int conflictsNow, Random& random) const {
    std::uint64_t least = ~std::uint64_t{};
    auto tie = static_cast<std::uint32_t>(random.next());
    for (const Vertex v : members_[clique]) {
      tie = tie * 1664525 + 1013904223;
      least = std::min(least, (static_cast<std::uint64_t>(contacts_[v]) << 12 | tie >> 20) << 24 | v);
    }
    return {static_cast<Vertex>(least % (1 << 24)), static_cast<int>(least >> 36) - conflictsNow};
  }

  /// Of a random conflict's two cliques it changes the one that has rested longer. The other is considered
  /// only if that adds conflicts. It is not inlined because V8 only swaps in optimised code at a call.
  [[gnu::noinline]] void move(Random& random, Effort& effort) {
    auto [older, newer] = conflicts_[random.below(static_cast<int>(conflicts_.size()))];
    if (changedAt_[cliqueOf_[older]] > changedAt_[cliqueOf_[newer]]) std::swap(older, newer);
    const auto bestFor = [&](Vertex v) { return bestIn(cliqueOf_[v], contacts_[v] - kChosen, random); };
    Change change = bestFor(older);
    if (change.moreConflicts > 0 && changedAt_[cliqueOf_[newer]] != moves_) {
      const Change other = bestFor(newer);
      if (other.moreConflicts < change.moreConflicts + random.below(2)) change = other;
    }
    const int clique = cliqueOf_[change.vertex];
    changedAt_[clique] = ++moves_;
    const Vertex leaving = std::exchange(chosen_[clique], change.vertex);
    int* const contacts = contacts_.data();
    contacts[leaving] -= kChosen;
    for (const Vertex u : between_.neighbours(leaving)) --contacts[u];
    std::erase_if(conflicts_, [&](Edge edge) { return edge.u == leaving || edge.v == leaving; });
    choose(change.vertex, effort);
    effort.spend(40 + static_cast<std::int64_t>(conflicts_.size() + members_[clique].size()));
  }

  void choose(Vertex v, Effort& effort) {
    int* const contacts = contacts_.data();
    contacts[v] += kChosen;
    for (const Vertex u : between_.neighbours(v)) {
      if (++contacts[u] >= kChosen) conflicts_.push_back({u, v});
    }
    effort.spend(2 * between_.degree(v));
  }

  /// A set is what is left when an end of each conflict is dropped.
  void record(Effort& effort) {
    if (static_cast<int>(conflicts_.size()) > cliqueCount() - bestSize() + kSpareConflicts && !best_.empty())
      return;
    const auto isDropped = [&](Vertex v) { return dropped_[cliqueOf_[v]] == moves_; };
    int size = cliqueCount();
    for (const auto [u, v] : conflicts_) {
      if (isDropped(u) || isDropped(v)) continue;
      dropped_[cliqueOf_[contacts_[u] > contacts_[v] ? u : v]] = moves_;
      --size;
    }
    effort.spend(4 * static_cast<std::int64_t>(conflicts_.size()));
    if (size <= bestSize()) return;
    best_ = chosen_;
    std::erase_if(best_, isDropped);
    std::sort(best_.begin(), best_.end());
  }

  /// By clique.
  std::vector<Vertex> chosen_;
  std::vector<std::int64_t> changedAt_;
  /// The move at which record() last dropped the clique's vertex.
  std::vector<std::int64_t> dropped_;
  std::vector<Edge> conflicts_;
  std::int64_t moves_ = 1;
};

}  // namespace

std::unique_ptr<LocalSearch> focusedMetropolis(const Graph& graph, const CliquePartition& cliques) {
  return std::make_unique<FocusedMetropolis>(graph, cliques);
}

std::unique_ptr<LocalSearch> ulsa(const Graph& graph, const CliquePartition& cliques) {
  return std::make_unique<Ulsa>(graph, cliques);
}

}  // namespace coexist::mis
