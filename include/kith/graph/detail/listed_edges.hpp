// Reads the edges of a vertex as its graph lists them, without checks. Methods use edges.hpp
// instead.
#pragma once

#include <concepts>

#include <kith/graph/concepts.hpp>

namespace kith::detail {

enum class edge_weights { ignore, use };

/// Within this range, the sum, product or quotient of two weights cannot overflow or underflow.
inline bool is_usable_weight(double weight) {
  return weight >= 1e-100 && weight <= 1e100;
}
inline constexpr const char* usable_weights = "a positive number from 1e-100 to 1e100";

/// Returns whether this can be a sum of usable weights.
inline bool is_usable_sum(double sum) {
  return sum == 0 || (sum >= 1e-100 && sum <= 1e120);
}

template <local_graph G>
bool lists_weights(const G& graph) {
  if constexpr (requires { graph_traits<G>::has_weights(graph); }) {
    return offers_weights<G> && graph_traits<G>::has_weights(graph);
  } else {
    return offers_weights<G>;
  }
}

/// Calls visit(neighbour, weight) for each edge of `v`. The weight is 1 unless the graph has
/// weights and `use_weights` is true.
template <local_graph G, std::invocable<vertex_t<G>, double> Visit>
void for_each_listed_edge(const G& graph, const vertex_t<G>& v, bool use_weights,
                          const Visit& visit) {
  if constexpr (offers_weights<G>) {
    // A graph that may be at fault is always read through the list that is checked.
    if ((use_weights || !is_sound<G>)&&lists_weights(graph)) {
      for (const auto& [u, weight] : graph_traits<G>::weighted_neighbors(graph, v))
        visit(u, use_weights ? static_cast<double>(weight) : 1.0);
      return;
    }
  }
  for (const auto& u : kith::neighbors(graph, v)) visit(u, 1.0);
}

}  // namespace kith::detail
