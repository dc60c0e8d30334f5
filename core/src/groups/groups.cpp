#include "coexist/groups.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>
#include <utility>

#include "coexist/error.hpp"
#include "coexist/random.hpp"
#include "coexist/sets.hpp"
#include "coexist/solve.hpp"
#include "groups/attempt.hpp"

namespace coexist {
namespace colouring {
namespace {

/// The search without a time limit. A large graph gets less, because its set-up takes time too.
constexpr double kDefaultColouringSteps = 2e9;
constexpr double kLargeGraphColouringSteps = 2e8;
constexpr int kLargeGraphVertices = 20'000;

constexpr double kGreedyCliqueSteps = 5e7;
constexpr double kExactCliqueSteps = 1e8;
constexpr int kExactCliqueVertices = 2000;

VertexSet verticesToGroup(const Graph& graph, const Choices& choices) {
  if (!choices.include.empty())
    throw InputError("include has no meaning for groups: every item gets a group unless it is excluded");
  VertexSet kept = verticesOutside(graph.vertexCount(), choices.exclude);
  for (const Vertex v : normalised(graph.vertexCount(), choices.loops)) {
    if (!std::binary_search(kept.begin(), kept.end(), v)) continue;
    throw InputError('"' + (choices.nameOf ? choices.nameOf(v) : std::to_string(v)) +
                     "\" fits in no group: it has a loop, so it clashes with itself");
  }
  return kept;
}

/// Lowers the number of colours one at a time, until it meets the bound.
class Descent {
 public:
  Descent(const Graph& whole, const GroupOptions& options, Control& control)
      : whole_(whole),
        options_(options),
        control_(control),
        kept_(verticesToGroup(whole, options.choices)),
        graph_(whole.induced(kept_).withWeights({})),
        stepsLeft_(control.timeLimit()                          ? kUnlimited
                   : graph_.vertexCount() > kLargeGraphVertices ? kLargeGraphColouringSteps
                                                                : kDefaultColouringSteps) {}

  Grouping run() && {
    if (!kept_.empty()) sweep();
    offerStart();
    if (!finished()) {
      const Cores cores(graph_);
      construct(cores);
      if (!finished()) seekLargestClique(cores);
      while (!finished()) tryOneFewer(cores);
    }
    Grouping result = grouping();
    for (const Vertex v : kept_) {
      for (const Vertex u : whole_.neighbours(v)) {
        if (result.groupOf[u] == result.groupOf[v]) throw std::logic_error("the groups failed their check");
      }
    }
    result.stopped = control_.stopped() && result.count > result.bound;
    return result;
  }

 private:
  bool finished() {
    if (count_ <= bound_ || stepsLeft_ <= 0 || control_.shouldStop()) return true;
    if (news_ && options_.listener && control_.elapsedSeconds() >= nextReport_) {
      options_.listener(grouping());
      news_ = false;
      nextReport_ = control_.elapsedSeconds() + 0.05;
    }
    return false;
  }

  void offer(const Colours& colours) {
    // A search may leave a colour unused.
    std::vector<int> renamed(colourCount(colours), kNoColour);
    int count = 0;
    for (const int colour : colours) {
      if (renamed[colour] == kNoColour) renamed[colour] = count++;
    }
    if (!best_.empty() && count >= count_) return;
    best_ = colours;
    for (int& colour : best_) colour = renamed[colour];
    count_ = count;
    news_ = true;
  }

  void offerStart() {
    if (static_cast<int>(options_.start.size()) != whole_.vertexCount()) return;
    Colours colours;
    for (const Vertex v : kept_) colours.push_back(options_.start[v]);
    for (Vertex v = 0; v < graph_.vertexCount(); ++v) {
      const auto around = graph_.neighbours(v);
      if (colours[v] < 0 || colours[v] >= whole_.vertexCount() ||
          std::any_of(around.begin(), around.end(), [&](Vertex u) { return colours[u] == colours[v]; }))
        return;
    }
    offer(colours);
  }

  void offerClique(VertexSet clique) {
    if (clique.size() <= clique_.size()) return;
    clique_ = std::move(clique);
    raiseBound(static_cast<int>(clique_.size()));
  }

  void raiseBound(int bound) {
    news_ = news_ || bound > bound_;
    bound_ = std::max(bound_, bound);
  }

  void colourGreedily(std::span<const Vertex> order) {
    Colours colours(graph_.vertexCount(), kNoColour);
    colourInOrder(graph_, order, colours);
    offer(colours);
    const auto highest =
        static_cast<Vertex>(std::max_element(colours.begin(), colours.end()) - colours.begin());
    Effort effort(control_, kGreedyCliqueSteps);
    offerClique(greedyClique(graph_, order, highest, effort));
  }

  void sweep() {
    colourGreedily(sweepOrder(graph_));
    if (count_ > bound_ && !twoColour(graph_).bipartite) raiseBound(3);
  }

  void construct(const Cores& cores) {
    colourGreedily(cores.order());
    if (finished()) return;
    Effort effort(control_);
    if (const std::optional<Colours> colours = dsatur(graph_, effort)) offer(*colours);
  }

  void seekLargestClique(const Cores& cores) {
    const VertexSet core = cores.inside(bound_);
    if (core.size() > kExactCliqueVertices) return;
    Control control({.cancelled = [this] { return control_.shouldStop(); }});
    const SolveOptions options = {.algorithm = Algorithm::kExact,
                                  .problem = Problem::kClique,
                                  .seed = options_.seed,
                                  .effort = kExactCliqueSteps};
    VertexSet clique = solve(graph_.induced(core), options, control).set;
    for (Vertex& v : clique) v = core[v];
    offerClique(std::move(clique));
  }

  void tryOneFewer(const Cores& cores) {
    const int k = count_ - 1;
    Attempt attempt(graph_, cores, k, best_, clique_, Random::derive(options_.seed, k));
    const Attempt::Runner run = [this](Search& search, double steps) {
      Effort effort(control_, std::min(steps, stepsLeft_));
      const Outcome outcome = search.run(effort);
      stepsLeft_ -= static_cast<double>(effort.spent());
      return outcome;
    };
    Outcome outcome = Outcome::kOpen;
    while (outcome == Outcome::kOpen && !finished()) outcome = attempt.advance(run);
    if (outcome == Outcome::kColoured) offer(attempt.colours());
    if (outcome == Outcome::kImpossible) raiseBound(k + 1);
  }

  Grouping grouping() const {
    Grouping result = {std::vector<int>(whole_.vertexCount(), kNoColour), count_, bound_, clique_};
    for (std::size_t v = 0; v < kept_.size(); ++v) result.groupOf[kept_[v]] = best_[v];
    for (Vertex& v : result.clique) v = kept_[v];
    return result;
  }

  const Graph& whole_;
  const GroupOptions& options_;
  Control& control_;
  VertexSet kept_;
  /// Induced on `kept_`. The members below speak of this graph.
  Graph graph_;
  double stepsLeft_;
  Colours best_;
  int count_ = 0;
  int bound_ = 0;
  VertexSet clique_;
  bool news_ = false;
  double nextReport_ = 0;
};

}  // namespace
}  // namespace colouring

Grouping fewestGroups(const Graph& graph, const GroupOptions& options, Control& control) {
  return colouring::Descent(graph, options, control).run();
}

Grouping fewestGroups(const Graph& graph, const GroupOptions& options) {
  Control control;
  return fewestGroups(graph, options, control);
}

}  // namespace coexist
