// The connected pieces of a community, and its core.
#pragma once

#include <span>
#include <vector>

#include <kith/core/detail/disjoint_sets.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/inducer.hpp>

namespace kith::detail {

/// The members must be given in ascending order, and every answer is in that order too.
class community_cutter {
 public:
  csr_graph graph_of(const rows_view& graph, std::span<const vertex> members);

  cover pieces_of(const rows_view& graph, std::span<const vertex> members);

  /// What is left when members with fewer than two inner edges are dropped, again and again.
  std::vector<vertex> core_of(const rows_view& graph, std::span<const vertex> members);

 private:
  inducer inducer_;
  csr_arrays rows_;
  disjoint_sets sets_;
};

/// The distinct connected pieces of all, largest first. Throws unknown_vertex.
cover connected_pieces(const csr_graph& graph, const cover& communities);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/analysis/detail/community_parts.ipp>
#endif
