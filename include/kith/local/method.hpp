/// @file
/// Runs a local method that is chosen when the program runs, by its name or by its local_method.
///
///     const auto method = kith::local_method_names.parse("heat-kernel");
///     kith::method_options options;
///     options.heat_kernel.time = 10;
///     const auto found = kith::find_by_method(graph, seeds, method, options);
///
/// Each function gives the same answer as the method's own function. It compiles every method for
/// the type of the graph, so a program that always uses one method compiles faster if it calls that
/// method directly. kith::compiled holds these functions for csr_graph.
#pragma once

#include <algorithm>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/local/detail/method_families.hpp>
#include <kith/local/method_options.hpp>
#include <kith/local/method_result.hpp>
#include <kith/local/steering.hpp>

namespace kith {
namespace detail {

template <local_graph G>
void require_steering(const G& graph, const seeds_of<G>& seeds, local_method method,
                      const steering_of<G>& told) {
  if (told.empty() || family_of(method) == method_family::learned) return;
  if (!told.exclude.empty() || !told.yes.empty() || !told.no.empty()) {
    throw argument_error("only the default method takes exclude, yes and no; the method " +
                         std::string(local_method_names[method]) + " takes only among");
  }
  validate(graph, seeds_of<G>(seeds.vertices()), told);
}

template <vertex_like V>
bool may_be_member(const V& v, const seed_set<V>& seeds, const steering<V>& told) {
  return told.allows(v) || seeds.contains(v) || std::ranges::count(told.yes, v) > 0;
}

template <vertex_like V>
void keep_possible_members(std::vector<V>& members, const seed_set<V>& seeds,
                           const steering<V>& told) {
  if (told.among)
    std::erase_if(members, [&](const V& v) { return !may_be_member(v, seeds, told); });
}

}  // namespace detail

/// Scores the vertices near the seeds with the chosen method. The scores of the default method are
/// its confidences.
///
/// The default method follows all of `steering`. Another method takes only steering::among, and
/// leaves the other vertices out of its result.
///
/// @throws argument_error if the method cannot rank (see can_do()), or cannot follow the steering.
/// It also throws what the method's own function throws.
/// @complexity That of the method's own function.
template <local_graph G>
method_ranking<vertex_t<G>> rank_by_method(const G& graph, const seeds_of<G>& seeds,
                                           local_method method, const method_options& options = {},
                                           const steering_of<G>& steering = {},
                                           workspace& space = thread_workspace()) {
  detail::require_method(method, local_task::rank, options);
  detail::require_steering(graph, seeds, method, steering);
  method_ranking<vertex_t<G>> ranked;
  if (method == local_method::automatic) {
    auto found = detail::answer_by_default(graph, seeds, options, steering, space);
    ranked = {detail::confidences_of(found), false, std::move(found)};
  } else if (detail::family_of(method) == detail::method_family::ranked_walk) {
    ranked.scores = detail::rank_by_walk(graph, seeds, method, options, false, space);
  } else {
    const auto own = detail::completion_options_of(method, options, !seeds.weights().empty());
    auto found = rank_by_proximity(graph, seeds, own.rank, space);
    ranked = {found.scores, detail::any_hit_round_limit(found), std::move(found)};
  }
  std::erase_if(ranked.scores, [&](const auto& each) {
    return !detail::may_be_member(each.vertex, seeds, steering);
  });
  return ranked;
}

/// Finds the seeds' community with the chosen method. `steering` works as in rank_by_method().
///
/// @return The members, seeds included, and all that the method's own function returned.
/// @throws argument_error if the method cannot find one community (see can_do()), or cannot follow
/// the steering, or is pagerank_threshold without a threshold. It also throws what the method's own
/// function throws.
/// @complexity That of the method's own function.
template <local_graph G>
method_community<vertex_t<G>> find_by_method(const G& graph, const seeds_of<G>& seeds,
                                             local_method method,
                                             const method_options& options = {},
                                             const steering_of<G>& steering = {},
                                             workspace& space = thread_workspace()) {
  detail::require_method(method, local_task::find, options);
  detail::require_steering(graph, seeds, method, steering);
  auto found = detail::find_in_family(graph, seeds, method, options, steering, space);
  detail::keep_possible_members(found.members, seeds, steering);
  return found;
}

/// Finds all the communities around the seeds with the chosen method.
///
/// @return For walkscan, the communities of all the seeds together, which need not hold a seed. For
/// another method, the communities of each seed in turn, without any set that came earlier.
/// @throws argument_error if the method cannot do this (see can_do()). It also throws what the
/// method's own function throws.
/// @complexity That of the method's own function, once for walkscan and otherwise once per seed.
template <local_graph G>
method_circles<vertex_t<G>> circles_by_method(const G& graph, const seeds_of<G>& seeds,
                                              local_method method,
                                              const method_options& options = {},
                                              workspace& space = thread_workspace()) {
  detail::require_method(method, local_task::ego, options);
  method_circles<vertex_t<G>> all;
  if (method == local_method::walkscan) {
    auto found = walkscan(graph, seeds, options.walkscan, space);
    for (const auto& group : found.communities) all.communities.push_back({group.members});
    all.details = std::move(found);
    return all;
  }
  std::set<std::vector<vertex_t<G>>> given;
  for (const auto& seed : detail::require_seeds(graph, seeds)) {
    auto found = detail::circles_of_one(graph, seed, method, options, space);
    all.hit_round_limit = all.hit_round_limit || found.hit_round_limit;
    for (auto& circle : found.communities) {
      if (given.insert(seeds_of<G>(circle.members).vertices()).second)
        all.communities.push_back(std::move(circle));
    }
  }
  return all;
}

KITH_PREBUILT(rank_by_method<csr_graph>);
KITH_PREBUILT(find_by_method<csr_graph>);
KITH_PREBUILT(circles_by_method<csr_graph>);

}  // namespace kith
