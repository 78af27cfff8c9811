// The random folds of a cross-validation.
#pragma once

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include <kith/core/detail/random.hpp>

namespace kith::detail {

/// Returns the fold of each item. Each stratum is shuffled and then dealt to the folds like cards,
/// so every fold gets an equal share of every stratum, to within one item.
/// Precondition: together the strata hold each number below their total size once.
inline std::vector<std::size_t> deal_into_folds(std::vector<std::vector<std::size_t>> strata,
                                                std::size_t folds, std::uint64_t seed) {
  std::size_t items = 0;
  for (const auto& stratum : strata) items += stratum.size();
  std::vector<std::size_t> fold_of(items);
  random_source random(seed);
  std::size_t next = 0;
  for (auto& stratum : strata) {
    random.shuffle(stratum);
    for (const std::size_t item : stratum) fold_of[item] = next++ % folds;
  }
  return fold_of;
}

/// Returns the fold of each of `items` items that have no classes.
inline std::vector<std::size_t> random_folds(std::size_t items, std::size_t folds,
                                             std::uint64_t seed) {
  std::vector<std::vector<std::size_t>> one_stratum(1, std::vector<std::size_t>(items));
  std::iota(one_stratum[0].begin(), one_stratum[0].end(), std::size_t{0});
  return deal_into_folds(std::move(one_stratum), folds, seed);
}

}  // namespace kith::detail
