// The benchmark of Lancichinetti and Fortunato, "Benchmarks for testing community detection
// algorithms on directed and weighted graphs with overlapping communities", undirected and
// unweighted: power-law degrees and community sizes, and a set share of edges between communities.
#pragma once

#include <vector>

#include <kith/generate/lfr_options.hpp>
#include <kith/graph/csr_graph.hpp>

namespace kith {

/// A graph with the communities that were planted in it.
struct planted_graph {
  csr_graph graph{};
  std::vector<std::vector<vertex>> communities{};  ///< Largest first, each ascending.
};

/// The same options give the same graph. A vertex whose community is too small for its degree, or
/// whose last edges cannot be wired, keeps fewer edges. O(edges x mean degree), in about 8 bytes an
/// edge. Throws argument_error or cancelled.
planted_graph generate_lfr(const lfr_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/generate/detail/lfr.ipp>
#endif
