// The map equation of Rosvall and Bergstrom, "Maps of random walks on complex networks reveal
// community structure": two levels, undirected, without teleportation.
#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith::detail {

/// 0 at 0, and for what rounding has taken below it.
inline double p_log_p(double p) {
  return p > 0 ? p * std::log2(p) : 0;
}

/// In bits a step; 0 without edges.
inline double code_length(const rows_view& graph, const partition& parts) {
  std::vector<double> volumes(parts.count);
  std::vector<double> exits(parts.count);
  double total = 0;
  for (vertex v = 0; v < graph.size(); ++v) {
    const std::uint32_t own = parts.labels[v];
    graph.for_each(v, [&](vertex u, double weight) {
      volumes[own] += weight;
      exits[own] += parts.labels[u] == own ? 0 : weight;
      total += weight;
    });
  }
  if (total == 0) return 0;
  double bits = 0;
  double all_exits = 0;
  for (std::size_t i = 0; i < parts.count; ++i) {
    bits += p_log_p((exits[i] + volumes[i]) / total) - 2 * p_log_p(exits[i] / total);
    all_exits += exits[i] / total;
  }
  for (vertex v = 0; v < graph.size(); ++v) bits -= p_log_p(graph.strength(v) / total);
  return bits + p_log_p(all_exits);
}

}  // namespace kith::detail
