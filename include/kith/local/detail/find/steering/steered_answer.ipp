// Turns the evidence of a query into an answer that follows the user's steering. The answers to
// questions change the weights of the hypotheses. Then the vertices that may not be members are
// taken out of the order, and the order is cut. Vertices are numbered as in the evidence.
#pragma once

#include <algorithm>
#include <bit>
#include <concepts>
#include <cstddef>

#include <kith/core/detail/linkage.hpp>
#include <kith/local/detail/find/levels/answer_cuts.hpp>
#include <kith/local/detail/find/steering/questions.hpp>
#include <kith/local/detail/find/steering/steered_query.hpp>

namespace kith::detail {

/// Takes vertices out of the order and of the hypotheses, but never a seed. Returns how many of the
/// first `counted` are left.
template <std::predicate<vertex> IsOut>
std::size_t take_out(posterior& found, std::size_t seeds, std::size_t counted,
                     const IsOut& is_out) {
  std::size_t kept = seeds;
  std::size_t left = counted;
  for (std::size_t i = seeds; i < found.ranked.size(); ++i) {
    if (!is_out(found.ranked[i].id)) {
      found.ranked[kept++] = found.ranked[i];
      continue;
    }
    left -= i < counted ? 1 : 0;
    for (hypothesis_set rest = found.ranked[i].holders; rest != 0; rest &= rest - 1)
      --found.hypotheses[std::countr_zero(rest)].size;
  }
  found.ranked.resize(kept);
  return left;
}

KITH_INLINE ranked_answer answer_steered_query(const perceptron& chooser,
                                               const query_evidence& query,
                                               const numbered_steering& steering,
                                               const wanted_cuts& wanted, workspace& space) {
  const std::vector<hypothesis> all = hypotheses_of(query);
  std::vector<float> weights = weigh_hypotheses(chooser, query, all);
  const bool has_answers = !steering.yes.empty() || !steering.no.empty();
  if (has_answers)
    weights =
        weights_after_answers(membership_test(query), all, weights, steering.yes, steering.no);
  // A user who takes the trouble to answer will also wait for a large set to be listed. So after an
  // answer, a hypothesis needs only a tenth of the usual weight to be kept.
  constexpr float listing_discount = 10;
  posterior found{plausible(query, all, weights,
                            weight_to_list_a_vertex / (has_answers ? listing_discount : 1))};
  found.ranked = rank_vertices(query, found.hypotheses, space);
  // A pool may hold few of the edges, so the test sees the vertices that are taken out too.
  chance_test test(query, order_of(found.ranked), wanted.edges);

  const std::size_t seeds = query.judged.seeds;
  take_out(found, seeds, 0, [&](vertex v) {
    return std::ranges::binary_search(steering.no, v) || !steering.is_allowed(v);
  });
  // Even the right hypothesis has wrong members, and those are the ones that a user picks. So
  // unlike a no, an exclusion says almost nothing about the weights, or about where to cut.
  const auto is_excluded = [&](vertex v) {
    return std::ranges::binary_search(steering.exclude, v);
  };
  const ranked_answer first = cut_answer(query, found, {1}, test);
  const std::size_t size = take_out(found, seeds, first.size, is_excluded);
  ranked_answer answer =
      cut_answer(query, found, wanted, test, first.stop == stop_reason::only_chance ? 0 : size);
  if (wanted.questions.count == 0) return answer;
  question_rules rules = wanted.questions;
  rules.may_ask = [&](vertex v) { return !is_excluded(v) && wanted.questions.may_ask(v); };
  answer.questions =
      question_chooser(query, all, has_answers ? weights : flattened(weights)).best(answer, rules);
  return answer;
}

}  // namespace kith::detail
