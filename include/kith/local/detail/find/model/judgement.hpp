// What the local networks conclude about the candidates of one query, and the decisions that follow
// from it: where the answer ends, and whether more candidates are needed.
//
// The thresholds are empirical, as "Thresholds" in docs/default.md
// explains. Each comment says what the threshold is for, and what a change would do.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <vector>

#include <kith/graph/csr_graph.hpp>

namespace kith::detail {

// The thresholds of judgement::wants_more. Each further round weighs four times as many
// candidates. So a threshold that is too eager costs time, and one that is too strict cuts a large
// community short. The "late chance" is the chance of the candidate that is a quarter of the way
// down the order. If even that one may be a member, the candidates probably end too early.
namespace widening {

/// An answer that adds less than this to the F1 of the seeds alone has found almost nothing.
inline constexpr float negligible_gain = 0.06F;

/// An answer that adds this much to the F1 of the seeds alone is good enough to keep.
inline constexpr float convincing_gain = 0.5F;

/// If this many seeds lead to almost nothing, they are far apart, so their community is large.
inline constexpr std::size_t many_seeds = 8;

/// The late chance that suffices for such scattered seeds. It is the lowest, because the networks
/// give low chances everywhere until the neighbourhoods of the seeds meet.
inline constexpr float chance_for_scattered_seeds = 0.03F;

/// The late chance that is needed in other tree-like graphs. It is low because a lack of triangles
/// keeps the chances low, and because a round in a sparse graph is cheap.
inline constexpr float chance_in_tree_like_graph = 0.15F;

/// Below this number of candidates, another round is so cheap that any one sign justifies it. That
/// covers the usual first round of 256, and not the second of 1,024.
inline constexpr std::size_t few_candidates = 1000;

/// From this number of candidates on, another round is very costly. The usual fourth round, of
/// 16,384, is the first one above it.
inline constexpr std::size_t many_candidates = 10'000;

/// The late chance that is needed with few candidates, with more, and with many. It rises with the
/// cost of the next round: from possible, through more likely than not, to nearly sure.
inline constexpr float chance_with_few = 0.3F;
inline constexpr float chance_with_more = 0.5F;
inline constexpr float chance_with_many = 0.8F;

}  // namespace widening

/// The output of the local networks. A "size" is the length of a prefix of `order`.
struct judgement {
  std::vector<vertex> order{};   ///< The seeds, and then the other candidates, the likeliest first.
  std::vector<float> chances{};  ///< For each candidate, its chance of being a member.
  std::vector<float> gains{};    ///< For each size, its expected F1 minus that of the seeds alone.
  /// At index size - 1, the share of that prefix's edge ends that stay inside it.
  std::vector<float> inner_shares{};
  std::size_t seeds = 0;         ///< The number of seeds.
  std::vector<float> degrees{};  ///< For each candidate, its degree in the whole graph.
  float clustering = 0;          ///< The mean clustering coefficient of the candidates.

  /// Whether the candidates have almost no triangles. In such a graph, a community does not stand
  /// out until the candidates cover most of it.
  [[nodiscard]] bool is_tree_like() const {
    // Only about one pair of neighbours in thirty is linked. The chooser has learned this value as
    // part of its feature near.tree_like, so it cannot change.
    constexpr float tree_like_clustering = 0.03F;
    return clustering < tree_like_clustering;
  }

  /// The size with the highest expected F1, among those that hold every almost certain member.
  [[nodiscard]] std::size_t best_size() const {
    // The gains come from another network than the chances, and may peak too early. An answer that
    // left out a vertex with such a high chance would contradict its own confidences.
    constexpr float almost_certain = 0.85F;
    const auto certain =
        std::ranges::count_if(chances, [](float chance) { return chance > almost_certain; });
    return best_end(certain, order.size(), [this](std::size_t size) { return gains[size]; });
  }

  /// Whether the community probably goes on beyond the candidates, so that more should be weighed.
  [[nodiscard]] bool wants_more() const {
    const std::size_t count = order.size();
    if (count == seeds) return true;
    const std::size_t size = best_size();
    const float late_chance = chances[order[seeds + (count - seeds) / 4]];
    const bool found_nothing = gains[size] < widening::negligible_gain;
    // A boundary can be seen only if there are enough candidates beyond it.
    const bool fills_a_third = size > count / 3;
    const bool fills_half = size > count / 2;

    if (is_tree_like()) {
      if (seeds >= widening::many_seeds && found_nothing)
        return late_chance > widening::chance_for_scattered_seeds;
      return late_chance > widening::chance_in_tree_like_graph &&
             (fills_a_third || gains[size] < widening::convincing_gain);
    }
    if (count < widening::few_candidates)
      return fills_half || late_chance > widening::chance_with_few || found_nothing;
    const float needed_chance =
        count < widening::many_candidates ? widening::chance_with_more : widening::chance_with_many;
    return late_chance > needed_chance && fills_a_third;
  }

  /// The clearest boundary between an eighth and three quarters of `size`, or 0 if there is none.
  /// It holds more than the seeds.
  [[nodiscard]] std::size_t size_below(std::size_t size) const {
    return deepest_dip(std::max(size / farthest_alternative, seeds + 1), size * 3 / 4);
  }

  /// The clearest boundary between four thirds of `size` and eight times `size`, or 0 if there is
  /// none. The range ends at the last candidate.
  [[nodiscard]] std::size_t size_above(std::size_t size) const {
    if (size == order.size()) return 0;
    return deepest_dip(std::min(size + (size + 2) / 3, order.size()),
                       std::min(farthest_alternative * size, order.size()));
  }

  /// The size from `least` to `most` with the highest `worth`, or 0 if there is none. A size that
  /// would separate two vertices with equal chances is not considered.
  template <std::invocable<std::size_t> Worth>
  [[nodiscard]] std::size_t best_end(std::size_t least, std::size_t most,
                                     const Worth& worth) const {
    // Two chances with a higher ratio than this differ only by the rounding of floats.
    constexpr float equal_ratio = 0.99999F;
    std::size_t best = 0;
    for (std::size_t size = least; size <= most; ++size) {
      const bool can_end = size == order.size() || size == seeds ||
                           chances[order[size]] < chances[order[size - 1]] * equal_ratio;
      if (can_end && (best == 0 || worth(size) > worth(best))) best = size;
    }
    return best;
  }

  /// The size from `least` to `most` whose conductance is furthest below that of the slightly
  /// smaller and the slightly larger prefix, or 0 if there is none.
  [[nodiscard]] std::size_t deepest_dip(std::size_t least, std::size_t most) const {
    // The conductance is 1 minus the inner share. The extra 0.05 keeps a set that almost no edge
    // leaves from causing a division by nearly 0.
    constexpr float padded_one = 1.05F;
    // A prefix is compared with those an eighth smaller and larger, so that all sizes are treated
    // alike and a single vertex does not make a dip in a large set.
    constexpr std::size_t window_divisor = 8;
    const auto conductance = [this](std::size_t size) {
      return padded_one - inner_shares[std::clamp<std::size_t>(size, 1, order.size()) - 1];
    };
    return best_end(least, most, [&](std::size_t size) {
      const std::size_t window = size / window_divisor + 1;
      return conductance(size - window) * conductance(size + window) /
             (conductance(size) * conductance(size));
    });
  }

  /// Another answer is sought within this factor of a size, so that it is the next level and does
  /// not skip one.
  static constexpr std::size_t farthest_alternative = 8;
};

}  // namespace kith::detail
