// The definitions for <kith/proximity/detail/combine.hpp>.
#pragma once

#include <limits>

#include <kith/core/detail/linkage.hpp>
#include <kith/measure/auc.hpp>
#include <kith/proximity/detail/combine.hpp>

namespace kith::detail {

/// The product of `first`, spread out by slot, and `second`, judged on the other seeds. Empty if
/// the two reach nothing in common, which would otherwise earn the 0.5 of a complete tie.
inline std::optional<double> pair_auc(slot first_source, std::span<const double> first,
                                      const slot_scores& second, std::size_t seeds,
                                      std::size_t negatives) {
  std::vector<double> seed_products(seeds);
  for (slot s = 0; s < seeds; ++s) seed_products[s] = first[s] * second.scores[s];
  const bool share_a_seed = std::ranges::max(seed_products) > 0;
  seed_products[first_source] = seed_products[second.source] = 0;

  auc_counter counter;
  counter.reset(seed_products, seeds - 2);
  std::size_t shared = 0;
  std::size_t contenders = 0;
  const double least =
      std::max(counter.lowest_positive(), std::numeric_limits<double>::denorm_min());
  for (std::size_t row = seeds; row < second.slots.size(); ++row) {
    const double product = first[second.slots[row]] * second.scores[row];
    shared += product > 0 ? 1 : 0;
    if (product < least) continue;
    counter.add_negatives(product);
    ++contenders;
  }
  counter.add_low_negatives(shared - contenders);
  if (shared == 0 && !share_a_seed) return std::nullopt;
  return counter.auc(negatives);
}

KITH_INLINE std::optional<seed_pair> best_pair(std::span<const slot_scores> candidates,
                                               std::size_t seeds, std::size_t slot_count,
                                               std::size_t negatives, int threads) {
  std::vector<seed_pair> best_with(candidates.size() - 1);
  parallel_for(best_with.size(), {.threads = threads}, [&](std::size_t a) {
    const slot_scores& first = candidates[a];
    std::vector<double> by_slot(slot_count);
    for (std::size_t row = 0; row < first.slots.size(); ++row) {
      by_slot[first.slots[row]] = first.scores[row];
    }
    for (std::size_t b = a + 1; b < candidates.size(); ++b) {
      const auto auc = pair_auc(first.source, by_slot, candidates[b], seeds, negatives);
      if (auc && *auc > best_with[a].auc) best_with[a] = {a, b, *auc};
    }
  });
  const seed_pair best = std::ranges::max(best_with, {}, &seed_pair::auc);
  return best.auc < 0 ? std::nullopt : std::optional(best);
}

}  // namespace kith::detail
