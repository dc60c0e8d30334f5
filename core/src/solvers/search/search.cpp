#include "solvers/search/search.hpp"

#include <algorithm>
#include <deque>
#include <utility>

#include "coexist/sets.hpp"
#include "coexist/stepped.hpp"
#include "graph/ranking.hpp"
#include "solvers/flow/bipartite.hpp"
#include "solvers/greedy.hpp"
#include "solvers/schedule.hpp"
#include "solvers/search/component_search.hpp"
#include "solvers/search/incumbent.hpp"

namespace coexist::mis {
namespace {

class Search {
 public:
  Search(const Instance& instance, const Task& task, Control& control)
      : instance_(instance),
        task_(task),
        control_(control),
        incumbent_(instance, task, control),
        random_(task.seed) {}

  Outcome run() && {
    const bool whole = task_.scale != nullptr;
    if (whole) incumbent_.bound(partitionIntoRuns(instance_.graph).bound(instance_));
    VertexSet given = takeInOrder(instance_.graph, task_.start);
    if (!given.empty()) offer(given = climbFrom(instance_, given));
    if (!whole && !given.empty() && incumbent_.finished()) return incumbent_.finish();

    Control reducing = shareOfTime(schedule::kReductionShare);
    Effort effort(reducing, task_.steps.value_or(kUnlimited) - budget_.spent());
    kernel_ =
        reduce(instance_, effort, {.patience = schedule::kFutileReductionShare / schedule::kReductionShare});
    budget_.charge(static_cast<double>(effort.spent()));
    const Instance& kernel = kernel_.instance;
    incumbent_.bound(kernel_.gain + kernel_.relaxationBound(kernel));
    incumbent_.endStage(static_cast<int>(kernel_.lift({}).size()), kernel_.gain, kernel.size());

    const bool withDynamics = whole && !task_.proving;
    incumbent_.enter(task_.proving ? "branching" : "clv-stepped");
    VertexSet start = withDynamics ? runDynamics(kernel) : VertexSet{};
    given = takeInOrder(kernel.graph, placesIn(kernel_.vertices, given));
    budget_.finish([&](Effort& effort) {
      if (start.empty() && kernel.plain() && !effort.exhausted()) {
        start = normalised(kernel.size(), takeLeastDegrees(kernel.graph, allVertices(kernel.size()), effort));
      }
      start = fuse(kernel, start, given, effort);
    });
    split(completed(kernel, start));
    incumbent_.endStage(openVertices());

    if (!task_.proving) incumbent_.enter("local-search");
    incumbent_.beginSearch(defaultSteps(kernel.size()));
    search();
    if (withDynamics && openVertices() > 0 && !control_.timeLimit() && kernel.size() < instance_.size()) {
      // The dynamics take another course on the whole graph, and the result must not lose to that one.
      const VertexSet rival = runDynamics(instance_);
      budget_.finish([&](Effort& effort) { offer(fuse(instance_, rival, incumbent_.outcome.set, effort)); });
    }
    incumbent_.endStage(openVertices());
    return incumbent_.finish();
  }

 private:
  /// For a stage that gets a share of the time that is left. None of its own reports get through.
  Control shareOfTime(double share) {
    Control::Settings settings{.cancelled = [this] {
      incumbent_.report();
      return control_.shouldStop();
    }};
    if (const auto limit = control_.timeLimit()) {
      settings.timeLimit = std::max(share * (*limit - control_.elapsedSeconds()), 1e-9);
    }
    return Control(std::move(settings));
  }

  VertexSet runDynamics(const Instance& instance) {
    if (instance.size() == 0 || control_.shouldStop()) return {};
    const bool hurried =
        control_.elapsedSeconds() > schedule::kHurryAfter * control_.timeLimit().value_or(kUnlimited);
    Control control = shareOfTime(hurried ? schedule::kHurriedDynamicsShare : schedule::kDynamicsShare);
    const SteppedOptions options{task_.seed,
                                 hurried ? std::optional(schedule::kHurriedTauStep) : std::nullopt};
    if (instance.plain()) return clvStepped(instance.graph, options, control);
    std::vector<double> weights(instance.size());
    for (Vertex v = 0; v < instance.size(); ++v) weights[v] = task_.scale->value(instance.weights[v]);
    return clvStepped(instance.graph.withWeights(std::move(weights)), options, control);
  }

  VertexSet climbFrom(const Instance& instance, VertexSet set) {
    budget_.finish([&](Effort& effort) { set = climb(instance, set, random_, effort); });
    return set;
  }

  /// Makes an independent set maximal.
  VertexSet completed(const Instance& instance, VertexSet set) {
    if (!set.empty() && undominated(instance.graph, set).empty()) return set;
    if (!instance.plain()) return climbFrom(instance, std::move(set));
    const VertexSet others = byIncreasingDegree(instance.graph);
    set.insert(set.end(), others.begin(), others.end());
    return takeInOrder(instance.graph, set);
  }

  void offer(VertexSet set) {
    incumbent_.offer(completed(instance_, std::move(set)));
    incumbent_.report();
  }

  void split(const VertexSet& start) {
    const double before = control_.elapsedSeconds();
    offer(kernel_.lift(start));
    offered_ = kernel_.instance.weightOf(start);
    // Splitting cannot be interrupted, and takes about ten times as long as that offer did.
    const double now = control_.elapsedSeconds();
    if (control_.shouldStop() || now + 10 * (now - before) > control_.timeLimit().value_or(kUnlimited))
      return;
    budget_.run(kUnlimited, [&](Effort& effort) {
      for (Component& component : kernel_.split(effort)) {
        VertexSet own = placesIn(component.vertices, start);
        parts_.emplace_back(std::move(component), std::move(own), random_, budget_);
      }
    });
    publish();
  }

