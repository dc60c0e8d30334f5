#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include "solvers/bits.hpp"
#include "solvers/local/local_search.hpp"

namespace coexist::mis {
namespace {

class DynamicLocalSearch final : public LocalSearch {
 public:
  explicit DynamicLocalSearch(const Graph& graph)
      : words_(wordsFor(graph.vertexCount())),
        rows_(graph.vertexCount() * words_),
        once_(words_),
        twice_(words_),
        used_(words_),
        penalties_(graph.vertexCount()) {
    for (Vertex v = 0; v < graph.vertexCount(); ++v) {
      for (const Vertex u : graph.neighbours(v)) setBit(&rows_[v * words_], u);
    }
  }

  void resume(int enough, Random& random, Effort& effort) override {
    while (bestSize() < enough && !effort.exhausted()) {
      build(random, effort);
      penalise(effort);
    }
  }

 private:
  /// The penalties fade at a rate that leaves this share of the vertices with one.
  static constexpr double kPenalisedShare = 0.75;

  /// Grows a set from a random vertex, exchanging vertices when it cannot grow. Each enters
  /// once. It is not inlined because V8 only swaps in optimised code at a call.
  [[gnu::noinline]] void build(Random& random, Effort& effort) {
    std::fill(used_.begin(), used_.end(), 0);
    for (int bit = static_cast<int>(penalties_.size()); bit < words_ * kWordBits; ++bit)
      setBit(used_.data(), bit);
    Vertex last = random.below(static_cast<int>(penalties_.size()));
    set_.assign(1, last);
    countContacts(effort);
    for (std::size_t exchanges = 0;;) {
      setBit(used_.data(), last);
      if (const Vertex free = leastPenalised(once_, random, effort); free >= 0) {
        set_.push_back(last = free);
        addContacts(free, effort);
        exchanges = 0;
        continue;
      }
      if (set_.size() > best_.size()) {
        best_ = set_;
        std::sort(best_.begin(), best_.end());
      }
      const Vertex rival = ++exchanges > set_.size() ? -1 : leastPenalised(twice_, random, effort);
      if (rival < 0) return;
      const auto adjacent = [&](Vertex u) { return (rows_[rival * words_ + wordOf(u)] & maskOf(u)) != 0; };
      *std::find_if(set_.begin(), set_.end(), adjacent) = last = rival;
      countContacts(effort);
    }
  }

  void addContacts(Vertex v, Effort& effort) {
    const Word* __restrict const row = &rows_[v * words_];
    Word* __restrict const once = once_.data();
    Word* __restrict const twice = twice_.data();
    for (int i = 0, words = words_; i < words; ++i) {
      twice[i] |= once[i] & row[i];
      once[i] |= row[i];
    }
    effort.spend(2 + words_ / 2);
  }

  void countContacts(Effort& effort) {
    for (int i = 0; i < words_; ++i) once_[i] = twice_[i] = 0;
    for (const Vertex v : set_) addContacts(v, effort);
  }

  /// Among the vertices that are neither `barred` nor used, or -1. Ties fall at random.
  Vertex leastPenalised(const std::vector<Word>& barred, Random& random, Effort& effort) const {
    std::uint64_t least = ~std::uint64_t{};
    for (int i = 0; i < words_; ++i) {
      for (Word open = ~(barred[i] | used_[i]); open != 0; open &= open - 1) {
        const Vertex v = i * kWordBits + std::countr_zero(open);
        least = std::min(least, std::uint64_t{penalties_[v]} << 48 | random.next() >> 48 << 32 | v);
        effort.spend(3);
      }
    }
    effort.spend(20 + words_);
    return static_cast<Vertex>(least);
  }

  void penalise(Effort& effort) {
    for (const Vertex v : set_) penalties_[v] += penalties_[v] < UINT16_MAX ? 1 : 0;
    if (++builds_ < delay_) return;
    builds_ = 0;
    int penalised = 0;
    for (std::uint16_t& penalty : penalties_) {
      const int fading = penalty > 0 ? 1 : 0;
      penalised += fading;
      penalty -= fading;
    }
    delay_ = std::max(1, delay_ + (penalised < kPenalisedShare * penalties_.size() ? 1 : -1));
    effort.spend(static_cast<std::int64_t>(penalties_.size()));
  }

  int words_;
  std::vector<Word> rows_;
  /// The vertices with at least one neighbour in the set, and with at least two.
  std::vector<Word> once_;
  std::vector<Word> twice_;
  std::vector<Word> used_;
  std::vector<std::uint16_t> penalties_;
  std::vector<Vertex> set_;
  /// The penalties fade by one after every `delay_` sets.
  int delay_ = 2;
  int builds_ = 0;
};

}  // namespace

std::unique_ptr<LocalSearch> dynamicLocalSearch(const Graph& graph) {
  return std::make_unique<DynamicLocalSearch>(graph);
}

}  // namespace coexist::mis
