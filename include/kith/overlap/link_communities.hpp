/// @file
/// Link communities, which groups the edges of a graph instead of its vertices.
///
/// A person can be in many communities, but each relationship usually belongs to one. Two edges
/// that meet at a vertex are similar if their other ends have similar neighbours. The edges are
/// merged by single linkage, and the hierarchy is cut where the groups are densest. A vertex is
/// then in the community of each of its edges. The method is from Ahn, Bagrow and Lehmann, "Link
/// communities reveal multiscale complexity in networks".
///
/// A graph has far more pairs of adjacent edges than edges. Each pair is therefore compared once
/// and never stored, which keeps the memory linear in the number of edges.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include <kith/core/parallel.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith {

/// The options of link_communities().
struct link_community_options {
  /// Adjacent edges are grouped if their similarity is at least this value, from 0 to 1. If it is
  /// empty, the method takes the value that gives the highest partition density.
  std::optional<double> min_similarity{};
  /// A graph with more pairs of adjacent edges than this is refused, because the time grows with
  /// that number.
  double max_pairs = 4e9;
  /// The progress callback and the memory limit. The method uses one thread.
  run_options run{};
};

/// Checks the options.
///
/// @throws argument_error if one of them is out of range.
void validate(const link_community_options& options);

/// A partition of the edges of a graph: the answer of link_communities().
struct link_partition {
  /// All the edges in ascending order, each with its lower end first.
  std::vector<std::pair<vertex, vertex>> edges{};
  /// The group of each edge: `groups.labels[i]` belongs to `edges[i]`.
  partition groups{};
  /// The similarity at which the hierarchy was cut.
  double min_similarity = 1;
  /// The mean density of the groups, weighted by their edges: 0 for trees, and 1 for cliques.
  double partition_density = 0;

  /// Returns whether all the fields are equal.
  friend bool operator==(const link_partition&, const link_partition&) = default;
};

/// Returns the vertices of each group of edges, in the order of sort_cover(). Groups that have the
/// same vertices give one community.
///
/// @pre There is an edge for each label.
/// @throws argument_error if a label is not below the number of groups.
/// @complexity O(edges * log(edges)).
cover cover_of(const link_partition& links);

namespace detail {

link_partition link_communities(const csr_graph& graph, const link_community_options& options,
                                workspace& space);

}  // namespace detail

/// Returns the groups of edges. cover_of() turns them into communities of vertices. The method
/// makes no random choice.
///
/// @throws argument_error if an option is out of range.
/// @throws graph_error if the graph is not simple and undirected, or is too large.
/// @throws limit_error if the work would pass link_community_options::max_pairs or
/// run_options::max_gigabytes.
/// @throws cancelled if the progress callback returns false.
/// @complexity The time is linear in the sum of the squares of the degrees, plus one sort of the
/// edges. The memory is linear in the number of edges.
template <indexed_graph G>
link_partition link_communities(const G& graph, const link_community_options& options = {},
                                workspace& space = thread_workspace()) {
  return detail::link_communities(detail::as_csr(graph), options, space);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/overlap/detail/link_communities.ipp>
#endif
