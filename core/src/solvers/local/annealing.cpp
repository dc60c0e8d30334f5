#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "solvers/local/local_search.hpp"

namespace coexist::mis {
namespace {

/// A move that loses a vertex is e^-beta as likely as one that gains one. Beta rises linearly, from a value
/// that varies between runs since graphs freeze at different ones.
constexpr double kLeastFirstBeta = 2.5;
constexpr double kFirstBetaRange = 2;
constexpr double kLastBeta = 12.5;
/// The rate of exchanges. A higher one would mostly undo the last exchange.
constexpr double kSwapRate = 1.0 / 6;

/// About e^-beta, from arithmetic that is the same on every platform.
double boltzmann(double beta) {
  double power = 1 - beta / 1024;
  for (int i = 0; i < 10; ++i) power *= power;
  return power;
}

/// Sweeps over the vertices, and forces some into the set at the cost of their neighbours in it.
class Annealer {
 public:
  Annealer(const Graph& graph, Random& random, Effort& effort)
      : graph_(graph), random_(random), effort_(effort), state_(graph.vertexCount()) {
    // The sweep reads four vertices at a time. These extra ones never move.
    state_.insert(state_.end(), 3, kMember);
  }

  VertexSet run(const VertexSet& start, int enough) {
    const int n = graph_.vertexCount();
    for (const Vertex v : start) insert(v);
    std::vector<State> best = state_;
    int bestSize = 0;
    const double firstBeta = kLeastFirstBeta + kFirstBetaRange * random_.uniform();
    while (bestSize < enough && !effort_.exhausted()) {
      setRates(boltzmann(firstBeta + (kLastBeta - firstBeta) * effort_.fraction()));
      for (Vertex first = 0; first < n && !effort_.exhausted(); first += kBlock) {
        sweep(first, std::min(first + kBlock, n));
      }
      effort_.spend(kStepsPerMove);
      if (size_ > bestSize) {
        bestSize = size_;
        best = state_;
      }
    }
    state_ = std::move(best);
    VertexSet set;
    for (Vertex v = 0; v < n; ++v) {
      if (contacts(v) == 0) insert(v);
      if (contacts(v) == kMember) set.push_back(v);
    }
    return set;
  }

 private:
  /// The low half counts a vertex's neighbours in the set and the high half adds up their numbers, which
  /// names the neighbour when there is just one. A single addition updates both.
  using State = std::uint64_t;
  static constexpr std::uint32_t kMember = (1U << 30) - 1;
  static constexpr std::uint32_t kMostEvicted = 3;
  static constexpr int kLongestWait = 1 << 28;
  static constexpr int kBlock = 8192;
  static constexpr int kStepsPerMove = 12;

  static State contactWith(Vertex v) { return static_cast<State>(v) << 32 | 1; }
  std::uint32_t contacts(Vertex v) const { return static_cast<std::uint32_t>(state_[v]); }

  void spread(Vertex v, State change) {
    State* const state = state_.data();
    for (const Vertex u : graph_.neighbours(v)) state[u] += change;
    effort_.spend(kStepsPerMove + graph_.degree(v));
  }

  void insert(Vertex v) {
    state_[v] = kMember;
    spread(v, contactWith(v));
    ++size_;
  }

  void evict(Vertex v) {
    state_[v] = 0;
    spread(v, -contactWith(v));
    --size_;
  }

  void force(Vertex v) {
    for (const Vertex* u = graph_.neighbours(v).data(); contacts(v) > 1; ++u) {
      if (contacts(*u) == kMember) evict(*u);
    }
    if (contacts(v) == 1) evict(static_cast<Vertex>(state_[v] >> 32));
    insert(v);
  }

  void setRates(double loss) {
    const std::array<double, kMostEvicted + 1> shares{1, kSwapRate, loss, 2 * loss * loss};
    for (std::size_t i = 0; i < shares.size(); ++i) rates_[i] = static_cast<int>(shares[i] * kLongestWait);
  }

  /// Each vertex uses up some of a random wait, by the rate for its contacts, and the one that finishes it
  /// moves. That takes a random number for each move instead of each vertex. It is not inlined because V8
  /// only swaps in optimised code at a call.
  [[gnu::noinline]] void sweep(Vertex first, Vertex last) {
    const State* const state = state_.data();
    int wait = wait_;
    const auto rate = [&](Vertex v) { return rates_[static_cast<std::uint8_t>(state[v])]; };
    for (Vertex v = first; v < last;) {
      const int one = wait - rate(v);
      const int two = one - rate(v + 1);
      const int three = two - rate(v + 2);
      wait = three - rate(v + 3);
      if (wait >= 0) {
        v += 4;
        continue;
      }
      v += (one >= 0 ? 1 : 0) + (two >= 0 ? 1 : 0) + (three >= 0 ? 1 : 0);
      wait = random_.below(kLongestWait);
      if (contacts(v) <= kMostEvicted) force(v);
      ++v;
    }
    wait_ = wait;
    effort_.spend(last - first);
  }

  const Graph& graph_;
  Random& random_;
  Effort& effort_;
  std::vector<State> state_;
  /// By the lowest byte of the contacts: clamping them would cost WebAssembly an unpredictable branch.
  std::array<int, 256> rates_{};
  int size_ = 0;
  int wait_ = 0;
};

}  // namespace

VertexSet anneal(const Graph& graph, const VertexSet& start, int enough, Random& random, Effort& effort) {
  return Annealer(graph, random, effort).run(start, enough);
}

}  // namespace coexist::mis
