// The definitions for <kith/local/detail/learned/judgement.hpp>.
#pragma once

#include <kith/core/detail/linkage.hpp>
#include <kith/local/detail/learned/judgement.hpp>

namespace kith::detail {

KITH_INLINE std::size_t judgement::best_size() const {
  const auto sure = std::ranges::count_if(chances, [](float chance) { return chance > 0.85F; });
  return best_end(sure, order.size(), [this](std::size_t size) { return gains[size]; });
}

KITH_INLINE bool judgement::wants_more() const {
  const std::size_t count = order.size();
  if (count == seeds) return true;
  const std::size_t size = best_size();
  const float late_chance = chances[order[seeds + (count - seeds) / 4]];
  if (is_tree_like()) {
    // Many seeds that lead to nothing yet are far apart, so their community is large.
    if (seeds >= 8 && gains[size] < 0.06F) return late_chance > 0.03F;
    return late_chance > 0.15F && (size > count / 3 || gains[size] < 0.5F);
  }
  if (count < 1000) return size > count / 2 || late_chance > 0.3F || gains[size] < 0.06F;
  return late_chance > (count < 10'000 ? 0.5F : 0.8F) && size > count / 3;
}

KITH_INLINE std::size_t judgement::deepest_dip(std::size_t least, std::size_t most) const {
  const auto conductance = [this](std::size_t size) {
    return 1.05F - inner_shares[std::clamp<std::size_t>(size, 1, order.size()) - 1];
  };
  return best_end(least, most, [&](std::size_t size) {
    const std::size_t reach = size / 8 + 1;
    return conductance(size - reach) * conductance(size + reach) /
           (conductance(size) * conductance(size));
  });
}

}  // namespace kith::detail
