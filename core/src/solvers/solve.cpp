#include "coexist/solve.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "coexist/error.hpp"
#include "coexist/flow.hpp"
#include "coexist/random.hpp"
#include "coexist/sets.hpp"
#include "coexist/stepped.hpp"
#include "solvers/algorithms.hpp"
#include "solvers/search/budget.hpp"
#include "solvers/search/search.hpp"
#include "solvers/standard_form.hpp"

namespace coexist {
namespace {

using mis::Weight;

constexpr double kReserveShare = 0.3;
/// Where hybrid has no proof, each search for another answer gets this share of its default work.
constexpr double kUnprovedTieShare = 0.1;

std::string nameOf(Algorithm algorithm) { return std::string(describe(algorithm).name); }

/// Throws for an impossible option, and returns a warning for each that the algorithm has no use for.
std::vector<std::string> review(const Graph& graph, const SolveOptions& options) {
  if (options.runs < 1) throw InputError("runs must be at least 1, not " + formatNumber(options.runs));
  if (options.all.value_or(1) < 1)
    throw InputError("all must be at least 1, not " + formatNumber(*options.all));
  if (options.tau) requireValidTau(*options.tau);
  if (options.rampRate) requireValidRampRate(*options.rampRate);
  if (options.tauStep) requireValidTauStep(*options.tauStep);
  if (options.effort && !(*options.effort > 0)) {
    throw InputError("the effort must be a positive number of steps, not " + formatNumber(*options.effort));
  }

  std::vector<std::string> warnings;
  const auto unless = [&](Description::Uses use, bool given, const char* remark, const char* ignored) {
    if (!given || (describe(options.algorithm).uses & use) != 0) return;
    warnings.push_back(remark + nameOf(options.algorithm) + ignored);
  };
  unless(Description::kTau, options.tau.has_value(), "tau is for lv only; ", " ignores it");
  unless(Description::kTau, options.rampRate.has_value(), "the ramp rate is for lv only; ", " ignores it");
  unless(Description::kTauStep, options.tauStep.has_value(),
         "the tau step is for clv-stepped and clv-overlap only; ", " ignores it");
  unless(Description::kEffort, options.effort.has_value(), "the effort is for exact only; ", " ignores it");
  unless(Description::kAll, options.all.has_value(), "only hybrid and exact list several answers; ",
         " gives one");
  unless(Description::kAll, options.start.has_value(), "only hybrid and exact go on from a set; ",
         " ignores it");
  unless(Description::kWeights, graph.weighted(), "", " ignores the weights as it picks its set");
  return warnings;
}

/// Runs the algorithm on a StandardForm, and words what it finds and reports in the problem's own terms.
class Solver {
 public:
  Solver(const Graph& graph, const SolveOptions& options, Control& control)
      : graph_(graph),
        options_(options),
        control_(control),
        warnings_(review(graph, options)),
        form_(graph, options.problem, options.choices),
        searches_((describe(options.algorithm).uses & Description::kAll) != 0),
        exact_(options.algorithm == Algorithm::kExact) {
    if (options.problem == Problem::kClique) {
      sparseCliques_ = searches_ && mis::hasSparseCliques(instance_.graph);
      if (!sparseCliques_) form_.takeComplement();
    }
    bound_ = instance_.total();
  }

  Solution run() && {
    keepBestOfRuns();
    if (options_.all) listTies();
    translate();
    return std::move(best_);
  }

 private:
  bool proved() const { return instance_.weightOf(best_.set) == bound_; }

  Solution runOnce(const SolveOptions& options, Control& control) {
    Solution run;
    if (searches_) {
      mis::Task task{.seed = options.seed, .proving = exact_, .scale = &form_.scale()};
      if (exact_) task.steps = options.effort;
      if (options.start) task.start = form_.setOf(*options.start);
      mis::Outcome outcome =
          (sparseCliques_ ? mis::searchCliques : mis::searchIndependentSets)(instance_, task, control);
      run.set = std::move(outcome.set);
      run.stages = std::move(outcome.stages);
      bound_ = std::min(bound_, outcome.bound);
    } else {
      run = describe(options.algorithm).run(instance_.graph, options, control);
    }
    run.stopped = run.stopped || exact_ || control.stopped();
    // A search is meant to be ended at any time, and its bound says how far it got.
    if (run.stopped && !searches_) {
      run.warnings.push_back(nameOf(options.algorithm) +
                             " was cut short, and its set was completed greedily");
    }
    return run;
  }

