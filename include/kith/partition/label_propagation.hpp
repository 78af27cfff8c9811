// Raghavan, Albert and Kumara, "Near linear time algorithm to detect community structures in
// large-scale networks".
//
// A vertex keeps its label while that is among the heaviest around it. Each change then adds to the
// weight inside communities, so the method always ends.
#pragma once

#include <cstdint>

#include <kith/core/parallel.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith {

struct label_propagation_options {
  std::uint64_t random_seed = 1;
  run_options run{};
};

void validate(const label_propagation_options& options);

namespace detail {

partition label_propagation(const csr_graph& graph, const label_propagation_options& options,
                            workspace& space);

}  // namespace detail

/// Connected communities, in which no vertex has more weight to another than to its own. In about
/// O(edges). Throws argument_error or cancelled.
template <indexed_graph G>
partition label_propagation(const G& graph, const label_propagation_options& options = {},
                            workspace& space = thread_workspace()) {
  return detail::label_propagation(detail::as_csr(graph), options, space);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/partition/detail/label_propagation.ipp>
#endif
