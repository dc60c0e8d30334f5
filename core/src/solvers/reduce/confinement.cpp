#include "solvers/reduce/confinement.hpp"

namespace coexist::mis {
namespace {

// Longer arguments, and those that pass through a hub, cost much and seldom succeed.
constexpr int kMaxAssumed = 24;
constexpr int kMaxAssumedDegree = 200;

}  // namespace

bool Confinement::unconfined(Vertex v) {
  const bool result = contradicts(v);
  for (const Vertex u : reached_) contacts_[u] = 0;
  reached_.clear();
  return result;
}

// Suppose that every largest set holds the assumed vertices. A vertex with one contact could replace that
// contact, unless the set holds one of its neighbours further out. If it has just one, assume that too; if
// it has none, the supposition was false.
bool Confinement::contradicts(Vertex v) {
  Vertex next = v;
  for (int assumed = 0; assumed < kMaxAssumed && next >= 0; ++assumed) {
    assume(next);
    next = -1;
    for (const Vertex u : reached_) {
      if (contacts_[u] != 1) continue;
      Vertex outside = -1;
      const bool several = graph_.anyNeighbour(u, [&](Vertex w) {
        if (contacts_[w] != 0) return false;
        if (outside >= 0) return true;
        outside = w;
        return false;
      });
      if (outside < 0) return true;
      if (!several && graph_.degree(outside) <= kMaxAssumedDegree) next = outside;
    }
  }
  return false;
}

void Confinement::assume(Vertex v) {
  contacts_[v] = 2;
  reached_.push_back(v);
  for (const Vertex u : graph_.neighbours(v)) {
    if (contacts_[u]++ == 0) reached_.push_back(u);
  }
}

}  // namespace coexist::mis
