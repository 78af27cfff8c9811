// The link metrics of Soundarajan's thesis, chapter 3, and the communities that they draw on; and
// those of Kovács et al., "Network-based prediction of protein interactions".
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/name_table.hpp>
#include <kith/overlap/link_communities.hpp>

namespace kith {

/// docs/links.md has the formulas. Those from cn1 to ra_edge1 use communities.
enum class link_metric {
  cn,
  jaccard,
  sorensen,
  lhn,
  ra,
  adamic_adar,
  cn1,
  cn2,
  cn3,
  cn_edge1,
  cn_edge2,
  ra1,
  ra_edge1,
  l3,        ///< Paths of length three, each divided by the root of its two inner degrees.
  l3_count,  ///< The number of those paths.
};

enum class community_basis {
  automatic,  ///< Link communities for the metrics of edges, and else Louvain's.
  louvain,
  infomap,
  link_communities,
  given,  ///< The options' own.
};

namespace detail {

inline constexpr auto link_metric_rows = std::to_array<named_value<link_metric>>({
    {"cn", link_metric::cn},
    {"jaccard", link_metric::jaccard},
    {"sorensen", link_metric::sorensen},
    {"lhn", link_metric::lhn},
    {"ra", link_metric::ra},
    {"adamic-adar", link_metric::adamic_adar},
    {"cn1", link_metric::cn1},
    {"cn2", link_metric::cn2},
    {"cn3", link_metric::cn3},
    {"cn-edge1", link_metric::cn_edge1},
    {"cn-edge2", link_metric::cn_edge2},
    {"ra1", link_metric::ra1},
    {"ra-edge1", link_metric::ra_edge1},
    {"l3", link_metric::l3},
    {"l3-count", link_metric::l3_count},
});

inline constexpr auto community_basis_rows = std::to_array<named_value<community_basis>>({
    {"auto", community_basis::automatic},
    {"louvain", community_basis::louvain},
    {"infomap", community_basis::infomap},
    {"link-communities", community_basis::link_communities},
    {"given", community_basis::given},
});

}  // namespace detail

/// The name of each link_metric, as the manual and the tool write it.
inline constexpr name_table<link_metric> link_metric_names("link metric", detail::link_metric_rows);

/// The name of each community_basis, as the manual and the tool write it.
inline constexpr name_table<community_basis> community_basis_names("kind of communities",
                                                                   detail::community_basis_rows);

struct link_method {
  link_metric metric = link_metric::ra;
  community_basis basis = community_basis::automatic;
  bool weighted = false;  ///< Take the weighted form of the metric, if the graph has weights.

  friend bool operator==(const link_method&, const link_method&) = default;
};

struct predicted_link {
  vertex from = 0;
  vertex to = 0;
  double score = 0;

  friend bool operator==(const predicted_link&, const predicted_link&) = default;
};

inline bool uses_communities(link_metric metric) {
  return metric >= link_metric::cn1 && metric <= link_metric::ra_edge1;
}

inline bool uses_paths_of_three(link_metric metric) {
  return metric == link_metric::l3 || metric == link_metric::l3_count;
}

namespace detail {

using vertex_pair = std::pair<vertex, vertex>;

/// Best first, and ties to the lower pair.
inline bool is_likelier(const predicted_link& a, const predicted_link& b) {
  return a.score != b.score ? a.score > b.score : std::pair(a.from, a.to) < std::pair(b.from, b.to);
}

inline bool is_of_edges(link_metric metric) {
  using enum link_metric;
  return metric == cn_edge1 || metric == cn_edge2 || metric == ra_edge1;
}

/// Whether a common neighbour in the pair's communities counts more.
inline bool rewards_neighbors(link_metric metric) {
  return uses_communities(metric) && metric != link_metric::cn2;
}

/// Whether each community of the pair adds a point, so that it needs no common neighbour.
inline bool rewards_pairs(link_metric metric) {
  using enum link_metric;
  return metric == cn2 || metric == cn3 || metric == cn_edge2;
}

/// The metric that this one refines, or itself.
inline link_metric base_of(link_metric metric) {
  if (!uses_communities(metric)) return metric;
  return metric >= link_metric::ra1 ? link_metric::ra : link_metric::cn;
}

/// Its basis is automatic exactly if it uses no communities.
link_method resolved(link_method method);

/// Calls visit(i, j) for each a[i] == b[j]. Both ascend. A long one costs its logarithm.
template <std::invocable<std::size_t, std::size_t> Visit>
void for_each_shared(std::span<const vertex> a, std::span<const vertex> b, const Visit& visit) {
  const auto seek = [](std::span<const vertex> list, std::size_t from, vertex v,
                       bool is_long) -> std::size_t {
    return is_long
               ? std::lower_bound(list.data() + from, list.data() + list.size(), v) - list.data()
               : from + 1;
  };
  for (std::size_t i = 0, j = 0; i < a.size() && j < b.size();) {
    if (a[i] < b[j]) {
      i = seek(a, i, b[j], a.size() > 16 * b.size());
    } else if (b[j] < a[i]) {
      j = seek(b, j, a[i], b.size() > 16 * a.size());
    } else {
      visit(i++, j++);
    }
  }
}

inline std::size_t count_shared(std::span<const vertex> a, std::span<const vertex> b) {
  std::size_t count = 0;
  for_each_shared(a, b, [&](std::size_t /*i*/, std::size_t /*j*/) { ++count; });
  return count;
}

/// The position of the arc from u to v. Precondition: there is one.
inline std::uint64_t arc_of(const rows_view& graph, vertex u, vertex v) {
  const auto row = graph.row(u);
  return graph.offsets[u] + (std::lower_bound(row.begin(), row.end(), v) - row.begin());
}

inline bool are_linked(const rows_view& graph, vertex u, vertex v) {
  const auto row = graph.row(u);
  return std::binary_search(row.begin(), row.end(), v);
}

/// The rows as the method reads them: without their weights, unless it is weighted.
inline rows_view rows_for(rows_view graph, const link_method& method) {
  if (!method.weighted) graph.weights = {};
  return graph;
}

std::vector<vertex_pair> edges_of(const rows_view& graph);

struct link_groups {
  cover communities{};
  inverted_index memberships{};
  std::vector<std::uint32_t> arc_labels{};  ///< Only of link communities.
};

/// Precondition: the basis is resolved.
link_groups find_link_groups(const csr_graph& graph, community_basis basis, const cover& given,
                             std::uint64_t random_seed, const run_options& run);

}  // namespace detail
}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/predict/detail/link_metrics.ipp>
#endif
