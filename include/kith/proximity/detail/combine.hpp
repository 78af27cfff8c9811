// Several seeds' scores into one. Everything here is by slot, and the seeds hold the first slots.
//
// A seed is never scored by its own paths, which would put it on top whatever the others say.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include <kith/core/error.hpp>
#include <kith/core/parallel.hpp>
#include <kith/graph/detail/slot_map.hpp>
#include <kith/measure/auc.hpp>
#include <kith/proximity/options.hpp>

namespace kith::detail {

/// The scores that the seed in slot `source` gives. Row i is slot i for each seed.
struct slot_scores {
  slot source = 0;
  std::vector<slot> slots{};
  std::vector<double> scores{};
};

/// Takes the seeds' scores one at a time, so that memory does not grow with their number.
class score_combiner {
 public:
  score_combiner(combination rule, std::size_t seeds) : rule_(rule), is_source_(seeds) {}

  void add(const slot_scores& seed, std::size_t slot_count) {
    totals_.resize(slot_count);
    is_source_[seed.source] = true;
    ++sources_;
    for (std::size_t row = 0; row < seed.slots.size(); ++row) {
      if (row != seed.source && seed.scores[row] > 0)
        fold(totals_[seed.slots[row]], seed.scores[row]);
    }
  }

  /// The score of each slot. Throws argument_error if a product is beyond a double.
  [[nodiscard]] std::vector<double> finish() const {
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

 private:
  /// A product keeps its binary exponent apart, as hundreds of factors would leave a double's
  /// range.
  struct total {
    double value = 0;
    int exponent = 0;
    std::uint32_t votes = 0;
  };

  void fold(total& sum, double score) const {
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

  [[nodiscard]] double value_of(const total& sum, double voters) const {
    if (rule_ == combination::mean) return sum.value / voters;
    if (rule_ == combination::minimum) return sum.value;
    const auto root = [&](double power) {
      return std::exp2((std::log2(sum.value) + sum.exponent) * power / voters);
    };
    if (rule_ == combination::geometric_mean) return root(1);

    // A seed's missing factor is made up for by the geometric mean of the others.
    const auto factors = static_cast<double>(sources_);
    const double product = voters == factors ? std::ldexp(sum.value, sum.exponent) : root(factors);
    if (sources_ > 2 && !std::isnormal(product)) {
      throw argument_error("the product of " + to_text(sources_) +
                           " seeds' scores is beyond a double: combine fewer, or take the "
                           "geometric mean, which ranks alike");
    }
    return product;
  }

  combination rule_;
  std::vector<bool> is_source_;
  std::size_t sources_ = 0;
  std::vector<total> totals_;
};

struct seed_pair {
  std::size_t first = 0;
  std::size_t second = 0;
  double auc = -1;
};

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
  for (std::size_t row = seeds; row < second.slots.size(); ++row) {
    const double product = first[second.slots[row]] * second.scores[row];
    if (product == 0) continue;
    counter.add_negatives(product);
    ++shared;
  }
  if (shared == 0 && !share_a_seed) return std::nullopt;
  return counter.auc(negatives);
}

/// The best pair among `candidates`, by position; a tie goes to the earlier ones.
inline std::optional<seed_pair> best_pair(std::span<const slot_scores> candidates,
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
