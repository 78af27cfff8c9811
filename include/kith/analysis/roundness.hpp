/// @file
/// Measures whether a community is round or long.
///
/// In a round community every member is close to every other, as in a random graph. A long
/// community is a chain of smaller groups. To tell them apart, the diameter of a community is
/// divided by that of connected random graphs with the same numbers of vertices and edges. The same
/// is done for its parts, and for the graph of those parts. The method is from section 4.3 of
/// Soundarajan's thesis, "Communities in social networks". The weights of the edges are ignored.
///
/// A single dangling path would make any community look long, so each set is first reduced to its
/// core. The core is what remains when members with fewer than two edges inside the set are
/// removed, again and again. The core of a tree is empty.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include <kith/core/parallel.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith {

/// The options of roundness_of().
struct roundness_options {
  /// A set is compared with the mean of this many connected random graphs, from 1 to 10,000.
  std::size_t random_graphs = 3;
  /// At most this many random graphs are drawn for a set. If too few of them are connected, the set
  /// is compared with those that are.
  std::size_t max_attempts = 10'000;
  /// A community with more members than this is refused.
  std::size_t max_size = 10'000;
  /// Fixes every random choice, so that the same seed gives the same answer.
  std::uint64_t random_seed = 1;
  /// The threads and the progress callback.
  run_options run{};
};

/// Checks the options.
///
/// @throws argument_error if one of them is out of range.
void validate(const roundness_options& options);

/// The measures of one graph, each divided by its mean in random graphs of the same size. A ratio
/// is empty if the graph is empty or not connected, if no connected random graph was drawn, or if
/// their mean is 0.
struct roundness_ratios {
  /// The number of vertices in the graph that was measured.
  std::size_t vertices = 0;
  /// The number of edges in that graph.
  std::size_t edges = 0;
  /// The ratio of the diameters. A value above 1 means that the graph is long and not round.
  std::optional<double> diameter{};
  /// The ratio of the medians of edge betweenness.
  std::optional<double> edge_betweenness{};
  /// The ratio of the transitivities.
  std::optional<double> transitivity{};

  /// Returns whether all the fields are equal.
  friend bool operator==(const roundness_ratios&, const roundness_ratios&) = default;
};

/// The measures of one connected piece of a community.
struct roundness {
  /// All the members of the piece, in ascending order.
  std::vector<vertex> members{};
  /// The ratios of the core of the piece.
  roundness_ratios core{};
  /// The ratios of the core of each part that louvain() finds in the piece.
  std::vector<roundness_ratios> parts{};
  /// The ratios of the graph whose vertices are those parts. Two parts are adjacent if either sends
  /// at least an even share of its outer edges to the other. This graph is not reduced to its core.
  roundness_ratios graph_of_parts{};

  /// Returns whether all the fields are equal.
  friend bool operator==(const roundness&, const roundness&) = default;
};

namespace detail {

/// Two parts are joined if either sends the other at least an even share of its outer edges.
csr_graph graph_of_parts(const csr_graph& graph, const partition& parts);

std::vector<roundness> roundness_of(const csr_graph& graph, const cover& communities,
                                    const roundness_options& options, workspace& space);

}  // namespace detail

/// Returns the measures of each distinct connected piece of the communities, largest first. The
/// pieces are measured in parallel.
///
/// @throws argument_error if an option is out of range.
/// @throws unknown_vertex if a member is not in the graph.
/// @throws graph_error if the graph is not simple and undirected, or is too large.
/// @throws limit_error if a community has more members than roundness_options::max_size.
/// @throws cancelled if the progress callback returns false.
/// @complexity O(n * m) for a piece with n vertices and m edges, and the same for each connected
/// random graph. Each draw that is not connected adds O(m log m).
template <indexed_graph G>
std::vector<roundness> roundness_of(const G& graph, const cover& communities,
                                    const roundness_options& options = {},
                                    workspace& space = thread_workspace()) {
  return detail::roundness_of(detail::as_csr(graph), communities, options, space);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/analysis/detail/roundness.ipp>
#endif
