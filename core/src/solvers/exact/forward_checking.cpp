#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

#include "coexist/sets.hpp"
#include "solvers/bits.hpp"
#include "solvers/exact/branch.hpp"

namespace coexist::mis {
namespace {

/// The graph as a constraint problem: a clique is a variable, and its vertices are the values. The next
/// variable is the one with the fewest values left for its number of failures (the rule dom/wdeg).
class ForwardChecking {
 public:
  ForwardChecking(const Instance& instance, const CliquePartition& cliques, Weight floor, Effort& effort)
      : instance_(instance),
        effort_(effort),
        floor_(floor),
        members_(cliques.members()),
        domains_(cliques.count),
        failures_(cliques.count, 1),
        open_(allVertices(cliques.count)),
        clashes_(instance.size()) {
    for (int clique = 0; clique < cliques.count; ++clique) {
      VertexSet& values = members_[clique];
      std::stable_sort(values.begin(), values.end(),
                       [&](Vertex a, Vertex b) { return instance.weight(a) > instance.weight(b); });
      for (int i = 0; i < static_cast<int>(values.size()); ++i) {
        domains_[clique] |= maskOf(i);
        for (const Vertex u : instance.graph.neighbours(values[i])) {
          if (cliques.cliqueOf[u] == clique) continue;
          if (clashes_[u].empty() || clashes_[u].back().clique != clique) clashes_[u].push_back({clique, 0});
          clashes_[u].back().values |= maskOf(i);
        }
      }
    }
    effort.spend(100 * instance.size() + 10 * instance.graph.edgeCount());
    search(cliques.count, cliques.bound(instance));
  }

  std::optional<VertexSet> best;

 private:
  struct Values {
    int clique;
    Word values;
  };

  Vertex first(int clique, Word values) const { return members_[clique][std::countr_zero(values)]; }
  Weight heaviest(int clique, Word values) const {
    return values == 0 ? 0 : instance_.weight(first(clique, values));
  }

  /// The first `count` of `open_` are undecided. `reach` is the weight taken, plus the most that they can
  /// add.
  [[gnu::noinline]] void search(int count, Weight reach) {
    if (reach <= floor_ || effort_.exhausted()) return;
    if (count == 0) {
      floor_ = reach;
      best = normalised(instance_.size(), taken_);
      return;
    }
    float most = 0;
    int place = 0;
    for (int i = 0; i < count; ++i) {
      const int choices = std::popcount(domains_[open_[i]]);
      const float urgency = choices <= 1 ? HUGE_VALF : failures_[open_[i]] / static_cast<float>(choices - 1);
      if (urgency <= most) continue;
      most = urgency;
      place = i;
    }
    effort_.spend(20 + 2 * count);
    std::swap(open_[place], open_[count - 1]);
    const int clique = open_[count - 1];
    const Word domain = std::exchange(domains_[clique], 0);
    reach -= heaviest(clique, domain);

    // A value that rules out no other is as good as any that is no heavier, and better than none.
    Word free = domain;
    const auto hits = [&](Values clash) { return (domains_[clash.clique] & clash.values) != 0; };
    while (free != 0 &&
           std::any_of(clashes_[first(clique, free)].begin(), clashes_[first(clique, free)].end(), hits))
      free &= free - 1;
    if (free != 0) assign(clique, first(clique, free), count, reach);
    for (Word rest = domain; heaviest(clique, rest) > heaviest(clique, free); rest &= rest - 1) {
      assign(clique, first(clique, rest), count, reach);
    }
    if (free == 0) search(count - 1, reach);
    domains_[clique] = domain;
  }

  void assign(int clique, Vertex v, int count, Weight reach) {
    reach += instance_.weight(v);
    const std::size_t mark = trail_.size();
    for (const auto [other, values] : clashes_[v]) {
      const Word before = domains_[other];
      if ((before & values) == 0) continue;
      trail_.push_back({other, before});
      domains_[other] &= ~values;
      if ((before & -before & values) == 0) continue;
      reach -= heaviest(other, before) - heaviest(other, domains_[other]);
      if (reach > floor_) continue;
      ++failures_[other];
      ++failures_[clique];
      break;
    }
    effort_.spend(20 + 6 * static_cast<int>(clashes_[v].size()));
    taken_.push_back(v);
    search(count - 1, reach);
    taken_.pop_back();
    for (; trail_.size() > mark; trail_.pop_back()) domains_[trail_.back().clique] = trail_.back().values;
  }

  const Instance& instance_;
  Effort& effort_;
  Weight floor_;
  /// By clique, the heaviest first. A domain has a bit for each, and is 0 once the clique is decided.
  std::vector<VertexSet> members_;
  std::vector<Word> domains_;
  std::vector<float> failures_;
  std::vector<int> open_;
  /// What each vertex rules out in the other cliques.
  std::vector<std::vector<Values>> clashes_;
  std::vector<Values> trail_;
  VertexSet taken_;
};

}  // namespace

std::optional<VertexSet> checkForward(const Instance& instance, const CliquePartition& cliques, Weight floor,
                                      Effort& effort) {
  return ForwardChecking(instance, cliques, floor, effort).best;
}

bool suitsForwardChecking(const CliquePartition& cliques) {
  // The search goes one call deeper for each clique.
  if (cliques.count > 2000) return false;
  const std::vector<VertexSet> members = cliques.members();
  return std::all_of(members.begin(), members.end(),
                     [](const VertexSet& clique) { return clique.size() <= kWordBits; });
}

}  // namespace coexist::mis
