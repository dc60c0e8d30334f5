#include <algorithm>
#include <cstdint>
#include <iterator>
#include <utility>

#include "coexist/choices.hpp"
#include "coexist/error.hpp"
#include "coexist/sets.hpp"
#include "solvers/search/search.hpp"

namespace coexist::mis {
namespace {

/// The sets that meet some choices, of which exactly one is listed.
struct Region {
  Choices choices;
  int listed;
};

/// Searches `open` for a set other than `known` that may be as heavy. A penalty on the vertices of `known`,
/// too small to outweigh any real difference, makes just those sets heavier.
Outcome searchForAnother(const Instance& instance, const Scale& scale, Problem problem, const VertexSet& open,
                         const VertexSet& known, Task& task, Control& control) {
  Instance region{instance.graph.induced(open)};
  task.start = placesIn(open, known);
  const int factor = static_cast<int>(task.start.size()) + 1;
  for (const Vertex v : open) {
    const Weight doubt = instance.plain() ? 0 : factor * scale.uncertainty(instance.weight(v));
    const bool member = std::binary_search(known.begin(), known.end(), v);
    region.weights.push_back(factor * instance.weight(v) + (member ? -std::max<Weight>(doubt, 1) : doubt));
  }
  task.floor = region.weightOf(task.start);
  return (problem == Problem::kClique ? searchCliques : searchIndependentSets)(region, task, control);
}

/// Two equally heavy independent sets can be mixed freely in each connected piece of their difference in
/// which they weigh the same. Returns how many sets that gives.
double countMixtures(const Instance& instance, const VertexSet& a, const VertexSet& b) {
  VertexSet differing;
  std::set_symmetric_difference(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(differing));
  double count = 1;
  for (const VertexSet& piece : connectedComponents(instance.graph.induced(differing))) {
    Weight balance = 0;
    for (const Vertex i : piece) {
      balance +=
          instance.weight(differing[i]) * (std::binary_search(a.begin(), a.end(), differing[i]) ? 1 : -1);
    }
    if (balance == 0) count *= 2;
  }
  return count;
}

}  // namespace

// Each new set splits its region in two, by a vertex that it lacks, so there are two searches for each set.
Ties listTies(const Instance& instance, const Scale& scale, Problem problem, int count, int answerSize,
              Task task, Control& control) {
  const Graph& graph = instance.graph;
  const int mostSets = kMaxListedVertices / std::max({answerSize, static_cast<int>(task.start.size()), 1});
  Ties ties{{task.start}, true};
  std::vector<Region> regions{{{}, 0}};
  task.firstWillDo = true;
  for (std::size_t next = 0; next < regions.size();) {
    if (control.shouldStop() || task.steps.value_or(1) <= 0)
      return {std::move(ties.sets), false, ties.rounded};
    if (control.reportDue()) {
      control.report({.stage = "listing", .fraction = static_cast<double>(ties.sets.size()) / count});
    }
    Region region = std::move(regions[next++]);
    const VertexSet known = ties.sets[region.listed];
    const Restriction within = restrictionOf(graph, region.choices, problem);
    const Outcome other = searchForAnother(instance, scale, problem, within.open, known, task, control);
    if (task.proving && task.steps) *task.steps -= other.steps;
    if (other.weight <= task.floor) {
      ties.complete = ties.complete && other.bound <= task.floor;
      continue;
    }

    VertexSet set = within.lift(other.set);
    for (VertexSet more; !(more = check(graph, set, problem).improvements).empty();) {
      set.insert(std::lower_bound(set.begin(), set.end(), more[0]), more[0]);
    }
    const Weight gain = instance.weightOf(set) - instance.weightOf(ties.sets[0]);
    if (gain > 0) {
      ties = {{std::move(set)}, true};
      regions = {{{}, 0}};
      next = 0;
      continue;
    }
    ties.rounded = ties.rounded || gain < 0;
    const int listed = static_cast<int>(ties.sets.size());
    if (listed == count) return {std::move(ties.sets), false, ties.rounded};
    if (count > mostSets && (listed == mostSets || (problem != Problem::kClique &&
                                                    countMixtures(instance, known, set) > mostSets))) {
      throw InputError("there are more than " + formatNumber(mostSets) +
                       " best answers, and a list may hold only " + formatNumber(kMaxListedVertices) +
                       " vertices in all; ask for at most " + formatNumber(mostSets));
    }
    const Vertex lacked = *std::find_if(
        known.begin(), known.end(), [&](Vertex v) { return !std::binary_search(set.begin(), set.end(), v); });
    regions.push_back({region.choices, listed});
    regions.back().choices.exclude.push_back(lacked);
    region.choices.include.push_back(lacked);
    regions.push_back(std::move(region));
    ties.sets.push_back(std::move(set));
  }
  return ties;
}

}  // namespace coexist::mis
