/// @file
/// Tests whether a set keeps more of its edges than chance would give it.
///
/// Even a random graph has sets that look like communities, and any method will find them. So it is
/// not enough to ask how likely this one set is to be so good. The test asks how likely it is that
/// *any* set around a given vertex is so good, in a random graph where the set has the same total
/// degree. It counts all the sets that a search could have chosen, so it holds for every method,
/// and for a set that was picked by eye. The price is that it is cautious about small, loose sets.
///
/// Kojaku and Masuda explain the danger in "A generalised significance test for individual
/// communities in networks". Like Palowitch's FOCS, this test reads only the members' edges.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include <kith/graph/cover.hpp>
#include <kith/measure/detail/chance_law.hpp>
#include <kith/measure/quality.hpp>

namespace kith {

/// A set is better than chance if its p-value is at most this.
inline constexpr double significance_level = 0.05;

/// The result of a test against chance.
struct significance {
  /// An upper bound on the chance that a random graph has so good a set. Lower is better.
  double p_value = 1;

  /// Whether the p-value is at most significance_level.
  bool better_than_chance = false;

  /// Compares both fields.
  friend bool operator==(const significance&, const significance&) = default;
};

namespace detail {

/// The whole graph, and its volume without weights.
template <indexed_graph G>
std::pair<chance_world, double> world_of(const G& graph) {
  const chance_world world{static_cast<double>(kith::vertex_count(graph)),
                           total_volume(graph).value_or(0)};
  if (!kith::has_weights(graph)) return {world, world.volume};
  if constexpr (requires { graph.edge_count(); })
    return {world, 2 * static_cast<double>(graph.edge_count())};
  double ends = 0;
  for (const auto v : all_vertices(graph)) ends += static_cast<double>(kith::degree(graph, v));
  return {world, ends};
}

template <indexed_graph G>
significance significance_in(const G& graph, const seeds_of<G>& members,
                             const std::pair<chance_world, double>& world, workspace& space) {
  require_sound_members(graph, members, space);
  auto slots = make_slot_map(graph, space);
  set_edges set;
  for (const auto v : members.vertices()) {
    set.add_member(kith::has_weights(graph), [&](const auto& visit) {
      for_each_edge(graph, v, true, [&](const vertex_t<G>& u, double weight) {
        visit(weight, slots.find(u) != no_slot);
      });
    });
    slots.insert(v);
  }
  const double p_value = searched_p_value(set, world.first, world.second);
  return {p_value, p_value <= significance_level};
}

}  // namespace detail

/// Tests a set against chance. If the graph has weights, either the edges or their weights may show
/// that the set is better than chance.
///
/// @throws unknown_vertex if a member is not in the graph.
/// @throws graph_error if the members' edges are not those of a simple, undirected graph.
/// @complexity Linear in the sum of the degrees of the members. A graph that does not keep its own
/// totals is also asked for the degree of every vertex.
template <indexed_graph G>
significance significance_of(const G& graph, const seeds_of<G>& members,
                             workspace& space = thread_workspace()) {
  return detail::significance_in(graph, members, detail::world_of(graph), space);
}

/// Returns significance_of() for each community of a cover, in the same order.
///
/// @throws unknown_vertex if a member is not in the graph.
/// @throws graph_error if the members' edges are not those of a simple, undirected graph.
/// @complexity Linear in the number of vertices and in the sum of the degrees of all the members.
template <indexed_graph G>
std::vector<significance> significance_of_each(const G& graph, const cover& communities,
                                               workspace& space = thread_workspace()) {
  detail::require_members_below(communities, kith::vertex_count(graph));
  const auto world = detail::world_of(graph);
  std::vector<significance> all;
  all.reserve(communities.size());
  for (const auto& members : communities) {
    all.push_back(detail::significance_in(
        graph, std::vector<vertex_t<G>>(members.begin(), members.end()), world, space));
  }
  return all;
}

}  // namespace kith
