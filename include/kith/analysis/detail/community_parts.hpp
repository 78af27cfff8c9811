// The connected pieces of a community, and its core.
#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <kith/graph/components.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/inducer.hpp>

namespace kith::detail {

/// The members must be given in ascending order, and every answer is in that order too.
class community_cutter {
 public:
  csr_graph graph_of(const rows_view& graph, std::span<const vertex> members) {
    csr_arrays rows;
    inducer_.induce(without_weights(graph), members, rows);
    return csr_graph(std::move(rows));
  }

  cover pieces_of(const rows_view& graph, std::span<const vertex> members) {
    inducer_.induce(without_weights(graph), members, rows_);
    cover pieces = cover_of(connected_components(rows_view(rows_), thread_workspace()));
    for (auto& piece : pieces) {
      for (vertex& v : piece) v = members[v];
    }
    return pieces;
  }

  /// What is left when members with fewer than two inner edges are dropped, again and again.
  std::vector<vertex> core_of(const rows_view& graph, std::span<const vertex> members) {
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

 private:
  inducer inducer_;
  csr_arrays rows_;
};

/// The distinct connected pieces of all, largest first. Throws unknown_vertex.
inline cover connected_pieces(const csr_graph& graph, const cover& communities) {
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
