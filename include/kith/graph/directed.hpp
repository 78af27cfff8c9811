/// @file
/// Graphs whose edges have directions.
///
/// An edge with a direction is an *arc*. Two vertices have a *tie* if there is an arc between them
/// in either direction, which weighs as much as its heavier arc, plus half of the other arc.
/// A directed graph lists its ties as its edges, so every method can read it. The walks and the
/// default method also read the arcs. docs/directed.md says how.
#pragma once

#include <algorithm>
#include <cstddef>
#include <ranges>
#include <utility>
#include <vector>

#include <kith/graph/detail/edges.hpp>

namespace kith {

/// Which way a walk takes on a directed graph. On any other graph, all three are the same.
enum class arc_rule {
  follow,   ///< From the source of an arc to its target.
  reverse,  ///< From the target of an arc to its source.
  ignore,   ///< Both ways, along the ties.
};

namespace detail {

template <class G>
concept offers_arcs = local_graph<G> && requires(const G& g, const vertex_t<G>& v) {
  { graph_traits<G>::out_arcs(g, v) } -> std::ranges::input_range;
  { graph_traits<G>::in_arcs(g, v) } -> std::ranges::input_range;
};

}  // namespace detail

/// Returns whether the graph has arcs beside its ties.
template <local_graph G>
bool is_directed([[maybe_unused]] const G& graph) {
  if constexpr (requires { graph_traits<G>::is_directed(graph); }) {
    return detail::offers_arcs<G> && graph_traits<G>::is_directed(graph);
  } else {
    return detail::offers_arcs<G>;
  }
}

namespace detail {

/// Orders by the other end alone, because a faulty weight may be NaN.
template <vertex_like V, std::ranges::input_range Arcs>
edge_row<V> sorted_arcs(Arcs&& arcs) {
  edge_row<V> row;
  if constexpr (std::ranges::sized_range<Arcs>) row.reserve(std::ranges::size(arcs));
  for (const auto& [u, weight] : std::forward<Arcs>(arcs)) row.emplace_back(u, weight);
  const auto is_before = [](const auto& a, const auto& b) { return a.first < b.first; };
  if (!std::is_sorted(row.begin(), row.end(), is_before))
    std::sort(row.begin(), row.end(), is_before);
  return row;
}

/// Merges the sorted arcs that leave and enter one vertex. A loop, a parallel arc or an unusable
/// weight stays one in the result, where the usual checks find it.
template <vertex_like V>
edge_row<V> ties_of(const edge_row<V>& out, const edge_row<V>& in) {
  edge_row<V> ties;
  ties.reserve(out.size() + in.size());
  auto back = in.begin();
  for (const auto& arc : out) {
    while (back != in.end() && back->first < arc.first) ties.push_back(*back++);
    double& weight = ties.emplace_back(arc).second;
    if (back == in.end() || back->first != arc.first) continue;
    const double other = (back++)->second;
    const double both = std::max(weight, other) + std::min(weight, other) / 2;
    if (is_usable_weight(weight))
      weight = is_usable_weight(other) ? std::min(both, heaviest_weight) : other;
  }
  ties.insert(ties.end(), back, in.end());
  return ties;
}

/// The arcs along which a walk leaves `v`, in ascending order. Throws graph_error at a fault.
/// Precondition: the graph is directed, and the rule is not `ignore`.
template <local_graph G>
edge_row<vertex_t<G>> arcs_from([[maybe_unused]] const G& graph,
                                [[maybe_unused]] const vertex_t<G>& v,
                                [[maybe_unused]] arc_rule rule) {
  using V = vertex_t<G>;
  edge_row<V> row;
  if constexpr (offers_arcs<G>) {
    row = rule == arc_rule::follow ? sorted_arcs<V>(graph_traits<G>::out_arcs(graph, v))
                                   : sorted_arcs<V>(graph_traits<G>::in_arcs(graph, v));
    const auto is_other_vertex = other_vertex_test(graph, v);
    for (std::size_t i = 0; !is_sound<G> && i < row.size(); ++i) {
      if (!is_other_vertex(row[i].first) || !is_usable_weight(row[i].second) ||
          (i > 0 && row[i - 1].first == row[i].first))
        refuse_edges(graph, v);
    }
  }
  return row;
}

}  // namespace detail
}  // namespace kith
