#pragma once

#include <string_view>

#include "coexist/solve.hpp"

namespace coexist {

/// The one description of an algorithm. The package's is in wasm/src/model/algorithms.ts.
struct Description {
  /// What it makes use of, beyond the edges and the seed.
  enum Uses { kWeights = 1, kTau = 2, kTauStep = 4, kEffort = 8, kAll = 16 };

  std::string_view name;
  int uses = 0;
  /// One run for an independent set, from options.seed. It sets `stopped` if more than its Control can end
  /// it. The searches, which are those that list all answers, have none.
  Solution (*run)(const Graph& graph, const SolveOptions& options, Control& control) = nullptr;
};

Description describe(Algorithm algorithm);

}  // namespace coexist
