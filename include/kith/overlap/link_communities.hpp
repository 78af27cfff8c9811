// Ahn, Bagrow and Lehmann, "Link communities reveal multiscale complexity in networks": cluster the
// edges, and cut where the clusters are densest. A vertex is in the community of each of its edges.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include <kith/core/parallel.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith {

struct link_community_options {
  /// Join edges at least this alike. By default, wherever partition density is highest.
  std::optional<double> min_similarity{};
  /// The time goes with the number of pairs of edges that meet, so more than this are refused.
  double max_pairs = 4e9;
  run_options run{};
};

void validate(const link_community_options& options);

struct link_partition {
  std::vector<std::pair<vertex, vertex>> edges{};  ///< Ascending, lower end first.
  partition groups{};                              ///< A label for each of the edges.
  double min_similarity = 1;                       ///< Where the cut is.
  double partition_density = 0;

  friend bool operator==(const link_partition&, const link_partition&) = default;
};

/// The ends of each group's edges, largest first.
cover cover_of(const link_partition& links);

namespace detail {

link_partition link_communities(const csr_graph& graph, const link_community_options& options,
                                workspace& space);

}  // namespace detail

/// O(the sum of the squares of the degrees) in time, and O(edges) in memory. It draws nothing at
/// random. Throws argument_error, limit_error or cancelled.
template <indexed_graph G>
link_partition link_communities(const G& graph, const link_community_options& options = {},
                                workspace& space = thread_workspace()) {
  return detail::link_communities(detail::as_csr(graph), options, space);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/overlap/detail/link_communities.ipp>
#endif
