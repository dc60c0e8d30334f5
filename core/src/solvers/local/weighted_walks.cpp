#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>
#include <vector>

#include "solvers/local/local_search.hpp"

namespace coexist::mis {
namespace {

/// Temperatures are the mean weight of the set's vertices divided by beta. Beta rises ever faster, from a
/// value that varies between runs since graphs freeze at different ones.
constexpr double kHottestBeta = 1.5;
constexpr double kHottestBetaRange = 1;
constexpr double kColdestBeta = 12;
/// Dense graphs freeze later: this is added for each doubling of the mean degree past 6.
constexpr double kBetaPerDoubling = 0.35;
/// A move that gains nothing has a chance of e to the minus this. A higher one would mostly undo the last.
constexpr double kReluctance = 2.3;
/// Evicting a second vertex is easier than the way back, which takes two moves. A toll on it, in mean
/// weights, restores the balance between light and heavy vertices.
constexpr double kToll = 0.4;
constexpr int kCoolingSteps = 200;
/// Until then a walk forgets its best set: one that differs from the start is worth more to a fusion.
constexpr double kForgettingShare = 0.1;
/// A climb can take as many passes as there are vertices, but the first few gain nearly all.
constexpr int kMaxClimbs = 8;

constexpr int kShortestTabu = 5;
constexpr int kTabuRange = 20;
/// One step in so many forces a random vertex.
constexpr int kStepsPerKick = 500;

/// The share of losing kicks that are kept at first, which varies between runs, and how fast the tolerance
/// follows that share.
constexpr double kLeastKeptShare = 0.15;
constexpr double kKeptShareRange = 0.35;
constexpr double kToleranceRate = 0.02;

/// A set that changes by one kind of move: a vertex is forced in, and its neighbours leave.
class Walker {
 public:
  Walker(const Instance& instance, const VertexSet& start, Random& random, Effort& effort)
      : graph_(instance.graph),
        n_(instance.size()),
        random_(random),
        effort_(effort),
        weights_(n_),
        inBest_(n_) {
    // The walk needs speed more than the last digits, and its result is weighed again.
    const int shift = std::ilogb(static_cast<double>(instance.total())) + 1 - kGainBits;
    for (Vertex v = 0; v < n_; ++v) {
      const Weight weight = shift > 0 ? instance.weight(v) >> shift : instance.weight(v) << -shift;
      weights_[v] = std::max<Gain>(static_cast<Gain>(weight), 1);
    }
    for (const Vertex v : start)
      unit_ += static_cast<double>(weights_[v]) / static_cast<double>(start.size());
    gains_ = weights_;
    effort.spend(500 + 10 * n_);
    for (const Vertex v : start) force(v);
  }

  void anneal(double warmth) {
    unit_ *= warmth;
    setToll(kToll);
    // The quantiles of the exponential distribution stand in for random numbers.
    std::vector<double> luck(kBlock);
    double quantile = -kReluctance;
    for (int i = 0; i < kBlock; ++i) luck[i] = quantile += 1.0 / (kBlock - i);
    random_.shuffle(luck);
    std::vector<Gain> hurdles(2 * kBlock);
    const double firstBeta =
        kHottestBeta + kHottestBetaRange * random_.uniform() +
        kBetaPerDoubling * std::bit_width(static_cast<unsigned>(graph_.edgeCount() / n_ / 6));
    int step = -1;
    for (Vertex first = 0; !effort_.exhausted(); first = first + kBlock < n_ ? first + kBlock : 0) {
      if (const int due = static_cast<int>(effort_.fraction() * kCoolingSteps); due > step) {
        if (step < kForgettingShare * kCoolingSteps) bestWeight_ = 0;
        step = due;
        const double x = 1.0 * step / kCoolingSteps;
        const double temperature = unit_ / (firstBeta + (kColdestBeta - firstBeta) * x * x * x);
        for (int i = 0; i < kBlock; ++i) {
          hurdles[i] = hurdles[kBlock + i] = static_cast<Gain>(std::max(-temperature * luck[i], -0x1p61));
        }
        effort_.spend(3 * kBlock);
      }
      sweep(first, std::min(first + kBlock, n_), hurdles.data() + random_.below(kBlock));
    }
  }

