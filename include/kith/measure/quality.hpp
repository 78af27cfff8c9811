// How well a set stands apart from the rest of its graph.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>

#include <kith/core/detail/linkage.hpp>
#include <kith/graph/detail/slot_map.hpp>
#include <kith/graph/detail/subgraph.hpp>
#include <kith/graph/seeds.hpp>
#include <kith/graph/weights.hpp>

namespace kith {

/// The sums that qualities are made of, in weights where the graph has them.
struct set_totals {
  std::size_t size = 0;
  double volume = 0;                     ///< The members' strengths.
  double cut = 0;                        ///< The edges that leave the set.
  std::optional<double> graph_volume{};  ///< Empty where the graph cannot tell.

  /// Whether no edge of the graph lies outside the set.
  [[nodiscard]] bool holds_every_edge() const {
    constexpr double summing_error = 1e-9;
    return graph_volume && cut == 0 && volume >= *graph_volume * (1 - summing_error);
  }
};

/// cut / min(volume, graph volume - volume), or cut / volume where the graph's is unknown. Lower is
/// better. It is 1 where either side has no edge.
inline double conductance(const set_totals& set) {
  if (set.volume == 0 || set.holds_every_edge()) return 1;
  const double rest = set.graph_volume ? *set.graph_volume - set.volume : set.volume;
  return set.cut / std::max(std::min(set.volume, rest), set.cut);
}

/// The share of the graph's weight inside the set, less what chance would put there. Higher is
/// better. Throws argument_error where the graph's volume is unknown.
inline double modularity(const set_totals& set) {
  if (!set.graph_volume) throw argument_error("modularity needs a graph that knows its volume");
  if (*set.graph_volume == 0) return 0;
  const double share = set.volume / *set.graph_volume;
  return (set.volume - set.cut) / *set.graph_volume - share * share;
}

namespace detail {

/// A set that grows a vertex at a time, each in O(degree).
template <local_graph G>
class growing_set {
 public:
  growing_set(const G& graph, workspace& space)
      : graph_(&graph), members_(make_slot_map(graph, space)) {}

  /// Precondition: v is not a member.
  void add(const vertex_t<G>& v) {
    double strength = 0;
    double inner_weight = 0;
    std::size_t edges = 0;
    std::size_t inner_edges = 0;
    for_each_edge(*graph_, v, true, [&](const vertex_t<G>& u, double weight) {
      const std::size_t is_inner = members_.find(u) != no_slot ? 1 : 0;
      strength += weight;
      inner_weight += weight * static_cast<double>(is_inner);
      ++edges;
      inner_edges += is_inner;
    });
    members_.insert(v);
    ++totals_.size;
    totals_.volume += strength;
    // The count is exact, so a set that no edge leaves has a cut of exactly 0.
    cut_edges_ = cut_edges_ + edges - 2 * inner_edges;
    totals_.cut = cut_edges_ == 0 ? 0 : std::max(0.0, totals_.cut + strength - 2 * inner_weight);
  }

  /// Without the graph's volume.
  [[nodiscard]] const set_totals& totals() const { return totals_; }

 private:
  const G* graph_;
  slot_map<G> members_;
  set_totals totals_;
  std::size_t cut_edges_ = 0;
};

}  // namespace detail

/// O(the members' degrees), and O(graph) for an indexed graph that does not keep its volume.
/// Throws unknown_vertex.
template <local_graph G>
set_totals totals_of(const G& graph, const seeds_of<G>& members,
                     workspace& space = thread_workspace()) {
  detail::growing_set<G> set(graph, space);
  for (const auto& v : members.vertices()) detail::require_vertex(graph, v);
  detail::prefetch(graph, members.vertices());
  if constexpr (!detail::is_sound<G>) {
    // The cut is right only if each edge is listed once, and each inner one from both ends.
    for (const auto& v : members.vertices()) detail::checked_row(graph, v);
    detail::copy_induced(graph, members.vertices(), detail::edge_weights::use, space);
  }
  for (const auto& v : members.vertices()) set.add(v);
  set_totals totals = set.totals();
  totals.graph_volume = detail::total_volume(graph);
  return totals;
}

KITH_PREBUILT(totals_of<csr_graph>);

}  // namespace kith
