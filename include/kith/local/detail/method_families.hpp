// For each family of local methods, the call that a local_method stands for.
#pragma once

#include <algorithm>
#include <set>
#include <utility>
#include <vector>

#include <kith/local/egomunities.hpp>
#include <kith/local/method_options.hpp>
#include <kith/local/method_result.hpp>
#include <kith/local/steer.hpp>
#include <kith/local/threshold.hpp>

namespace kith::detail {

template <vertex_like V>
ranking<V> confidences_of(const found_community<V>& found) {
  ranking<V> scores;
  scores.reserve(found.members.size() + found.runners_up.size());
  for (std::size_t i = 0; i < found.members.size(); ++i)
    scores.push_back({found.members[i], found.confidence[i]});
  scores.insert(scores.end(), found.runners_up.begin(), found.runners_up.end());
  return scores;
}

template <vertex_like V>
bool any_hit_round_limit(const proximity_ranking<V>& ranked) {
  return std::ranges::any_of(ranked.seeds, &seed_report<V>::hit_round_limit);
}

/// One query to a method. Each member function serves the methods of one family.
template <local_graph G>
class method_query {
 public:
  using V = vertex_t<G>;

  method_query(const G& graph, const seeds_of<G>& seeds, local_method method,
               const method_options& options, workspace& space)
      : graph_(graph), seeds_(seeds), method_(method), options_(options), space_(space) {}

  [[nodiscard]] method_ranking<V> rank_by_default(const steering<V>& told) const {
    found_community<V> found = default_answer(told);
    return {confidences_of(found), false, std::move(found)};
  }

  [[nodiscard]] method_community<V> find_by_default(const steering<V>& told) const {
    found_community<V> found = default_answer(told);
    const auto& other = options_.answer == answer_size::smaller ? found.smaller : found.larger;
    const bool takes_best = options_.answer == answer_size::best || other.empty();
    return {{takes_best ? found.members : other, found.stop}, false, std::move(found)};
  }

  [[nodiscard]] method_ranking<V> rank_by_measure() const {
    proximity_ranking<V> ranked = rank_by_proximity(graph_, seeds_, for_measure().rank, space_);
    return {ranked.scores, any_hit_round_limit(ranked), std::move(ranked)};
  }

  [[nodiscard]] method_community<V> find_by_measure() const {
    completion<V> found = complete_community(graph_, seeds_, for_measure(), space_);
    return {{found.members, found.stop}, any_hit_round_limit(found.ranked), std::move(found)};
  }

  [[nodiscard]] ranking<V> rank_by_walk(bool usually_divides) const {
    if (method_ == local_method::lexrank)
      return rank_by_lexrank(graph_, seeds_, options_.lexrank, space_);
    ranking<V> scores = walk_probabilities();
    const bool divides = method_ != local_method::pagerank_threshold &&
                         options_.per_degree.value_or(usually_divides);
    return divides ? per_degree(graph_, std::move(scores)) : std::move(scores);
  }

  [[nodiscard]] method_community<V> find_by_walk() const {
    if (method_ == local_method::pagerank_threshold) return {above_threshold()};
    // The papers on push and on the heat kernel sweep by score over degree.
    swept_community<V> found = best_prefix_of(rank_by_walk(method_ != local_method::pagerank));
    return {{found.members, found.stop}, false, std::move(found)};
  }

  [[nodiscard]] method_community<V> find_by_walkscan() const {
    walkscan_result<V> found = walkscan(graph_, seeds_, options_.walkscan, space_);
    return {found.best(), false, std::move(found)};
  }

  [[nodiscard]] method_circles<V> circles_by_walkscan() const {
    walkscan_result<V> found = walkscan(graph_, seeds_, options_.walkscan, space_);
    method_circles<V> all;
    for (const auto& group : found.communities) all.communities.push_back({group.members});
    all.details = std::move(found);
    return all;
  }

  [[nodiscard]] method_community<V> find_by_growth() const {
    if (method_ == local_method::tightness)
      return {expand_by_tightness(graph_, seeds_, options_.tightness, space_)};
    grown_community<V> found =
        grow(graph_, seeds_, greedy_choice_of(method_, options_.greedy), space_);
    return {{found.members, found.stop}, false, std::move(found)};
  }

  [[nodiscard]] method_circles<V> circles_of_each_seed() const {
    method_circles<V> all;
    std::set<std::vector<V>> given;
    for (const V& seed : require_seeds(graph_, seeds_)) {
      ego_communities<V> found = circles_of(seed);
      all.hit_round_limit = all.hit_round_limit || found.hit_round_limit;
      for (ego_community<V>& circle : found.communities) {
        if (given.insert(seed_set<V>(circle.members).vertices()).second)
          all.communities.push_back(std::move(circle));
      }
    }
    return all;
  }

 private:
  [[nodiscard]] found_community<V> default_answer(const steering<V>& told) const {
    return steer_community(graph_, seeds_, told, find_options_of(options_), space_);
  }

  [[nodiscard]] completion_options for_measure() const {
    return completion_options_of(method_, options_, !seeds_.weights().empty());
  }

  [[nodiscard]] ranking<V> walk_probabilities() const {
    if (method_ == local_method::push) return rank_by_push(graph_, seeds_, options_.push, space_);
    if (method_ == local_method::heat_kernel)
      return rank_by_heat_kernel(graph_, seeds_, options_.heat_kernel, space_);
    return rank_by_pagerank(graph_, seeds_, options_.pagerank, space_);
  }

  [[nodiscard]] community<V> above_threshold() const {
    if (!options_.threshold)
      throw argument_error("pagerank-threshold needs a threshold; learn_threshold finds one");
    return pagerank_threshold(graph_, seeds_, *options_.threshold, options_.pagerank, space_);
  }

  [[nodiscard]] swept_community<V> best_prefix_of(const ranking<V>& scores) const {
    if (options_.sweep == sweep_goal::modularity)
      return sweep(graph_, seeds_, scores, highest_modularity{}, space_);
    return sweep(graph_, seeds_, scores, lowest_conductance{}, space_);
  }

  /// The graph is a parameter because a round of IOLoCo grows in a view of it.
  template <local_graph View>
  static grown_community<V> grow(const View& graph, const seed_set<V>& seeds,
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

  [[nodiscard]] grown_community<V> ioloco_round(const masked_view<G>& view,
                                                const seed_set<V>& start) const {
    if (options_.ioloco_round == local_method::tightness) {
      const community<V> found = expand_by_tightness(view, start, options_.tightness, space_);
      return {found, found.members, found.members};
    }
    greedy_choice choice = greedy_choice_of(options_.ioloco_round, options_.greedy);
    // As in greedy_round.
    if (choice.ties == tie_rule::all) choice.ties = tie_rule::connected;
    return grow(view, start, choice, space_);
  }

  [[nodiscard]] ego_communities<V> circles_of(const V& seed) const {
    if (method_ == local_method::egomunities) return egomunities(graph_, seed, space_);
    if (method_ == local_method::unfold)
      return unfold(graph_, seed, unfold_options_of(options_), space_);
    const auto round = [this](const masked_view<G>& view, const seed_set<V>& start) {
      return ioloco_round(view, start);
    };
    return ioloco(graph_, seed, ioloco_options_of(options_), round, space_);
  }

  const G& graph_;
  const seeds_of<G>& seeds_;
  local_method method_;
  const method_options& options_;
  workspace& space_;
};

}  // namespace kith::detail
