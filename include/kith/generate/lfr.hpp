/// @file
/// The LFR benchmark: a random graph with planted communities, on which methods can be tested.
///
/// As in real networks, the degrees and the sizes of the communities follow power laws. A chosen
/// share of each vertex's edges leaves its communities, and that share sets how hard they are to
/// find. This is the undirected, unweighted case of Lancichinetti and Fortunato, "Benchmarks for
/// testing community detection algorithms on directed and weighted graphs with overlapping
/// communities".
///
/// The degrees and the sizes are drawn first. Vertices of high degree choose their communities
/// first, because only large communities have room for their edges. The ends of the edges are then
/// paired at random, inside each community and at last between the communities. The rows are filled
/// in place, so that even a very large graph needs little more memory than the result.
#pragma once

#include <vector>

#include <kith/generate/lfr_options.hpp>
#include <kith/graph/csr_graph.hpp>

namespace kith {

/// A graph with the communities that were planted in it.
struct planted_graph {
  /// The graph, which has no weights.
  csr_graph graph{};
  /// The communities, largest first. The members of each are in ascending order.
  std::vector<std::vector<vertex>> communities{};
};

/// Returns an LFR graph with its communities. The same options give the same graph.
///
/// A vertex gets fewer edges than the degree that was drawn for it if its community is too small,
/// or if no partners are left for its last edges.
///
/// @throws argument_error if an option is out of range, or if no graph fits the options.
/// @throws cancelled if the progress callback returns false.
/// @complexity The time is O(edges * mean degree), and the memory is about 8 bytes per edge.
planted_graph generate_lfr(const lfr_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/generate/detail/lfr.ipp>
#endif
