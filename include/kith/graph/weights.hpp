/// @file
/// Reads the weights of any graph. In a graph without weights, every edge has the weight 1, so the
/// same code serves both kinds.
#pragma once

#include <concepts>
#include <cstddef>
#include <limits>
#include <optional>
#include <ranges>
#include <span>
#include <utility>

#include <kith/core/text.hpp>
#include <kith/graph/concepts.hpp>
#include <kith/graph/detail/edges.hpp>

namespace kith {

/// Returns a range of pairs: each neighbour of `v`, with the weight of the edge to it.
///
/// @pre `v` is a vertex of the graph.
template <local_graph G>
decltype(auto) weighted_neighbors(const G& graph, const vertex_t<G>& v) {
  if constexpr (detail::offers_weights<G>) {
    return graph_traits<G>::weighted_neighbors(graph, v);
  } else {
    return std::views::transform(kith::neighbors(graph, v), [](const vertex_t<G>& u) {
      return std::pair<vertex_t<G>, double>(u, 1);
    });
  }
}

/// Returns the strength of `v`, which is the sum of the weights of its edges. Without weights, this
/// is its degree.
///
/// @pre `v` is a vertex of the graph.
/// @throws graph_error if it finds a weight or a stored strength that is out of range.
/// @complexity Linear in the degree if the graph has weights but does not store the strengths.
template <local_graph G>
double strength(const G& graph, const vertex_t<G>& v) {
  if constexpr (detail::keeps_strengths<G>) {
    const auto sum = static_cast<double>(graph_traits<G>::strength(graph, v));
    if constexpr (!detail::is_sound<G>) {
      if (!detail::is_usable_sum(sum)) detail::refuse_edges(graph, v);
    }
    return sum;
  } else {
    if (!kith::has_weights(graph)) return static_cast<double>(kith::degree(graph, v));
    double sum = 0;
    for (const auto& [u, weight] : kith::weighted_neighbors(graph, v)) {
      if constexpr (!detail::is_sound<G>) {
        if (!detail::is_usable_weight(weight)) [[unlikely]]
          detail::refuse_edges(graph, v);
      }
      sum += weight;
    }
    return sum;
  }
}

namespace detail {

template <local_graph G>
[[noreturn]] void refuse_volume(const G& graph, double volume) {
  if constexpr (indexed_graph<G>) {
    for (const auto v : all_vertices(graph)) checked_row(graph, v);
  }
  throw graph_error("the graph gives " + to_text(volume) +
                    " as its total_volume, which must be the sum of all its strengths");
}

/// Returns the sum of all strengths, if it can be known. If an indexed graph does not store that
/// sum, the strengths are added only until the sum exceeds `enough`, so that a local method stays
/// local.
template <local_graph G>
std::optional<double> total_volume(const G& graph,
                                   double enough = std::numeric_limits<double>::infinity()) {
  if constexpr (knows_volume<G>) {
    const auto volume = static_cast<double>(graph_traits<G>::total_volume(graph));
    if constexpr (!is_sound<G>) {
      if (!is_usable_sum(volume)) refuse_volume(graph, volume);
    }
    return volume;
  } else if constexpr (indexed_graph<G>) {
    double sum = 0;
    for (const auto v : all_vertices(graph)) {
      sum += kith::strength(graph, v);
      if (sum > enough) break;
    }
    return sum;
  } else {
    return std::nullopt;
  }
}

/// Pairs each target with the weight beside it, or with 1 where `weights` is null.
template <std::integral V, number Weight>
auto zip_weights(std::span<const V> targets, const Weight* weights) {
  return std::views::transform(
      std::views::iota(std::size_t{0}, targets.size()), [targets, weights](std::size_t i) {
        return std::pair<V, double>(targets[i],
                                    weights != nullptr ? static_cast<double>(weights[i]) : 1.0);
      });
}

}  // namespace detail
}  // namespace kith
