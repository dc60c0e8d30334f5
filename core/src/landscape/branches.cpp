#include <algorithm>
#include <cmath>
#include <utility>

#include "coexist/error.hpp"
#include "coexist/landscape.hpp"
#include "coexist/sets.hpp"
#include "landscape/branch_list.hpp"
#include "landscape/descent.hpp"

namespace coexist {
namespace landscape {
namespace {

constexpr double kLargestTauMax = 1000;
/// A sample takes this many random starts, as far as this many steps of effort last.
constexpr int kSampleStarts = 600;
constexpr double kSampleSteps = 2e9;

enum class Way { kUp, kDown };

class Survey {
 public:
  Survey(const Graph& graph, const BranchesOptions& options, Control& control)
      : ecosystem_(graph, options.choices),
        options_(options),
        list_(ecosystem_),
        random_(options.seed),
        effort_(control, "branches") {}

  Landscape run() && {
    const bool small = ecosystem_.size() <= kCompleteLandscapeVertices;
    if (small) {
      tryEverySet();
    } else {
      sample();
    }
    // In a sample, this is where the states beyond a tipping point are found.
    const double steps = small ? kUnlimited : static_cast<double>(effort_.spent()) + kSampleSteps / 4;
    for (int index = 0; index < list_.size() && effort_.spent() < steps && !effort_.exhausted(); ++index) {
      if (list_[index].unstable > 0) continue;
      next(index, Way::kUp);
      next(index, Way::kDown);
    }
    return std::move(list_).finish(small && !effort_.ended());
  }

 private:
  Modes modesOf(const VertexSet& living) { return {ecosystem_.graph(), ecosystem_.rates(), living, effort_}; }

  void tryEverySet() {
    const int n = ecosystem_.size();
    std::vector<unsigned> around(n);
    for (Vertex v = 0; v < n; ++v) {
      around[v] = 1U << v;
      for (const Vertex u : ecosystem_.graph().neighbours(v)) around[v] |= 1U << u;
    }
    for (unsigned set = 0; set < 1U << n && !effort_.exhausted(); ++set) {
      // A species with no living rival always invades.
      if (std::any_of(around.begin(), around.end(), [&](unsigned near) { return (near & set) == 0; }))
        continue;
      VertexSet living = allVertices(n);
      std::erase_if(living, [&](Vertex v) { return (set >> v & 1) == 0; });
      list_.add(living, modesOf(living), options_.tauMax, effort_);
      effort_.setProgress(std::ldexp(set, -n));
    }
  }

  void sample() {
    for (auto index = stableAt(allVertices(ecosystem_.size()), 0); index; index = next(*index, Way::kUp)) {
      const double dead = 1 - static_cast<double>(list_[*index].living.size()) / ecosystem_.size();
      effort_.setProgress(0.5 * dead);
    }
    const auto before = static_cast<double>(effort_.spent());
    for (int start = 0; start < kSampleStarts && !effort_.exhausted(); ++start) {
      const double used = (static_cast<double>(effort_.spent()) - before) / kSampleSteps;
      if (used > 1) break;
      effort_.setProgress(0.5 + 0.45 * std::max(used, static_cast<double>(start) / kSampleStarts));
      // Multiples of the golden ratio spread evenly however many are taken, and avoid simple fractions.
      const double spread = std::fmod(0.9 + 0.6180339887498949 * start, 1.0);
      const double tau =
          options_.tauMax * (start % 2 == 0 ? spread : spread / std::max(1.0, options_.tauMax));
      const Valley valley = valleyOfStart(ecosystem_, tau, Random::derive(options_.seed, start), effort_);
      if (const std::optional<int> found = stableAt(valley.living, tau)) {
        follow(*found, Way::kUp);
        follow(*found, Way::kDown);
      }
    }
  }

  /// Up to the end, or down to the first tipping point.
  void follow(int index, Way way) {
    while (const std::optional<int> other = next(index, way)) {
      // After a jump, the other branch goes on past the place where this one ends.
      if (way == Way::kDown && list_[*other].to > list_[index].from * (1 + 1e-6)) return;
      index = *other;
    }
  }

  std::optional<int> stableAt(const VertexSet& living, double tau) {
    if (effort_.exhausted()) return std::nullopt;
    if (ecosystem_.size() > kCompleteLandscapeVertices && !list_.knows(living)) {
      const Modes modes = modesOf(living);
      list_.add(living, modes, modes.stableUntil(options_.tauMax), effort_);
    }
    return list_.stableAt(living, tau);
  }

  /// The stable branch that takes over where this one ends.
  std::optional<int> next(int index, Way way) {
    const bool up = way == Way::kUp;
    const auto link = [&]() -> std::optional<int>& { return up ? list_[index].above : list_[index].below; };
    const double end = up ? list_[index].to : list_[index].from;
    if (link() || end <= 0 || end >= options_.tauMax * (1 - 1e-9)) return link();
    const std::vector<double> x = up ? list_.ends(index).last : list_.ends(index).first;
    // Where a population has a multiple root, a step must be longer before it shows.
    for (const double step : {1e-7, 1e-5, 1e-3, 1e-2}) {
      const double tau = up ? std::min(end * (1 + step), options_.tauMax) : end * (1 - step);
      const std::optional<int> found = stableAt(descend(ecosystem_, tau, x, random_, effort_).living, tau);
      if (found) return link() = found;
    }
    return std::nullopt;
  }

  Ecosystem ecosystem_;
  const BranchesOptions& options_;
  BranchList list_;
  Random random_;
  Effort effort_;
};

}  // namespace
}  // namespace landscape

Landscape branches(const Graph& graph, const BranchesOptions& options, Control& control) {
  if (!(options.tauMax > 0 && options.tauMax <= landscape::kLargestTauMax)) {
    throw InputError("the largest tau must be above 0 and at most " +
                     formatNumber(landscape::kLargestTauMax) + ", not " + formatNumber(options.tauMax));
  }
  return landscape::Survey(graph, options, control).run();
}

std::vector<double> populationsOnBranch(const Graph& graph, const VertexSet& living, double tau) {
  requireValidTau(tau);
  const VertexSet members = normalised(graph.vertexCount(), living);
  const Graph part = graph.induced(members);
  std::vector<double> populations(graph.vertexCount());
  // Included vertices are alone in their parts, and may be any number, of any weight.
  VertexSet rivals = allVertices(part.vertexCount());
  std::erase_if(rivals, [&](Vertex v) { return part.degree(v) == 0; });
  for (const Vertex v : members) populations[v] = 1;
  const Graph contest = part.induced(rivals);
  const landscape::Ecosystem ecosystem(contest, {});
  if (ecosystem.size() < contest.vertexCount())
    throw InputError("a living species with a rival needs a positive weight");
  Control control;
  Effort effort(control);
  const landscape::Modes modes(contest, ecosystem.rates(), allVertices(ecosystem.size()), effort);
  const std::vector<double> x = modes.populations(tau);
  for (Vertex v = 0; v < ecosystem.size(); ++v) {
    const double share = x[v] / ecosystem.rates()[v];
    if (!(share > -1e-6)) {
      throw InputError("these species have no equilibrium with positive populations at tau = " +
                       formatNumber(tau));
    }
    populations[members[rivals[v]]] = std::clamp(share, 0.0, 1.0);
  }
  return populations;
}

}  // namespace coexist
