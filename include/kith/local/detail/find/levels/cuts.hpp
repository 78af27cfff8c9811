// Chooses where to cut the order of the vertices.
//
// The true community is taken to be one of the hypotheses, each with the chance of its weight. The
// answer is the prefix with the highest expected F1. The levels are a few prefixes of which at
// least one should be close to the truth. They are chosen greedily: each new level is the prefix
// that adds most to the expected F1 of the best level.
//
// The thresholds are empirical, as "Thresholds" in docs/default.md explains.
#pragma once

#include <algorithm>
#include <bit>
#include <concepts>
#include <cstddef>
#include <span>
#include <vector>

#include <kith/local/detail/find/levels/answer_shape.hpp>
#include <kith/local/detail/find/levels/posterior.hpp>
#include <kith/local/detail/find/model/chooser.hpp>

namespace kith::detail {

/// Whether `larger` exceeds `smaller` by at least a quarter. Two answers that are closer in size
/// than this are the same community, give or take a few doubtful members.
inline bool is_clearly_larger(std::size_t larger, std::size_t smaller) {
  return 4 * larger >= 5 * smaller;
}

class cut_chooser {
 public:
  /// A cut is possible between two vertices that follow each other in the order, unless exactly the
  /// same hypotheses hold both.
  cut_chooser(std::span<const weighted_hypothesis> hypotheses,
              std::span<const ranked_vertex> ranked, std::size_t seeds)
      : hypotheses_(hypotheses), best_f1_(hypotheses.size()) {
    for (const weighted_hypothesis& each : hypotheses) weights_.push_back(each.weight);
    std::vector<std::size_t> hits(hypotheses.size());
    std::size_t last = 0;
    for (std::size_t size = seeds; size <= ranked.size(); ++size) {
      const hypothesis_set holders = ranked[size - 1].holders;
      if (size > seeds && size < ranked.size() && ranked[size].holders == holders) continue;
      for (hypothesis_set rest = holders; rest != 0; rest &= rest - 1)
        hits[std::countr_zero(rest)] += size - last;
      sizes_.push_back(last = size);
      for (std::size_t j = 0; j < hits.size(); ++j)
        f1_.push_back(f1_against(hypotheses[j], size, hits[j]));
    }
  }

  /// Among the sizes that are `wanted`, returns the one that adds most to the expected F1 of the
  /// best level so far. Returns 0 if none adds more than `least_gain`.
  template <std::predicate<std::size_t> Wanted>
  [[nodiscard]] std::size_t best_size(float least_gain, const Wanted& wanted) const {
    std::size_t best = 0;
    for (std::size_t cut = 0; cut < sizes_.size(); ++cut) {
      float gain = 0;
      for (std::size_t j = 0; j < weights_.size(); ++j)
        gain += weights_[j] * std::max(f1(cut, j) - best_f1_[j], 0.0F);
      if (gain <= least_gain || !wanted(sizes_[cut])) continue;
      least_gain = gain;
      best = sizes_[cut];
    }
    return best;
  }

  /// Takes almost all their weight from the hypotheses that are nearly the prefix of this size.
  void rule_out(std::size_t size) {
    constexpr float nearly_same = 0.9F;
    constexpr float left = 0.03F;  // A variant of the set may still pass, if nothing else does.
    for (std::size_t j = 0; j < weights_.size(); ++j) {
      if (f1(cut_at(size), j) > nearly_same) weights_[j] = left * hypotheses_[j].weight;
    }
  }

  /// Precondition: a cut is possible at `size`.
  void add_level(std::size_t size) {
    for (std::size_t j = 0; j < hypotheses_.size(); ++j)
      best_f1_[j] = std::max(best_f1_[j], f1(cut_at(size), j));
    levels_.insert(std::ranges::lower_bound(levels_, size), size);
  }

  /// Adds levels until there are `count`, or until no clearly different size is worth adding.
  void add_levels_up_to(std::size_t count) {
    // A level that adds less than this to the expected F1 is not worth the user's attention.
    constexpr float least_gain = 0.001F;
    const auto is_distinct = [&](std::size_t size) {
      return std::ranges::all_of(levels_, [&](std::size_t level) {
        return is_clearly_larger(std::max(size, level), std::min(size, level)) && size > sizes_[0];
      });
    };
    while (levels_.size() < count) {
      const std::size_t size = best_size(least_gain, is_distinct);
      if (size == 0) return;
      add_level(size);
    }
  }

  /// Returns the levels, the smallest first. Each hypothesis gives almost all its weight to the
  /// level that is closest to it.
  [[nodiscard]] std::vector<level_cut> levels() const {
    std::vector<level_cut> cuts;
    cuts.reserve(levels_.size());
    for (const std::size_t size : levels_) cuts.push_back({size, 0});
    std::vector<float> shares(cuts.size());
    for (std::size_t j = 0; j < hypotheses_.size(); ++j) {
      for (std::size_t i = 0; i < cuts.size(); ++i) shares[i] = f1(cut_at(cuts[i].size), j);
      favor_highest(shares);
      for (std::size_t i = 0; i < cuts.size(); ++i)
        cuts[i].likelihood = std::min(cuts[i].likelihood + shares[i] * hypotheses_[j].weight, 1.0F);
    }
    return cuts;
  }

 private:
  /// The F1 of a cut against a hypothesis. The end of a long local prefix is vague, so an exact
  /// match with it counts little more than a close one. A part of the survey that is nearly the
  /// same set then decides where the cut falls.
  static float f1_against(const hypothesis& meant, std::size_t size, std::size_t hits) {
    // In a longer prefix, the chances of neighbouring places hardly differ.
    constexpr std::size_t long_prefix = 100;
    // Above this F1 two sets are nearly the same, and any further F1 counts only a quarter.
    constexpr float close = 0.85F;
    constexpr float discount = 4;
    const float f1 = static_cast<float>(2 * hits) / static_cast<float>(size + meant.size);
    const bool is_vague = meant.is_local() && meant.size > long_prefix;
    return is_vague && f1 > close ? close + (f1 - close) / discount : f1;
  }

  [[nodiscard]] std::size_t cut_at(std::size_t size) const {
    return std::ranges::lower_bound(sizes_, size) - sizes_.begin();
  }

  [[nodiscard]] float f1(std::size_t cut, std::size_t j) const {
    return f1_[cut * hypotheses_.size() + j];
  }

  std::span<const weighted_hypothesis> hypotheses_;
  std::vector<std::size_t> sizes_;  // The possible cuts, ascending. The first is the seeds alone.
  std::vector<float> f1_;           // The F1 of each cut against each hypothesis.
  std::vector<float> weights_;
  std::vector<std::size_t> levels_;
  std::vector<float> best_f1_;  // For each hypothesis, the F1 of the closest level so far.
};

}  // namespace kith::detail
