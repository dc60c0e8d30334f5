#include "choose/threshold_search.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

#include "choose/scores.hpp"
#include "coexist/error.hpp"
#include "coexist/random.hpp"
#include "coexist/sets.hpp"

namespace coexist::choose {
namespace {

constexpr double kFirstProbeSteps = 2e7;
/// Without a time limit, for the probes after the first bisection.
constexpr double kLaterProbeSteps = 3e9;
constexpr double kAffordableDistances = 5e7;
constexpr int kOutliersInSample = 1000;

bool holds(const VertexSet& set, Vertex v) { return std::binary_search(set.begin(), set.end(), v); }

}  // namespace

double leastDistance(const Distances& distances, const VertexSet& set) {
  double least = kNoDistance;
  for (const Nearest& nearest : distances.nearestIn(set, set)) least = std::min(least, nearest.distance);
  return least;
}

VertexSet placesIn(const VertexSet& list, const VertexSet& vertices) {
  VertexSet places;
  for (const Vertex v : vertices) {
    const auto at = std::lower_bound(list.begin(), list.end(), v);
    if (at != list.end() && *at == v) places.push_back(static_cast<Vertex>(at - list.begin()));
  }
  return places;
}

ThresholdSearch::ThresholdSearch(const Graph& graph, const Distances& distances,
                                 const Restriction& restriction, const DispersionOptions& options,
                                 Control& control)
    : graph_(graph),
      distances_(distances),
      pinned_(restriction.taken),
      options_(options),
      count_(options.count),
      control_(control),
      pool_(restriction.lift(allVertices(static_cast<int>(restriction.open.size())))),
      candidates_(pool_),
      bound_(leastDistance(distances, pinned_)) {
  offer(firstChoice());
}

/// Gonzalez's order: the pinned vertices, then each time the one farthest from all before it. After `length`
/// of them, or as many as it can afford, the rest follow at random.
std::vector<Vertex> ThresholdSearch::farthestFirst(int length) const {
  std::vector<Vertex> order = pool_;
  Random(options_.seed).shuffle(order);
  std::stable_partition(order.begin(), order.end(), [&](Vertex v) { return holds(pinned_, v); });
  const int size = static_cast<int>(order.size());
  const int steps = std::min({length, size, static_cast<int>(kAffordableDistances / std::max(size, 1))});
  std::vector<double> away(graph_.vertexCount(), kNoDistance);
  for (int i = 0; i + 1 < steps && !control_.shouldStop(); ++i) {
    int farthest = i + 1;
    for (int j = i + 1; j < size; ++j) {
      away[order[j]] = std::min(away[order[j]], distances_.between(order[i], order[j]));
      if (away[order[j]] > away[order[farthest]]) farthest = j;
    }
    if (i + 1 >= static_cast<int>(pinned_.size())) std::swap(order[i + 1], order[farthest]);
  }
  return order;
}

VertexSet ThresholdSearch::firstChoice() const {
  std::vector<Vertex> order = farthestFirst(count_);
  const VertexSet greedy = takeInOrder(graph_, order);
  if (static_cast<int>(greedy.size()) >= count_) {
    std::erase_if(order, [&](Vertex v) { return !holds(greedy, v); });
    return order;
  }
  Control part(shareOf(control_, 0.5));
  Solution most = solve(graph_.induced(pool_), {.seed = options_.seed}, part);
  for (Vertex& v : most.set) v = pool_[v];
  if (static_cast<int>(most.set.size()) >= count_) return most.set;
  throw InputError("count is " + formatNumber(count_) + ", but " +
                   (most.optimal ? "at most " : "the search found only ") +
                   formatNumber(static_cast<double>(most.set.size())) + " items " +
                   (most.optimal ? "can be chosen together" : "that can be chosen together"));
}

/// Takes the pinned vertices and the first others of `set`, which must be enough.
void ThresholdSearch::offer(const VertexSet& set) {
  VertexSet choice = pinned_;
  for (const Vertex v : set) {
    if (static_cast<int>(choice.size()) < count_ && !holds(pinned_, v)) choice.push_back(v);
  }
  std::sort(choice.begin(), choice.end());
  const double least = leastDistance(distances_, choice);
  if (least < least_) return;
  best_ = std::move(choice);
  least_ = least;
  if (!options_.listener) return;
  options_.listener(best_, least_ < kNoDistance ? std::optional(distances_.reported(least_)) : std::nullopt);
}

/// Lists the pairs up to the best least distance and beyond. If they are too many, it goes on with a sample.
bool ThresholdSearch::listPairs(double growth) {
  if (near_.reach >= least_ && near_.reach > -kNoDistance) return true;
  std::optional<NearPairs> near;
  std::vector<Vertex> order;
  while (!(near = distances_.nearPairs(candidates_, least_, growth))) {
    const std::size_t size = candidates_.size() * 2 / 3;
    if (size < 2 * best_.size() || control_.shouldStop()) break;
    if (order.empty()) order = farthestFirst(kOutliersInSample);
    order.resize(size - best_.size());
    candidates_ = best_;
    candidates_.insert(candidates_.end(), order.begin(), order.end());
    candidates_ = normalised(graph_.vertexCount(), candidates_);
  }
  near_ = near ? std::move(*near) : NearPairs();
  levels_.clear();
  for (const MeasuredPair& pair : near_.pairs) levels_.push_back(pair.distance);
  std::sort(levels_.begin(), levels_.end());
  levels_.erase(std::unique(levels_.begin(), levels_.end()), levels_.end());
  return near.has_value();
}

Graph ThresholdSearch::graphUpTo(double distance) const {
  std::vector<Edge> edges = graph_.induced(candidates_).edges();
  for (const MeasuredPair& pair : near_.pairs) {
    if (pair.distance <= distance) edges.push_back(pair.ends);
  }
  return {static_cast<int>(candidates_.size()), edges};
}

std::optional<Graph> ThresholdSearch::graphOfEquals() {
  if (!listPairs(1)) return std::nullopt;
  return graphUpTo(std::nextafter(distances_.lowestEqual(least_), -kNoDistance));
}

void ThresholdSearch::bisect() {
  // From `refuted` up no set of the candidates is large enough. From `ceiling` up none was found.
  double refuted = bound_;
  double ceiling = bound_;
  double growth = 1.3;
  double steps = kFirstProbeSteps;
  double stepsLeft = kLaterProbeSteps;
  // After the first bisection the best distance is near, so the probes begin there and gallop upward.
  std::optional<std::size_t> stride;
  while (least_ < refuted && !control_.shouldStop() && listPairs(growth)) {
    if (least_ >= ceiling) {
      ceiling = refuted;
      steps *= 4;
      stride = 0;
    }
    if (stride && !control_.timeLimit() && steps > stepsLeft) return;
    const auto placeOf = [&](double distance) -> std::size_t {
      return std::lower_bound(levels_.begin(), levels_.end(), distance) - levels_.begin();
    };
    const std::size_t low = placeOf(least_);
    const std::size_t open = placeOf(ceiling) - low;
    const std::size_t middle = ceiling > near_.reach ? open - 1 : (open - 1) / 2;
    const double level = levels_[low + std::min(middle, stride.value_or(middle))];

    const Graph graph = graphUpTo(level);
    const double size = 100.0 * (graph.vertexCount() + graph.edgeCount());
    Control part(shareOf(control_, 1));
    Solution most = solve(graph,
                          {.algorithm = Algorithm::kExact,
                           .seed = options_.seed,
                           .effort = steps + size,
                           .choices = {.include = placesIn(candidates_, pinned_)}},
                          part);
    if (stride) stepsLeft -= most.optimal ? steps / 8 + size : steps + size;
    if (static_cast<int>(most.set.size()) >= count_) {
      for (Vertex& v : most.set) v = candidates_[v];
      offer(most.set);
      growth = 2 * static_cast<int>(most.set.size()) > 3 * count_ ? 2 : 1.3;
      if (stride) stride = std::min(2 * *stride + 1, levels_.size());
      continue;
    }
    ceiling = level;
    if (most.bound.value_or(count_) >= count_) continue;
    refuted = level;
    if (!sampled()) bound_ = level;
  }
}

/// For what a sample has missed: moves one of the closest members to the best place among all vertices.
void ThresholdSearch::moveClosestApart() {
  const double cost = static_cast<double>(pool_.size()) * (4 + std::sqrt(count_));
  bool moved = true;
  for (double spent = 0; moved && spent < kAffordableDistances && least_ < bound_;) {
    moved = false;
    const std::vector<Nearest> gaps = distances_.nearestIn(best_, best_);
    for (int i = 0; i < count_ && !moved && spent < kAffordableDistances && !control_.shouldStop(); ++i) {
      if (gaps[i].distance > least_ || holds(pinned_, best_[i])) continue;
      VertexSet others = best_;
      others.erase(others.begin() + i);
      const VertexSet free = undominated(graph_, others);
      VertexSet places;
      std::set_intersection(free.begin(), free.end(), pool_.begin(), pool_.end(), std::back_inserter(places));
      const std::vector<Nearest> nearest = distances_.nearestIn(others, places);
      const auto farthest =
          std::max_element(nearest.begin(), nearest.end(),
                           [](const Nearest& a, const Nearest& b) { return a.distance < b.distance; });
      spent += cost;
      if (farthest->distance <= least_) continue;
      others.push_back(places[farthest - nearest.begin()]);
      offer(others);
      moved = true;
    }
  }
}

void ThresholdSearch::run() {
  const VertexSet start = normalised(graph_.vertexCount(), options_.start);
  if (static_cast<int>(placesIn(pool_, start).size()) == count_ && start.size() == best_.size() &&
      edgesWithin(graph_, start).empty())
    offer(start);
  bisect();
  if (!sampled()) return;
  moveClosestApart();
  if (placesIn(candidates_, best_).size() == best_.size()) return;
  candidates_.insert(candidates_.end(), best_.begin(), best_.end());
  candidates_ = normalised(graph_.vertexCount(), candidates_);
  near_ = {};
}

}  // namespace coexist::choose
