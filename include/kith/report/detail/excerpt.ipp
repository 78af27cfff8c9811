// The definitions for <kith/report/excerpt.hpp>.
#pragma once

#include <unordered_set>

#include <kith/core/detail/sort_by_score.hpp>
#include <kith/graph/builder.hpp>
#include <kith/report/excerpt.hpp>

namespace kith::detail {

KITH_INLINE std::vector<vertex> members_in_turn(const cover& communities,
                                                std::span<const vertex> seeds) {
  std::vector<std::pair<std::size_t, vertex>> ranked;
  for (const vertex v : seeds) ranked.emplace_back(0, v);
  for (const auto& members : communities) {
    for (std::size_t i = 0; i < members.size(); ++i) ranked.emplace_back(i + 1, members[i]);
  }
  sort_by_score(ranked, [](const auto& each) { return -static_cast<double>(each.first); });
  std::unordered_set<vertex> seen;
  std::vector<vertex> order;
  for (const auto& [rank, v] : ranked) {
    if (seen.insert(v).second) order.push_back(v);
  }
  return order;
}

KITH_INLINE excerpt sorted_by_names(excerpt part, const std::vector<std::string>& names) {
  part.names = vertex_names(names);
  std::vector<vertex> new_number;
  std::vector<bool> is_taken(names.size());
  std::vector<vertex> originals(names.size());
  for (std::size_t v = 0; v < names.size(); ++v) {
    const vertex number = new_number.emplace_back(part.names.id(names[v]));
    if (is_taken[number]) throw argument_error("two vertices have the name " + in_quotes(names[v]));
    is_taken[number] = true;
    originals[number] = part.originals[v];
  }
  part.originals = std::move(originals);

  graph_builder builder(names.size());
  for (vertex v = 0; v < names.size(); ++v) {
    for (const auto& [u, weight] : part.graph.weighted_neighbors(v)) {
      if (u > v) builder.add_edge(new_number[v], new_number[u], weight);
    }
  }
  part.graph = builder.build().graph;

  const auto renumber = [&](std::vector<vertex>& vertices) {
    for (vertex& v : vertices) v = new_number[v];
    std::ranges::sort(vertices);
  };
  renumber(part.seeds);
  for (auto& members : part.communities) renumber(members);
  return part;
}

}  // namespace kith::detail
