/// @file
/// Recognises two-sided (bipartite) graphs, in which every edge joins two different kinds of
/// vertex, such as a person and a film.
///
/// This matters for link prediction. In such a graph, common neighbours join only pairs within one
/// side, which can never be linked, while link_metric::l3 joins only pairs across the sides. The
/// test is a breadth-first search that puts each neighbour on the opposite side.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <kith/core/detail/random.hpp>
#include <kith/graph/components.hpp>
#include <kith/graph/detail/rows.hpp>
#include <kith/predict/link_metrics.hpp>

namespace kith {
namespace detail {

/// The two sides are told apart by their sizes within each connected component.
enum class graph_side : std::uint8_t { unknown, smaller, larger };

inline graph_side opposite(graph_side side) {
  return side == graph_side::smaller ? graph_side::larger : graph_side::smaller;
}

/// Grows `component` from its first vertex, which has a side. Returns false if it meets an edge
/// within one side.
inline bool spread_sides(std::span<const rows_view> graphs, std::vector<vertex>& component,
                         std::vector<graph_side>& sides) {
  for (std::size_t next = 0; next < component.size(); ++next) {
    const vertex v = component[next];
    for (const rows_view& graph : graphs) {
      for (const vertex u : graph.row(v)) {
        if (sides[u] == sides[v]) return false;
        if (sides[u] == graph_side::unknown) component.push_back(u);
        sides[u] = opposite(sides[v]);
      }
    }
  }
  return true;
}

/// Returns the side of each vertex under the edges of all these graphs, which have the same
/// vertices. The result is empty if there are no two sides.
inline std::vector<graph_side> sides_of(std::span<const rows_view> graphs) {
  std::vector<graph_side> sides(graphs.front().size(), graph_side::unknown);
  std::vector<vertex> component;
  for (vertex first = 0; first < sides.size(); ++first) {
    if (sides[first] != graph_side::unknown) continue;
    sides[first] = graph_side::smaller;
    component.assign(1, first);
    if (!spread_sides(graphs, component, sides)) return {};
    const auto with_first =
        std::ranges::count(component, graph_side::smaller, [&](vertex v) { return sides[v]; });
    if (2 * with_first <= std::ssize(component)) continue;
    for (const vertex v : component) sides[v] = opposite(sides[v]);
  }
  return sides;
}

/// Returns how many random paths of two edges, and how many of three, an edge closes into a cycle.
inline std::array<std::size_t, 2> count_closed_paths(const csr_graph& graph, std::size_t paths) {
  const rows_view rows(graph);
  random_source random(1);
  std::array<std::size_t, 2> closed{};
  const auto step_from = [&](vertex v) { return rows.row(v)[random.below(rows.degree(v))]; };
  for (std::size_t i = 0; i < paths; ++i) {
    const vertex a = rows.targets[random.below(rows.targets.size())];
    const vertex b = step_from(a);
    const vertex c = step_from(b);
    const vertex d = step_from(c);
    if (a == c || b == d) continue;
    closed[0] += are_linked(rows, a, c) ? 1 : 0;
    closed[1] += are_linked(rows, a, d) ? 1 : 0;
  }
  return closed;
}

}  // namespace detail

/// Returns true if the vertices can be divided into two sides so that no edge lies within a side.
/// This is true of every graph without cycles.
///
/// @throws graph_error if a graph of your own type is faulty.
/// @complexity O(vertices + edges).
template <indexed_graph G>
bool is_two_sided(const G& graph) {
  const csr_graph& rows = detail::as_csr(graph);
  return detail::sides_of(std::array{detail::rows_view(rows)}).size() == rows.vertex_count();
}

/// Returns true if the graph is two-sided and also has a cycle. A graph without cycles always has
/// two sides, so they are no evidence of two kinds of vertex. Use this test to choose a link metric
/// automatically.
///
/// @throws graph_error if a graph of your own type is faulty.
/// @complexity O(vertices + edges).
template <indexed_graph G>
bool is_clearly_two_sided(const G& graph) {
  const csr_graph& rows = detail::as_csr(graph);
  // A forest has one edge fewer than vertices in each component. Any more edges close a cycle.
  return is_two_sided(rows) &&
         rows.edge_count() + kith::connected_components(rows).count > rows.vertex_count();
}

/// Returns true if the graph's edges close squares at least twenty times as often as triangles, as
/// those of a two-sided graph with a few stray edges do. link_metric::l3 then suits it better than
/// common neighbours. The test follows a fixed sample of paths.
///
/// @throws graph_error if a graph of your own type is faulty.
/// @complexity O(log d) for each of at most 100,000 paths, where d is the highest degree.
template <indexed_graph G>
bool is_nearly_two_sided(const G& graph) {
  const csr_graph& rows = detail::as_csr(graph);
  const auto [triangles, squares] =
      detail::count_closed_paths(rows, std::min<std::size_t>(100 * rows.edge_count(), 100'000));
  return squares >= 20 * (triangles + 1);
}

/// Returns the metric that scores best on such a graph: `l3` if it is clearly or nearly two-sided,
/// `ra` if its hubs are too large for link communities, and otherwise `ra_edge1`.
///
/// @complexity O(vertices + edges).
inline link_metric default_link_metric(const csr_graph& graph, bool may_be_two_sided = true) {
  if (may_be_two_sided && (is_clearly_two_sided(graph) || is_nearly_two_sided(graph)))
    return link_metric::l3;
  double pairs = 0;
  for (vertex v = 0; v < graph.vertex_count(); ++v) pairs += detail::pairs_among(graph.degree(v));
  return pairs > link_community_options().max_pairs ? link_metric::ra : link_metric::ra_edge1;
}

}  // namespace kith
