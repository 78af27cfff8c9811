// Combines the scores from several seeds into one score per vertex. Everything here is indexed by
// slot, and the seeds hold the first slots.
//
// A seed is never scored by its own paths, which would put it on top whatever the others say.
#pragma once

#include <concepts>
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
  score_combiner(combination rule, std::size_t seeds) : rule_(rule), is_source_(seeds) {}

  void add(const slot_scores& seed, std::size_t slot_count);

  /// The score of each slot. Throws argument_error if a product is beyond a double.
  [[nodiscard]] std::vector<double> finish() const;

 private:
  /// A product keeps its binary exponent apart, as hundreds of factors would leave a double's
  /// range.
  struct total {
    double value = 0;
    int exponent = 0;
    std::uint32_t votes = 0;
  };

  void fold(total& sum, double score) const;

  [[nodiscard]] double value_of(const total& sum, double voters) const;

  combination rule_;
  std::vector<bool> is_source_;
  std::size_t sources_ = 0;
  std::vector<total> totals_;
};

/// The same for seeds of unequal weight. In a product, a seed's power is its weight over the mean.
/// Precondition: the rule is a product or one of the means.
class weighted_combiner {
 public:
  /// The weights, by slot, must outlive it.
  weighted_combiner(combination rule, std::span<const double> weights)
      : rule_(rule), weights_(weights), voting_weights_(weights.size()) {}

  void add(const slot_scores& seed, std::size_t slot_count);

  /// The score of each slot. Throws argument_error if a product is beyond a double.
  [[nodiscard]] std::vector<double> finish() const;

 private:
  /// The mean sums the scores. The other rules sum their logarithms.
  struct total {
    double weighted_sum = 0;
    std::uint32_t votes = 0;
  };

  combination rule_;
  std::span<const double> weights_;
  std::vector<double> voting_weights_;  // For each seed, the weight of the other sources.
  std::vector<bool> is_source_ = std::vector<bool>(weights_.size());
  double source_weight_ = 0;
  std::size_t sources_ = 0;
  std::vector<total> totals_;
};

template <class Combiner>
concept seed_combiner = requires(Combiner combiner, const slot_scores& seed, std::size_t slots) {
  combiner.add(seed, slots);
  { combiner.finish() } -> std::same_as<std::vector<double>>;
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
