// The definitions for <kith/proximity/detail/combine.hpp>.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

#include <kith/core/detail/linkage.hpp>
#include <kith/measure/auc.hpp>
#include <kith/proximity/detail/combine.hpp>

namespace kith::detail {

inline double checked_product(double product, std::size_t factors) {
  if (factors > 2 && !std::isnormal(product)) {
    throw argument_error("the product of " + to_text(factors) +
                         " seeds' scores is outside the range of a double: combine fewer seeds, "
                         "or take the geometric mean, which gives the same order");
  }
  return product;
}

KITH_INLINE void score_combiner::add(const slot_scores& seed, std::size_t slot_count) {
  totals_.resize(slot_count);
  is_source_[seed.source] = true;
  ++sources_;
  for (std::size_t row = 0; row < seed.slots.size(); ++row) {
    if (row != seed.source && seed.scores[row] > 0)
      fold(totals_[seed.slots[row]], seed.scores[row]);
  }
}

KITH_INLINE std::vector<double> score_combiner::finish() const {
  std::vector<double> scores(totals_.size());
  for (slot s = 0; s < totals_.size(); ++s) {
    const std::size_t voters = sources_ - (s < is_source_.size() && is_source_[s] ? 1 : 0);
    if (totals_[s].votes == 0 || (totals_[s].votes < voters && rule_ != combination::mean)) {
      continue;
    }
    scores[s] = value_of(totals_[s], static_cast<double>(voters));
  }
  return scores;
}

inline void score_combiner::fold(total& sum, double score) const {
  if (sum.votes++ == 0) {
    sum.value = score;
  } else if (rule_ == combination::mean) {
    sum.value += score;
  } else if (rule_ == combination::minimum) {
    sum.value = std::min(sum.value, score);
  } else {
    int exponent = 0;
    sum.value = std::frexp(sum.value, &exponent) * score;
    sum.exponent += exponent;
  }
}

inline double score_combiner::value_of(const total& sum, double voters) const {
  if (rule_ == combination::mean) return sum.value / voters;
  if (rule_ == combination::minimum) return sum.value;
  const auto root = [&](double power) {
    return std::exp2((std::log2(sum.value) + sum.exponent) * power / voters);
  };
  if (rule_ == combination::geometric_mean) return root(1);

  // A seed's missing factor is made up for by the geometric mean of the others.
  const auto factors = static_cast<double>(sources_);
  const double product = voters == factors ? std::ldexp(sum.value, sum.exponent) : root(factors);
  return checked_product(product, sources_);
}

KITH_INLINE void weighted_combiner::add(const slot_scores& seed, std::size_t slot_count) {
  totals_.resize(slot_count);
  const double weight = weights_[seed.source];
  is_source_[seed.source] = true;
  source_weight_ += weight;
  ++sources_;
  // Taking a heavy seed's weight from the total instead would leave only rounding noise.
  for (slot s = 0; s < weights_.size(); ++s) voting_weights_[s] += s == seed.source ? 0 : weight;
  for (std::size_t row = 0; row < seed.slots.size(); ++row) {
    const double score = seed.scores[row];
    if (row == seed.source || score <= 0) continue;
    total& sum = totals_[seed.slots[row]];
    sum.weighted_sum += weight * (rule_ == combination::mean ? score : std::log2(score));
    ++sum.votes;
  }
}

KITH_INLINE std::vector<double> weighted_combiner::finish() const {
  std::vector<double> scores(totals_.size());
  for (slot s = 0; s < totals_.size(); ++s) {
    const bool is_seed = s < weights_.size();
    const std::size_t voters = sources_ - (is_seed && is_source_[s] ? 1 : 0);
    const auto [weighted_sum, votes] = totals_[s];
    if (votes == 0 || (votes < voters && rule_ != combination::mean)) continue;
    const double mean = weighted_sum / (is_seed ? voting_weights_[s] : source_weight_);
    if (rule_ == combination::product) {
      scores[s] = checked_product(std::exp2(mean * static_cast<double>(sources_)), sources_);
    } else {
      scores[s] = rule_ == combination::mean ? mean : std::exp2(mean);
    }
  }
  return scores;
}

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
