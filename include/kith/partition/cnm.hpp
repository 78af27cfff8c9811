// Clauset, Newman and Moore, "Finding community structure in very large networks": always merge the
// two communities that raise modularity most.
//
// A pair gains tie - volume * volume / total, so its gain only falls until its tie changes. Gains
// are therefore kept as upper bounds, and corrected when they come to the top. The pairs of a
// community that have the same tie keep their order as it grows, so they wait in a heap of their
// own behind one bound. That spares a giant community the visit to all its neighbours at each
// merge.
#pragma once

#include <kith/core/parallel.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith {

struct cnm_options {
  double resolution = 1;  ///< Higher gives smaller communities.
  run_options run{};
};

void validate(const cnm_options& options);

namespace detail {

partition clauset_newman_moore(const csr_graph& graph, const cnm_options& options,
                               workspace& space);

}  // namespace detail

/// Merges until no merge raises modularity. It draws nothing at random.
/// Throws argument_error or cancelled.
template <indexed_graph G>
partition clauset_newman_moore(const G& graph, const cnm_options& options = {},
                               workspace& space = thread_workspace()) {
  return detail::clauset_newman_moore(detail::as_csr(graph), options, space);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/partition/detail/cnm.ipp>
#endif
