// The definitions for <kith/local/detail/learned/training_examples.hpp>.
#pragma once

#include <array>
#include <cmath>

#include <kith/core/detail/linkage.hpp>
#include <kith/local/detail/learned/judge.hpp>
#include <kith/local/detail/learned/training_examples.hpp>

namespace kith::detail {

KITH_INLINE std::size_t training_example::bytes() const {
  return 450 * is_member.size() + 12 * features->graph().targets.size();
}

KITH_INLINE training_example unlabelled_example(candidate_graph graph, std::size_t community_size) {
  return {std::make_shared<candidate_features>(std::move(graph)), {}, community_size};
}

KITH_INLINE std::size_t draw_seed_count(std::size_t size, random_source& random) {
  constexpr std::array<std::size_t, 6> few = {1, 1, 2, 3, 3, 5};
  const std::size_t kind = random.below(few.size() + 2);
  if (kind < few.size()) return std::min(few.at(kind), (size + 1) / 2);
  const double share = 0.5 * std::pow(0.05, random.fraction());
  const auto count = 1 + static_cast<std::size_t>(share * static_cast<double>(size));
  return std::min<std::size_t>(count, 500);
}

KITH_INLINE bool takes_more_candidates(training_example& last, const stage_networks* guide,
                                       random_source& random) {
  const double filled = static_cast<double>(std::ranges::count(last.is_member, 1)) /
                        static_cast<double>(last.is_member.size());
  const double chance = 0.05 + filled * std::min(1.0, 4 * filled) * (guide == nullptr ? 2.5 : 0.3);
  return random.fraction() < chance ||
         (guide != nullptr && judge(*guide, *last.features).wants_more());
}

}  // namespace kith::detail
