/// @file
/// Counts the paths from each of many sources, by the recurrence of path_counts.hpp.
///
/// There are two kernels. The sparse one handles one source at a time, and reads only the edges
/// that its paths reach. The dense one reads the whole graph for sixteen sources at once, which is
/// faster when each source reaches much of the graph. The first two sources always use the sparse
/// kernel, and the number of edges that they cross decides which kernel the others use.
#pragma once

#include <algorithm>
#include <atomic>
#include <concepts>
#include <cstddef>
#include <span>

#include <kith/core/parallel.hpp>
#include <kith/graph/detail/rows.hpp>
#include <kith/proximity/detail/paths/path_block.hpp>
#include <kith/proximity/path_counts.hpp>

namespace kith {
namespace detail {

/// Whether one source's share of a block costs less than a frontier that crosses `edges_crossed`
/// edges.
template <indexed_graph G>
bool block_pays(const G& graph, std::size_t edges_crossed, int length) {
  // Reading the tables out of a block costs about this many edges for each vertex and level.
  constexpr std::size_t vertex_cost = 4;
  // Per source, a block reads this many edges in the time that a frontier crosses one.
  constexpr std::size_t edges_per_crossing = 4;
  constexpr std::size_t most_bytes = std::size_t{1} << 30U;
  const std::size_t rows = kith::vertex_count(graph) * (length + 1);
  if (edges_crossed < vertex_cost * rows || rows * block_width * sizeof(double) > most_bytes) {
    return false;
  }
  std::size_t edges = 0;
  for (const auto v : all_vertices(graph)) edges += kith::degree(graph, v);
  return edges_crossed >= vertex_cost * rows + edges * length / edges_per_crossing;
}

template <indexed_graph G, class Visit>
  requires std::invocable<const Visit&, std::size_t, path_counts<vertex_t<G>>>
void visit_in_blocks(const G& graph, std::span<const vertex_t<G>> sources, std::size_t first,
                     const path_options& options, const run_options& run, workspace& space,
                     const Visit& visit) {
  if constexpr (!is_sound<G>) as_csr(graph);  // A block reads all of the graph, so all is checked.
  const lease<path_block> block(space);
  for (; first < sources.size(); first += block_width) {
    const std::size_t lanes = std::min<std::size_t>(block_width, sources.size() - first);
    block->count(graph, sources.subspan(first, lanes), options, run.threads, space);
    parallel_for(lanes, {.threads = run.threads},
                 [&](std::size_t lane) { visit(first + lane, block->table(lane, sources)); });
    report_progress(run.progress, first + lanes, sources.size());
  }
}

}  // namespace detail

/// Calls `visit(i, counts)` with the path counts from each source, where `i` counts the sources in
/// ascending order of vertices.
///
/// The calls come from several threads, in no fixed order. No table is kept, so memory does not
/// grow with the number of tables. Every table begins with one row for each source, in ascending
/// order, whether or not a path reaches that source. It ignores the weights of edges.
/// @throws argument_error if there are no sources, if they have weights, or if an option is out of
///   range.
/// @throws unknown_vertex if a source is not in the graph.
/// @throws graph_error if it finds a fault in the edges that it reads.
/// @throws cancelled if the progress callback returns false.
/// @complexity For each source, about that of count_paths(), plus the rows of the sources. The
///   dense kernel uses up to about 1 GiB of the workspace.
template <local_graph G, class Visit>
  requires std::invocable<const Visit&, std::size_t, path_counts<vertex_t<G>>>
void count_paths_from_each(const G& graph, const seeds_of<G>& sources, const Visit& visit,
                           const path_options& options = {}, const run_options& run = {},
                           workspace& space = thread_workspace()) {
  validate(options);
  detail::require_seeds(graph, sources);
  const auto visit_by_frontier = [&](std::size_t i) {
    detail::frontier<G> reached(graph, sources.vertices(), space);
    visit(i, detail::count_paths_on(graph, reached, static_cast<detail::slot>(i), options, space));
    return reached.edges_crossed();
  };

  // With a block's worth of sources, the first few show how far each reaches.
  std::size_t done = 0;
  if constexpr (indexed_graph<G>) {
    if (sources.size() >= detail::block_width) {
      constexpr std::size_t sampled_sources = 2;
      done = sampled_sources;
      std::atomic<std::size_t> edges_crossed = 0;
      detail::parallel_for(done, {.threads = run.threads},
                           [&](std::size_t i) { edges_crossed += visit_by_frontier(i); });
      if (detail::block_pays(graph, edges_crossed / done, options.length)) {
        detail::visit_in_blocks(graph, sources.vertices(), done, options, run, space, visit);
        return;
      }
    }
  }
  detail::parallel_for(sources.size() - done, detail::part_of(run, done, sources.size()),
                       [&](std::size_t i) { visit_by_frontier(done + i); });
}

}  // namespace kith
