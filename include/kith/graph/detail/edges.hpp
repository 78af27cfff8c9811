// How methods read the edges of a vertex. Whatever a graph lists, a method never sees an unknown
// vertex, a loop, an unusable weight, or more edges than the degree says.
//
// The loops are marked inline because GCC otherwise does not inline them, and then keeps the
// visitor's sums in memory instead of in registers.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <ranges>
#include <utility>

#include <kith/graph/detail/faults.hpp>

namespace kith::detail {

/// Returns a predicate that tests whether a vertex is in the graph and is not `v`.
template <local_graph G>
auto other_vertex_test(const G& graph, const vertex_t<G>& v) {
  if constexpr (indexed_graph<G>) {
    // A negative number wraps around to a large one.
    return [v, count = kith::vertex_count(graph)](vertex_t<G> u) {
      return static_cast<std::uint64_t>(u) < count && u != v;
    };
  } else {
    return [&graph, &v](const vertex_t<G>& u) { return !(u == v) && may_contain(graph, u); };
  }
}

/// A graph whose rows know their lengths, so that a degree is checked once and not at each edge.
template <class G>
concept has_sized_rows =
    local_graph<G> && !counts_own_degrees<G> && requires(const G& graph, const vertex_t<G>& v) {
      { kith::neighbors(graph, v) } -> std::ranges::sized_range;
    };

template <local_graph G>
void check_strength(const G& graph, const vertex_t<G>& v, [[maybe_unused]] double sum) {
  if constexpr (keeps_strengths<G>) {
    const auto strength = static_cast<double>(graph_traits<G>::strength(graph, v));
    if (!are_close(strength, sum, weight_tolerance)) refuse_edges(graph, v);
  }
}

/// Precondition: the graph has no weights.
template <has_sized_rows G, std::invocable<vertex_t<G>, double> Visit>
inline void for_each_checked_neighbor(const G& graph, const vertex_t<G>& v, const Visit& visit) {
  const auto is_other_vertex = other_vertex_test(graph, v);
  auto&& row = kith::neighbors(graph, v);
  const std::size_t degree = kith::degree(graph, v);
  if (std::cmp_not_equal(std::ranges::size(row), degree)) refuse_edges(graph, v);
  check_strength(graph, v, static_cast<double>(degree));
  for (const auto& u : row) {
    if (!is_other_vertex(u)) [[unlikely]]
      refuse_edges(graph, v);
    visit(u, 1.0);
  }
}

template <local_graph G, std::invocable<vertex_t<G>, double> Visit>
inline void for_each_checked_edge(const G& graph, const vertex_t<G>& v, bool use_weights,
                                  const Visit& visit) {
  if constexpr (has_sized_rows<G>) {
    if (!kith::has_weights(graph)) return for_each_checked_neighbor(graph, v, visit);
  }
  const auto is_other_vertex = other_vertex_test(graph, v);
  std::size_t left = 0;
  if constexpr (!counts_own_degrees<G>) left = kith::degree(graph, v);
  [[maybe_unused]] double sum = 0;
  for_each_listed_edge(graph, v, true, [&](const vertex_t<G>& u, double weight) {
    if (!is_other_vertex(u) || !is_usable_weight(weight) || (!counts_own_degrees<G> && left-- == 0))
        [[unlikely]]
      refuse_edges(graph, v);
    if constexpr (keeps_strengths<G>) sum += weight;
    visit(u, use_weights ? weight : 1.0);
  });
  if (left != 0) refuse_edges(graph, v);
  check_strength(graph, v, sum);
}

/// Calls visit(neighbour, weight) for each edge of `v`. The weight is 1 unless the graph has
/// weights and `use_weights` is true. `v` must stay valid during the call. Throws graph_error at a
/// fault.
template <local_graph G, std::invocable<vertex_t<G>, double> Visit>
inline void for_each_edge(const G& graph, const vertex_t<G>& v, bool use_weights,
                          const Visit& visit) {
  if constexpr (is_sound<G>) {
    for_each_listed_edge(graph, v, use_weights, visit);
  } else {
    for_each_checked_edge(graph, v, use_weights, visit);
  }
}

template <local_graph G, std::invocable<vertex_t<G>> Visit>
void for_each_neighbor(const G& graph, const vertex_t<G>& v, const Visit& visit) {
  for_each_edge(graph, v, false, [&](const vertex_t<G>& u, double /*weight*/) { visit(u); });
}

}  // namespace kith::detail
