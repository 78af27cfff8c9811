// For each family of local methods, the call that a local_method stands for.
#pragma once

#include <algorithm>
#include <utility>

#include <kith/local/egomunities.hpp>
#include <kith/local/method_options.hpp>
#include <kith/local/method_result.hpp>
#include <kith/local/steer.hpp>
#include <kith/local/threshold.hpp>

namespace kith::detail {

template <vertex_like V>
bool any_hit_round_limit(const proximity_ranking<V>& ranked) {
  return std::ranges::any_of(ranked.seeds, &seed_report<V>::hit_round_limit);
}

template <local_graph G>
found_community<vertex_t<G>> answer_by_default(const G& graph, const seeds_of<G>& seeds,
                                               const method_options& options,
                                               const steering_of<G>& told, workspace& space) {
  find_options own = options.find;
  own.progress = options.run.progress;
  return steer_community(graph, seeds, told, own, space);
}

/// `usually_divides` says whether the scores are divided by the degrees if the options leave that
/// open.
template <local_graph G>
ranking<vertex_t<G>> rank_by_walk(const G& graph, const seeds_of<G>& seeds, local_method method,
                                  const method_options& options, bool usually_divides,
                                  workspace& space) {
  if (method == local_method::lexrank) return rank_by_lexrank(graph, seeds, options.lexrank, space);
  ranking<vertex_t<G>> scores = [&] {
    if (method == local_method::push) return rank_by_push(graph, seeds, options.push, space);
    if (method == local_method::heat_kernel)
      return rank_by_heat_kernel(graph, seeds, options.heat_kernel, space);
    return rank_by_pagerank(graph, seeds, options.pagerank, space);
  }();
  const bool divides =
      method != local_method::pagerank_threshold && options.per_degree.value_or(usually_divides);
  return divides ? per_degree(graph, std::move(scores)) : std::move(scores);
}

template <local_graph G>
method_community<vertex_t<G>> find_by_walk(const G& graph, const seeds_of<G>& seeds,
                                           local_method method, const method_options& options,
                                           workspace& space) {
  if (method == local_method::pagerank_threshold) {
    if (!options.threshold)
      throw argument_error("pagerank-threshold needs a threshold; learn_threshold finds one");
    return {pagerank_threshold(graph, seeds, *options.threshold, options.pagerank, space)};
  }
  // The papers on push and on the heat kernel sweep by score over degree.
  const auto scores =
      rank_by_walk(graph, seeds, method, options, method != local_method::pagerank, space);
  auto found = options.sweep == sweep_goal::modularity
                   ? sweep(graph, seeds, scores, highest_modularity{}, space)
                   : sweep(graph, seeds, scores, lowest_conductance{}, space);
  return {{found.members, found.stop}, false, std::move(found)};
}

template <local_graph G>
grown_community<vertex_t<G>> grow_by_choice(const G& graph, const seeds_of<G>& seeds,
                                            const greedy_choice& choice, workspace& space) {
  const auto with = [&]<growth_quality Quality>(Quality quality) {
    const greedy_options<Quality> options{quality, choice.ties, choice.confirm, choice.max_size};
    return grow_community(graph, seeds, options, space);
  };
  switch (choice.quality) {
    case quality_kind::r:
      return with(quality_r{});
    case quality_kind::m:
      return with(quality_m{});
    case quality_kind::l:
      return with(quality_l{});
    case quality_kind::t:
      return with(quality_t{});
    default:
      return with(quality_l_tilde{});
  }
}

template <local_graph G>
ego_communities<vertex_t<G>> circles_of_one(const G& graph, const vertex_t<G>& ego,
                                            local_method method, const method_options& options,
                                            workspace& space) {
  if (method == local_method::egomunities) return egomunities(graph, ego, space);
  if (method == local_method::unfold) {
    unfold_options own = options.unfold;
    own.random_seed = options.random_seed;
    own.run = options.run;
    return unfold(graph, ego, own, space);
  }
  const auto round = [&](const masked_view<G>& view, const seeds_of<G>& start) {
    if (options.ioloco_round == local_method::tightness) {
      const auto found = expand_by_tightness(view, start, options.tightness, space);
      return grown_community<vertex_t<G>>{found, found.members, found.members};
    }
    greedy_choice choice = greedy_choice_of(options.ioloco_round, options.greedy);
    // As in greedy_round.
    if (choice.ties == tie_rule::all) choice.ties = tie_rule::connected;
    return grow_by_choice(view, start, choice, space);
  };
  ioloco_options own = options.ioloco;
  own.progress = options.run.progress;
  return ioloco(graph, ego, own, round, space);
}

template <local_graph G>
method_community<vertex_t<G>> find_in_family(const G& graph, const seeds_of<G>& seeds,
                                             local_method method, const method_options& options,
                                             const steering_of<G>& told, workspace& space) {
  switch (family_of(method)) {
    case method_family::learned: {
      auto found = answer_by_default(graph, seeds, options, told, space);
      const auto& other = options.answer == answer_size::smaller ? found.smaller : found.larger;
      const bool takes_best = options.answer == answer_size::best || other.empty();
      return {{takes_best ? found.members : other, found.stop}, false, std::move(found)};
    }
    case method_family::proximity: {
      const completion_options own =
          completion_options_of(method, options, !seeds.weights().empty());
      auto found = complete_community(graph, seeds, own, space);
      return {{found.members, found.stop}, any_hit_round_limit(found.ranked), std::move(found)};
    }
    case method_family::ranked_walk:
      return find_by_walk(graph, seeds, method, options, space);
    case method_family::walkscan: {
      auto found = walkscan(graph, seeds, options.walkscan, space);
      return {found.best(), false, std::move(found)};
    }
    default: {
      if (method == local_method::tightness)
        return {expand_by_tightness(graph, seeds, options.tightness, space)};
      auto found = grow_by_choice(graph, seeds, greedy_choice_of(method, options.greedy), space);
      return {{found.members, found.stop}, false, std::move(found)};
    }
  }
}

}  // namespace kith::detail
