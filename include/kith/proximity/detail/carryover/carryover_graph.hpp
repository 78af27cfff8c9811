// A connected graph, laid out for the many rounds of the carryover opinion.
//
// A round reads a row of values for each edge, so its speed is that of the cache. The vertices are
// therefore numbered community by community. Within short runs they go in order of degree, which
// lets the processor predict where each list of edges ends. Each list keeps its order, and so no
// sum changes by a bit.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <kith/partition/detail/locality.hpp>

namespace kith::detail {

struct carryover_graph {
  /// How far past its own edge a kernel may look in `targets`.
  static constexpr std::size_t edges_ahead = 48;

  std::vector<vertex> numbers;  ///< The new number of each vertex.
  std::vector<std::uint32_t> degrees;
  std::vector<vertex> targets;
  std::vector<double> shares;  ///< With weights: each edge's part of its vertex's strength.

  /// Finding the communities costs about as much as sixteen opinions, so it pays only when there
  /// are several times that many sources.
  static constexpr std::size_t fewest_sources_to_reorder = 64;

  carryover_graph(const csr_graph& graph, std::size_t sources, int threads = 1)
      : numbers(graph.vertex_count()) {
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
    for (vertex i = 0; i < order.size(); ++i) numbers[order[i]] = i;
    targets.reserve(2 * graph.edge_count() + edges_ahead);
    for (const vertex v : order) {
      degrees.push_back(static_cast<std::uint32_t>(graph.degree(v)));
      for (const auto& [u, weight] : graph.weighted_neighbors(v)) {
        targets.push_back(numbers[u]);
        if (graph.has_weights()) shares.push_back(weight / graph.strength(v));
      }
    }
    targets.resize(targets.size() + edges_ahead);
  }

  [[nodiscard]] std::size_t size() const { return numbers.size(); }
};

}  // namespace kith::detail
