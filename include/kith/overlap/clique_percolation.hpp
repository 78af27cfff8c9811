/// @file
/// Clique percolation, which finds overlapping communities that are made of cliques.
///
/// Two cliques of k vertices are adjacent if they share k - 1 vertices. A community is the union of
/// all the cliques that can reach each other through adjacent ones. The method is from Palla,
/// Derényi, Farkas and Vicsek, "Uncovering the overlapping community structure of complex networks
/// in nature and society".
///
/// There are two ways to compute this, and each is slow on some graphs. To list the maximal cliques
/// is quick where a few cliques are large, but a dense core has far too many of them. To list the
/// cliques of k - 1 vertices is quick in such a core, but one large clique holds too many of those.
/// The first way is therefore tried for about as long as the second would take.
#pragma once

#include <cstddef>

#include <kith/core/detail/pace.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith {

/// The options of clique_percolation().
struct percolation_options {
  /// The number of vertices in each clique, k. The range is from 2 to 1,000.
  std::size_t clique_size = 4;
  /// An edge that weighs less than this is left out. Weights have no other effect.
  double min_weight = 0;
  /// The largest number of cliques of k - 1 vertices to keep in memory. It applies only if there
  /// are too many maximal cliques to list.
  std::size_t max_cliques = 100'000'000;
  /// The progress callback and the memory limit. The method uses one thread.
  run_options run{};
};

/// Checks the options.
///
/// @throws argument_error if one of them is out of range.
void validate(const percolation_options& options);

namespace detail {

/// The unions of the cliques that are linked by sharing k - 1 vertices.
cover join_cliques(const cover& cliques, std::size_t vertex_count, std::size_t k, pulse& progress);

cover clique_percolation(const csr_graph& graph, const percolation_options& options,
                         workspace& space);

}  // namespace detail

/// Returns the communities of clique percolation, largest first. A vertex that is in no clique of
/// the given size is in no community. The method makes no random choice.
///
/// @throws argument_error if an option is out of range.
/// @throws graph_error if the graph is not simple and undirected, or is too large.
/// @throws limit_error if the cliques pass percolation_options::max_cliques or
/// run_options::max_gigabytes.
/// @throws cancelled if the progress callback returns false.
/// @complexity It grows with the smaller of two numbers: that of the maximal cliques, and that of
/// the cliques of k - 1 vertices. In a dense graph both can be very large.
template <indexed_graph G>
cover clique_percolation(const G& graph, const percolation_options& options = {},
                         workspace& space = thread_workspace()) {
  return detail::clique_percolation(detail::as_csr(graph), options, space);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/overlap/detail/clique_percolation.ipp>
#endif
