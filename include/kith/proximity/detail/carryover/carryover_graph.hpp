// A connected graph, laid out for the many rounds of the carryover opinion.
//
// A round reads a row of values for each edge, so its speed is that of the cache. The vertices are
// therefore numbered community by community. Within short runs they go in order of degree, which
// lets the processor predict where each list of edges ends. Each list keeps its order, and so no
// sum changes by a bit.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/partition/detail/locality.hpp>

namespace kith::detail {

struct carryover_graph {
  /// How far past its own edge a kernel may look in `targets`.
  static constexpr std::size_t edges_ahead = 48;

  std::vector<vertex> numbers{};  ///< The new number of each vertex.
  std::vector<std::uint32_t> degrees{};
  std::vector<vertex> targets{};
  std::vector<double> shares{};  ///< With weights: each edge's part of its vertex's strength.

  [[nodiscard]] std::size_t size() const { return numbers.size(); }
};

/// It is a template, so that only its callers pay for compiling the search for communities.
template <std::same_as<csr_graph> G>
carryover_graph lay_out(const G& graph, std::size_t sources, int threads = 1) {
  // Finding the communities costs about as much as sixteen opinions, so it pays only when there
  // are several times that many sources.
  constexpr std::size_t fewest_sources_to_reorder = 64;
  carryover_graph laid_out{std::vector<vertex>(graph.vertex_count())};
  std::vector<vertex> order;
  if (graph.vertex_count() > most_cached_vertices && sources >= fewest_sources_to_reorder) {
    const run_options silent;
    pulse progress(silent);
    order = order_by_communities(graph, threads, progress);
  } else {
    number_in_order(order, graph.vertex_count());
  }
  constexpr std::size_t run_length = 2048;
  for (std::size_t first = 0; first < order.size(); first += run_length) {
    std::ranges::stable_sort(
        std::span(order).subspan(first, std::min(run_length, order.size() - first)), {},
        [&](vertex v) { return graph.degree(v); });
  }
  for (vertex i = 0; i < order.size(); ++i) laid_out.numbers[order[i]] = i;
  laid_out.targets.reserve(2 * graph.edge_count() + carryover_graph::edges_ahead);
  for (const vertex v : order) {
    laid_out.degrees.push_back(static_cast<std::uint32_t>(graph.degree(v)));
    for (const auto& [u, weight] : graph.weighted_neighbors(v)) {
      laid_out.targets.push_back(laid_out.numbers[u]);
      if (graph.has_weights()) laid_out.shares.push_back(weight / graph.strength(v));
    }
  }
  laid_out.targets.resize(laid_out.targets.size() + carryover_graph::edges_ahead);
  return laid_out;
}

KITH_PREBUILT(lay_out<csr_graph>);

}  // namespace kith::detail
