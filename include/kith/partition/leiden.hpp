// Traag, Waltman and van Eck, "From Louvain to Leiden: guaranteeing well-connected communities".
//
// Louvain merges each community into one node, and can never take it apart again. Leiden merges
// only connected parts of the communities, so that a part can still move. Here a vertex joins its
// best part, where the paper draws one at random; the random order of the vertices gives the
// variety.
#pragma once

#include <cstdint>

#include <kith/core/parallel.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith {

struct leiden_options {
  double resolution = 1;  ///< Higher gives smaller communities.
  int iterations = 2;     ///< Each starts from the last one's partition, and never makes it worse.
  std::uint64_t random_seed = 1;
  run_options run{};
};

void validate(const leiden_options& options);

namespace detail {

partition leiden(const rows_view& graph, const leiden_options& options, workspace& space);

}  // namespace detail

/// A partition of high modularity into connected communities, in about O(edges) for each iteration.
/// Throws argument_error or cancelled.
template <indexed_graph G>
partition leiden(const G& graph, const leiden_options& options = {},
                 workspace& space = thread_workspace()) {
  return detail::leiden(detail::as_csr(graph), options, space);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/partition/detail/leiden.ipp>
#endif
