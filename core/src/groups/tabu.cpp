#include "groups/tabu.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

namespace coexist::colouring {
namespace {

constexpr int kCountLanes = 8;
using CountBlock = TabuSearch::Count __attribute__((vector_size(16)));

constexpr TabuSearch::Count kNever = TabuSearch::kMostNeighbours + 1;
constexpr TabuSearch::Count kClockPeriod = 16'000;

CountBlock loadBlock(const TabuSearch::Count* counts) {
  CountBlock block;
  std::memcpy(&block, counts, sizeof block);
  return block;
}

CountBlock lesser(CountBlock a, CountBlock b) { return a < b ? a : b; }

TabuSearch::Count leastOf(CountBlock block) {
  TabuSearch::Count least = block[0];
  for (int lane = 1; lane < kCountLanes; ++lane) least = std::min<TabuSearch::Count>(least, block[lane]);
  return least;
}

bool anyLane(CountBlock hits) {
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
  around_.assign(static_cast<std::size_t>(n) * width_, kNever);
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
  shortlist_.resize(std::max(n, k_) + 1);
  changes_.resize(static_cast<std::size_t>(n) * kCountLanes);
  int ends = 0;
  for (Vertex v = 0; v < n; ++v) {
    barredUntil(v)[colours[v]] = kNever;
    ends += around(v)[colours[v]];
    if (around(v)[colours[v]] > 0) listConflict(v);
  }
  now_.conflicts = ends / 2;
  best_ = now_;
  move_ = clock_ = 0;
  effort.spend(30 * n + 4 * static_cast<std::int64_t>(graph_.edgeCount()));
}

bool TabuSearch::run(int moves, Effort& effort) {
  while (now_.conflicts > 0 && move_ < moves) {
    if (effort.exhausted()) return false;
    tick();
    const int listed = static_cast<int>(inConflict_.size());
    effort.spend(60 + listed * (k_ / 4 + 20));
    const std::optional<Move> move = bestMove();
    if (!move) continue;
    const auto [v, colour] = *move;
    const int tenure = 1 + random_.below(10) + listed * 6 / 10;
    barredUntil(v)[now_.colours[v]] = static_cast<Count>(clock_ + std::min<int>(tenure, kClockPeriod));
    barredUntil(v)[colour] = kNever;
    recolour(v, colour);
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

void TabuSearch::tick() {
  ++move_;
  if (++clock_ < kClockPeriod) return;
  clock_ = 0;
  for (Count& until : barredUntil_) {
    if (until != kNever) until = static_cast<Count>(std::max(until - kClockPeriod, 0));
  }
}

// It compares whole blocks and avoids branches, because the processor could not predict them.
std::optional<TabuSearch::Move> TabuSearch::bestMove() {
  const int width = width_;
  const int listed = static_cast<int>(inConflict_.size());
  const CountBlock never = CountBlock{} + kNever;
  Count clock = clock_;
  CountBlock lowestOfAll = never;
  const auto findLeastChange = [&] {
    CountBlock lowestAllowed = never;
    for (int i = 0; i < listed; ++i) {
      const Vertex v = inConflict_[i];
      const Count* const counts = around(v);
      const Count* const until = barredUntil(v);
      CountBlock any = never;
      CountBlock allowed = never;
      for (int block = 0; block < width; block += kCountLanes) {
        const CountBlock some = loadBlock(counts + block);
        any = lesser(any, some);
        allowed = lesser(allowed, some | ((loadBlock(until + block) > clock) & never));
      }
      const Count present = counts[now_.colours[v]];
      allowed -= present;
      std::memcpy(&changes_[i * kCountLanes], &allowed, sizeof allowed);
      lowestAllowed = lesser(lowestAllowed, allowed);
      lowestOfAll = lesser(lowestOfAll, any - present);
    }
    return leastOf(lowestAllowed);
  };
  Count least = findLeastChange();
  // A barred move is allowed if it sets a record.
  if (leastOf(lowestOfAll) < std::min<int>(least, best_.conflicts - now_.conflicts)) {
    clock = kNever - 1;
    least = findLeastChange();
  }

  int* const shortlist = shortlist_.data();
  int count = 0;
  for (int i = 0; i < listed; ++i) {
    shortlist[count] = inConflict_[i];
    count += static_cast<int>(anyLane(loadBlock(&changes_[i * kCountLanes]) == least));
  }
  const Vertex v = shortlist[random_.below(count)];
  const Count* const counts = around(v);
  const Count* const until = barredUntil(v);
  const int wanted = counts[now_.colours[v]] + least;
  count = 0;
  for (int colour = 0; colour < k_; ++colour) {
    shortlist[count] = colour;
    count += static_cast<int>(counts[colour] == wanted) & static_cast<int>(until[colour] <= clock);
  }
  if (count == 0) return std::nullopt;
  return Move{v, shortlist[random_.below(count)]};
}

void TabuSearch::recolour(Vertex v, int colour) {
  int* const colours = now_.colours.data();
  const int old = std::exchange(colours[v], colour);
  now_.conflicts += around(v)[colour] - around(v)[old];
  if (around(v)[colour] == 0) unlistConflict(v);
  Count* const table = around_.data();
  const int width = width_;
  // The loop has no branch. The few neighbours whose conflicts may have changed are looked at after it.
  Vertex* const touched = shortlist_.data();
  int count = 0;
  for (const Vertex u : graph_.neighbours(v)) {
    Count* const counts = table + u * width;
    --counts[old];
    ++counts[colour];
    touched[count] = u;
    count += static_cast<int>(colours[u] == old) + static_cast<int>(colours[u] == colour);
  }
  for (const Vertex u : std::span(touched, count)) {
    if (colours[u] == old && around(u)[old] == 0) unlistConflict(u);
    if (colours[u] == colour && around(u)[colour] == 1) listConflict(u);
  }
}

}  // namespace coexist::colouring
