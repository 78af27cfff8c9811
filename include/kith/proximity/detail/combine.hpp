// Combines the scores from several seeds into one score per vertex. Everything here is indexed by
// slot, and the seeds hold the first slots.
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

#include <kith/graph/detail/slot_map.hpp>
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
  /// `weights` are by slot, or empty if all seeds are alike, and must outlive it. In a product, a
  /// seed's power is its weight over the mean. Precondition: with weights, the rule is a product or
  /// one of the means.
  score_combiner(combination rule, std::size_t seeds, std::span<const double> weights = {})
      : rule_(rule), weights_(weights), is_source_(seeds), voting_weights_(seeds) {}

  void add(const slot_scores& seed, std::size_t slot_count) {
    totals_.resize(slot_count);
    const double weight = weights_.empty() ? 1 : weights_[seed.source];
    is_source_[seed.source] = true;
    source_weight_ += weight;
    ++sources_;
    // Taking a heavy seed's weight from the total instead would leave only rounding noise.
    for (slot s = 0; s < is_source_.size(); ++s)
      voting_weights_[s] += s == seed.source ? 0 : weight;
    for (std::size_t row = 0; row < seed.slots.size(); ++row) {
      if (row != seed.source && seed.scores[row] > 0)
        fold(totals_[seed.slots[row]], seed.scores[row], weight);
    }
  }

  /// The score of each slot. Throws argument_error if a product is beyond a double.
  [[nodiscard]] std::vector<double> finish() const {
    std::vector<double> scores(totals_.size());
    for (slot s = 0; s < totals_.size(); ++s) {
      const bool is_seed = s < is_source_.size();
      const std::size_t voters = sources_ - (is_seed && is_source_[s] ? 1 : 0);
      if (totals_[s].votes == 0 || (totals_[s].votes < voters && rule_ != combination::mean))
        continue;
      scores[s] = value_of(totals_[s], is_seed ? voting_weights_[s] : source_weight_);
      if (rule_ == combination::product && sources_ > 2 && !std::isnormal(scores[s])) {
        throw argument_error(
            "the product of " + to_text(sources_) +
            " seeds' scores is outside the range of a double: combine fewer seeds, "
            "or take the geometric mean, which gives the same order");
      }
    }
    return scores;
  }

 private:
  /// The mean sums the scores, and with weights the other rules sum their logarithms. Without
  /// weights, a product keeps its binary exponent apart, as hundreds of factors would leave a
  /// double's range.
  struct total {
    double value = 0;
    int exponent = 0;
    std::uint32_t votes = 0;
  };

  void fold(total& sum, double score, double weight) const {
    if (rule_ == combination::mean || !weights_.empty()) {
      sum.value += weight * (rule_ == combination::mean ? score : std::log2(score));
    } else if (sum.votes == 0) {
      sum.value = score;
    } else if (rule_ == combination::minimum) {
      sum.value = std::min(sum.value, score);
    } else {
      int exponent = 0;
      sum.value = std::frexp(sum.value, &exponent) * score;
      sum.exponent += exponent;
    }
    ++sum.votes;
  }

  /// `voters` is the total weight of the seeds that may score this slot.
  [[nodiscard]] double value_of(const total& sum, double voters) const {
    if (rule_ == combination::mean) return sum.value / voters;
    if (rule_ == combination::minimum) return sum.value;
    // A seed's missing factor is made up for by the geometric mean of the others.
    const double power = rule_ == combination::product ? static_cast<double>(sources_) : 1;
    if (!weights_.empty()) return std::exp2(sum.value / voters * power);
    if (rule_ == combination::product && voters == power)
      return std::ldexp(sum.value, sum.exponent);
    return std::exp2((std::log2(sum.value) + sum.exponent) * power / voters);
  }

  combination rule_;
  std::span<const double> weights_;
  std::vector<bool> is_source_;
  std::vector<double> voting_weights_;  // For each seed, the weight of the other sources.
  double source_weight_ = 0;
  std::size_t sources_ = 0;
  std::vector<total> totals_;
};

struct seed_pair {
  std::size_t first = 0;
  std::size_t second = 0;
  double auc = -1;
};

/// The best pair among `candidates`, by position; a tie goes to the earlier ones.
std::optional<seed_pair> best_pair(std::span<const slot_scores> candidates, std::size_t seeds,
                                   std::size_t slot_count, std::size_t negatives, int threads);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/proximity/detail/combine.ipp>
#endif
