// Two-level Infomap: the partition that gives a random walk its shortest description. The search is
// that of Rosvall, Axelsson and Bergstrom, "The map equation".
#pragma once

#include <cstdint>

#include <kith/core/parallel.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith {

struct infomap_options {
  int attempts = 1;  ///< The best of this many searches.
  std::uint64_t random_seed = 1;
  run_options run{};
};

void validate(const infomap_options& options);

namespace detail {

partition infomap(const rows_view& graph, const infomap_options& options, workspace& space);

}  // namespace detail

/// In about O(edges) an attempt. Throws argument_error or cancelled.
template <indexed_graph G>
partition infomap(const G& graph, const infomap_options& options = {},
                  workspace& space = thread_workspace()) {
  return detail::infomap(detail::as_csr(graph), options, space);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/partition/detail/infomap.ipp>
#endif
