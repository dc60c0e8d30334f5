#include "coexist/census.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "coexist/sets.hpp"
#include "dynamics/community.hpp"
#include "effort.hpp"
#include "solvers/bits.hpp"

namespace coexist {
namespace {

/// A larger component would need too much memory as a bit matrix.
constexpr int kMaxClasses = 8192;
constexpr int kStepsPerWord = 2;
constexpr std::size_t kMostCensusWeights = 100'000;

/// Twins have the same first neighbour, so there are at least this many classes. It spares a long sort.
int distinctFirstNeighbours(const Graph& graph) {
  VertexSet firsts;
  for (Vertex v = 0; v < graph.vertexCount(); ++v) firsts.push_back(graph.neighbours(v).front());
  return static_cast<int>(normalised(graph.vertexCount(), firsts).size());
}

/// For each vertex, the number or the weight of those with exactly its neighbours if it is the first of them,
/// and otherwise 0. A maximal set holds all of such a class or none.
std::vector<double> twinClassSizes(const Graph& graph, bool byWeight) {
  std::vector<double> sizes(graph.vertexCount());
  VertexSet order = allVertices(graph.vertexCount());
  const auto before = [&](Vertex u, Vertex v) {
    const auto a = graph.neighbours(u);
    const auto b = graph.neighbours(v);
    return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end());
  };
  std::stable_sort(order.begin(), order.end(), before);
  Vertex first = order.front();
  for (const Vertex v : order) {
    if (before(first, v)) first = v;
    sizes[first] += byWeight ? graph.weight(v) : 1;
  }
  return sizes;
}

/// The Bron-Kerbosch enumeration with a pivot, for independent sets with weighted vertices.
class Enumeration {
 public:
  Enumeration(const Graph& graph, std::vector<double> weights)
      : words_(wordsFor(graph.vertexCount())),
        weights_(std::move(weights)),
        closed_(graph.vertexCount() * words_),
        frames_((graph.vertexCount() + 1) * kSetsInFrame * words_) {
    for (Vertex v = 0; v < graph.vertexCount(); ++v) {
      setBit(frames_.data(), v);
      setBit(&closed_[v * words_], v);
      for (const Vertex u : graph.neighbours(v)) setBit(&closed_[v * words_], u);
    }
  }

  /// Calls `found` with the weight of each set. False if it was stopped, or if `found` returned false.
  template <typename Found>
  bool count(Found found, Effort& effort) {
    std::vector<double> weightAt(weights_.size() + 1);
    chooseBranches(frames_.data());
    for (int depth = 0; depth >= 0;) {
      effort.spend(kStepsPerWord * std::exchange(work_, 0));
      if (effort.exhausted()) return false;
      Word* const candidates = &frames_[depth * kSetsInFrame * words_];
      Word* const excluded = candidates + words_;
      Word* const branches = excluded + words_;
      Word* const child = branches + words_;
      const Vertex v = firstBit(branches, words_);
      if (v < 0) {
        --depth;
        continue;
      }
      Word anyCandidate = 0;
      Word anyExcluded = 0;
      for (int i = 0; i < words_; ++i) {
        anyCandidate |= child[i] = candidates[i] & ~closed_[v * words_ + i];
        anyExcluded |= child[words_ + i] = excluded[i] & ~closed_[v * words_ + i];
      }
      work_ += words_;
      clearBit(branches, v);
      clearBit(candidates, v);
      setBit(excluded, v);
      const double weight = weightAt[depth] + weights_[v];
      if (anyCandidate != 0) {
        weightAt[++depth] = weight;
        chooseBranches(child);
      } else if (anyExcluded == 0 && !found(weight)) {
        return false;
      }
    }
    return true;
  }

 private:
  /// The candidates, the excluded vertices and the branches still to take.
  static constexpr int kSetsInFrame = 3;

  /// A maximal set meets every closed neighbourhood, so branch on the one with the fewest candidates.
  void chooseBranches(Word* frame) {
    const Word* pivot = closed_.data();
    int fewest = std::numeric_limits<int>::max();
    for (int at = 2 * words_ - 1; at >= 0 && fewest > 1; --at) {
      const int base = (at < words_ ? at : at - words_) * kWordBits;
      for (Word rest = frame[at]; rest != 0 && fewest > 1; rest &= rest - 1) {
        const Word* const row = &closed_[(base + std::countr_zero(rest)) * words_];
        int count = 0;
        for (int i = 0; i < words_; ++i) count += std::popcount(frame[i] & row[i]);
        work_ += words_;
        if (count < fewest) {
          fewest = count;
          pivot = row;
        }
      }
    }
    for (int i = 0; i < words_; ++i) frame[2 * words_ + i] = frame[i] & pivot[i];
  }

