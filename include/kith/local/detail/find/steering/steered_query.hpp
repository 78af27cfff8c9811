// Runs a steered query: on the graph itself, or on the side of it that the members must come from.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/local/detail/find/prepared_query.hpp>
#include <kith/local/detail/find/steering/projection.hpp>
#include <kith/local/steering.hpp>

namespace kith::detail {

struct numbered_steering {
  std::vector<vertex> exclude{};  ///< This list and the next two ascend.
  std::vector<vertex> yes{};
  std::vector<vertex> no{};
  std::function<bool(vertex)> is_allowed{};  ///< Whether a vertex is in the pool.
};

ranked_answer answer_steered_query(const perceptron& chooser, const query_evidence& query,
                                   const numbered_steering& steering, const wanted_cuts& wanted,
                                   workspace& space);

template <vertex_like V>
std::vector<vertex> indices_in(const subgraph<V>& part, const std::vector<V>& vertices) {
  std::vector<vertex> indices;
  indices.reserve(vertices.size());
  for (const V& v : vertices) indices.push_back(part.index_of(v));
  return indices;
}

/// The user's size counts only the vertices that may be members. So the search is repeated with a
/// larger size, until it finds enough of those.
template <local_graph G>
prepared_query<G> prepare_steered(const G& graph, const seeds_of<G>& seeds,
                                  const steering_of<G>& steering, const find_options& options,
                                  workspace& space) {
  // The share of allowed vertices is measured over twice the size, which is as far as `about` may
  // be wrong.
  constexpr std::size_t window = 2;
  // A shortfall of up to one part in this many is not worth another search.
  constexpr std::size_t parts = 4;
  const std::size_t wanted = std::max(options.about, options.size);
  std::size_t hint = wanted + (options.size > 0 ? steering.exclude.size() + steering.no.size() : 0);
  while (true) {
    prepared_query<G> query(graph, seeds, options, hint, space);
    const query_evidence& evidence = query.evidence();
    const std::size_t nearest = std::min(window * hint, evidence.vertices.size());
    std::size_t allowed = 0;
    for (std::size_t place = 0; place < nearest; ++place) {
      const bool is_seed = place < evidence.judged.seeds;
      allowed += is_seed || steering.allows(query.vertex_at(evidence.at_place(place))) ? 1 : 0;
    }
    const std::size_t needed = allowed == 0 ? 0 : wanted * nearest / allowed;
    if (parts * needed <= (parts + 1) * hint || nearest < window * hint) return query;
    hint = needed;
  }
}

template <local_graph G>
found_community<vertex_t<G>> steer_in_graph(const G& graph, const seeds_of<G>& seeds,
                                            const steering_of<G>& steering,
                                            const find_options& options, workspace& space) {
  using V = vertex_t<G>;
  prepared_query<G> query = prepare_steered(graph, seeds, steering, options, space);
  const auto numbers_of = [&](const std::vector<V>& vertices) {
    std::vector<vertex> numbers = query.numbers_of(vertices);
    sort_distinct(numbers);
    return numbers;
  };
  const seeds_of<G> yes(steering.yes);
  const seeds_of<G> no(steering.no);
  numbered_steering numbered{numbers_of(steering.exclude), numbers_of(yes.vertices()),
                             numbers_of(no.vertices())};
  numbered.is_allowed = [&](vertex v) {
    return !steering.among || steering.among->contains(query.vertex_at(v));
  };
  wanted_cuts wanted = query.wanted();
  wanted.questions.may_ask = [&](vertex number) {
    const V v = query.vertex_at(number);
    return numbered.is_allowed(number) && !seeds.contains(v) && !yes.contains(v) && !no.contains(v);
  };
  return query.finish(answer_steered_query(networks_of(options.model).chooser, query.evidence(),
                                           numbered, wanted, space),
                      yes.vertices());
}

// A search on one side runs on a csr_graph, whatever the type of the graph is.
KITH_PREBUILT(steer_in_graph<csr_graph>);

/// Returns the same result with each vertex i replaced by originals[i].
template <vertex_like V>
found_community<V> in_original_vertices(const found_community<vertex>& found,
                                        const std::vector<V>& originals) {
  const auto of = [&](std::span<const vertex> numbers) { return items_at(originals, numbers); };
  found_community<V> mapped{{of(found.members), found.stop}, found.confidence};
  for (const auto& [i, chance] : found.runners_up)
    mapped.runners_up.push_back({originals[i], chance});
  mapped.smaller = of(found.smaller);
  mapped.larger = of(found.larger);
  for (const auto& level : found.levels)
    mapped.levels.push_back(
        {of(level.members), level.likelihood, level.better_than_chance, level.p_value});
  mapped.stray_seeds = of(found.stray_seeds);
  for (const auto& group : found.seed_groups) mapped.seed_groups.push_back(of(group));
  mapped.questions = of(found.questions);
  mapped.evidence = found.evidence;
  mapped.better_than_chance = found.better_than_chance;
  mapped.p_value = found.p_value;
  mapped.support = found.support;
  return mapped;
}

/// Projects the part of the side that is nearest to the seeds, and searches there. It takes a
/// larger part for as long as the answer fills more than half of the part, and so may go on beyond
/// it.
template <local_graph G>
found_community<vertex_t<G>> steer_on_side(const G& graph, const seeds_of<G>& seeds,
                                           const steering_of<G>& steering, const seeds_of<G>& side,
                                           find_options options, workspace& space) {
  // The projection is made anew in each query, so its first size is a compromise: small enough to
  // be quick, and large enough that most communities need no second round.
  constexpr std::size_t first_count = 2048;
  // A boundary shows only if there are outsiders beyond it. So the part is several times as large
  // as the size that the user wants, and larger still beside the seeds, which are only a sample.
  constexpr std::size_t vertices_per_member = 3;
  constexpr std::size_t vertices_per_seed = 8;
  const std::size_t limit = options.max_candidates;
  const std::size_t wanted = std::min({std::max(options.about, options.size), limit, side.size()});
  options.survey = {};
  for (std::size_t count =
           std::max({first_count, vertices_per_member * wanted, vertices_per_seed * seeds.size()});
       ; count *= candidate_growth) {
    auto vertices = nearest_on_side(graph, seeds, side, std::min(count, limit), space);
    const bool are_all = vertices.size() < count || vertices.size() == side.size();
    for (const auto* known : {&seeds.vertices(), &steering.exclude, &steering.yes, &steering.no})
      vertices.insert(vertices.end(), known->begin(), known->end());
    const subgraph<vertex_t<G>> part = project(graph, std::move(vertices));
    if (!options.stay_local) options.survey = survey_graph(part.graph, {1, options.progress});
    const kith::steering<vertex> within{.exclude = indices_in(part, steering.exclude),
                                        .yes = indices_in(part, steering.yes),
                                        .no = indices_in(part, steering.no)};
    found_community<vertex> found =
        steer_in_graph(part.graph, indices_in(part, seeds.vertices()), within, options, space);
    if (!are_all) found.evidence = evidence_kind::region;
    if (are_all || 2 * found.members.size() <= count)
      return in_original_vertices(found, part.vertices);
  }
}

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/local/detail/find/steering/steered_answer.ipp>
#endif
