// Unfolding, of Danisch, Guillaume and Le Grand, "Unfolding ego-centered community structures with
// a similarity approach". A vertex is in many communities, but it and a well-chosen other share
// just one, which shows as a plateau in the minimum of their carryover opinions.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/parallel.hpp>
#include <kith/graph/detail/subgraph.hpp>
#include <kith/proximity/carryover_kernel.hpp>

namespace kith {

struct unfold_options {
  /// The band of the ego's ranking that candidates come from; the ego itself has rank 1.
  /// 0 scales that end to the size of the component.
  std::size_t first_rank = 0;
  std::size_t last_rank = 0;
  std::size_t candidates = 256;  ///< At most this many, drawn at random from the band.
  /// A clear drop falls at least as fast as rank to minus this. If it is not given, it is the first
  /// of 3, 2, 1.5 and 1 that gives a community: denser graphs have gentler drops.
  std::optional<double> min_slope{};
  double min_jaccard = 0.7;   ///< Sets with this Jaccard index are the same community.
  std::size_t min_found = 2;  ///< A community must come from this many candidates.
  std::size_t min_size = 3;
  bool nested = false;          ///< Take every clear drop of a curve, not only the steepest.
  bool skip_explained = false;  ///< Skip candidates inside a community that is already found.
  carryover_options carryover{};
  std::uint64_t random_seed = 1;
  run_options run{};  ///< Progress counts candidates.
};

void validate(const unfold_options& options);

namespace detail {

/// A template, so that only its callers pay for compiling the carryover kernels.
template <std::same_as<csr_graph> G>
ego_communities<vertex> unfold_component(const G& component, vertex ego,
                                         const unfold_options& options, workspace& space);

}  // namespace detail

/// The communities of `ego`, with their labels and their members' summed scores. Their `strength`
/// is the number of candidates that found them, highest first. Uses weights, and costs a carryover
/// opinion for each candidate. Throws argument_error, unknown_vertex or cancelled.
template <local_graph G>
ego_communities<vertex_t<G>> unfold(const G& graph, const vertex_of<G>& ego,
                                    const unfold_options& options = {},
                                    workspace& space = thread_workspace()) {
  validate(options);
  detail::require_vertex(graph, ego);
  const auto component = detail::copy_component(graph, ego, space);
  auto found = detail::unfold_component(component.graph, component.index_of(ego), options, space);

  ego_communities<vertex_t<G>> all{.hit_round_limit = found.hit_round_limit};
  for (ego_community<vertex>& each : found.communities) {
    auto& named = all.communities.emplace_back();
    for (const vertex v : each.members) named.members.push_back(component.vertices[v]);
    if (each.label) named.label = component.vertices[*each.label];
    named.scores = std::move(each.scores);
    named.strength = each.strength;
  }
  return all;
}

KITH_PREBUILT(unfold<csr_graph>);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/local/detail/unfold.ipp>
#endif
