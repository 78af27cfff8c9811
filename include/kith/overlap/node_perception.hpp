/// @file
/// Node Perception, which builds overlapping communities from the groups that each vertex sees
/// around itself.
///
/// A large community is often not dense as a whole, but is made of small dense groups that overlap.
/// The method has three stages. First, each vertex splits its neighbours into groups, and each
/// group together with that vertex is a sub-community. Second, similar sub-communities are linked
/// in a new graph. Third, that graph is divided into groups, and the union of each group is a
/// community. The method is from chapter 4 of Soundarajan's thesis, "Communities in social
/// networks".
///
/// The thesis gives a template and not one algorithm, so each stage is a function that you can
/// replace. The neighbourhoods are split in parallel. Each has its own random seed, so the answer
/// does not depend on the number of threads.
#pragma once

#include <cstdint>
#include <vector>

#include <kith/overlap/perception_options.hpp>

namespace kith {

/// The answer of node_perception(). In `votes` and `strengths`, element [i][j] belongs to member j
/// of community i.
struct perceived_cover {
  /// The communities, largest first.
  cover communities{};

  /// For each member, the number of the community's sub-communities that contain it.
  std::vector<std::vector<std::uint32_t>> votes{};
  /// For each member, its votes divided by the number of all the sub-communities that contain it.
  std::vector<std::vector<double>> strengths{};

  /// Returns whether all the fields are equal.
  friend bool operator==(const perceived_cover&, const perceived_cover&) = default;
};

namespace detail {

perceived_cover node_perception(const csr_graph& graph, const perception_options& options,
                                workspace& space);

}  // namespace detail

/// Returns overlapping communities of the whole graph. A vertex without edges is in no community,
/// unless perception_options::extra names it.
///
/// @throws argument_error if an option is out of range, or if a stage returns an answer that does
/// not fit its input.
/// @throws unknown_vertex if `options.extra` or `options.known` has a vertex that is not in the
/// graph.
/// @throws graph_error if the graph is not simple and undirected, or is too large.
/// @throws limit_error if the sub-communities or their links need more memory than
/// run_options::max_gigabytes, or if a stage passes a limit of its own.
/// @throws cancelled if the progress callback returns false.
/// @complexity One call of the first stage for each vertex. After that, the time and the memory
/// grow with the number of links between sub-communities.
template <indexed_graph G>
perceived_cover node_perception(const G& graph, const perception_options& options = {},
                                workspace& space = thread_workspace()) {
  return detail::node_perception(detail::as_csr(graph), options, space);
}

/// Returns node_perception() as a grouping, so that it can be a stage of itself.
///
/// @throws argument_error if an option is out of range.
grouping by_node_perception(const perception_options& options = {});

/// The versions of Node Perception in the thesis. All but demon are named after their first and
/// last stages, and link the sub-communities by Jaccard similarity.
enum class perception_preset {
  mod_mod,    ///< Louvain splits the neighbourhoods, and its first level joins the sub-communities.
  im_mod,     ///< Infomap splits, and Louvain's first level joins.
  comps_mod,  ///< Connected components split, and Louvain's first level joins.
  mod_lc,     ///< Louvain splits, and link communities join.
  mod_np,     ///< Louvain splits, and Node Perception itself joins.
  demon,      ///< Label propagation splits, and each sub-community joins the largest that holds it.
};

/// Returns the default options, with the stages of the preset.
perception_options options_for(perception_preset preset);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/overlap/detail/node_perception.ipp>
#endif
