// Node Perception, from chapter 4 of Soundarajan's thesis, "Communities in social networks".
//
// Each vertex splits its neighbours into sub-communities. Those that are alike are linked, and each
// community of that graph, with its sub-communities united, is a community of the first.
#pragma once

#include <cstdint>
#include <vector>

#include <kith/overlap/perception_options.hpp>

namespace kith {

struct perceived_cover {
  cover communities{};  ///< Largest first.

  /// For each member, how many of the community's sub-communities hold it,
  std::vector<std::vector<std::uint32_t>> votes{};
  /// and what share that is of all the sub-communities that hold it.
  std::vector<std::vector<double>> strengths{};

  friend bool operator==(const perceived_cover&, const perceived_cover&) = default;
};

namespace detail {

perceived_cover node_perception(const csr_graph& graph, const perception_options& options,
                                workspace& space);

}  // namespace detail

/// Overlapping communities of the whole graph. A vertex without an edge is in none. Time and memory
/// go with the links between sub-communities. Throws argument_error, unknown_vertex, limit_error or
/// cancelled.
template <indexed_graph G>
perceived_cover node_perception(const G& graph, const perception_options& options = {},
                                workspace& space = thread_workspace()) {
  return detail::node_perception(detail::as_csr(graph), options, space);
}

/// Node Perception as a stage of itself.
grouping by_node_perception(const perception_options& options = {});

/// Named for their first and last stages.
enum class perception_preset { mod_mod, im_mod, comps_mod, mod_lc, mod_np, demon };

perception_options options_for(perception_preset preset);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/overlap/detail/node_perception.ipp>
#endif
