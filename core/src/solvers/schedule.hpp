#pragma once

// Every constant that decides what the search does next. Work is counted in steps of about a nanosecond.

namespace coexist::mis::schedule {

// ---- The whole

/// Without a time limit, hybrid takes so many steps for each square root of the kernel's vertices, up to a
/// cap. A small graph is then answered at once, and a large one within seconds.
inline constexpr double kDefaultStepsPerRoot = 8e6;
inline constexpr double kMaxDefaultSteps = 1.2e9;

/// Of a time limit. Reductions settle most of a real network, so they may take long, but they give up after
/// the second share if the graph has hardly shrunk.
inline constexpr double kReductionShare = 0.7;
inline constexpr double kFutileReductionShare = 0.25;

/// Of the time that is then left. If the reductions used more than kHurryAfter of the limit, the graph is
/// large for it. The dynamics then take coarse steps and most of the time, since cut short they give little.
inline constexpr double kDynamicsShare = 0.35;
inline constexpr double kHurryAfter = 0.15;
inline constexpr double kHurriedDynamicsShare = 0.85;
inline constexpr double kHurriedTauStep = 0.05;

// ---- Proofs and bounds

/// A proof may be in reach if the sets are no larger than this, since the search then stays shallow.
inline constexpr double kShallowSetSize = 16;

/// The proof's share of the work where it may be in reach, and elsewhere. With a half, hybrid does what exact
/// does in half the time.
inline constexpr double kHybridProofShare[] = {0.5, 0.1};
inline constexpr double kExactProofShare[] = {0.9, 0.5};
/// Above this many vertices hybrid attempts no proof: a single branch would cost as much as a local search.
inline constexpr double kMaxProvedVertices = 10000;

/// Enough to prove most graphs of 150 vertices. Where several components are open, each gets so many steps,
/// and then that many times more in every pass, so that a hard one does not hold up the others.
inline constexpr double kFirstProofSteps = 2e6;
inline constexpr double kProofGrowth = 16;

/// A bound with a fixed price waits until that is this share of the work on its component, so that a graph
/// that is proved quickly never pays for it.
inline constexpr double kFixedBoundShare = 0.2;
/// Whenever the work on a component has doubled, each bound that improves with time gets this share of it.
inline constexpr double kOpenBoundShare = 0.03;

// ---- Local search

/// The first turn is about 20 passes of annealing. The turns grow with each new lineage, and whenever fusion
/// adds less than kLeastFusionGain to the set of a single annealing.
inline constexpr double kTurnStepsPerVertex = 200;
inline constexpr double kTurnStepsPerEdge = 10;
inline constexpr double kTurnGrowth = 1.3;
inline constexpr double kLeastFusionGain = 3e-3;

/// A gain below this share of the weight counts as none, and so many turns without one end a lineage.
inline constexpr double kLeastGain = 1e-4;
inline constexpr double kMaxStalls = 3;

/// A search's share halves for each vertex by which it is behind the best one, where on a large graph
/// kLagShare of the weight counts as a vertex. The halvings are few, since it may be behind until it wins.
inline constexpr double kLagShare = 1e-3;
inline constexpr double kMaxHalvings = 5;

/// Belief propagation needs about a hundred passes, which is so many turns of the others.
inline constexpr double kBeliefTurns = 7;
/// In vertices for each neighbour. Belief propagation and iterated local search need at least the first, or
/// a move changes the whole set. Tabu search looks at every vertex for each move, and needs at most the
/// second.
inline constexpr double kLeastSparsity = 20;
inline constexpr double kMaxTabuSparsity = 200;
/// DLS builds each set from nothing, which is too slow for larger ones.
inline constexpr double kMaxDlsSetSize = 100;
/// A partition into cliques guides a search if the best set has a vertex in this share of them.
inline constexpr double kTightShare = 0.87;
/// Weights are nearly equal if their mean distance from the median is below this share of it.
inline constexpr double kNearlyEqual = 0.1;

}  // namespace coexist::mis::schedule