  void tabu() {
    freeAt_.assign(n_, 0);
    while (!effort_.exhausted()) stepTabu();
  }

  /// The tolerance for losses finds its own level, so weights may differ on any scale.
  void iterate() {
    const double firstShare = kLeastKeptShare + kKeptShareRange * random_.uniform();
    double tolerance = unit_ / 100;
    while (!effort_.exhausted()) {
      const Gain before = weight_;
      kick(random_.below(n_));
      if (effort_.fraction() < kForgettingShare) bestWeight_ = 0;
      if (weight_ >= before) continue;
      const bool kept = static_cast<double>(before - weight_) < tolerance * random_.uniform();
      const double wanted = firstShare * (1 - effort_.fraction());
      tolerance *= 1 + kToleranceRate * (wanted - (kept ? 1 : 0));
      if (!kept) undo();
    }
  }

  /// Goes back to the best set, and takes what gains from there.
  VertexSet finish() {
    for (Vertex v = 0; v < n_; ++v) {
      if (inBest_[v] && gains_[v] != kMember) force(v, false);
    }
    // A toll hides some moves that gain.
    if (toll_ != 0) setToll(0);
    for (int pass = 0, moves = 1; pass < kMaxClimbs && moves > 0; ++pass) {
      moves = 0;
      for (Vertex v = 0; v < n_; ++v) {
        if (gains_[v] <= 0) continue;
        force(v, false);
        ++moves;
      }
      effort_.spend(n_);
    }
    VertexSet set;
    for (Vertex v = 0; v < n_; ++v) {
      if (gains_[v] == weights_[v]) force(v, false);
      if (gains_[v] == kMember) set.push_back(v);
    }
    return set;
  }

 private:
  using Gain = std::int64_t;
  static constexpr int kGainBits = 58;
  static constexpr Gain kMember = std::numeric_limits<Gain>::min();
  static constexpr Gain kBarred = Gain{1} << (kGainBits + 1);
  static constexpr int kBlock = 4096;
  static constexpr int kStepsPerMove = 15;

  /// In mean weights.
  void setToll(double toll) {
    VertexSet set;
    for (Vertex v = 0; v < n_; ++v) {
      if (gains_[v] == kMember) set.push_back(v);
    }
    toll_ = static_cast<Gain>(toll * unit_);
    for (Vertex v = 0; v < n_; ++v) gains_[v] = weights_[v] + toll_;
    weight_ = 0;
    for (const Vertex v : set) force(v, false);
  }

  void moved(Vertex v) {
    if (static_cast<int>(movedSinceBest_.size()) < n_) movedSinceBest_.push_back(v);
    if (trailing_) trail_.push_back(v);
    effort_.spend(kStepsPerMove + graph_.degree(v));
  }

  void evict(Vertex v) {
    Gain* const gains = gains_.data();
    const Gain burden = gains[v] = weights_[v] + toll_;
    for (const Vertex u : graph_.neighbours(v)) gains[u] += burden;
    weight_ -= weights_[v];
    moved(v);
    if (!freeAt_.empty()) freeAt_[v] = clock_ + kShortestTabu + random_.below(kTabuRange);
  }

  [[gnu::noinline]] void force(Vertex v, bool record = true) {
    Gain* const gains = gains_.data();
    const Gain burden = weights_[v] + toll_;
    for (const Vertex u : graph_.neighbours(v)) {
      if (gains[u] == kMember) evict(u);
      gains[u] -= burden;
    }
    gains[v] = kMember;
    weight_ += weights_[v];
    moved(v);
    if (weight_ <= bestWeight_ || !record) return;
    bestWeight_ = weight_;
    const int count = static_cast<int>(movedSinceBest_.size());
    for (int i = 0; i < count; ++i) {
      const Vertex u = count == n_ ? i : movedSinceBest_[i];
      inBest_[u] = gains[u] == kMember ? 1 : 0;
    }
    movedSinceBest_.clear();
  }

