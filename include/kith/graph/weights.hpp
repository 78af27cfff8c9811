// Weights and volumes for any graph. One without weights has 1 on every edge.
#pragma once

#include <concepts>
#include <cstddef>
#include <limits>
#include <optional>
#include <ranges>
#include <span>
#include <utility>

#include <kith/core/detail/text.hpp>
#include <kith/graph/concepts.hpp>

namespace kith {

template <local_graph G>
bool has_weights(const G& graph) {
  if constexpr (requires { graph_traits<G>::has_weights(graph); }) {
    return detail::offers_weights<G> && graph_traits<G>::has_weights(graph);
  } else {
    return detail::offers_weights<G>;
  }
}

/// A range of (neighbour, weight) pairs.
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

/// The sum of v's weights. O(degree) on a weighted graph that does not keep it.
template <local_graph G>
double strength(const G& graph, const vertex_t<G>& v) {
  if constexpr (requires { graph_traits<G>::strength(graph, v); }) {
    return graph_traits<G>::strength(graph, v);
  } else {
    if (!kith::has_weights(graph)) return static_cast<double>(kith::degree(graph, v));
    double sum = 0;
    for (const auto& [u, weight] : kith::weighted_neighbors(graph, v)) sum += weight;
    return sum;
  }
}

namespace detail {

enum class edge_weights { ignore, use };

/// Within this range, no sum, product or quotient of two weights leaves a double's.
inline bool is_usable_weight(double weight) {
  return weight >= 1e-100 && weight <= 1e100;
}
inline constexpr const char* usable_weights = "a positive number from 1e-100 to 1e100";

/// Calls visit(neighbour, weight), with a constant 1 unless the graph has weights and they are
/// wanted.
template <local_graph G, std::invocable<vertex_t<G>, double> Visit>
void for_each_edge(const G& graph, const vertex_t<G>& v, bool use_weights, const Visit& visit) {
  if constexpr (offers_weights<G>) {
    if (use_weights && kith::has_weights(graph)) {
      for (const auto& [u, weight] : kith::weighted_neighbors(graph, v)) visit(u, weight);
      return;
    }
  }
  for (const auto& u : kith::neighbors(graph, v)) visit(u, 1.0);
}

/// The sum of all strengths, where it can be known. An indexed graph that does not keep it is
/// added up only until `enough` is passed, which keeps a local caller's cost local.
template <local_graph G>
std::optional<double> total_volume(const G& graph,
                                   double enough = std::numeric_limits<double>::infinity()) {
  if constexpr (knows_volume<G>) {
    return static_cast<double>(graph_traits<G>::total_volume(graph));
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
