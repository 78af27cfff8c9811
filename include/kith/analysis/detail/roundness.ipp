// The definitions for <kith/analysis/roundness.hpp>.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <map>
#include <numeric>
#include <span>
#include <utility>

#include <kith/analysis/detail/community_parts.hpp>
#include <kith/analysis/roundness.hpp>
#include <kith/core/detail/linkage.hpp>
#include <kith/generate/gnm.hpp>
#include <kith/graph/builder.hpp>
#include <kith/graph/components.hpp>
#include <kith/measure/detail/path_census.hpp>
#include <kith/measure/detail/quartiles.hpp>
#include <kith/measure/features.hpp>
#include <kith/partition/louvain.hpp>

namespace kith {

KITH_INLINE void validate(const roundness_options& options) {
  detail::require_between<std::size_t>("random_graphs", options.random_graphs, 1, 10'000);
  detail::require(options.max_attempts > 0, "max_attempts", "at least 1", options.max_attempts);
  validate(options.run);
}

namespace detail {

inline bool is_connected(const csr_graph& graph, workspace& space) {
  return connected_components(rows_view(graph), space).count == 1;
}

inline std::array<double, 3> shape_of(const csr_graph& graph) {
  const path_census paths = path_counter::count(graph);
  return {paths.diameter(), quartiles_of(paths.edge_betweenness)[2],
          count_triangles(graph).transitivity()};
}

inline roundness_ratios compare_with_random(const csr_graph& graph,
                                            const roundness_options& options, quick_random& random,
                                            workspace& space) {
  roundness_ratios ratios{graph.vertex_count(), graph.edge_count()};
  if (!is_connected(graph, space)) return ratios;
  const auto n = static_cast<double>(ratios.vertices);
  // With this many isolated vertices to be expected, no draw is going to have none.
  const double isolated = n * std::exp(-2 * static_cast<double>(ratios.edges) / n);
  if (isolated > 10 + std::log(static_cast<double>(options.max_attempts))) return ratios;

  std::array<double, 3> sums{};
  std::size_t drawn = 0;
  for (std::size_t attempt = 0; attempt < options.max_attempts && drawn < options.random_graphs;
       ++attempt) {
    const csr_graph other =
        generate_gnm({ratios.vertices, ratios.edges, random.below(~std::uint64_t{0})});
    if (!is_connected(other, space)) continue;
    ++drawn;
    std::ranges::transform(sums, shape_of(other), sums.begin(), std::plus{});
  }
  if (drawn == 0) return ratios;
  const auto own = shape_of(graph);
  const auto ratio = [&](std::size_t i) {
    return sums.at(i) > 0 ? std::optional(own.at(i) * static_cast<double>(drawn) / sums.at(i))
                          : std::nullopt;
  };
  return {ratios.vertices, ratios.edges, ratio(0), ratio(1), ratio(2)};
}

KITH_INLINE csr_graph graph_of_parts(const csr_graph& graph, const partition& parts) {
  std::map<std::pair<vertex, vertex>, std::size_t> between;
  std::vector<std::size_t> outer(parts.count);
  for (vertex v = 0; v < graph.vertex_count(); ++v) {
    for (const vertex u : graph.neighbors(v)) {
      if (parts.labels[u] == parts.labels[v]) continue;
      ++between[{parts.labels[v], parts.labels[u]}];
      ++outer[parts.labels[v]];
    }
  }
  graph_builder builder(parts.count);
  for (const auto& [ends, edges] : between) {
    if (edges * (parts.count - 1) >= outer[ends.first]) builder.add_edge(ends.first, ends.second);
  }
  return builder.build().graph;
}

inline void measure_roundness(const csr_graph& graph, const roundness_options& options,
                              roundness& piece, workspace& space) {
  quick_random random(std::accumulate(piece.members.begin(), piece.members.end(),
                                      mix_hash(0, options.random_seed), mix_hash));
  const lease<community_cutter> cutter(space);
  const auto of_core = [&](const csr_graph& within, std::span<const vertex> members) {
    return compare_with_random(cutter->graph_of(within, cutter->core_of(within, members)), options,
                               random, space);
  };
  piece.core = of_core(graph, piece.members);
  const csr_graph inside = cutter->graph_of(graph, piece.members);
  const partition parts = kith::louvain(inside, {.random_seed = options.random_seed}, space);
  for (const auto& members : cover_of(parts)) piece.parts.push_back(of_core(inside, members));
  piece.graph_of_parts = compare_with_random(graph_of_parts(inside, parts), options, random, space);
}

KITH_INLINE std::vector<roundness> roundness_of(const csr_graph& graph, const cover& communities,
                                                const roundness_options& options,
                                                workspace& space) {
  validate(options);
  for (std::size_t i = 0; i < communities.size(); ++i) {
    require_describable(communities[i].size(), options.max_size,
                        "community " + to_text(i) + ", counting from 0,");
  }
  std::vector<roundness> pieces;
  for (auto& members : connected_pieces(graph, communities)) pieces.push_back({std::move(members)});
  parallel_for(pieces.size(), options.run,
               [&](std::size_t i) { measure_roundness(graph, options, pieces[i], space); });
  return pieces;
}

}  // namespace detail
}  // namespace kith
