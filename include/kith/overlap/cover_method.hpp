/// @file
/// Finds the communities of a whole graph, by default or with a method that is chosen when the
/// program runs.
///
///     const auto method = kith::cover_method_names.parse("leiden");
///     kith::cover_method_options options;
///     options.leiden.resolution = 2;
///     const kith::cover found = kith::find_cover(graph, method, options).communities;
///
/// find_cover() finds the same communities as the method's own function. It always returns them as
/// a cover, in one order, so that the caller can treat all the methods alike.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>

#include <kith/core/name_table.hpp>
#include <kith/overlap/node_perception.hpp>

namespace kith {

/// A whole-graph method. The comment of each names the function that does its work.
enum class cover_method {
  mod_mod,             ///< node_perception() with perception_preset::mod_mod.
  im_mod,              ///< node_perception() with perception_preset::im_mod.
  comps_mod,           ///< node_perception() with perception_preset::comps_mod.
  mod_lc,              ///< node_perception() with perception_preset::mod_lc.
  mod_np,              ///< node_perception() with perception_preset::mod_np.
  demon,               ///< node_perception() with perception_preset::demon.
  louvain,             ///< kith::louvain().
  leiden,              ///< kith::leiden().
  infomap,             ///< kith::infomap().
  label_propagation,   ///< kith::label_propagation().
  components,          ///< connected_components().
  cnm,                 ///< clauset_newman_moore().
  mcl,                 ///< markov_clustering().
  link_communities,    ///< kith::link_communities().
  clique_percolation,  ///< kith::clique_percolation().
  automatic,           ///< The clearest partition into connected parts in the automatic_survey().
};

namespace detail {

inline constexpr auto cover_method_rows = std::to_array<named_value<cover_method>>({
    {"auto", cover_method::automatic},
    {"mod-mod", cover_method::mod_mod},
    {"im-mod", cover_method::im_mod},
    {"comps-mod", cover_method::comps_mod},
    {"mod-lc", cover_method::mod_lc},
    {"mod-np", cover_method::mod_np},
    {"demon", cover_method::demon},
    {"louvain", cover_method::louvain},
    {"leiden", cover_method::leiden},
    {"infomap", cover_method::infomap},
    {"label-propagation", cover_method::label_propagation},
    {"components", cover_method::components},
    {"cnm", cover_method::cnm},
    {"mcl", cover_method::mcl},
    {"link-communities", cover_method::link_communities},
    {"clique-percolation", cover_method::clique_percolation},
});

}  // namespace detail

/// The names of the whole-graph methods, which are also those that the kith tool takes.
inline constexpr name_table<cover_method> cover_method_names{"method", detail::cover_method_rows};

/// The options of all the whole-graph methods. A method reads its own fields and ignores the
/// others, so one object can serve for a comparison of several methods. A method that is a stage of
/// Node Perception reads the same fields as it does when it runs alone.
struct cover_method_options {
  louvain_options louvain{};                  ///< For louvain. See also `join_level`.
  leiden_options leiden{};                    ///< For leiden. Others refuse its `start`.
  infomap_options infomap{};                  ///< For infomap.
  cnm_options cnm{};                          ///< For cnm.
  mcl_options mcl{};                          ///< For mcl.
  link_community_options link_communities{};  ///< For link_communities.
  percolation_options clique_percolation{};   ///< For clique_percolation.

  /// For the six presets of Node Perception. Its four stages are ignored: the preset and the next
  /// five fields choose them.
  perception_options perception{};
  /// The method that splits each neighbourhood. If it is empty, the preset's own method is used.
  std::optional<cover_method> split{};
  /// The method that splits the neighbourhood of a hub; see perception_options::hub_share.
  cover_method split_hubs = cover_method::components;
  /// How similar two sub-communities must be to be linked. The preset demon does not read it.
  similarity_options similarity{};
  /// The method that groups the sub-communities. If it is empty, the preset's own method is used.
  std::optional<cover_method> join{};
  /// Replaces louvain_options::level where Louvain groups the sub-communities.
  std::size_t join_level = 1;

  /// A community with fewer members than this is left out of the answer.
  std::size_t min_size = 1;
  /// Fixes every random choice. It replaces the seeds in the options above.
  std::uint64_t random_seed = 1;
  /// The threads, the progress callback and the memory limit. They replace those in the options
  /// above.
  run_options run{};
};

/// Checks the options that the method reads, and those of its stages.
///
/// @throws argument_error if one of them is out of range, or any method but leiden has a start.
void validate(cover_method method, const cover_method_options& options);

/// The methods that do the first and the last stage of Node Perception. A stage that is itself a
/// preset of Node Perception runs with the default options of that preset.
struct perception_stages {
  cover_method split = cover_method::louvain;  ///< It splits each neighbourhood.
  cover_method join = cover_method::louvain;   ///< It groups the sub-communities.

  /// Returns whether both stages are the same.
  friend bool operator==(const perception_stages&, const perception_stages&) = default;
};

/// Returns the stages that a preset of Node Perception uses with these options, or nothing if the
/// method is not such a preset.
std::optional<perception_stages> stages_of(cover_method method,
                                           const cover_method_options& options = {});

/// The answer of find_cover(). The communities are in the order of sort_cover(). Only Node
/// Perception fills `votes` and `strengths`; for the other methods they are empty.
struct method_cover : perceived_cover {
  /// Whether mcl ran out of rounds; see markov_partition::hit_round_limit. It is false for the
  /// other methods, and where mcl is only a stage.
  bool hit_round_limit = false;
  /// The groups of edges that link_communities found, whatever their size. It is empty for the
  /// other methods.
  std::optional<link_partition> links{};

  /// Returns whether all the fields are equal.
  friend bool operator==(const method_cover&, const method_cover&) = default;
};

namespace detail {

method_cover find_cover(const csr_graph& graph, cover_method method,
                        const cover_method_options& options, workspace& space);

}  // namespace detail

/// Finds the communities of the whole graph with the chosen method.
///
/// @return The communities that have at least `options.min_size` members, largest first, and what
/// else the method's own function tells about them. If leiden has a start, community i is the one
/// with the label i instead, and is empty if it has ended or is too small.
/// @throws argument_error if validate() refuses the options. It also throws what
/// the method's own function throws.
/// @complexity That of the method's own function, plus the time to sort the communities.
template <indexed_graph G>
method_cover find_cover(const G& graph, cover_method method = cover_method::automatic,
                        const cover_method_options& options = {},
                        workspace& space = thread_workspace()) {
  return detail::find_cover(detail::as_csr(graph), method, options, space);
}

/// Returns find_cover() as a grouping, which can be a stage of Node Perception or a class of CSAF.
/// The grouping takes its random seed and its run options from its context, not from `options`.
///
/// @throws argument_error if an option that the method reads is out of range, or there is a start.
grouping by_cover_method(cover_method method, const cover_method_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/overlap/detail/cover_method.ipp>
#endif
