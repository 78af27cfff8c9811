/// @file
/// Finds the missing edges that are most likely, by one of the metrics in link_metrics.hpp.
///
/// The scores of all pairs would not fit in memory, and most of them are 0. kith therefore scores
/// the pairs of one vertex at a time, by walking two or three steps from it, and keeps only the
/// best pairs so far. It skips a vertex if an upper bound on its scores is too low to reach them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <kith/predict/link_metrics.hpp>

namespace kith {

/// The options of predict_links(), predict_links_from() and score_links().
struct link_options {
  /// The metric, and the kind of communities that it uses.
  link_method method{};
  /// The largest number of pairs to return, in all or for each seed. It must be at least 1.
  std::size_t top = 100;
  /// The communities for community_basis::given.
  cover communities{};
  /// The random seed of the search for communities.
  std::uint64_t random_seed = 1;
  /// The threads, the progress callback and the memory limit.
  run_options run{};
};

/// Checks the options.
///
/// @throws argument_error if `top` is 0 or `run` is invalid.
void validate(const link_options& options);

namespace detail {

std::vector<predicted_link> predict_links(const csr_graph& graph, const link_options& options,
                                          workspace& space);

std::vector<predicted_link> predict_links_from(const csr_graph& graph,
                                               const seed_set<vertex>& seeds,
                                               const link_options& options, workspace& space);

std::vector<double> score_links(const csr_graph& graph,
                                std::span<const std::pair<vertex, vertex>> pairs,
                                const link_options& options);

}  // namespace detail

/// Returns the `options.top` best pairs that have no edge, best first. Each pair has its lower
/// vertex first. A pair that scores 0 is never returned, so there may be fewer pairs.
///
/// @throws argument_error if an option is invalid.
/// @throws unknown_vertex if a given community has a member that is not in the graph.
/// @throws graph_error if a graph of your own type is faulty.
/// @throws limit_error if link communities need more memory than `options.run` allows.
/// @throws cancelled if the progress callback returns false.
/// @complexity The search for communities, plus at most O(the sum of the squared degrees), or
///   O(vertices * edges) for paths of length three. `cn2`, `cn3` and `cn_edge2` may also visit
///   every pair inside a community. Each thread needs O(vertices + top) memory.
template <indexed_graph G>
std::vector<predicted_link> predict_links(const G& graph, const link_options& options = {},
                                          workspace& space = thread_workspace()) {
  return detail::predict_links(detail::as_csr(graph), options, space);
}

/// Returns the `options.top` best missing links of each seed. The seeds are in ascending order, and
/// the links of each seed are best first. predicted_link::from is the seed.
///
/// @throws unknown_vertex if a seed is not in the graph. It also throws what predict_links()
///   throws.
/// @complexity The search for communities in the whole graph, plus a walk of two or three steps
///   from each seed.
template <indexed_graph G>
std::vector<predicted_link> predict_links_from(const G& graph, const seeds_of<G>& seeds,
                                               const link_options& options = {},
                                               workspace& space = thread_workspace()) {
  detail::require_seeds(graph, seeds);
  return detail::predict_links_from(detail::as_csr(graph), seeds.vertices(), options, space);
}

/// Returns the score of each pair, in the order of `pairs`. A pair may already have an edge.
///
/// @throws argument_error if a pair has the same vertex twice.
/// @throws unknown_vertex if a pair has a vertex that is not in the graph. It also throws what
///   predict_links() throws.
/// @complexity The search for communities in the whole graph, plus one intersection of two rows per
///   pair. Paths of length three take one intersection per neighbour of one end.
template <indexed_graph G>
std::vector<double> score_links(const G& graph, std::span<const std::pair<vertex, vertex>> pairs,
                                const link_options& options = {}) {
  return detail::score_links(detail::as_csr(graph), pairs, options);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/predict/detail/links.ipp>
#endif
