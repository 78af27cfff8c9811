// Cuts the order of the vertices into the answer, the next smaller and larger answers, and the
// levels.
#pragma once

#include <algorithm>
#include <bit>
#include <span>
#include <utility>
#include <vector>

#include <kith/local/detail/find/levels/answer_shape.hpp>
#include <kith/local/detail/find/levels/cuts.hpp>

namespace kith::detail {

/// Says why an answer of `size` members ends there. Its boundary is clear if the members besides
/// the seeds are, on average, at least as likely as not.
inline stop_reason stop_at(std::span<const float> chances, std::size_t seeds, std::size_t size) {
  // The seeds alone are a clear answer only if even the best other vertex is unlikely. The value
  // is empirical.
  constexpr float unlikely = 0.2F;
  if (chances.size() == seeds) return stop_reason::nothing_reached;
  if (size == seeds)
    return chances[size] < unlikely ? stop_reason::boundary : stop_reason::no_clear_boundary;
  double sum = 0;
  for (std::size_t i = seeds; i < size; ++i) sum += chances[i];
  return 2 * sum >= static_cast<double>(size - seeds) ? stop_reason::boundary
                                                      : stop_reason::no_clear_boundary;
}

/// Sets the size of the answer, unless it has one already, and makes that size the first level. It
/// then applies `exact_size`, and chooses the smaller and the larger answer.
inline void choose_answer(ranked_answer& answer, cut_chooser& cuts, const query_evidence& query,
                          std::size_t exact_size) {
  const judgement& judged = query.judged;
  if (answer.size == 0) answer.size = cuts.best_size(0, [](std::size_t /*size*/) { return true; });
  cuts.add_level(answer.size);
  if (exact_size > 0) answer.size = std::clamp(exact_size, judged.seeds, answer.order.size());
  answer.smaller = cuts.best_size(0, [&](std::size_t size) {
    return size > judged.seeds && is_clearly_larger(answer.size, size);
  });
  answer.larger =
      cuts.best_size(0, [&](std::size_t size) { return is_clearly_larger(size, answer.size); });
}

inline std::vector<vertex_support> support_of(const posterior& found) {
  std::vector<vertex_support> all;
  all.reserve(found.ranked.size());
  hypothesis_set last = 0;
  vertex_support sums;
  for (const ranked_vertex& each : found.ranked) {
    if (std::exchange(last, each.holders) != each.holders) {
      sums = {};
      for (hypothesis_set rest = last; rest != 0; rest &= rest - 1) {
        const weighted_hypothesis& holder = found.hypotheses[std::countr_zero(rest)];
        float& of_whole_graph = holder.is_of_peers() ? sums.peers : sums.survey;
        (holder.is_local() ? sums.walks : of_whole_graph) += holder.weight;
      }
    }
    all.push_back(sums);
  }
  return all;
}

/// Makes the whole answer. `size` is its number of members, or 0 if that is to be chosen.
inline ranked_answer cut_answer(const query_evidence& query, const posterior& found,
                                const wanted_cuts& wanted, std::size_t size = 0) {
  const auto& [hypotheses, ranked] = found;
  ranked_answer answer{std::vector<vertex>(ranked.size()), std::vector<float>(ranked.size()), size};
  std::ranges::transform(ranked, answer.order.begin(), &ranked_vertex::id);
  std::ranges::transform(ranked, answer.chances.begin(), &ranked_vertex::chance);
  answer.support = support_of(found);

  cut_chooser cuts(hypotheses, ranked, query.judged.seeds);
  choose_answer(answer, cuts, query, wanted.exact_size);
  cuts.add_levels_up_to(wanted.max_levels);
  answer.levels = cuts.levels();
  const bool has_size = wanted.exact_size > 0 && answer.size >= wanted.exact_size;
  answer.stop = has_size || query.is_cut_short
                    ? stop_reason::size_reached
                    : stop_at(answer.chances, query.judged.seeds, answer.size);
  return answer;
}

}  // namespace kith::detail
