// The graph of sets that are alike, without trying all pairs (Bayardo, Ma and Srikant, "Scaling up
// all pairs similarity search").
//
// Each set lists its rarest members first. Two sets that share enough must share one of the first
// few of each, so only those are indexed and probed, and only among sets of a possible size.
#pragma once

#include <kith/core/parallel.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/workspace.hpp>

namespace kith {

struct similarity_options {
  double min_jaccard = 0.2;
  run_options run{};
};

void validate(const similarity_options& options);

/// Vertex i is sets[i]. Two are joined if their Jaccard similarity reaches the options', and it is
/// the edge's weight. Throws argument_error, limit_error or cancelled.
csr_graph similarity_graph(const cover& sets, const similarity_options& options = {},
                           workspace& space = thread_workspace());

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/sets/detail/similar_sets.ipp>
#endif
