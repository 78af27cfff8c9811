/// @file
/// Measures how well one set of vertices is separated from the rest of its graph. totals_of() reads
/// the graph once, and each measure is then a formula of those totals.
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

/// The sums from which the quality of a set is computed. If the graph has weights, they are sums of
/// weights. Otherwise they count edges.
struct set_totals {
  /// The number of members.
  std::size_t size = 0;
  /// The sum of the strengths of the members. An edge inside the set counts twice.
  double volume = 0;
  /// The total weight of the edges that leave the set.
  double cut = 0;
  /// The volume of the whole graph, or nothing if the graph cannot tell it.
  std::optional<double> graph_volume{};

  /// Returns whether every edge of the graph is inside the set. It is false if the volume of the
  /// graph is unknown.
  [[nodiscard]] bool holds_every_edge() const {
    constexpr double summing_error = 1e-9;
    return graph_volume && cut == 0 && volume >= *graph_volume * (1 - summing_error);
  }
};

/// Returns cut / min(volume, graph volume - volume), or cut / volume if the volume of the graph is
/// unknown. Lower is better. It is 1 if the set or the rest of the graph has no edge.
inline double conductance(const set_totals& set) {
  if (set.volume == 0 || set.holds_every_edge()) return 1;
  const double rest = set.graph_volume ? *set.graph_volume - set.volume : set.volume;
  return set.cut / std::max(std::min(set.volume, rest), set.cut);
}

/// Returns the share of the graph's weight that is inside the set, minus the share that chance
/// would put there. Higher is better. It is 0 for a graph without edges.
///
/// @throws argument_error if the volume of the graph is unknown.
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

/// A cut is right only if each edge is listed once, and each inner one from both ends.
template <local_graph G>
void require_sound_members(const G& graph, const seeds_of<G>& members, workspace& space) {
  require_members(graph, members);
  detail::prefetch(graph, members.vertices());
  if constexpr (!is_sound<G>) {
    for (const auto& v : members.vertices()) checked_row(graph, v);
    copy_induced(graph, members.vertices(), edge_weights::use, space);
  }
}

}  // namespace detail

/// Returns the totals of a set, from which conductance() and modularity() are computed.
///
/// @throws unknown_vertex if a member is not in the graph.
/// @throws graph_error if the members' edges are not those of a simple, undirected graph.
/// @complexity Linear in the sum of the degrees of the members. An indexed graph that does not keep
/// its own volume is read in full.
template <local_graph G>
set_totals totals_of(const G& graph, const seeds_of<G>& members,
                     workspace& space = thread_workspace()) {
  detail::growing_set<G> set(graph, space);
  detail::require_sound_members(graph, members, space);
  for (const auto& v : members.vertices()) set.add(v);
  set_totals totals = set.totals();
  totals.graph_volume = detail::total_volume(graph);
  return totals;
}

KITH_PREBUILT(totals_of<csr_graph>);

}  // namespace kith
