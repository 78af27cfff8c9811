// The definitions for <kith/local/detail/find/prepared_query.hpp>, which make the default's answer
// from the evidence.
#pragma once

#include <kith/core/detail/linkage.hpp>
#include <kith/local/detail/find/levels/answer_cuts.hpp>
#include <kith/local/detail/find/prepared_query.hpp>
#include <kith/local/detail/find/steering/questions.hpp>

namespace kith::detail {

KITH_INLINE ranked_answer answer_query(const perceptron& chooser, const query_evidence& query,
                                       const wanted_cuts& wanted, workspace& space) {
  const std::vector<hypothesis> all = hypotheses_of(query);
  const std::vector<float> weights = weigh_hypotheses(chooser, query, all);
  posterior found{plausible(query, all, weights)};
  found.ranked = rank_vertices(query, found.hypotheses, space);
  chance_test test(query, order_of(found.ranked), wanted.edges);
  ranked_answer answer = cut_answer(query, found, wanted, test);
  if (wanted.questions.count > 0)
    answer.questions =
        question_chooser(query, all, flattened(weights)).best(answer, wanted.questions);
  return answer;
}

/// Merges the levels that have the same size because they differed only by known members.
inline void merge_equal_levels(std::vector<level_cut>& levels) {
  std::vector<level_cut> distinct;
  for (const level_cut& level : levels) {
    if (distinct.empty() || distinct.back().size != level.size)
      distinct.push_back({level.size, 0, level.p_value});
    distinct.back().likelihood = std::min(distinct.back().likelihood + level.likelihood, 1.0F);
  }
  levels = std::move(distinct);
}

KITH_INLINE void put_first(ranked_answer& answer, std::span<const vertex> known,
                           std::size_t exact_size, std::size_t max_size) {
  std::vector<vertex> order(known.begin(), known.end());
  std::vector<vertex> sorted = order;
  std::sort(sorted.begin(), sorted.end());
  std::vector<float> chances(order.size(), 1);
  std::vector<vertex_support> support(order.size());
  std::vector<std::size_t> new_size = {0};
  for (std::size_t i = 0; i < answer.order.size(); ++i) {
    if (order.size() < max_size && !std::ranges::binary_search(sorted, answer.order[i])) {
      order.push_back(answer.order[i]);
      chances.push_back(answer.chances[i]);
      support.push_back(answer.support[i]);
    }
    new_size.push_back(order.size());
  }
  answer.order = std::move(order);
  answer.chances = std::move(chances);
  answer.support = std::move(support);
  answer.size = new_size[answer.size];
  if (exact_size > 0) {
    answer.size = std::clamp(exact_size, known.size(), answer.order.size());
    if (answer.size >= exact_size) answer.stop = stop_reason::size_reached;
  }
  answer.smaller = new_size[answer.smaller] < answer.size ? new_size[answer.smaller] : 0;
  answer.larger = new_size[answer.larger] > answer.size ? new_size[answer.larger] : 0;
  for (level_cut& level : answer.levels) level.size = new_size[level.size];
  merge_equal_levels(answer.levels);
}

KITH_INLINE void put_last(ranked_answer& answer, const std::vector<bool>& is_marked,
                          std::size_t exact_size) {
  std::vector<vertex> marked;
  std::vector<std::size_t> new_size = {0};
  for (std::size_t i = 0; i < answer.order.size(); ++i) {
    const std::size_t place = i - marked.size();
    if (is_marked[i]) marked.push_back(answer.order[i]);
    answer.order[place] = answer.order[i];
    answer.chances[place] = answer.chances[i];
    answer.support[place] = answer.support[i];
    new_size.push_back(i + 1 - marked.size());
  }
  for (std::size_t i = 0; i < marked.size(); ++i) {
    answer.order[new_size.back() + i] = marked[i];
    answer.chances[new_size.back() + i] = 0;
    answer.support[new_size.back() + i] = {};
  }
  if (exact_size == 0) answer.size = new_size[answer.size];
  answer.smaller = new_size[answer.smaller] < answer.size ? new_size[answer.smaller] : 0;
  answer.larger = new_size[answer.larger] > answer.size ? new_size[answer.larger] : 0;
  for (level_cut& level : answer.levels) level.size = new_size[level.size];
  merge_equal_levels(answer.levels);
}

}  // namespace kith::detail