  int words_;
  std::vector<double> weights_;
  std::vector<Word> closed_;
  std::vector<Word> frames_;
  std::int64_t work_ = 0;
};

/// Calls `found` with the size or the weight of each maximal set of a connected graph. False if it met only
/// some.
template <typename Found>
bool forEachMaximalWeight(const Graph& graph, bool byWeight, Found found, Effort& effort) {
  if (distinctFirstNeighbours(graph) > kMaxClasses) return false;
  std::vector<double> weights = twinClassSizes(graph, byWeight);
  VertexSet classes = allVertices(graph.vertexCount());
  std::erase_if(classes, [&](Vertex v) { return weights[v] == 0; });
  std::erase(weights, 0);
  return classes.size() <= kMaxClasses &&
         Enumeration(graph.induced(classes), std::move(weights)).count(found, effort);
}

/// Counts at least one set, even if it may not `enumerate` or is stopped.
Census countConnected(const Graph& graph, bool enumerate, Effort& effort) {
  Census census{.counts = std::vector<double>(graph.vertexCount() + 1), .complete = false};
  const auto found = [&](double size) {
    ++census.counts[static_cast<std::size_t>(size)];
    return true;
  };
  census.complete = enumerate && forEachMaximalWeight(graph, false, found, effort);
  if (!census.complete) {
    double& ofGreedySize = census.counts[takeInOrder(graph, allVertices(graph.vertexCount())).size()];
    ofGreedySize = std::max(ofGreedySize, 1.0);
  }
  while (census.counts.back() == 0) census.counts.pop_back();
  return census;
}

std::vector<double> convolve(std::span<const double> a, std::span<const double> b) {
  std::vector<double> product(a.size() + b.size() - 1);
  for (std::size_t j = 0; j < b.size(); ++j) {
    if (b[j] == 0) continue;
    for (std::size_t i = 0; i < a.size(); ++i) product[i + j] += a[i] * b[j];
  }
  return product;
}

}  // namespace

Census countMaximalSets(const Graph& graph, Control& control) {
  // The counts so far start at the size `smallest`.
  Census census{.counts = {1}};
  std::size_t smallest = 0;
  bool overflowed = false;
  Effort effort(control, "census");
  for (const VertexSet& vertices : connectedComponents(graph)) {
    if (vertices.size() == 1) {
      ++smallest;
      continue;
    }
    const bool enumerate = !overflowed && !effort.exhausted();
    const Census part = countConnected(graph.induced(vertices), enumerate, effort);
    effort.spend(2000 + static_cast<std::int64_t>(census.counts.size() * part.counts.size()));
    census.complete = census.complete && part.complete;
    std::span<const double> counts = part.counts;
    for (; counts.front() == 0; ++smallest) counts = counts.subspan(1);
    if (!enumerate) continue;
    std::vector<double> product = convolve(census.counts, counts);
    overflowed = !std::isfinite(std::accumulate(product.begin(), product.end(), 0.0));
    if (overflowed) {
      census.complete = false;
    } else {
      census.counts = std::move(product);
    }
  }
  census.counts.insert(census.counts.begin(), smallest, 0);
  return census;
}

Census countMaximalSets(const Graph& graph, const Choices& choices, Control& control) {
  const Community community(graph, choices);
  Census census = countMaximalSets(community.graph(), control);
  census.counts.insert(census.counts.begin(), community.restriction().taken.size(), 0);
  return census;
}

std::map<double, double> countMaximalSetsByWeight(const Graph& graph, const Choices& choices,
                                                  Control& control) {
  using Counts = std::map<double, double>;
  const Community community(graph, choices);
  const Graph& open = community.graph();
  Effort effort(control, "census");
  const auto tally = [&](Counts& counts, double weight, double count) {
    effort.spend(50);
    return std::isfinite(counts[weight] += count) && counts.size() <= kMostCensusWeights &&
           !effort.exhausted();
  };
  Counts all = {{weightOf(graph, community.restriction().taken), 1}};
  for (const VertexSet& vertices : connectedComponents(open)) {
    Counts part;
    const auto found = [&](double weight) { return tally(part, weight, 1); };
    if (!(vertices.size() == 1 ? found(open.weight(vertices[0]))
                               : forEachMaximalWeight(open.induced(vertices), true, found, effort)))
      return {};
    Counts product;
    for (const auto& [weight, count] : all) {
      for (const auto& [more, ways] : part) {
        if (!tally(product, weight + more, count * ways)) return {};
      }
    }
    all = std::move(product);
  }
  return all;
}

}  // namespace coexist
