#pragma once

#include <cstdint>

#include "solvers/reduce/kernel.hpp"
#include "solvers/reduce/shrinking_graph.hpp"

namespace coexist::mis {

/// Applies the rules until none helps or the work is used up. The local rules are those of a subclass, since
/// the strongest ones hold only without weights.
class Reducer {
 public:
  Reducer(const Instance& instance, Effort& effort, Rules rules);
  virtual ~Reducer() = default;

  Kernel run();

 protected:
  /// Only so many neighbours are searched for a twin, or looked at again after a change.
  static constexpr int kMaxLocalDegree = 32;

  /// The cheap rules for a vertex of degree 2 or less. They go first, and leave less for the others.
  virtual void examineLowDegree(Vertex v) = 0;
  /// The other local rules. Returns whether one applied.
  virtual bool examine(Vertex v) = 0;

  void changed(Vertex v);
  void exclude(Vertex v);
  void include(Vertex v);
  void defer(Vertex fallback, Vertex alternative, std::span<const Vertex> watched);
  void copyNeighbours(Vertex v, std::vector<Vertex>& copy);

  const Instance& original_;
  ShrinkingGraph graph_;
  std::vector<Weight> weights_;
  Effort& effort_;
  Rules rules_;
  Kernel kernel_;
  std::vector<Vertex> around_;

 private:
  /// Why a vertex waits in the queue.
  enum News : std::uint8_t { kNone, kNearChange, kChanged };

  bool hardlyShrunk() const { return remaining_ > 0.95 * original_.size(); }
  bool affordable();
  void enqueue(Vertex v, News news);
  bool applyLocalRules();
  bool applyRelaxation();

  std::int64_t stepCap_;
  std::vector<Vertex> lowDegree_;
  std::vector<Vertex> queue_;
  std::vector<News> news_;
  int remaining_;
};

Kernel reduceWeighted(const Instance& instance, Effort& effort, Rules rules);

}  // namespace coexist::mis
