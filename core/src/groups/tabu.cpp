#include "groups/tabu.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

namespace coexist::colouring {
namespace {

constexpr int kCountLanes = 8;
using CountBlock = TabuSearch::Count __attribute__((vector_size(16)));

bool anyAtMost(const TabuSearch::Count* counts, TabuSearch::Count limit) {
  CountBlock block;
  std::memcpy(&block, counts, sizeof block);
  const CountBlock hits = block <= limit;
  std::uint64_t halves[2];
  std::memcpy(halves, &hits, sizeof halves);
  return (halves[0] | halves[1]) != 0;
}

}  // namespace

TabuSearch::TabuSearch(const Graph& graph, int k, Random& random)
    : graph_(graph), k_(k), width_((k + kCountLanes - 1) / kCountLanes * kCountLanes), random_(random) {}

void TabuSearch::restart(Colours start, Effort& effort) {
  const int n = graph_.vertexCount();
  Colours& colours = now_.colours = std::move(start);
  around_.assign(static_cast<std::size_t>(n) * width_, kMostNeighbours + 1);
  for (Vertex v = 0; v < n; ++v) std::fill_n(around(v), k_, 0);
  barredUntil_.assign(around_.size(), 0);
  const auto announce = [&](Vertex v) {
    for (const Vertex u : graph_.neighbours(v)) ++around(u)[colours[v]];
  };
  std::vector<Vertex> bare;
  for (Vertex v = 0; v < n; ++v) {
    if (colours[v] == kNoColour) {
      bare.push_back(v);
    } else {
      announce(v);
    }
  }
  random_.shuffle(bare);
  for (const Vertex v : bare) {
    colours[v] = static_cast<int>(std::min_element(around(v), around(v) + k_) - around(v));
    announce(v);
  }

  inConflict_.clear();
  place_.resize(n);
  int ends = 0;
  for (Vertex v = 0; v < n; ++v) {
    ends += around(v)[colours[v]];
    if (around(v)[colours[v]] > 0) listConflict(v);
  }
  now_.conflicts = ends / 2;
  best_ = now_;
  move_ = 0;
  effort.spend(30 * n + 4 * static_cast<std::int64_t>(graph_.edgeCount()));
}

bool TabuSearch::run(int moves, Effort& effort) {
  while (now_.conflicts > 0 && move_ < moves) {
    if (effort.exhausted()) return false;
    ++move_;
    const int listed = static_cast<int>(inConflict_.size());
    effort.spend(60 + listed * (k_ / 4 + 20));
    findBestMoves();
    if (bestMoves_.empty()) continue;
    const int chosen = bestMoves_[random_.below(static_cast<int>(bestMoves_.size()))];
    const Vertex v = chosen / width_;
    barredUntil_[v * width_ + now_.colours[v]] = move_ + 1 + random_.below(10) + listed * 6 / 10;
    recolour(v, chosen % width_);
    effort.spend(3 * graph_.degree(v));
    if (now_.conflicts > best_.conflicts) continue;
    best_ = now_;
    effort.spend(graph_.vertexCount() / 8);
  }
  return true;
}

void TabuSearch::listConflict(Vertex v) {
  place_[v] = static_cast<int>(inConflict_.size());
  inConflict_.push_back(v);
}

void TabuSearch::unlistConflict(Vertex v) {
  const Vertex last = inConflict_.back();
  inConflict_[place_[last] = place_[v]] = last;
  inConflict_.pop_back();
}

void TabuSearch::findBestMoves() {
  bestMoves_.clear();
  const int width = width_;
  const int record = best_.conflicts - now_.conflicts;
  int least = kMostNeighbours;
  for (const Vertex v : inConflict_) {
    const Count* const counts = around(v);
    const int own = now_.colours[v];
    const Count present = counts[own];
    auto limit = static_cast<Count>(std::min(present + least, kMostNeighbours));
    for (int block = 0; block < width; block += kCountLanes) {
      if (!anyAtMost(counts + block, limit)) continue;
      for (int colour = block; colour < block + kCountLanes; ++colour) {
        if (counts[colour] > limit || colour == own) continue;
        const int change = counts[colour] - present;
        // A barred move is allowed if it sets a record.
        if (barredUntil_[v * width + colour] > move_ && change >= record) continue;
        if (change < least) bestMoves_.clear();
        least = change;
        limit = counts[colour];
        bestMoves_.push_back(v * width + colour);
      }
    }
  }
}

void TabuSearch::recolour(Vertex v, int colour) {
  int* const colours = now_.colours.data();
  const int old = std::exchange(colours[v], colour);
  now_.conflicts += around(v)[colour] - around(v)[old];
  if (around(v)[colour] == 0) unlistConflict(v);
  Count* const table = around_.data();
  const int width = width_;
  for (const Vertex u : graph_.neighbours(v)) {
    const int left = --table[u * width + old];
    const int joined = ++table[u * width + colour];
    if (colours[u] == old && left == 0) unlistConflict(u);
    if (colours[u] == colour && joined == 1) listConflict(u);
  }
}

}  // namespace coexist::colouring
