// WalkSCAN, Algorithm 3 of Hollocou, Bonald and Lelarge, "Improving PageRank for local community
// detection". Vertices that lie close together in the walk embedding form a core, and a core takes
// in the lone vertices that it has an edge to.
#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

#include <Eigen/Core>

#include <kith/core/detail/linkage.hpp>
#include <kith/proximity/lexrank.hpp>
#include <kith/proximity/walk.hpp>

namespace kith {

struct walkscan_options {
  int steps = 2;
  double distance = 0.01;  ///< Euclidean, between the vertices' walk probabilities.
};

template <vertex_like V>
struct walkscan_community {
  std::vector<V> members{};  ///< The core in ascending order, then its outliers in ascending order.
  std::size_t core_size = 0;
  std::vector<double> center{};  ///< The members' mean probability after each step.

  [[nodiscard]] std::span<const V> core() const { return std::span(members).first(core_size); }
};

template <vertex_like V>
struct walkscan_result {
  std::vector<V> seeds{};
  /// Best first: in descending lexicographic order of their centres. Seeds are clustered like any
  /// vertex. Cores are disjoint, but an outlier may be in several communities, or none.
  std::vector<walkscan_community<V>> communities{};
  std::vector<V> outliers{};  ///< The reached vertices in no core, ascending.

  /// One answer: the seeds and the first community.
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

/// Uses weights. Costs what embed_walks does, and about reached x log(reached) more.
/// Throws argument_error or unknown_vertex.
template <local_graph G>
walkscan_result<vertex_t<G>> walkscan(const G& graph, const seeds_of<G>& seeds,
                                      const walkscan_options& options = {},
                                      workspace& space = thread_workspace()) {
  using detail::slot;
  validate(options);
  detail::walker<G> walk(graph, seeds, space);
  const Eigen::MatrixXd probabilities = detail::walk_probabilities(walk, options.steps, space);
  const auto vertices = walk.vertices();
  const auto vertices_at = [&](const std::vector<slot>& slots) {
    std::vector<vertex_t<G>> list(slots.size());
    std::ranges::transform(slots, list.begin(), [&](slot s) { return vertices[s]; });
    return list;
  };

  std::vector<slot> visited;
  for (slot s = 0; s < vertices.size(); ++s) {
    if (probabilities.row(s).sum() > 0) visited.push_back(s);
  }
  // Slots are met in long ascending runs, which suit a merge sort.
  std::ranges::stable_sort(visited, {}, [&](slot s) -> const auto& { return vertices[s]; });
  const detail::walk_cores found = detail::find_cores(probabilities, visited, options.distance);

  walkscan_result<vertex_t<G>> result{.seeds = seeds.vertices(),
                                      .outliers = vertices_at(found.outliers)};
  const auto groups = detail::with_outliers(graph, walk.reached(), found, result.outliers);
  const Eigen::MatrixXd centers = detail::centers_of(probabilities, groups);
  const std::vector<std::size_t> places = detail::lexicographic_places(centers);
  std::vector<Eigen::Index> order(groups.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](Eigen::Index g) { return places[g]; });
  for (const Eigen::Index g : order) {
    result.communities.push_back({vertices_at(groups[g]),
                                  found.cores[g].size(),
                                  {centers.row(g).begin(), centers.row(g).end()}});
  }
  return result;
}

KITH_PREBUILT(walkscan<csr_graph>);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/local/detail/walkscan.ipp>
#endif
