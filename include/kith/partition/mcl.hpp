/// @file
/// Markov clustering (MCL), which finds the places where the flow of a random walk gathers.
///
/// Each round squares the matrix of the walk, which spreads the flow. It then raises every entry to
/// a power, which makes strong flows stronger and weak flows weaker. In the end the flow from each
/// vertex settles on a few attractors, and the vertices that share an attractor are a community.
/// The method is from van Dongen, "Graph clustering by flow simulation".
///
/// Squaring would soon fill the matrix, so each vertex keeps only its largest flows. The flows from
/// different vertices are computed independently, and threads share that work.
#pragma once

#include <cstddef>

#include <kith/core/parallel.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith {

/// The options of markov_clustering().
struct mcl_options {
  /// The power to which the flows are raised: above 1, and at most 30. A higher value gives smaller
  /// communities.
  double inflation = 2;
  /// A flow is dropped if it is below this share of the largest flow from its vertex. The range is
  /// from 1e-12 to 0.5.
  double min_flow = 1e-4;
  /// Each vertex keeps at most this many flows, the largest ones. It is at least 1.
  std::size_t max_entries = 200;
  /// The method stops after this many rounds, even if the flows have not settled. It is at least 1.
  std::size_t max_rounds = 100;
  /// The threads, the progress callback and the memory limit.
  run_options run{};
};

/// Checks the options.
///
/// @throws argument_error if one of them is out of range.
void validate(const mcl_options& options);

/// The answer of markov_clustering().
struct markov_partition : partition {
  /// Whether the rounds ran out before the flows settled. If so, communities that more rounds would
  /// have separated may still be one.
  bool hit_round_limit = false;
};

namespace detail {

markov_partition markov_clustering(const csr_graph& graph, const mcl_options& options,
                                   workspace& space);

}  // namespace detail

/// Returns the partition that Markov clustering finds. Every community is connected. The method
/// makes no random choice.
///
/// @throws argument_error if an option is out of range.
/// @throws graph_error if the graph is not simple and undirected, or is too large.
/// @throws limit_error if the flows need more memory than run_options::max_gigabytes.
/// @throws cancelled if the progress callback returns false.
/// @complexity Each round takes O(vertices * max_entries^2) time, and the flows take O(vertices *
/// max_entries) memory.
template <indexed_graph G>
markov_partition markov_clustering(const G& graph, const mcl_options& options = {},
                                   workspace& space = thread_workspace()) {
  return detail::markov_clustering(detail::as_csr(graph), options, space);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/partition/detail/mcl.ipp>
#endif
