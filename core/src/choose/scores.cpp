#include "choose/scores.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <iterator>
#include <utility>

#include "coexist/error.hpp"
#include "coexist/sets.hpp"

namespace coexist::choose {
namespace {

constexpr int kDoubleBits = 53;
/// The solvers add whole weights exactly while their total has at most so many bits.
constexpr int kExactTotalBits = 98;
constexpr int kMostTiesListed = 1000;
constexpr int kMostSwapRounds = 20;

Units magnitude(Units value) { return value < 0 ? -value : value; }

/// A weight with more digits than a double holds is shared with a twin, which has the same neighbours. The
/// solvers' sets are maximal, so they take both or neither. The twins come after the vertices of `graph`.
Graph withWholeWeights(const Graph& graph, const std::vector<Units>& units, Problem problem) {
  const int n = graph.vertexCount();
  std::vector<double> weights(n);
  std::vector<Vertex> twinOf(n, -1);
  for (Vertex v = 0; v < n; ++v) {
    Units rest = 0;
    for (int bit = 0; units[v] >> bit >> kDoubleBits != 0; ++bit) rest |= units[v] & (Units{1} << bit);
    weights[v] = static_cast<double>(units[v] - rest);
    if (rest == 0) continue;
    twinOf[v] = static_cast<Vertex>(weights.size());
    weights.push_back(static_cast<double>(rest));
  }
  if (static_cast<int>(weights.size()) == n) return graph.withWeights(std::move(weights));

  std::vector<Edge> edges;
  for (const auto [u, v] : graph.edges()) {
    for (const Vertex a : {u, twinOf[u]}) {
      for (const Vertex b : {v, twinOf[v]}) {
        if (a >= 0 && b >= 0) edges.push_back({a, b});
      }
    }
  }
  for (Vertex v = 0; v < n && problem == Problem::kClique; ++v) {
    if (twinOf[v] >= 0) edges.push_back({v, twinOf[v]});
  }
  const int count = static_cast<int>(weights.size());
  return Graph(count, edges).withWeights(std::move(weights));
}

VertexSet withoutTwins(VertexSet set, int n) {
  set.erase(std::lower_bound(set.begin(), set.end(), n), set.end());
  return set;
}

/// Two independent sets differ in regions that do not touch. This takes the better set in each.
VertexSet bestOfBoth(const Graph& graph, std::span<const Score> scores, const VertexSet& a,
                     const VertexSet& b) {
  VertexSet merged;
  VertexSet differing;
  std::set_intersection(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(merged));
  std::set_symmetric_difference(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(differing));
  for (const VertexSet& region : connectedComponents(graph.induced(differing))) {
    VertexSet fromA;
    VertexSet fromB;
    for (const Vertex i : region)
      (std::binary_search(a.begin(), a.end(), differing[i]) ? fromA : fromB).push_back(differing[i]);
    const VertexSet& better = scoreOf(scores, fromA) < scoreOf(scores, fromB) ? fromB : fromA;
    merged.insert(merged.end(), better.begin(), better.end());
  }
  return normalised(graph.vertexCount(), merged);
}

/// Takes in each vertex that is worth more than its neighbours in the set. The result is maximal.
VertexSet improvedBySwaps(const Graph& graph, std::span<const Score> scores, const VertexSet& set) {
  const int n = graph.vertexCount();
  std::vector<std::uint8_t> member(n);
  for (const Vertex v : set) member[v] = 1;
  bool changed = true;
  for (int round = 0; changed && round < kMostSwapRounds; ++round) {
    changed = false;
    for (Vertex v = 0; v < n; ++v) {
      if (member[v] != 0) continue;
      Score lost;
      for (const Vertex u : graph.neighbours(v)) {
        if (member[u] != 0) lost += scores[u];
      }
      if (!(lost < scores[v])) continue;
      for (const Vertex u : graph.neighbours(v)) member[u] = 0;
      member[v] = 1;
      changed = true;
    }
  }
  std::vector<Vertex> order = allVertices(n);
  std::stable_partition(order.begin(), order.end(), [&](Vertex v) { return member[v] != 0; });
  return takeInOrder(graph, order);
}

/// A proof for scores with too many digits to be combined: it lists every set that is best by the first aim.
std::optional<VertexSet> bestOfAllTies(const Graph& graph, std::span<const Score> scores,
                                       SolveOptions options, Control& control) {
  std::vector<double> weights;
  for (const Score& score : scores) {
    weights.push_back(static_cast<double>(score.first));
    if (score.first == 0 || static_cast<Units>(weights.back()) != score.first) return std::nullopt;
  }
  options.all = kMostTiesListed;
  Control part(shareOf(control, 0.5));
  const Solution ties = solve(graph.withWeights(std::move(weights)), options, part);
  if (!ties.allFound) return std::nullopt;
  return *std::max_element(ties.sets.begin(), ties.sets.end(), [&](const VertexSet& a, const VertexSet& b) {
    return scoreOf(scores, a) < scoreOf(scores, b);
  });
}

}  // namespace

Score scoreOf(std::span<const Score> scores, std::span<const Vertex> set) {
  Score total;
  for (const Vertex v : set) total += scores[v];
  return total;
}

WholeNumbers wholeNumbers(std::span<const double> values, std::span<const Vertex> vertices, Units usual) {
  if (values.empty()) return {std::vector<Units>(vertices.size(), usual)};
  std::vector<double> picked;
  for (const Vertex v : vertices) picked.push_back(values[v]);
  const Scale scale(picked);
  WholeNumbers whole = {{}, scale.exact()};
  Units divisor = 0;
  for (const double value : picked) {
    whole.units.push_back(scale.units(value));
    Units rest = magnitude(whole.units.back());
    while (rest != 0 && divisor != 1) divisor = std::exchange(rest, divisor % rest);
  }
  for (Units& units : whole.units) units /= std::max<Units>(divisor, 1);
  return whole;
}

void requirePreference(const Graph& graph, std::span<const double> preference) {
  if (static_cast<int>(preference.size()) != graph.vertexCount())
    throw InputError("the preference must have one number for each vertex");
  double total = 0;
  for (const double value : preference) total += std::abs(value);
  if (!std::isfinite(total)) throw InputError("the preferred values, and their sum, must be finite numbers");
}

std::optional<WholeNumbers> combine(std::span<const Score> scores, const std::vector<VertexSet>& parts,
                                    int bits) {
  WholeNumbers combined = {std::vector<Units>(scores.size())};
  const auto bitsOver = [&](int shift) {
    double total = 0;
    for (const VertexSet& part : parts) {
      double firsts = 0;
      double base = 1;
      for (const Vertex v : part) {
        firsts += static_cast<double>(magnitude(scores[v].first));
        base += static_cast<double>(magnitude(scores[v].second) >> shift);
      }
      total += (firsts + 1) * base;
    }
    return total < std::ldexp(1.0, bits) ? 0 : std::ilogb(total) + 1 - bits;
  };
  int shift = 0;
  while (const int excess = bitsOver(shift)) {
    shift += excess;
    if (shift > 120) return std::nullopt;
  }
  combined.exact = shift == 0;
  for (const VertexSet& part : parts) {
    Units base = 1;
    for (const Vertex v : part) base += magnitude(scores[v].second) >> shift;
    for (const Vertex v : part)
      combined.units[v] = scores[v].first * base + scores[v].second / (Units{1} << shift);
  }
  return combined;
}

Ranked searchByScore(const Graph& graph, std::span<const Score> scores, VertexSet start, SolveOptions options,
                     Control& control, const std::function<void(const VertexSet&)>& onBetter) {
  const int n = graph.vertexCount();
  const bool clique = options.problem == Problem::kClique;
  options.choices = {};
  const bool roomForTwins = 2.0 * n <= kMaxVertices && 4.0 * graph.edgeCount() + n <= kMaxEdges;
  const std::optional<WholeNumbers> combined =
      combine(scores, clique ? std::vector<VertexSet>{allVertices(n)} : connectedComponents(graph),
              roomForTwins ? kExactTotalBits : kDoubleBits);

  Ranked found = {clique ? std::move(start) : improvedBySwaps(graph, scores, start)};
  options.start = found.set;
  if ((!combined || !combined->exact) && !control.shouldStop()) {
    if (std::optional<VertexSet> best = bestOfAllTies(graph, scores, options, control))
      return {.set = std::move(*best), .optimal = true};
  }
  if (!combined || control.shouldStop()) {
    found.stopped = control.stopped();
    return found;
  }

  const Graph weighted = withWholeWeights(graph, combined->units, options.problem);
  Control::Settings settings = shareOf(control, 1);
  Score reported = scoreOf(scores, found.set);
  if (onBetter) {
    settings.listener = [&](const Progress& progress) {
      if (progress.best == nullptr) return;
      const VertexSet set = withoutTwins(*progress.best, n);
      if (!(reported < scoreOf(scores, set))) return;
      reported = scoreOf(scores, set);
      onBetter(set);
    };
  }
  Control part(std::move(settings));
  const Solution solution = solve(weighted, options, part);
  const VertexSet set = withoutTwins(solution.set, n);
  found.optimal = solution.optimal && combined->exact;
  found.stopped = solution.stopped;
  if (!found.optimal && !clique)
    found.set = improvedBySwaps(graph, scores, bestOfBoth(graph, scores, set, found.set));
  if (scoreOf(scores, set) < scoreOf(scores, found.set)) return found;

  found.set = set;
  found.allFound = solution.allFound && combined->exact;
  for (const VertexSet& tie : solution.sets) {
    // The solver lists as ties what differs by less than the last digit of a weight.
    VertexSet other = withoutTwins(tie, n);
    if (!(scoreOf(scores, other) < scoreOf(scores, set))) found.sets.push_back(std::move(other));
  }
  return found;
}

Control::Settings shareOf(Control& whole, double share) {
  Control::Settings settings = {.cancelled = [&whole] { return whole.shouldStop(); }};
  if (const std::optional<double> limit = whole.timeLimit())
    settings.timeLimit = std::max((*limit - whole.elapsedSeconds()) * share, 1e-6);
  return settings;
}

}  // namespace coexist::choose
