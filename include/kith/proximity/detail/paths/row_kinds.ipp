// The definitions for <kith/proximity/detail/paths/row_kinds.hpp>.
#pragma once

#include <bit>

#include <kith/core/detail/hash.hpp>
#include <kith/core/detail/index_table.hpp>
#include <kith/core/detail/linkage.hpp>
#include <kith/proximity/detail/paths/path_score.hpp>
#include <kith/proximity/detail/paths/row_kinds.hpp>

namespace kith::detail {

KITH_INLINE std::vector<row_kind> group_negatives(const labelled_counts& table, int length,
                                                  double delta) {
  const auto counts = table.counts.leftCols(length + 1);
  std::vector<row_kind> kinds;
  const auto hash_of = [&](const row_kind& kind) {
    auto hash = std::bit_cast<std::uint64_t>(kind.degree);
    for (int l = 1; l <= length; ++l)
      hash = mix_hash(hash, std::bit_cast<std::uint64_t>(counts(kind.row, l)) >> 7U);
    return hash;
  };
  index_table numbers;
  numbers.reset(256);
  for (auto row = static_cast<Eigen::Index>(table.seeds); row < counts.rows(); ++row) {
    const row_kind own{row, penalised_degree(table.degrees[row], delta)};
    const auto is_alike = [&](std::uint32_t k) {
      return kinds[k].degree == own.degree && counts.row(kinds[k].row) == counts.row(row);
    };
    const std::uint32_t kind = numbers.number_of(
        hash_of(own), is_alike, [&](std::uint32_t k) { return hash_of(kinds[k]); });
    if (kind == kinds.size()) kinds.push_back(own);
    kinds[kind].size += table.sizes.empty() ? 1 : table.sizes[row];
  }
  std::erase_if(kinds, [&](const row_kind& kind) { return counts.row(kind.row).sum() == 0; });
  return kinds;
}

}  // namespace kith::detail
