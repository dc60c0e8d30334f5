#include "coexist/flow.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "coexist/error.hpp"
#include "coexist/sets.hpp"
#include "continuation/pitchfork.hpp"
#include "dynamics/community.hpp"
#include "dynamics/integrator.hpp"

namespace coexist {
namespace {

constexpr double kLargestTau = 1e6;
constexpr double kMostSampledValues = 1e8;

bool restsOnSaddle(const Graph& graph, const Integrator& flow, Random& random, Effort& effort) {
  const std::vector<float> populations = flow.populations();
  VertexSet living;
  for (Vertex v = 0; v < graph.vertexCount(); ++v) {
    if (populations[v] > 1e-6) living.push_back(v);
  }
  const Graph community = graph.induced(living);
  if (community.edgeCount() == 0 || flow.tau() == 0) return false;
  return stableBeyond(Adjacency(community, &effort), flow.tau() * (1 - 1e-6), random) == 0;
}

void requireValid(const AdvanceOptions& options, int vertexCount) {
  requireValidTau(options.tau);
  requireValidTau(options.tauEnd);
  requireValidRampRate(options.rampRate);
  if (!(options.duration >= 0 && options.duration <= kLongestTime)) {
    throw InputError("the duration must be from 0 to " + formatNumber(kLongestTime) + ", not " +
                     formatNumber(options.duration));
  }
  if (options.samples < 1 || options.samples * (vertexCount + 6.0) > kMostSampledValues) {
    throw InputError("samples must be at least 1, and hold at most " + formatNumber(kMostSampledValues) +
                     " values in all; " + formatNumber(options.samples) + " were asked for");
  }
}

}  // namespace

void requireValidTau(double tau) {
  if (tau >= 0 && tau <= kLargestTau) return;
  throw InputError("tau must be a number from 0 to " + formatNumber(kLargestTau) + ", not " +
                   formatNumber(tau));
}

void requireValidRampRate(double rate) {
  if (rate >= 0 && std::isfinite(rate)) return;
  throw InputError("the ramp rate must be a finite number, 0 or more, not " + formatNumber(rate));
}

FlowState randomStart(int vertexCount, std::uint64_t seed) {
  Random random(seed);
  FlowState state;
  for (int i = 0; i < vertexCount; ++i) state.logPopulations.push_back(std::log(random.uniform()));
  return state;
}

FlowState randomStart(const Graph& graph, const Choices& choices, std::uint64_t seed) {
  const Community community(graph, choices);
  FlowState state = randomStart(community.graph().vertexCount(), seed);
  state.logPopulations = community.spread(std::move(state.logPopulations), 0.0, kAbsent);
  return state;
}

FlowState startFrom(std::span<const double> populations) {
  FlowState state;
  for (const double x : populations) {
    if (!(x >= 0 && x <= 1)) throw InputError("a population must be from 0 to 1, not " + formatNumber(x));
    state.logPopulations.push_back(std::log(x));
  }
  return state;
}

Stretch advance(const Graph& graph, FlowState state, const AdvanceOptions& options, Control& control) {
  requireValid(options, graph.vertexCount());
  requireOneForEachVertex(state, graph);
  const Community community(graph, options.choices);
  const Restriction& restriction = community.restriction();
  const Graph& open = community.graph();
  // The open vertices are in increasing order, so none is overwritten before it is read.
  for (Vertex v = 0; v < open.vertexCount(); ++v)
    state.logPopulations[v] = state.logPopulations[restriction.open[v]];
  state.logPopulations.resize(open.vertexCount());

  const double start = state.time;
  const auto moment = static_cast<std::int64_t>(std::abs(start) < 1e15 ? 1000 * start : 0);
  Random random(Random::derive(options.nudgeSeed.value_or(0), moment));
  Integrator flow(open, std::move(state), {options.tau, options.rampRate, options.tauEnd, start},
                  options.nudgeSeed ? &random : nullptr);
  Effort effort(control, "flow");
  Stretch stretch;
  for (int sample = 1; sample <= options.samples && !effort.ended(); ++sample) {
    const double until = start + options.duration * sample / options.samples;
    while (flow.time() < until && !effort.exhausted()) {
      flow.step(until);
      effort.spend(flow.stepCost());
      effort.setProgress((flow.time() - start) / options.duration);
    }
    stretch.atRest = flow.still();
    if (stretch.atRest && options.nudgeSeed && restsOnSaddle(open, flow, random, effort)) {
      if (options.duration > 0) flow.nudge(random);
      stretch.atRest = false;
    }
    stretch.times.push_back(flow.time());
    stretch.taus.push_back(flow.tau());
    stretch.energies.push_back(flow.energy() - 0.5 * weightOf(graph, restriction.taken));
    const std::vector<float> populations = community.spread(flow.populations(), 1.0F, 0.0F);
    stretch.populations.insert(stretch.populations.end(), populations.begin(), populations.end());
  }
  if (const std::optional<VertexSet> limit = flow.certainLimit()) stretch.set = restriction.lift(*limit);
  stretch.state = flow.state();
  stretch.state.logPopulations = community.spread(std::move(stretch.state.logPopulations), 0.0, kAbsent);
  return stretch;
}

Stretch advance(const Graph& graph, FlowState state, const AdvanceOptions& options) {
  Control control;
  return advance(graph, std::move(state), options, control);
}

}  // namespace coexist
