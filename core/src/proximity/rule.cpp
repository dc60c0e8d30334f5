#include "coexist/rule.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <string>
#include <tuple>

#include "coexist/error.hpp"
#include "proximity/box_tree.hpp"
#include "proximity/reach.hpp"

namespace coexist {
namespace {

void checkRule(const Rule& rule) {
  requireWithinLimits(rule.itemCount, 0, "the graph");
  const std::size_t rows = rule.items.size();
  const auto isItem = [&](int item) { return item >= 0 && item < rule.itemCount; };
  bool valid = rule.itemCount >= 0 && rule.spansPerRow >= 0 && rule.members.size() % 2 == 0 &&
               (rule.groups.empty() || rule.groups.size() == rows) &&
               rule.spans.size() == 2 * rows * rule.spansPerRow &&
               (!rule.cloud || rule.cloud->coordinates.size() == rows * rule.cloud->dimensions) &&
               std::all_of(rule.items.begin(), rule.items.end(), isItem);
  for (std::size_t i = 1; i < rule.members.size(); i += 2) valid = valid && isItem(rule.members[i]);
  if (!valid) throw InputError("a rule needs an item, and the same number of values, for each row");
  for (std::size_t i = 0; i < rule.spans.size(); i += 2) {
    if (!std::isfinite(rule.spans[i + 1] - rule.spans[i]) || rule.spans[i + 1] < rule.spans[i])
      throw InputError("a span must be finite, and cannot end before it starts");
  }
}

/// Finds the clashes of a rule again and again, without keeping them.
class ClashFinder {
 public:
  explicit ClashFinder(const Rule& rule) : rule_(rule) {
    for (std::size_t i = 0; i < rule.members.size(); i += 2)
      members_.emplace_back(rule.members[i], rule.members[i + 1]);
    std::sort(members_.begin(), members_.end());
    members_.erase(std::unique(members_.begin(), members_.end()), members_.end());
    if (rule.cloud || rule.spansPerRow > 1) {
      plantTrees();
    } else if (rule.spansPerRow == 1) {
      intervals_.resize(rule.items.size());
      for (std::size_t row = 0; row < intervals_.size(); ++row)
        intervals_[row] = {rule.spans[2 * row], rule.spans[2 * row + 1], groupOf(row), rule.items[row]};
      std::sort(intervals_.begin(), intervals_.end(), [](const Interval& a, const Interval& b) {
        return std::tie(a.group, a.start, a.end, a.item) < std::tie(b.group, b.start, b.end, b.item);
      });
    }
  }

  /// Calls `visit(u, v)` with u <= v for each pair of rows or members that clash, until it returns false.
  /// Says whether it came to the end.
  template <typename Visit>
  bool each(Visit visit) const {
    const auto ordered = [&](Vertex u, Vertex v) { return visit(std::min(u, v), std::max(u, v)); };
    for (auto a = members_.begin(); a != members_.end(); ++a) {
      for (auto b = a + 1; b != members_.end() && b->first == a->first; ++b)
        if (!visit(a->second, b->second)) return false;
    }
    // The sweep: in this order an interval overlaps exactly those after it that start before it ends.
    for (auto a = intervals_.begin(); a != intervals_.end(); ++a) {
      for (auto b = a + 1; b != intervals_.end() && b->group == a->group && b->start < a->end; ++b)
        if (!ordered(a->item, b->item)) return false;
    }
    return std::all_of(trees_.begin(), trees_.end(),
                       [&](const BoxTree& tree) { return tree.eachClosePair(ordered); });
  }

 private:
  struct Interval {
    double start;
    double end;
    int group;
    Vertex item;
  };

  int groupOf(std::size_t row) const { return rule_.groups.empty() ? 0 : rule_.groups[row]; }

  /// One tree for each group of two rows or more.
  void plantTrees() {
    const Reach reach = rule_.cloud ? reachOf(*rule_.cloud, rule_.within) : Reach();
    if (reach.distance == 0) return;
    std::vector<std::size_t> rows(rule_.items.size());
    std::iota(rows.begin(), rows.end(), 0);
    if (!rule_.groups.empty())
      std::stable_sort(rows.begin(), rows.end(), [&](auto a, auto b) { return groupOf(a) < groupOf(b); });
    const std::size_t bounds = 2 * static_cast<std::size_t>(rule_.spansPerRow);
    for (auto first = rows.begin(), last = first; first != rows.end(); first = last) {
      last = std::find_if(first, rows.end(), [&](auto row) { return groupOf(row) != groupOf(*first); });
      if (last - first < 2) continue;
      std::vector<double> coordinates;
      std::vector<Vertex> items;
      coordinates.reserve((last - first) * (reach.dimensions + bounds));
      for (const std::size_t row : std::span(&*first, last - first)) {
        const auto point = std::span(reach.coordinates).subspan(row * reach.dimensions, reach.dimensions);
        const auto spans = rule_.spans.subspan(row * bounds, bounds);
        coordinates.insert(coordinates.end(), point.begin(), point.end());
        coordinates.insert(coordinates.end(), spans.begin(), spans.end());
        items.push_back(rule_.items[row]);
      }
      trees_.emplace_back(std::move(coordinates), std::move(items), reach.dimensions, reach.distance);
    }
  }

