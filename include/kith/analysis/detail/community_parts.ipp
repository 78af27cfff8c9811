// The definitions for <kith/analysis/detail/community_parts.hpp>.
#pragma once

#include <cstddef>
#include <utility>

#include <kith/analysis/detail/community_parts.hpp>
#include <kith/core/detail/linkage.hpp>
#include <kith/graph/components.hpp>

namespace kith::detail {

KITH_INLINE csr_graph community_cutter::graph_of(const rows_view& graph,
                                                 std::span<const vertex> members) {
  csr_arrays rows;
  inducer_.induce(without_weights(graph), members, rows);
  return csr_graph(std::move(rows));
}

KITH_INLINE cover community_cutter::pieces_of(const rows_view& graph,
                                              std::span<const vertex> members) {
  inducer_.induce(without_weights(graph), members, rows_);
  cover pieces =
      cover_of(components_by(rows_, sets_, [](vertex /*u*/, vertex /*v*/) { return true; }));
  for (auto& piece : pieces) {
    for (vertex& v : piece) v = members[v];
  }
  return pieces;
}

KITH_INLINE std::vector<vertex> community_cutter::core_of(const rows_view& graph,
                                                          std::span<const vertex> members) {
  inducer_.induce(without_weights(graph), members, rows_);
  const rows_view inside = rows_;
  std::vector<std::size_t> degrees(members.size());
  std::vector<vertex> dropped;
  for (vertex v = 0; v < members.size(); ++v) {
    degrees[v] = inside.degree(v);
    if (degrees[v] < 2) dropped.push_back(v);
  }
  for (std::size_t i = 0; i < dropped.size(); ++i) {
    for (const vertex u : inside.row(dropped[i])) {
      if (degrees[u]-- == 2) dropped.push_back(u);
    }
  }
  std::vector<vertex> core;
  for (vertex v = 0; v < members.size(); ++v) {
    if (degrees[v] >= 2) core.push_back(members[v]);
  }
  return core;
}

KITH_INLINE cover connected_pieces(const csr_graph& graph, const cover& communities) {
  require_members_below(communities, graph.vertex_count());
  community_cutter cutter;
  cover pieces;
  for (const auto& members : tidied(communities)) {
    for (auto& piece : cutter.pieces_of(graph, members)) pieces.push_back(std::move(piece));
  }
  sort_cover(pieces);
  return pieces;
}

}  // namespace kith::detail
