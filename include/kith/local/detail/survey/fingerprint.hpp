// Numbers that tell one graph from another. They depend on the edges and their weights, and not on
// the graph's type or the order of its rows. Survey files hold them, so they may never change.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

#include <kith/core/detail/random.hpp>
#include <kith/graph/detail/rows.hpp>
#include <kith/graph/weights.hpp>

namespace kith::detail {

template <indexed_graph G>
std::uint64_t row_fingerprint(const G& graph, const vertex_t<G>& v) {
  std::uint64_t sum = 0;
  // A vertex that a filter hides keeps its number, and has no edge.
  if (!may_contain(graph, v)) return sum;
  for_each_listed_edge(graph, v, true, [&](const vertex_t<G>& u, double weight) {
    const std::uint64_t target = static_cast<std::uint64_t>(u) * golden_ratio;
    sum += split_mix(target ^ std::bit_cast<std::uint64_t>(weight))();
  });
  return sum;
}

/// O(edges).
template <indexed_graph G>
std::uint64_t graph_fingerprint(const G& graph) {
  std::uint64_t hash = kith::vertex_count(graph);
  for_each_vertex(
      graph, [&](const vertex_t<G>& v) { hash = split_mix(hash + row_fingerprint(graph, v))(); });
  return hash;
}

}  // namespace kith::detail
