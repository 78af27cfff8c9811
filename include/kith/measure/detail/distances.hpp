// Breadth-first searches that stay near the vertices from which they start.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <kith/core/detail/tally.hpp>
#include <kith/graph/detail/rows.hpp>
#include <kith/graph/detail/slot_map.hpp>
#include <kith/graph/seeds.hpp>

namespace kith::detail {

/// Returns the vertices within `radius` steps of the centres, in ascending order. A remote graph is
/// asked for one level at a time.
template <local_graph G>
std::vector<vertex_t<G>> within_radius(const G& graph, const seeds_of<G>& centres,
                                       std::size_t radius) {
  auto seen = make_slot_map(graph, thread_workspace());
  for (const auto& v : centres.vertices()) seen.insert(v);
  for (std::size_t step = 0, next = 0; step < radius && next < seen.size(); ++step) {
    detail::prefetch(graph, seen.vertices().subspan(next));
    for (const std::size_t level_end = seen.size(); next < level_end; ++next) {
      const vertex_t<G> v = seen.vertices()[next];
      for_each_neighbor(graph, v, [&](const vertex_t<G>& u) { seen.insert(u); });
    }
  }
  return seeds_of<G>(seen.vertices()).vertices();
}

inline constexpr std::uint32_t out_of_reach = ~std::uint32_t{0};

/// Returns the length of the shortest path to each target in the whole graph, or out_of_reach.
/// Before a level is expanded, each target checks whether it has a neighbour in that level. The
/// search thus never expands the last level, which is usually the largest.
inline std::vector<std::uint32_t> distances_to(const rows_view& graph, vertex source,
                                               std::span<const vertex> targets, workspace& space) {
  std::vector<std::uint32_t> distances(targets.size(), out_of_reach);
  const lease<tally<std::uint32_t>> seen(space);
  seen->reset(graph.size());
  seen->add(source, 1);
  const auto is_seen = [&](vertex v) { return (*seen)[v] != 0; };
  std::size_t left = targets.size();
  std::size_t next = 0;
  for (std::uint32_t steps = 1; next < seen->keys().size(); ++steps) {
    for (std::size_t i = 0; i < targets.size(); ++i) {
      if (distances[i] != out_of_reach ||
          (targets[i] != source && std::ranges::none_of(graph.row(targets[i]), is_seen)))
        continue;
      distances[i] = targets[i] == source ? 0 : steps;
      --left;
    }
    if (left == 0) break;
    for (const std::size_t level_end = seen->keys().size(); next < level_end; ++next) {
      for (const vertex u : graph.row(seen->keys()[next])) seen->add(u, is_seen(u) ? 0 : 1);
    }
  }
  return distances;
}

}  // namespace kith::detail
