#include "coexist/prefer.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "choose/scores.hpp"
#include "coexist/error.hpp"
#include "coexist/sets.hpp"

namespace coexist {
namespace choose {
namespace {

constexpr double kFirstAimShare = 0.5;

/// The vertices that choices leave open, with their scores. It speaks of the independent set, which is what a
/// cover leaves out, or of the clique.
class Ranking {
 public:
  Ranking(const Graph& graph, std::span<const double> preference, const SolveOptions& options)
      : n_(graph.vertexCount()),
        cover_(options.problem == Problem::kVertexCover),
        restriction_(restrictionOf(graph, options.choices, options.problem)) {
    const int sign = cover_ ? -1 : 1;
    VertexSet& open = restriction_.open;
    for (const Vertex v : restriction_.worthless) {
      if (graph.weight(v) == 0 && sign * preference[v] > 0) open.push_back(v);
      hasIdle_ = hasIdle_ || (graph.weight(v) == 0 && preference[v] == 0);
    }
    std::sort(open.begin(), open.end());
    const WholeNumbers firsts = wholeNumbers(graph.weights(), open, 1);
    const WholeNumbers seconds = wholeNumbers(preference, open, 0);
    exact_ = firsts.exact && seconds.exact;
    for (std::size_t i = 0; i < open.size(); ++i)
      scores_.push_back({firsts.units[i], sign * seconds.units[i]});
  }

  const VertexSet& open() const { return restriction_.open; }
  std::span<const Score> scores() const { return scores_; }
  bool exact() const { return exact_; }
  /// Whether some vertex makes no difference to either aim.
  bool hasIdle() const { return hasIdle_; }

  VertexSet answerOf(const VertexSet& set) const {
    const VertexSet lifted = restriction_.lift(set);
    return cover_ ? verticesOutside(n_, lifted) : lifted;
  }

  VertexSet setOf(const VertexSet& answer) const {
    VertexSet set;
    for (Vertex i = 0; i < static_cast<Vertex>(open().size()); ++i) {
      if (std::binary_search(answer.begin(), answer.end(), open()[i]) != cover_) set.push_back(i);
    }
    return set;
  }

 private:
  int n_;
  bool cover_;
  Restriction restriction_;
  std::vector<Score> scores_;
  bool exact_ = true;
  bool hasIdle_ = false;
};

/// The first aim by itself. Its search is the stronger one, and its bound holds whatever is preferred.
Solution solveFirstAim(const Graph& graph, SolveOptions options, Control& control) {
  options.all.reset();
  Control::Settings settings = shareOf(control, kFirstAimShare);
  if (control.hasListener()) settings.listener = [&](const Progress& progress) { control.report(progress); };
  Control part(std::move(settings));
  return solve(graph, options, part);
}

/// Puts the better answer in the place of the first one, with all that follows from it.
void replaceAnswer(const Graph& graph, VertexSet answer, bool cover, Solution& solution) {
  const int sign = cover ? -1 : 1;
  const double weight = graph.weighted() ? totalOf(graph.weights(), answer) : 0;
  if (!solution.stages.empty()) {
    Stage& last = solution.stages.back();
    last.gain += sign * (static_cast<int>(answer.size()) - static_cast<int>(solution.set.size()));
    if (last.weight) *last.weight += sign * (weight - solution.weight.value_or(weight));
  }
  solution.set = std::move(answer);
  if (!graph.weighted()) {
    if (solution.optimal) solution.bound = static_cast<int>(solution.set.size());
    return;
  }
  solution.weight = weight;
  if (solution.optimal) solution.weightBound = weight;
}

}  // namespace
}  // namespace choose

Solution solvePreferring(const Graph& graph, std::span<const double> preference, const SolveOptions& options,
                         Control& control) {
  using namespace choose;
  requirePreference(graph, preference);
  if (options.algorithm != Algorithm::kHybrid && options.algorithm != Algorithm::kExact) {
    throw InputError(
        "a preference decides among the best answers, which only the algorithms hybrid and exact seek");
  }
  const bool cover = options.problem == Problem::kVertexCover;
  const Ranking ranking(graph, preference, options);
  Solution solution = solveFirstAim(graph, options, control);
  const bool firstProved = solution.optimal;

  const auto tell = [&](const VertexSet& set) {
    const VertexSet answer = ranking.answerOf(set);
    Progress progress = {.stage = "preference", .best = &answer};
    if (graph.weighted()) progress.weight = totalOf(graph.weights(), answer);
    control.report(progress);
  };
  SolveOptions second = options;
  if (cover) second.problem = Problem::kIndependentSet;
  const Graph open = graph.induced(ranking.open());
  VertexSet start = ranking.setOf(solution.set);
  if (options.start) {
    // The first search may have left the caller's answer for one that is only as large.
    const VertexSet earlier = ranking.setOf(normalised(graph.vertexCount(), *options.start));
    if (scoreOf(ranking.scores(), start) < scoreOf(ranking.scores(), earlier) &&
        check(open, earlier, second.problem).valid())
      start = earlier;
  }
  const Ranked found = searchByScore(open, ranking.scores(), std::move(start), second, control,
                                     control.hasListener() ? std::function(tell) : nullptr);

  solution.optimal = found.optimal && ranking.exact();
  solution.stopped = !found.optimal && (solution.stopped || found.stopped);
  replaceAnswer(graph, ranking.answerOf(found.set), cover, solution);
  if (!check(graph, solution.set, options.problem, options.choices.loops).valid())
    throw std::logic_error("the preferred answer failed its check");
  if (options.all) {
    for (const VertexSet& set : found.sets) solution.sets.push_back(ranking.answerOf(set));
    if (solution.sets.empty()) solution.sets = {solution.set};
    solution.allFound = found.allFound && ranking.exact() && !ranking.hasIdle();
  }

  // What the first search said of vertices without weight, and of its missing proof, may no longer hold.
  const bool tookWeightless = std::any_of(found.set.begin(), found.set.end(),
                                          [&](Vertex v) { return ranking.scores()[v].first == 0; });
  std::erase_if(solution.warnings, [&](const std::string& warning) {
    return (tookWeightless && warning.find("of weight 0 or less") != std::string::npos) ||
           (solution.optimal && warning.find("before a proof") != std::string::npos);
  });
  if (firstProved && !solution.optimal) {
    solution.warnings.push_back(
        std::string("the ") + (graph.weighted() ? "weight" : "size") +
        " is proved optimal, but the preferred total is not" +
        (ranking.exact() ? "" : ": its values span too wide a range to be added exactly"));
  }
  return solution;
}

double totalOf(std::span<const double> values, std::span<const Vertex> set) {
  std::vector<double> picked;
  for (const Vertex v : set) picked.push_back(values[v]);
  const Scale scale(picked);
  Units exact = 0;
  double plain = 0;
  for (const double value : picked) {
    exact += scale.units(value);
    plain += value;
  }
  return scale.exact() ? scale.value(exact) : plain;
}

}  // namespace coexist
