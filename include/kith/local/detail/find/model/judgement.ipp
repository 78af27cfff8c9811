// The definitions for <kith/local/detail/find/model/judgement.hpp>.
#pragma once

#include <kith/core/detail/linkage.hpp>
#include <kith/local/detail/find/model/judgement.hpp>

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

KITH_INLINE std::size_t judgement::best_size() const {
  // The gains come from another network than the chances, and may peak too early. An answer that
  // left out a vertex with such a high chance would contradict its own confidences.
  constexpr float almost_certain = 0.85F;
  const auto certain =
      std::ranges::count_if(chances, [](float chance) { return chance > almost_certain; });
  return best_end(certain, order.size(), [this](std::size_t size) { return gains[size]; });
}

KITH_INLINE bool judgement::wants_more() const {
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

KITH_INLINE std::size_t judgement::deepest_dip(std::size_t least, std::size_t most) const {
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

}  // namespace kith::detail
