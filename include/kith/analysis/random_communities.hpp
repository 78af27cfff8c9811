// Sets of a given size grown from a vertex, the simplest of the classes in section 5.2 of
// Soundarajan's thesis. Weights play no part.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include <kith/graph/csr_graph.hpp>
#include <kith/graph/workspace.hpp>

namespace kith {

enum class random_growth {
  breadth_first,  ///< The last layer is taken in part, at random.
  walk,
  walk_with_restart,  ///< A step returns to the start with chance 0.15.
  alpha_beta,  ///< Breadth-first, then swaps until no outsider has more inner edges than a member.
};

struct random_growth_options {
  random_growth rule = random_growth::breadth_first;
  std::size_t size = 10;
  std::uint64_t random_seed = 1;
};

/// Ascending. It is smaller than asked where the component is, or where a walk has not found enough
/// in a thousand steps a member. Throws argument_error or unknown_vertex.
std::vector<vertex> grow_at_random(const csr_graph& graph, vertex start,
                                   const random_growth_options& options = {},
                                   workspace& space = thread_workspace());

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/analysis/detail/random_communities.ipp>
#endif
