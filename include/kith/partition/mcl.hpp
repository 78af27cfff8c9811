// Van Dongen, "Graph clustering by flow simulation": square the matrix of a random walk, raise its
// entries to a power, and repeat until each vertex's flow has settled on an attractor.
#pragma once

#include <cstddef>

#include <kith/core/parallel.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith {

struct mcl_options {
  double inflation = 2;           ///< Higher gives smaller communities.
  double min_flow = 1e-4;         ///< A flow below this share of a vertex's largest is dropped,
  std::size_t max_entries = 200;  ///< as is any past this many.
  std::size_t max_rounds = 100;
  run_options run{};
};

void validate(const mcl_options& options);

struct markov_partition : partition {
  bool hit_round_limit = false;  ///< If so, communities that would have parted may be joined.
};

namespace detail {

markov_partition markov_clustering(const csr_graph& graph, const mcl_options& options,
                                   workspace& space);

}  // namespace detail

/// A round costs at most max_entries squared for each vertex, in parallel. It draws nothing at
/// random. Throws argument_error, limit_error or cancelled.
template <indexed_graph G>
markov_partition markov_clustering(const G& graph, const mcl_options& options = {},
                                   workspace& space = thread_workspace()) {
  return detail::markov_clustering(detail::as_csr(graph), options, space);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/partition/detail/mcl.ipp>
#endif
