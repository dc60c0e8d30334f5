#pragma once

#include "choose/scores.hpp"

namespace coexist::choose {

/// Among the independent sets with as many vertices as `start`, the one with the best score. The scores may
/// have any sign.
Ranked bestOfFixedSize(const Graph& graph, std::span<const Score> scores, VertexSet start, std::uint64_t seed,
                       Control& control);

}  // namespace coexist::choose
