#include "solvers/algorithms.hpp"

#include <utility>
#include <vector>

#include "coexist/baselines.hpp"
#include "coexist/flow.hpp"
#include "coexist/stepped.hpp"
#include "names.hpp"

namespace coexist {
namespace {

Solution solutionOf(VertexSet set) {
  Solution solution;
  solution.set = std::move(set);
  return solution;
}

Solution runLv(const Graph& graph, const SolveOptions& options, Control& control) {
  LvResult result =
      lv(graph, {options.tau.value_or(kDefaultTau), options.rampRate.value_or(0), options.seed}, control);
  Solution solution = solutionOf(std::move(result.set));
  solution.stopped = !result.settled;
  return solution;
}

Solution runClv(const Graph& graph, const SolveOptions& options, Control& control) {
  Cascade cascade = clv(graph, options.seed, control);
  Solution solution = solutionOf(std::move(cascade.set));
  solution.events = std::move(cascade.events);
  return solution;
}

template <VertexSet (*Cascade)(const Graph&, const SteppedOptions&, Control&)>
Solution runInSteps(const Graph& graph, const SolveOptions& options, Control& control) {
  return solutionOf(Cascade(graph, {.seed = options.seed, .tauStep = options.tauStep}, control));
}

template <VertexSet (*Baseline)(const Graph&, std::uint64_t, Control&)>
Solution runBaseline(const Graph& graph, const SolveOptions& options, Control& control) {
  return solutionOf(Baseline(graph, options.seed, control));
}

}  // namespace

// An algorithm without a case here does not compile.
#pragma GCC diagnostic push
#pragma GCC diagnostic error "-Wswitch"
Description describe(Algorithm algorithm) {
  using D = Description;
  switch (algorithm) {
    case Algorithm::kLv:
      return {"lv", D::kWeights | D::kTau, runLv};
    case Algorithm::kClv:
      return {"clv", D::kWeights, runClv};
    case Algorithm::kClvStepped:
      return {"clv-stepped", D::kWeights | D::kTauStep, runInSteps<clvStepped>};
    case Algorithm::kHybrid:
      return {"hybrid", D::kWeights | D::kAll};
    case Algorithm::kExact:
      return {"exact", D::kWeights | D::kEffort | D::kAll};
    case Algorithm::kMdg:
      return {"mdg", D::kWeights, runBaseline<stoppable::minimumDegreeGreedy>};
    case Algorithm::kRpp:
      return {"rpp", 0, runBaseline<stoppable::randomPriorityParallel>};
    case Algorithm::kLuby:
      return {"luby", 0, runBaseline<stoppable::luby>};
    case Algorithm::kBlelloch:
      return {"blelloch", 0, runBaseline<stoppable::blelloch>};
    case Algorithm::kClvOverlap:
      return {"clv-overlap", D::kWeights | D::kTauStep, runInSteps<clvOverlap>};
  }
  return {};
}
#pragma GCC diagnostic pop

Algorithm algorithmNamed(std::string_view name) {
  std::vector<std::string_view> names;
  for (int i = 0; !describe(static_cast<Algorithm>(i)).name.empty(); ++i) {
    names.push_back(describe(static_cast<Algorithm>(i)).name);
  }
  return static_cast<Algorithm>(indexOfName(names, name, "algorithm"));
}

}  // namespace coexist
