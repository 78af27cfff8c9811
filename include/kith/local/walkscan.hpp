/// @file
/// WalkSCAN, which is Algorithm 3 of Hollocou, Bonald and Lelarge, "Improving PageRank for local
/// community detection".
///
/// A walk from the seeds reaches the members of one community with similar chances at each step, so
/// they lie close together in the embedding of embed_walks(). Vertices that lie within a given
/// distance of each other are linked. Each linked group of two or more vertices is a core, and the
/// other vertices are outliers. A community is a core together with the outliers that have an edge
/// to it.
///
/// A sweep gives one set. Clustering can give several, which helps when the seeds lie in more than
/// one community.
#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

#include <Eigen/Core>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/sort_by_score.hpp>
#include <kith/local/detail/items_at.hpp>
#include <kith/proximity/lexrank.hpp>
#include <kith/proximity/walk.hpp>

namespace kith {

/// The options of walkscan().
struct walkscan_options {
  /// The number of steps of the walk, from 1 to 10,000. The embedding has one coordinate per step.
  int steps = 2;
  /// Vertices within this Euclidean distance in the embedding are linked. It is above 0. A larger
  /// value gives larger cores.
  double distance = 0.01;
  /// Which way the walk takes on a directed graph.
  arc_rule arcs = arc_rule::follow;
};

/// One of the communities that walkscan() finds.
template <vertex_like V>
struct walkscan_community {
  /// The core in ascending order, followed by its outliers in ascending order.
  std::vector<V> members{};
  /// The number of members that belong to the core.
  std::size_t core_size = 0;
  /// The mean point of the members in the embedding, with one coordinate per step.
  std::vector<double> center{};

  /// Returns the members of the core, as a view into `members`.
  [[nodiscard]] std::span<const V> core() const { return std::span(members).first(core_size); }
};

/// The result of walkscan().
template <vertex_like V>
struct walkscan_result {
  /// The seeds in ascending order. They are clustered like any other vertex, so a community need
  /// not contain them.
  std::vector<V> seeds{};
  /// The communities in descending lexicographic order of their centres, which puts the closest to
  /// the seeds first. Cores never overlap, but an outlier can be in several communities, or in
  /// none.
  std::vector<walkscan_community<V>> communities{};
  /// The vertices that the walk reaches and that are in no core, in ascending order.
  std::vector<V> outliers{};

  /// Returns one answer: the seeds together with the first community. If there is no community, it
  /// returns the seeds alone, and `stop` says why.
  /// @complexity At most O((seeds + members + outliers) x log(seeds)).
  [[nodiscard]] community<V> best() const {
    if (communities.empty()) {
      const bool reached_more = !std::ranges::includes(seeds, outliers);
      return {seeds, reached_more ? stop_reason::no_clear_boundary : stop_reason::nothing_reached};
    }
    community<V> found{seeds};
    for (const V& v : communities.front().members) {
      if (!std::ranges::binary_search(seeds, v)) found.members.push_back(v);
    }
    return found;
  }
};

/// Checks that every option is within the range that its comment gives.
/// @throws argument_error for the first option that is not.
void validate(const walkscan_options& options);

namespace detail {

/// The clusters of an embedding, in slots.
struct walk_cores {
  std::vector<std::vector<slot>> cores{};
  std::vector<slot> outliers{};
  std::vector<slot> core_of{};  ///< no_slot outside every core.
};

/// `slots` are those to cluster. Every list keeps their order.
walk_cores find_cores(const Eigen::MatrixXd& probabilities, const std::vector<slot>& slots,
                      double distance);

/// A row for each group.
Eigen::MatrixXd centers_of(const Eigen::MatrixXd& probabilities,
                           std::span<const std::vector<slot>> groups);

/// Each core, followed by the outliers that have an edge to it.
template <local_graph G>
std::vector<std::vector<slot>> with_outliers(const G& graph, const frontier<G>& reached,
                                             const walk_cores& found,
                                             std::span<const vertex_t<G>> outliers) {
  std::vector<std::vector<slot>> groups = found.cores;
  detail::prefetch(graph, outliers);
  for (const slot outlier : found.outliers) {
    for_each_neighbor(graph, reached.vertices()[outlier], [&](const vertex_t<G>& u) {
      const slot s = reached.find(u);
      if (s == no_slot || found.core_of[s] == no_slot) return;
      std::vector<slot>& group = groups[found.core_of[s]];
      if (group.back() != outlier) group.push_back(outlier);
    });
  }
  return groups;
}

}  // namespace detail

/// Returns all the communities that WalkSCAN finds around the seeds. It uses the weights of edges
/// and of seeds.
/// @throws argument_error if there are no seeds, or if an option is out of range.
/// @throws unknown_vertex if a seed is not in the graph.
/// @throws graph_error if it finds a fault in the edges that it reads.
/// @complexity That of embed_walks(), plus about O(r log r) for the r vertices reached, plus
///   reading the edges of the outliers.
template <local_graph G>
walkscan_result<vertex_t<G>> walkscan(const G& graph, const seeds_of<G>& seeds,
                                      const walkscan_options& options = {},
                                      workspace& space = thread_workspace()) {
  using detail::slot;
  validate(options);
  detail::walker<G> walk(graph, seeds, space, options.arcs);
  const Eigen::MatrixXd probabilities = detail::walk_probabilities(walk, options.steps, space);
  const auto vertices = walk.vertices();

  std::vector<slot> visited;
  for (slot s = 0; s < vertices.size(); ++s) {
    if (probabilities.row(s).sum() > 0) visited.push_back(s);
  }
  // Slots are met in long ascending runs, which suit a merge sort.
  std::ranges::stable_sort(visited, {}, [&](slot s) -> const auto& { return vertices[s]; });
  const detail::walk_cores found = detail::find_cores(probabilities, visited, options.distance);

  walkscan_result<vertex_t<G>> result{.seeds = seeds.vertices(),
                                      .outliers = detail::items_at(vertices, found.outliers)};
  const auto groups = detail::with_outliers(graph, walk.reached(), found, result.outliers);
  const Eigen::MatrixXd centers = detail::centers_of(probabilities, groups);
  const std::vector<std::size_t> places = detail::lexicographic_places(centers);
  std::vector<Eigen::Index> order(groups.size());
  std::iota(order.begin(), order.end(), 0);
  detail::sort_by_score(order, [&](Eigen::Index g) { return -static_cast<double>(places[g]); });
  for (const Eigen::Index g : order) {
    result.communities.push_back({detail::items_at(vertices, groups[g]),
                                  found.cores[g].size(),
                                  {centers.row(g).begin(), centers.row(g).end()}});
  }
  return result;
}

KITH_PREBUILT(walkscan<csr_graph>);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/local/detail/walkscan/walkscan.ipp>
#endif