  /// Forces v into the set, and then, while it holds its place, whatever gains near the vertices that left.
  [[gnu::noinline]] void kick(Vertex v) {
    effort_.spend(3 * kStepsPerMove);
    if (gains_[v] == kMember) return;
    trail_.clear();
    trailing_ = true;
    force(v);
    for (const Vertex u : graph_.neighbours(v)) gains_[u] -= kBarred;
    for (std::size_t i = 0; i < trail_.size() && !effort_.exhausted(); ++i) {
      const Vertex gone = trail_[i];
      if (gains_[gone] == kMember) continue;
      for (const Vertex u : graph_.neighbours(gone)) {
        if (gains_[u] > 0) force(u);
      }
      effort_.spend(kStepsPerMove + graph_.degree(gone));
    }
    for (const Vertex u : graph_.neighbours(v)) gains_[u] += kBarred;
    trailing_ = false;
  }

  void undo() {
    std::reverse(trail_.begin(), trail_.end());
    for (const Vertex v : trail_) gains_[v] == kMember ? evict(v) : force(v);
  }

  /// These are not inlined because V8 only swaps in optimised code at a call.
  [[gnu::noinline]] void sweep(Vertex first, Vertex last, const Gain* hurdles) {
    const Gain* const gains = gains_.data();
    for (Vertex v = first; v < last; ++v) {
      if (gains[v] >= *hurdles++) force(v);
    }
    effort_.spend(kStepsPerMove + last - first);
  }

  [[gnu::noinline]] void stepTabu() {
    ++clock_;
    // Ties go to the first after a random vertex.
    Vertex chosen = random_.below(n_);
    if (random_.below(kStepsPerKick) == 0) {
      // Without a toll the walk exchanges heavy vertices, and never meets a set of many light ones.
      setToll(std::max(1.5 * random_.uniform() - 0.5, 0.0));
    } else {
      const Gain* const gains = gains_.data();
      const Gain record = bestWeight_ - weight_;
      Gain most = kMember;
      for (const auto [first, last] : {Edge{chosen, n_}, Edge{0, chosen}}) {
        for (Vertex v = first; v < last; ++v) {
          if (gains[v] > most && (freeAt_[v] <= clock_ || gains[v] > record)) most = gains[chosen = v];
        }
      }
    }
    effort_.spend(5 * kStepsPerMove + n_);
    if (gains_[chosen] != kMember) force(chosen);
  }

  const Graph& graph_;
  int n_;
  Random& random_;
  Effort& effort_;
  std::vector<Gain> weights_;
  /// A vertex's weight less that of its neighbours in the set and the tolls for all of them but one, or
  /// kMember.
  std::vector<Gain> gains_;
  /// The mean weight in the start, times the warmth of an annealing.
  double unit_ = 0;
  Gain toll_ = 0;
  Gain weight_ = 0;
  Gain bestWeight_ = 0;
  std::vector<std::uint8_t> inBest_;
  /// Full when it has an entry for each vertex, and then stands for them all.
  std::vector<Vertex> movedSinceBest_;
  /// The step from which a vertex may come back.
  std::vector<std::int64_t> freeAt_;
  std::int64_t clock_ = 0;
  /// The vertices that moved in the last kick.
  std::vector<Vertex> trail_;
  bool trailing_ = false;
};

}  // namespace

VertexSet climb(const Instance& instance, const VertexSet& start, Random& random, Effort& effort) {
  return instance.size() == 0 ? start : Walker(instance, start, random, effort).finish();
}

VertexSet annealWeights(const Instance& instance, const VertexSet& start, Random& random, Effort& effort,
                        double warmth) {
  Walker walker(instance, start, random, effort);
  walker.anneal(warmth);
  return walker.finish();
}

VertexSet tabuSearch(const Instance& instance, const VertexSet& start, Random& random, Effort& effort) {
  Walker walker(instance, start, random, effort);
  walker.tabu();
  return walker.finish();
}

VertexSet iteratedLocalSearch(const Instance& instance, const VertexSet& start, Random& random,
                              Effort& effort) {
  Walker walker(instance, start, random, effort);
  walker.iterate();
  return walker.finish();
}

}  // namespace coexist::mis
