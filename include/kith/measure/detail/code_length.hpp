// The map equation of Rosvall and Bergstrom, "Maps of random walks on complex networks reveal
// community structure": two levels, undirected, without teleportation.
#pragma once

#include <cmath>

#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith::detail {

/// 0 at 0, and for what rounding has taken below it.
inline double p_log_p(double p) {
  return p > 0 ? p * std::log2(p) : 0;
}

/// In bits a step; 0 without edges.
double code_length(const rows_view& graph, const partition& parts);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/measure/detail/code_length.ipp>
#endif
