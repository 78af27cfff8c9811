/// @file
/// Greedy modularity: always merge the two communities whose merger raises modularity most. The
/// method is from Clauset, Newman and Moore, "Finding community structure in very large networks".
///
/// If edges of total weight w join two communities with volumes a and b, their merger gains w -
/// resolution * a * b / (the volume of the graph). Volumes only grow, so this gain can only fall
/// until w changes. The gains are therefore kept as upper bounds in a heap, and one is corrected
/// only when it comes to the top.
///
/// Among the neighbours that have the same w to a community, the smallest is the best, however much
/// that community grows. Those neighbours wait in a heap of their own, behind a single upper bound.
/// A giant community then does not have to visit all its neighbours after each merger.
#pragma once

#include <kith/core/parallel.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith {

/// The options of clauset_newman_moore().
struct cnm_options {
  /// The resolution of modularity, which must be positive. A higher value gives smaller
  /// communities.
  double resolution = 1;
  /// The progress callback. The method uses one thread.
  run_options run{};
};

/// Checks the options.
///
/// @throws argument_error if one of them is out of range.
void validate(const cnm_options& options);

namespace detail {

partition clauset_newman_moore(const csr_graph& graph, const cnm_options& options,
                               workspace& space);

}  // namespace detail

/// Merges communities until no merger raises modularity, and returns the partition. Every community
/// is connected. The method makes no random choice.
///
/// @throws argument_error if an option is out of range.
/// @throws graph_error if the graph is not simple and undirected, or is too large.
/// @throws cancelled if the progress callback returns false.
/// @complexity There are fewer mergers than vertices. Each takes a few heap operations for every
/// neighbour of the community that has fewer neighbours, and more to correct the upper bounds.
template <indexed_graph G>
partition clauset_newman_moore(const G& graph, const cnm_options& options = {},
                               workspace& space = thread_workspace()) {
  return detail::clauset_newman_moore(detail::as_csr(graph), options, space);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/partition/detail/cnm.ipp>
#endif
