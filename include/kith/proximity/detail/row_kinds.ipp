// The definitions for <kith/proximity/detail/row_kinds.hpp>.
#pragma once

#include <bit>

#include <kith/core/detail/hash.hpp>
#include <kith/core/detail/linkage.hpp>
#include <kith/proximity/detail/path_score.hpp>
#include <kith/proximity/detail/row_kinds.hpp>

namespace kith::detail {

KITH_INLINE std::vector<row_kind> group_negatives(const labelled_counts& table, int length,
                                                  double delta) {
  const auto counts = table.counts.leftCols(length + 1);
  std::vector<row_kind> kinds;
  std::vector<std::uint32_t> kind_plus_one(256);
  const auto place_of = [&](Eigen::Index row, double degree) -> std::uint32_t& {
    auto hash = std::bit_cast<std::uint64_t>(degree);
    for (int l = 1; l <= length; ++l) {
      hash = mix_hash(hash, std::bit_cast<std::uint64_t>(counts(row, l)) >> 7U);
    }
    for (;; ++hash) {
      std::uint32_t& place = kind_plus_one[hash & (kind_plus_one.size() - 1)];
      if (place == 0) return place;
      const row_kind& kind = kinds[place - 1];
      if (kind.degree == degree && counts.row(kind.row) == counts.row(row)) return place;
    }
  };

  for (auto row = static_cast<Eigen::Index>(table.seeds); row < counts.rows(); ++row) {
    const double degree = penalised_degree(table.degrees[row], delta);
    std::uint32_t& place = place_of(row, degree);
    if (place != 0) {
      ++kinds[place - 1].size;
      continue;
    }
    kinds.push_back({row, degree, 1});
    place = static_cast<std::uint32_t>(kinds.size());
    if (4 * kinds.size() < kind_plus_one.size()) continue;
    kind_plus_one.assign(4 * kind_plus_one.size(), 0);
    for (std::uint32_t k = 0; k < kinds.size(); ++k)
      place_of(kinds[k].row, kinds[k].degree) = k + 1;
  }
  std::erase_if(kinds, [&](const row_kind& kind) { return counts.row(kind.row).sum() == 0; });
  return kinds;
}

}  // namespace kith::detail
