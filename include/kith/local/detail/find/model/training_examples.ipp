// The definitions for <kith/local/detail/find/model/training_examples.hpp>.
#pragma once

#include <array>
#include <cmath>

#include <kith/core/detail/linkage.hpp>
#include <kith/local/detail/find/model/judge.hpp>
#include <kith/local/detail/find/model/training_examples.hpp>

namespace kith::detail {

KITH_INLINE std::size_t training_example::bytes() const {
  // A candidate has a row of 96 floats and some single numbers. An edge end has a target, a weight
  // and a similarity.
  constexpr std::size_t per_candidate = 450;
  constexpr std::size_t per_edge_end = 12;
  return per_candidate * is_member.size() + per_edge_end * features->graph().targets.size();
}

KITH_INLINE training_example unlabelled_example(candidate_graph graph, std::size_t community_size) {
  return {std::make_shared<candidate_features>(std::move(graph)), {}, community_size};
}

KITH_INLINE std::size_t draw_seed_count(std::size_t size, random_source& random) {
  // Six draws in eight take one of these counts.
  constexpr std::array<std::size_t, 6> few = {1, 1, 2, 3, 3, 5};
  const std::size_t kind = random.below(few.size() + 2);
  if (kind < few.size()) return std::min(few.at(kind), (size + 1) / 2);
  // The others take from a fortieth to a half of the members, evenly on a logarithmic scale.
  constexpr double largest_share = 0.5;
  constexpr double smallest_to_largest = 0.05;
  constexpr std::size_t most_seeds = 500;  // Each seed adds candidates, and so time and memory.
  const double share = largest_share * std::pow(smallest_to_largest, random.fraction());
  const auto count = 1 + static_cast<std::size_t>(share * static_cast<double>(size));
  return std::min(count, most_seeds);
}

KITH_INLINE bool takes_more_candidates(training_example& last, const stage_networks* guide,
                                       random_source& random) {
  // The values are empirical. A few queries go on without need, so that the networks also see a
  // small community among many candidates.
  constexpr double least_chance = 0.05;
  // Without a guide, chance alone must take a query on: always, once 38% of the candidates are
  // members. With a guide, it only adds some of the rounds that the guide would miss.
  constexpr double slope_without_guide = 2.5;
  constexpr double slope_with_guide = 0.3;
  const double filled = static_cast<double>(std::ranges::count(last.is_member, 1)) /
                        static_cast<double>(last.is_member.size());
  // The chance rises slowly until a quarter of the candidates are members.
  const double chance =
      least_chance + filled * std::min(1.0, 4 * filled) *
                         (guide == nullptr ? slope_without_guide : slope_with_guide);
  return random.fraction() < chance ||
         (guide != nullptr && judge(*guide, *last.features).wants_more());
}

}  // namespace kith::detail
