// Palla, Derényi, Farkas and Vicsek, "Uncovering the overlapping community structure of complex
// networks in nature and society": a community is the k-cliques that can reach each other through
// shared cliques of k - 1.
//
// Large cliques are best joined whole, and a dense core through its small ones. The first way is
// tried for as long as the second would take.
#pragma once

#include <cstddef>

#include <kith/core/detail/pace.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith {

struct percolation_options {
  std::size_t clique_size = 4;
  double min_weight = 0;  ///< Lighter edges are left out.
  /// The most cliques of one vertex fewer that are held, where the maximal ones are too many.
  std::size_t max_cliques = 100'000'000;
  run_options run{};
};

void validate(const percolation_options& options);

namespace detail {

/// The unions of the cliques that are linked by sharing k - 1 vertices.
cover join_cliques(const cover& cliques, std::size_t vertex_count, std::size_t k, pulse& progress);

cover clique_percolation(const csr_graph& graph, const percolation_options& options,
                         workspace& space);

}  // namespace detail

/// Largest first. A vertex in no clique of the size is in no community. It draws nothing at random.
/// Throws argument_error, limit_error or cancelled.
template <indexed_graph G>
cover clique_percolation(const G& graph, const percolation_options& options = {},
                         workspace& space = thread_workspace()) {
  return detail::clique_percolation(detail::as_csr(graph), options, space);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/overlap/detail/clique_percolation.ipp>
#endif
