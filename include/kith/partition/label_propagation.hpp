/// @file
/// Label propagation, a quick way to partition a graph that has no parameter to tune.
///
/// Every vertex starts with a label of its own. In random order, each then takes the label that has
/// the most edge weight among its neighbours. The method is from Raghavan, Albert and Kumara, "Near
/// linear time algorithm to detect community structures in large-scale networks".
///
/// A vertex keeps its label if that label is tied for the most weight. Every change therefore adds
/// to the weight inside the communities, so the method always ends. A vertex is visited again only
/// after one of its neighbours has changed.
#pragma once

#include <cstdint>

#include <kith/core/parallel.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith {

/// The options of label_propagation().
struct label_propagation_options {
  /// Fixes every random choice, so that the same seed gives the same answer.
  std::uint64_t random_seed = 1;
  /// The progress callback. The method uses one thread.
  run_options run{};
};

/// Checks the options.
///
/// @throws argument_error if one of them is out of range.
void validate(const label_propagation_options& options);

namespace detail {

partition label_propagation(const csr_graph& graph, const label_propagation_options& options,
                            workspace& space);

}  // namespace detail

/// Returns a partition in which no vertex has more edge weight to another community than to its
/// own. Every community is connected: a label that survives in two separate places gives two
/// communities.
///
/// @throws argument_error if an option is out of range.
/// @throws graph_error if the graph is not simple and undirected, or is too large.
/// @throws cancelled if the progress callback returns false.
/// @complexity About linear in the number of edges.
template <indexed_graph G>
partition label_propagation(const G& graph, const label_propagation_options& options = {},
                            workspace& space = thread_workspace()) {
  return detail::label_propagation(detail::as_csr(graph), options, space);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/partition/detail/label_propagation.ipp>
#endif
