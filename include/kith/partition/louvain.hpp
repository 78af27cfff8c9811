// Blondel, Guillaume, Lambiotte and Lefebvre, "Fast unfolding of communities in large networks".
//
// After a first pass, only the vertices whose neighbours moved are visited again. A community that
// has come apart is split into its connected pieces, which only raises the modularity.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include <kith/core/parallel.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith {

struct louvain_options {
  double resolution = 1;  ///< Higher gives smaller communities.
  /// Stop at this level, where 1 is the finest. With 0, go to the top and then polish it.
  std::size_t level = 0;
  std::uint64_t random_seed = 1;
  run_options run{};
};

void validate(const louvain_options& options);

namespace detail {

partition louvain(const rows_view& graph, const louvain_options& options, workspace& space);

std::vector<partition> louvain_levels(const csr_graph& graph, const louvain_options& options,
                                      workspace& space);

}  // namespace detail

/// A partition of high modularity, in about O(edges). Throws argument_error or cancelled.
template <indexed_graph G>
partition louvain(const G& graph, const louvain_options& options = {},
                  workspace& space = thread_workspace()) {
  return detail::louvain(detail::as_csr(graph), options, space);
}

/// Every level, finest first. Each merges communities of the one before. There is at least one.
template <indexed_graph G>
std::vector<partition> louvain_levels(const G& graph, const louvain_options& options = {},
                                      workspace& space = thread_workspace()) {
  return detail::louvain_levels(detail::as_csr(graph), options, space);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/partition/detail/louvain.ipp>
#endif
