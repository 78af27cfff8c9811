/// @file
/// The metrics that score a pair of vertices as a possible link.
///
/// Two vertices are more likely to be linked if they have common neighbours. They are more likely
/// still if those neighbours are in their communities, since a neighbour from another part of one's
/// life seldom leads to a link. The metrics with communities are from chapter 3 of Sucheta
/// Soundarajan, "Communities in Social Networks" (2013).
///
/// In some graphs a vertex links to the partners of similar vertices, and not to the similar
/// vertices themselves. Paths of length three suit such graphs. Those metrics are from Kovács et
/// al., "Network-based prediction of protein interactions".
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

/// A formula that scores a pair of vertices a and b.
///
/// Below, c is a common neighbour of a and b, and d is the degree. The metrics from `cn1` to
/// `ra_edge1` use communities. `docs/links.md` gives the forms with weights.
enum class link_metric {
  cn,           ///< The number of common neighbours.
  jaccard,      ///< `cn / (d(a) + d(b) - cn)`.
  sorensen,     ///< `cn / (d(a) + d(b))`.
  lhn,          ///< The index of Leicht, Holme and Newman, `cn / (d(a) * d(b))`.
  ra,           ///< Resource allocation, which is the sum of `1 / d(c)`.
  adamic_adar,  ///< The sum of `1 / ln d(c)`.
  cn1,          ///< `cn`, plus 1 for each c and each community that holds a, b and c.
  cn2,          ///< `cn`, plus 1 for each community that holds a and b.
  cn3,          ///< `cn1`, plus 1 for each community that holds a and b.
  cn_edge1,     ///< `cn`, plus 1 for each c whose two edges are in one link community.
  cn_edge2,     ///< `cn_edge1`, plus 1 for each community that holds a and b.
  ra1,          ///< Like `cn1`, but the term of each c is divided by `d(c)`.
  ra_edge1,     ///< Like `cn_edge1`, but the term of each c is divided by `d(c)`.
  l3,           ///< The sum of `1 / sqrt(d(u) * d(v))` over the paths a, u, v, b.
  l3_count,     ///< The number of paths of length three from a to b.
  automatic,    ///< The metric that default_link_metric() gives for the graph.
};

/// Where the communities of a link metric come from.
enum class community_basis {
  /// Link communities for the three edge metrics, and Louvain for the other metrics.
  automatic,
  louvain,           ///< The partition that kith::louvain() finds.
  infomap,           ///< The partition that kith::infomap() finds.
  link_communities,  ///< The groups of edges that kith::link_communities() finds.
  given,             ///< The `communities` of the options.
};

namespace detail {

inline constexpr auto link_metric_rows = std::to_array<named_value<link_metric>>({
    {"auto", link_metric::automatic},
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

/// A metric, together with the communities that it uses.
struct link_method {
  /// The formula that scores a pair.
  link_metric metric = link_metric::automatic;
  /// Where the communities come from. It is ignored if the metric uses no communities.
  community_basis basis = community_basis::automatic;
  /// If true and the graph has weights, the weighted form of the metric is used. The search for
  /// communities uses the weights in either case.
  bool weighted = false;

  /// Returns true if all fields are equal.
  friend bool operator==(const link_method&, const link_method&) = default;
};

/// A pair of vertices with its score.
struct predicted_link {
  /// One end of the pair. It is the seed in predict_links_from(), and otherwise the lower vertex.
  vertex from = 0;
  /// The other end of the pair.
  vertex to = 0;
  /// A higher score means that the link is more likely.
  double score = 0;

  /// Returns true if all fields are equal.
  friend bool operator==(const predicted_link&, const predicted_link&) = default;
};

/// Returns true if the metric needs communities, as those from `cn1` to `ra_edge1` do.
inline bool uses_communities(link_metric metric) {
  return metric >= link_metric::cn1 && metric <= link_metric::ra_edge1;
}

/// Returns true for `l3` and `l3_count`, which count paths of length three.
inline bool uses_paths_of_three(link_metric metric) {
  return metric == link_metric::l3 || metric == link_metric::l3_count;
}

namespace detail {

using vertex_pair = std::pair<vertex, vertex>;

/// Orders links by falling score. In a tie, the lower pair comes first.
inline bool is_likelier(const predicted_link& a, const predicted_link& b) {
  return a.score != b.score ? a.score > b.score : std::pair(a.from, a.to) < std::pair(b.from, b.to);
}

/// Calls visit(i, j) for each a[i] == b[j]. Both lists must be in ascending order. If one list is
/// much longer than the other, it is searched by bisection.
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

/// Returns the position of the arc from u to v. Precondition: the arc exists.
inline std::uint64_t arc_of(const rows_view& graph, vertex u, vertex v) {
  const auto row = graph.row(u);
  return graph.offsets[u] + (std::lower_bound(row.begin(), row.end(), v) - row.begin());
}

inline bool are_linked(const rows_view& graph, vertex u, vertex v) {
  const auto row = graph.row(u);
  return std::binary_search(row.begin(), row.end(), v);
}

inline std::vector<vertex_pair> edges_of(const rows_view& graph) {
  std::vector<vertex_pair> edges;
  edges.reserve(graph.targets.size() / 2);
  for (vertex v = 0; v < graph.size(); ++v) {
    for (const vertex u : graph.row(v)) {
      if (v < u) edges.emplace_back(v, u);
    }
  }
  return edges;
}

}  // namespace detail
}  // namespace kith