  /// Passes on what a run reports, but of its sets only true improvements.
  void report(Progress progress, int run) {
    if (progress.fraction) progress.fraction = (run + *progress.fraction) / options_.runs;
    const VertexSet* const set = std::exchange(progress.best, nullptr);
    VertexSet answer;
    if (set != nullptr && instance_.weightOf(*set) > reported_) {
      reported_ = instance_.weightOf(*set);
      progress.best = &(answer = form_.answer(*set));
      if (graph_.weighted()) progress.weight = form_.worth(*set);
    }
    if (progress.upperBound || progress.weightBound) {
      const Weight bound =
          progress.upperBound ? *progress.upperBound : form_.scale().units(*progress.weightBound);
      setLimit(form_.limit(bound), progress.upperBound, progress.weightBound);
    }
    control_.report(progress);
  }

  void setLimit(double limit, std::optional<int>& size, std::optional<double>& weight) const {
    size = graph_.weighted() ? std::nullopt : std::optional(static_cast<int>(limit));
    weight = graph_.weighted() ? std::optional(limit) : std::nullopt;
  }

  void keepBestOfRuns() {
    const int runs = options_.runs;
    bool stopped = false;
    // The time so far went into building the graph, which tells how long the last checks will take.
    const double reserve =
        std::min(control_.elapsedSeconds(), control_.timeLimit().value_or(0)) * kReserveShare;
    SolveOptions options = options_;
    for (int run = 0; run < runs; ++run) {
      Control::Settings settings = {.cancelled = [this] { return control_.shouldStop(); }};
      if (control_.hasListener())
        settings.listener = [&](const Progress& progress) { report(progress, run); };
      if (const std::optional<double> limit = control_.timeLimit()) {
        // hybrid uses all the time that it is given, so its runs and the listing share it.
        const double sharers =
            options_.algorithm != Algorithm::kHybrid ? 1 : runs - run + (options_.all ? 1.0 : 0);
        settings.timeLimit = std::max((*limit - reserve - control_.elapsedSeconds()) / sharers, 1e-6);
      }
      Control runControl(std::move(settings));
      if (run > 0) options.seed = Random::derive(options_.seed, run);
      Solution next = runOnce(options, runControl);
      stopped = stopped || next.stopped;
      if (run == 0 || instance_.weightOf(next.set) > instance_.weightOf(best_.set)) best_ = std::move(next);

      if (proved() || run + 1 == runs) break;
      if (control_.shouldStop()) {
        stopped = true;
        best_.warnings.push_back("stopped after " + formatNumber(run + 1) + " of " + formatNumber(runs) +
                                 " runs");
        break;
      }
      if (control_.reportDue()) report({.stage = "runs", .fraction = 1, .best = &best_.set}, run);
    }
    best_.stopped = stopped && !proved();
  }

  void listTies() {
    best_.sets = {best_.set};
    if (!searches_ || (exact_ && !proved())) return;
    mis::Task task{.seed = options_.seed, .proving = exact_, .start = best_.set};
    if (exact_) task.steps = options_.effort;
    if (!proved()) task.steps = kUnprovedTieShare * mis::defaultSteps(instance_.size());
    mis::Ties ties =
        mis::listTies(instance_, form_.scale(), sparseCliques_ ? Problem::kClique : Problem::kIndependentSet,
                      *options_.all, static_cast<int>(form_.answer(best_.set).size()), task, control_);
    best_.sets = std::move(ties.sets);
    if (!best_.stages.empty()) {
      // Without a proof it may have met a better answer.
      Stage& last = best_.stages.back();
      last.gain += static_cast<int>(best_.sets[0].size() - best_.set.size());
      const Weight gain = instance_.weightOf(best_.sets[0]) - instance_.weightOf(best_.set);
      last.weight = last.weight.value_or(0) + form_.value(gain);
    }
    best_.set = best_.sets[0];
    best_.allFound = ties.complete;
    roundedTies_ = ties.rounded;
    if (ties.complete) bound_ = instance_.weightOf(best_.set);
    const bool full = static_cast<int>(best_.sets.size()) == *options_.all;
    best_.stopped = !ties.complete && (best_.stopped || control_.stopped() || (exact_ && !full));
  }

