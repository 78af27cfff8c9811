// Finds and describes the faults of a graph that kith did not build. This is the slow, exact check.
// Methods make quick checks as they read, and call these functions when a quick check fails.
#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <span>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include <kith/core/error.hpp>
#include <kith/core/text.hpp>
#include <kith/graph/concepts.hpp>

namespace kith::detail {

enum class edge_weights { ignore, use };

/// Within this range, the sum, product or quotient of two weights cannot overflow or underflow.
inline constexpr double heaviest_weight = 1e100;
inline bool is_usable_weight(double weight) {
  return weight >= 1e-100 && weight <= heaviest_weight;
}
inline constexpr const char* usable_weights = "a positive number from 1e-100 to 1e100";

/// Returns whether this can be a sum of usable weights.
inline bool is_usable_sum(double sum) {
  return sum == 0 || (sum >= 1e-100 && sum <= 1e120);
}

/// Calls visit(neighbour, weight) for each edge of `v`, without checks. The weight is 1 unless the
/// graph has weights and `use_weights` is true. Methods use edges.hpp instead.
template <local_graph G, std::invocable<vertex_t<G>, double> Visit>
void for_each_listed_edge(const G& graph, const vertex_t<G>& v, bool use_weights,
                          const Visit& visit) {
  if constexpr (offers_weights<G>) {
    // A graph that may be at fault is always read through the list that is checked.
    if ((use_weights || !is_sound<G>)&&kith::has_weights(graph)) {
      for (const auto& [u, weight] : graph_traits<G>::weighted_neighbors(graph, v))
        visit(u, use_weights ? static_cast<double>(weight) : 1.0);
      return;
    }
  }
  for (const auto& u : kith::neighbors(graph, v)) visit(u, 1.0);
}

/// The relative difference that is allowed between the weights that the two ends give one edge.
/// They can differ if, for example, each was computed as a float.
inline constexpr double weight_tolerance = 1e-5;

inline bool are_close(double a, double b, double tolerance) {
  return std::abs(a - b) <= tolerance * std::max(a, b);
}

template <local_graph G>
[[noreturn]] void refuse_graph(const vertex_t<G>& v, const std::string& fault) {
  throw graph_error(describe_vertex(v) + " " + fault +
                    (indexed_graph<G> ? "; kith::simple_graph_of(graph) makes a sound copy"
                                      : "; its graph_traits must describe a simple graph"));
}

template <class G>
concept keeps_strengths = local_graph<G> && requires(const G& graph, const vertex_t<G>& v) {
  graph_traits<G>::strength(graph, v);
};

template <vertex_like V>
using edge_row = std::vector<std::pair<V, double>>;

/// Returns the edges of `v` in ascending order, after making every check that needs no other row.
template <local_graph G>
edge_row<vertex_t<G>> checked_row(const G& graph, const vertex_t<G>& v) {
  const auto fail = [&](const std::string& fault) { refuse_graph<G>(v, fault); };
  edge_row<vertex_t<G>> row;
  if (!may_contain(graph, v)) return row;
  double sum = 0;
  for_each_listed_edge(graph, v, true, [&](const vertex_t<G>& u, double weight) {
    if (!may_contain(graph, u)) fail("lists " + describe_vertex(u) + ", which is not in the graph");
    if (u == v) fail("has a loop");
    if (!is_usable_weight(weight))
      fail("has an edge of weight " + to_text(weight) + "; a weight must be " + usable_weights);
    row.emplace_back(u, weight);
    sum += weight;
  });
  std::sort(row.begin(), row.end());
  const auto repeat = std::adjacent_find(
      row.begin(), row.end(), [](const auto& a, const auto& b) { return a.first == b.first; });
  if (repeat != row.end()) fail("lists " + describe_vertex(repeat->first) + " twice");
  if (row.size() != kith::degree(graph, v)) {
    fail("has degree " + to_text(kith::degree(graph, v)) + " but lists " + to_text(row.size()) +
         " neighbours");
  }
  if constexpr (keeps_strengths<G>) {
    const auto strength = static_cast<double>(graph_traits<G>::strength(graph, v));
    if (!std::isfinite(strength) || !are_close(strength, sum, weight_tolerance))
      fail("has strength " + to_text(strength) + " but its weights add up to " + to_text(sum));
  }
  return row;
}

template <local_graph G>
void require_reverse(const vertex_t<G>& v, const std::pair<vertex_t<G>, double>& edge,
                     const edge_row<vertex_t<G>>& far_row, double tolerance) {
  const auto back = std::lower_bound(far_row.begin(), far_row.end(), std::pair(v, 0.0));
  const bool is_listed = back != far_row.end() && back->first == v;
  if (is_listed && are_close(back->second, edge.second, tolerance)) return;
  refuse_graph<G>(v, "lists " + describe_vertex(edge.first) +
                         (is_listed ? ", which gives that edge another weight"
                                    : ", which does not list it back; graphs must be undirected"));
}

/// Throws unless the edges of `vertices` are sound, and are listed from their other ends too.
template <local_graph G>
void require_sound_edges(const G& graph, std::span<const vertex_t<G>> vertices,
                         double tolerance = weight_tolerance) {
  std::unordered_map<vertex_t<G>, edge_row<vertex_t<G>>> rows;
  const auto row_of = [&](const vertex_t<G>& v) -> const auto& {
    const auto [entry, is_new] = rows.try_emplace(v);
    if (is_new) entry->second = checked_row(graph, v);
    return entry->second;
  };
  for (const auto& v : vertices) {
    for (const auto& edge : row_of(v)) require_reverse<G>(v, edge, row_of(edge.first), tolerance);
  }
}

/// Throws a graph_error that describes the fault, for a vertex whose edges failed a quick check.
template <local_graph G>
[[noreturn]] void refuse_edges(const G& graph, const vertex_t<G>& v) {
  require_sound_edges(graph, {&v, 1});
  refuse_graph<G>(v, "lists different edges each time that it is read");
}

}  // namespace kith::detail
