// A fingerprint is a hash that tells one graph from another. It depends on the edges and their
// weights, and not on the type of the graph or on the order of the neighbours in a row. Survey
// files hold fingerprints, so these formulas must never change.
#pragma once

#include <bit>
#include <cstdint>

#include <kith/core/detail/random.hpp>
#include <kith/graph/detail/rows.hpp>
#include <kith/graph/weights.hpp>

namespace kith::detail {

/// The hashes of the vertex's edges are added up, so their order does not matter.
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

/// Chains the fingerprints of the rows in the order of their vertices, in O(vertices + edges).
template <indexed_graph G>
std::uint64_t graph_fingerprint(const G& graph) {
  std::uint64_t hash = kith::vertex_count(graph);
  for_each_vertex(
      graph, [&](const vertex_t<G>& v) { hash = split_mix(hash + row_fingerprint(graph, v))(); });
  return hash;
}

}  // namespace kith::detail