  /// The first stage is credited with what the choices took.
  void translateStages() {
    const VertexSet& taken = form_.restriction().taken;
    for (Stage& stage : best_.stages) {
      if (instance_.plain()) stage.weight = form_.value(stage.gain);
      if (&stage == best_.stages.data()) {
        stage.gain += static_cast<int>(taken.size());
        stage.weight = stage.weight.value_or(0) + weightOf(graph_, taken);
      }
      if (!graph_.weighted()) stage.weight.reset();
    }
  }

  /// Whether a vertex of weight 0 could join an answer, which would make another as good.
  bool hasIdleVariant(const VertexSet& set) const {
    const VertexSet& worthless = form_.restriction().worthless;
    const VertexSet members = form_.restriction().lift(set);
    return std::any_of(worthless.begin(), worthless.end(), [&](Vertex v) {
      const auto around = graph_.neighbours(v);
      const auto contacts = std::count_if(around.begin(), around.end(), [&](Vertex u) {
        return std::binary_search(members.begin(), members.end(), u);
      });
      return graph_.weight(v) == 0 && contacts == (options_.problem == Problem::kClique ? members.size() : 0);
    });
  }

  void translate() {
    const Restriction& restriction = form_.restriction();
    const bool rounded = !form_.scale().exact() && best_.set.size() < restriction.open.size();
    const bool cover = options_.problem == Problem::kVertexCover;
    const double worth = form_.worth(best_.set);
    const double found = form_.limit(bound_);
    best_.optimal = proved() && !rounded && !roundedTies_;
    const double limit = best_.optimal ? worth : cover ? std::min(found, worth) : std::max(found, worth);
    if (graph_.weighted()) best_.weight = worth;
    if (searches_) setLimit(limit, best_.bound, best_.weightBound);

    if (const auto count = static_cast<double>(restriction.worthless.size()); count > 0) {
      warnings_.push_back(formatNumber(count) + (count == 1 ? " vertex" : " vertices") +
                          " of weight 0 or less " + (count == 1 ? "is" : "are") +
                          (cover ? " put in the cover" : " left out"));
    }
    if (rounded && searches_) {
      best_.warnings.emplace_back(
          "the weights span too wide a range to be added exactly, so no answer is called optimal");
    }
    if (roundedTies_) {
      best_.warnings.emplace_back(
          "weights of more than 15 digits are rounded, and these answers differ by no more than that, so "
          "none is called optimal");
    }
    if (exact_ && !proved()) {
      best_.warnings.push_back(
          std::string("exact was stopped before a proof: the optimum is between this answer's ") +
          (graph_.weighted() ? "weight" : "size") + " and " + formatNumber(limit));
    }
    best_.warnings.insert(best_.warnings.begin(), warnings_.begin(), warnings_.end());

    translateStages();
    for (Event& event : best_.events) {
      for (Vertex& v : event.vertices) v = restriction.open[v];
    }
    best_.set = checkedAnswer(best_.set);
    for (VertexSet& set : best_.sets) {
      best_.allFound = best_.allFound && !rounded && !roundedTies_ && !hasIdleVariant(set);
      set = checkedAnswer(set);
    }
  }

  VertexSet checkedAnswer(const VertexSet& set) const {
    VertexSet answer = form_.answer(set);
    const Verdict verdict = check(graph_, answer, options_.problem, options_.choices.loops);
    const VertexSet& open = form_.restriction().open;
    if (!verdict.valid() ||
        std::any_of(verdict.improvements.begin(), verdict.improvements.end(),
                    [&](Vertex v) { return std::binary_search(open.begin(), open.end(), v); })) {
      throw std::logic_error(nameOf(options_.algorithm) + " gave an answer that failed its check");
    }
    return answer;
  }

  const Graph& graph_;
  const SolveOptions& options_;
  Control& control_;
  std::vector<std::string> warnings_;
  mis::StandardForm form_;
  const mis::Instance& instance_ = form_.instance();
  bool searches_;
  bool exact_;
  bool sparseCliques_ = false;
  /// Whether two of the listed answers tie only to within the weights' lost digits.
  bool roundedTies_ = false;
  /// These are in the standard form's terms until the end.
  Solution best_;
  Weight bound_ = 0;
  Weight reported_ = -1;
};

}  // namespace

Solution solve(const Graph& graph, const SolveOptions& options, Control& control) {
  return Solver(graph, options, control).run();
}

Solution solve(const Graph& graph, const SolveOptions& options) {
  Control control;
  return solve(graph, options, control);
}

}  // namespace coexist
