// Where a ranking stops being the community.
#pragma once

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/require.hpp>
#include <kith/core/result.hpp>
#include <kith/graph/seeds.hpp>
#include <kith/proximity/detail/score_curve.hpp>
#include <kith/proximity/sweep.hpp>

namespace kith {

enum class cut_rule {
  automatic,    ///< `size` if one is given; else `recall` from five seeds; else `contrast`.
  contrast,     ///< Where the mean of the first k scores is furthest above that of the next k.
  curvature,    ///< At the highest second difference of the scores, as in the paper.
  slope,        ///< At the largest drop from one score to the next.
  recall,       ///< Just past the rank k where the seeds' recall(k)^2 / k is highest.
  conductance,  ///< At the prefix of lowest conductance, by weight where there are weights.
  size,         ///< At a fixed number of members.
};

struct cut_options {
  cut_rule rule = cut_rule::automatic;
  std::size_t size = 0;  ///< For cut_rule::size: the members wanted, seeds included.
};

inline void validate(const cut_options& options) {
  if (options.rule == cut_rule::size) {
    detail::require(options.size > 0, "size", "at least 1", options.size);
  } else if (options.rule != cut_rule::automatic && options.size > 0) {
    throw argument_error("a size of " + to_text(options.size) +
                         " is given, but the cut is not by size");
  }
}

namespace detail {

inline constexpr std::size_t fewest_seeds_for_recall = 5;

inline cut_rule resolve_cut(const cut_options& options, std::size_t seeds) {
  if (options.rule != cut_rule::automatic) return options.rule;
  if (options.size > 0) return cut_rule::size;
  return seeds >= fewest_seeds_for_recall ? cut_rule::recall : cut_rule::contrast;
}

/// `unranked_seeds` gave the scores, so their own places in the ranking say nothing about recall.
template <local_graph G>
community<vertex_t<G>> cut_ranking(const G& graph, const seeds_of<G>& seeds,
                                   const ranking<vertex_t<G>>& scores, const cut_options& options,
                                   const seeds_of<G>& unranked_seeds, workspace& space) {
  std::vector<vertex_t<G>> order;
  std::vector<double> other_scores;
  std::vector<double> seed_scores;
  for (const auto& [v, score] : scores) {
    if (!seeds.contains(v)) {
      order.push_back(v);
      other_scores.push_back(score);
    } else if (!unranked_seeds.contains(v)) {
      seed_scores.push_back(score);
    }
  }
  if (order.empty()) return {seeds.vertices(), stop_reason::nothing_reached};
  bool some_unreached = true;
  if constexpr (counts_vertices<G>) {
    some_unreached = order.size() + seeds.size() < kith::vertex_count(graph);
  }
  const score_curve curve(std::move(other_scores), some_unreached);

  const cut_rule rule = resolve_cut(options, seeds.size());
  const std::size_t kept = [&] {
    switch (rule) {
      case cut_rule::size:
        return std::min(order.size(), options.size - std::min(options.size, seeds.size()));
      case cut_rule::conductance:
        return best_prefix(graph, seeds.vertices(), order, lowest_conductance{}, space).length;
      case cut_rule::recall:
        return recall_cut(curve, seed_scores, seeds.size());
      case cut_rule::curvature:
        return best_drop(curve, &score_curve::curvature);
      case cut_rule::slope:
        return best_drop(curve, &score_curve::slope);
      default:
        return best_drop(curve, &score_curve::contrast);
    }
  }();

  community<vertex_t<G>> found{seeds.vertices()};
  std::copy_n(order.begin(), kept, std::back_inserter(found.members));
  if (rule == cut_rule::size && found.members.size() >= options.size) {
    found.stop = stop_reason::size_reached;
  } else if (!curve.is_clear_boundary(kept)) {
    found.stop = stop_reason::no_clear_boundary;
  }
  return found;
}

}  // namespace detail

/// The seeds and the head of any ranking. The recall cut takes the seeds' own scores as a sample of
/// the community's. Throws argument_error or unknown_vertex.
template <local_graph G>
community<vertex_t<G>> cut_ranking(const G& graph, const seeds_of<G>& seeds,
                                   const ranking<vertex_t<G>>& scores,
                                   const cut_options& options = {},
                                   workspace& space = thread_workspace()) {
  validate(options);
  detail::require_any_seeds(graph, seeds);
  detail::require_ranking(graph, scores, space);
  if (!scores.empty()) detail::require_positive("each score of a ranking", scores.back().score);
  return detail::cut_ranking(graph, seeds, scores, options, {}, space);
}

KITH_PREBUILT(cut_ranking<csr_graph>);

}  // namespace kith
