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

/// Returns `best` if it passes the test. If not, the hypotheses like it are ruled out, and the best
/// size for the others is tried. Returns 0 if no size passes.
inline std::size_t size_beyond_chance(const query_evidence& query, std::span<const vertex> order,
                                      std::size_t best, cut_chooser cuts, chance_test& test) {
  // A set that is expected to score less than this answers another question than the user's.
  constexpr float least_gain = 0.01F;
  // Sets this close in size pass or fail together, and each test costs time.
  constexpr std::size_t closeness = 32;
  std::vector<std::size_t> failed;
  const auto is_untried = [&](std::size_t size) {
    return std::ranges::none_of(failed, [&](std::size_t other) {
      return closeness * (std::max(size, other) - std::min(size, other)) < size;
    });
  };
  for (std::size_t size = best; size > 0; size = cuts.best_size(least_gain, is_untried)) {
    // Most of the graph must not become the answer merely because nothing smaller has passed.
    const bool is_eligible = size <= best || majority_prior(query, size) >= 0;
    const vertex last = order[size - 1];
    if (test.is_plain(last) || (is_eligible && test.p_value(last) <= significance_level))
      return size;
    failed.push_back(size);
    cuts.rule_out(size);
  }
  return 0;
}

/// The share of true members among the vertices that the hypotheses give this chance. Even the
/// right hypothesis has wrong members, and real communities follow the edges less closely than
/// those that the networks learned from. The curve is fitted to real graphs, and is nearly a line
/// until almost all the hypotheses agree.
inline float confidence_of(float chance) {
  constexpr float slope = 0.675F;
  constexpr float for_agreement = 0.225F;
  const float fourth_power = chance * chance * chance * chance;
  return slope * chance + for_agreement * fourth_power * fourth_power;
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

/// Makes the whole answer. `test` has the order as it was before any steering shortened it.
/// `size` is the number of members, or 0 if that is to be chosen.
inline ranked_answer cut_answer(const query_evidence& query, const posterior& found,
                                const wanted_cuts& wanted, chance_test& test,
                                std::size_t size = 0) {
  const auto& [hypotheses, ranked] = found;
  const std::size_t seeds = query.judged.seeds;
  ranked_answer answer{.order = order_of(ranked), .support = support_of(found)};
  for (const ranked_vertex& each : ranked) answer.chances.push_back(each.chance);

  cut_chooser cuts(hypotheses, ranked, seeds);
  const std::size_t best =
      size > 0 ? size : cuts.best_size(0, [](std::size_t /*size*/) { return true; });
  // A set that fills much of the limit on candidates may be part of a better one.
  const bool is_at_limit = query.is_cut_short && 3 * best > query.max_size;
  const bool may_refuse = query.about == 0 && size == 0 && !is_at_limit && ranked.size() > seeds;
  const std::size_t sound =
      may_refuse ? size_beyond_chance(query, answer.order, best, cuts, test) : best;
  cuts.add_level(sound > 0 ? sound : best);
  answer.size = std::max(sound, seeds);
  if (wanted.exact_size > 0) answer.size = std::clamp(wanted.exact_size, seeds, ranked.size());
  answer.smaller = cuts.best_size(
      0, [&](std::size_t other) { return other > seeds && is_clearly_larger(answer.size, other); });
  answer.larger = sound == 0 && best > seeds ? best : cuts.best_size(0, [&](std::size_t other) {
    return is_clearly_larger(other, answer.size);
  });
  cuts.add_levels_up_to(wanted.max_levels);
  answer.levels = cuts.levels();
  for (level_cut& level : answer.levels) level.p_value = test.p_value(answer.order[level.size - 1]);
  answer.p_value = test.p_value(answer.order[(sound > 0 ? answer.size : best) - 1]);

  const bool has_size = wanted.exact_size > 0 && answer.size >= wanted.exact_size;
  answer.stop = has_size || query.is_cut_short ? stop_reason::size_reached
                                               : stop_at(answer.chances, seeds, answer.size);
  if (sound == 0) answer.stop = stop_reason::only_chance;
  for (float& chance : std::span(answer.chances).subspan(seeds)) chance = confidence_of(chance);
  return answer;
}

}  // namespace kith::detail