  const Rule& rule_;
  /// By clique, and within it by item.
  std::vector<std::pair<int, Vertex>> members_;
  std::vector<Interval> intervals_;
  std::vector<BoxTree> trees_;
};

[[noreturn]] void refuseRule(const Rule& rule) {
  const std::string limit = " would pass the limit of " + formatNumber(kMaxEdges) + " edges; ";
  if (rule.cloud && rule.spansPerRow == 0 && rule.members.empty()) {
    throw InputError("joining the points closer than " + formatNumber(rule.within) + limit +
                     "choose a shorter distance");
  }
  throw InputError("the rule" + limit + "choose one under which fewer items clash");
}

/// Whether two items can clash in more than one way.
bool canRepeatPairs(const Rule& rule) {
  std::vector<bool> seen(rule.itemCount);
  for (const Vertex item : rule.items) {
    if (seen[item]) return true;
    seen[item] = true;
  }
  return !rule.members.empty();
}

/// For more clashes than the limit allows edges, of which most may be repeats. Each pair sets one bit. Pairs
/// can share a bit, so the bits count no more than the edges, and refuse a rule without holding its edges.
std::vector<Edge> distinctClashes(const Rule& rule, const ClashFinder& finder) {
  constexpr int kBits = 28;
  constexpr int kMostClashes = 50 * kMaxEdges;
  const std::uint64_t count = rule.itemCount;
  const bool ownBits = count * count <= 1U << kBits;
  std::vector<bool> bits(ownBits ? count * count : 1U << kBits);
  int clashes = 0;
  int distinct = 0;
  const bool fits = finder.each([&](Vertex u, Vertex v) {
    const std::uint64_t pair = u * count + v;
    auto bit = bits[ownBits ? pair : pair * 0x9e3779b97f4a7c15 >> (64 - kBits)];
    distinct += static_cast<int>(u != v && !bit);
    bit = true;
    return distinct <= kMaxEdges && ++clashes <= kMostClashes;
  });
  if (clashes > kMostClashes)
    throw InputError("over " + formatNumber(kMostClashes) + " pairs of rows clash, which is past the limit");
  if (!fits) refuseRule(rule);

  std::vector<Edge> edges;
  if (ownBits) {
    for (Vertex u = 0; u < rule.itemCount; ++u) {
      for (Vertex v = u + 1; v < rule.itemCount; ++v)
        if (bits[u * count + v]) edges.push_back({u, v});
    }
    return edges;
  }
  const auto dropRepeats = [&] {
    std::sort(edges.begin(), edges.end(),
              [](Edge a, Edge b) { return std::tie(a.u, a.v) < std::tie(b.u, b.v); });
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
    if (edges.size() > kMaxEdges) refuseRule(rule);
  };
  edges.reserve(kMaxEdges + kMaxEdges / 2);
  finder.each([&](Vertex u, Vertex v) {
    if (edges.size() == edges.capacity()) dropRepeats();
    if (u != v) edges.push_back({u, v});
    return true;
  });
  dropRepeats();
  return edges;
}

}  // namespace

std::vector<Edge> joinByRule(const Rule& rule) {
  checkRule(rule);
  const ClashFinder finder(rule);
  std::vector<int> starts(rule.itemCount + 1);
  int total = 0;
  const bool fits = finder.each([&](Vertex u, Vertex /*v*/) {
    ++starts[u];
    return ++total <= kMaxEdges;
  });
  if (!fits && !canRepeatPairs(rule)) refuseRule(rule);
  if (!fits) return distinctClashes(rule, finder);

  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<Vertex> targets(total);
  finder.each([&](Vertex u, Vertex v) {
    targets[--starts[u]] = v;
    return true;
  });
  std::vector<Edge> edges;
  edges.reserve(total);
  for (Vertex u = 0; u < rule.itemCount; ++u) {
    std::sort(targets.data() + starts[u], targets.data() + starts[u + 1]);
    for (Vertex i = starts[u], last = u; i < starts[u + 1]; last = targets[i++])
      if (targets[i] != last) edges.push_back({u, targets[i]});
  }
  return edges;
}

}  // namespace coexist