  /// Proves the components one by one, smallest first, with rounds of local search on all in the pauses.
  void search() {
    if (!finished()) searchRound(0);
    proofCredit_ = schedule::kFirstProofSteps;
    for (double steps = schedule::kFirstProofSteps; !finished(); steps *= schedule::kProofGrowth) {
      const auto provable = [&](const ComponentSearch& part) {
        return !part.solved() && !part.tooDeep() &&
               (task_.proving || part.size() <= schedule::kMaxProvedVertices);
      };
      const auto open = std::count_if(parts_.begin(), parts_.end(), provable);
      while (open == 0 && !finished()) searchRound(0);
      for (ComponentSearch& part : parts_) {
        if (provable(part) && !finished()) prove(part, open == 1 ? kUnlimited : steps);
      }
      publish();
    }
    publish(true);
  }

  void prove(ComponentSearch& part, double steps) {
    // The others' bounds tell how much this component must add to pass the task's floor.
    const Weight floor = task_.floor < 0 ? 0 : task_.floor - (kernel_.gain + totalBound() - part.bound());
    double resumedAt = budget_.spent();
    const auto pause = [&] {
      proofCredit_ -= budget_.spent() - resumedAt;
      while (proofCredit_ <= 0 && !finished()) {
        // Two statements, because GCC 12's UBSan miscompiles an index into a conditional array.
        const auto& shares = task_.proving ? schedule::kExactProofShare : schedule::kHybridProofShare;
        const double share = shares[part.inReach() ? 0 : 1];
        const double before = budget_.spent();
        searchRound(share);
        proofCredit_ += (budget_.spent() - before) * share / (1 - share);
      }
      resumedAt = budget_.spent();
      return finished();
    };
    part.prove(floor, steps, pause);
    proofCredit_ -= budget_.spent() - resumedAt;
    if (task_.floor >= 0) publish(task_.firstWillDo);
  }

  /// A turn for each open component. The last round is cut to fit what the proofs leave.
  void searchRound(double proofShare) {
    double planned = 0;
    for (const ComponentSearch& part : parts_) planned += part.solved() ? 0 : part.turnSteps();
    // A little is kept back, so that the last sets can still be fused.
    const double scale = std::min(0.95 * (1 - proofShare) * budget_.left() / planned, 1.0);
    for (ComponentSearch& part : parts_) {
      if (!part.solved() && !finished()) part.takeTurn(scale * part.turnSteps());
    }
    publish();
  }

  /// Exchanges bounds with the incumbent, and hands it a better set unless that is costly beside the work
  /// since the last one. The clock has no say, since lifting a set can add vertices.
  void publish(bool now = false) {
    if (parts_.empty()) return;
    budget_.charge(10.0 * static_cast<double>(parts_.size()));
    Weight weight = 0;
    for (const ComponentSearch& part : parts_) weight += part.weight();
    // The whole graph may have a bound that the kernel does not show, such as a formula's number of clauses.
    const Weight room = incumbent_.outcome.bound - kernel_.gain - weight;
    for (ComponentSearch& part : parts_) part.tighten(part.weight() + room);
    const Weight bound = totalBound();
    incumbent_.bound(kernel_.gain + bound);
    const bool due = budget_.spent() - offeredAt_ > 10.0 * (instance_.size() + instance_.graph.edgeCount());
    if (weight <= offered_ || !(now || due || weight == bound)) return incumbent_.report();
    offered_ = weight;
    offeredAt_ = budget_.spent();
    VertexSet set;
    for (const ComponentSearch& part : parts_) part.appendBest(set);
    offer(kernel_.lift(set));
  }

  Weight totalBound() const {
    Weight bound = 0;
    for (const ComponentSearch& part : parts_) bound += part.bound();
    return bound;
  }

  bool finished() { return parts_.empty() || incumbent_.finished(); }

  int openVertices() const {
    if (incumbent_.outcome.bound == incumbent_.outcome.weight) return 0;
    int open = kernel_.instance.size();
    for (const ComponentSearch& part : parts_) open -= part.solved() ? part.size() : 0;
    return open;
  }

  const Instance& instance_;
  const Task& task_;
  Control& control_;
  Incumbent incumbent_;
  Budget& budget_ = incumbent_.budget;
  Random random_;
  Kernel kernel_;
  /// Smallest first. None if there was no time to split the kernel.
  std::deque<ComponentSearch> parts_;
  /// The steps that the proofs may take before the next round of local search.
  double proofCredit_ = 0;
  /// The weight of the last set of the kernel that the incumbent was given, and the steps at that time.
  Weight offered_ = 0;
  double offeredAt_ = 0;
};

}  // namespace

Outcome searchIndependentSets(const Instance& instance, const Task& task, Control& control) {
  return Search(instance, task, control).run();
}

}  // namespace coexist::mis

namespace coexist {
namespace {

SearchResult searchBySize(const Graph& graph, mis::Task task, Control& control) {
  const Scale scale;
  task.scale = &scale;
  mis::Outcome outcome = searchIndependentSets({graph.withWeights({})}, task, control);
  return {std::move(outcome.set), static_cast<int>(outcome.bound), std::move(outcome.stages)};
}

}  // namespace

SearchResult exact(const Graph& graph, std::uint64_t seed, Control& control, std::optional<double> effort) {
  return searchBySize(graph, {.seed = seed, .proving = true, .steps = effort}, control);
}

SearchResult hybrid(const Graph& graph, std::uint64_t seed, Control& control) {
  return searchBySize(graph, {.seed = seed}, control);
}

}  // namespace coexist
