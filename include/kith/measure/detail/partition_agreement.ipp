// The definitions for <kith/measure/partition_agreement.hpp>.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/require.hpp>
#include <kith/core/detail/tally.hpp>
#include <kith/measure/cover_quality.hpp>
#include <kith/measure/partition_agreement.hpp>
#include <kith/measure/set_agreement.hpp>

namespace kith {
namespace detail {

/// The vertices that a found and a true community share.
struct overlap_cell {
  std::uint32_t found;
  std::uint32_t truth;
  std::size_t shared;
  double jaccard;
};

inline double paired_accuracy(std::vector<overlap_cell> cells, const cover& found,
                              const cover& truth) {
  // Lowest members settle ties, so that the order of the lists does not.
  std::ranges::sort(cells, {}, [&](const overlap_cell& cell) {
    return std::tuple(-cell.jaccard, truth[cell.truth][0], found[cell.found][0]);
  });
  std::vector<bool> is_found_paired(found.size());
  std::vector<bool> is_truth_paired(truth.size());
  double sum = 0;
  for (const overlap_cell& cell : cells) {
    if (is_found_paired[cell.found] || is_truth_paired[cell.truth]) continue;
    is_found_paired[cell.found] = is_truth_paired[cell.truth] = true;
    sum += cell.jaccard;
  }
  const auto k = static_cast<double>(truth.size());
  return k == 1 ? sum : (sum - 1) / (k - 1);
}

}  // namespace detail

KITH_INLINE partition_agreement compare_partitions(const partition& found, const partition& truth) {
  const std::size_t size = truth.labels.size();
  detail::require(found.labels.size() == size, "the number of vertices found",
                  "the truth's " + to_text(size), found.labels.size());
  if (size == 0) return {};
  const cover found_sets = detail::tidied(cover_of(found));
  const cover true_sets = detail::tidied(cover_of(truth));
  const auto true_labels = detail::memberships_of(true_sets, size);

  std::vector<detail::overlap_cell> cells;
  detail::tally<std::size_t> shared;
  for (std::uint32_t i = 0; i < found_sets.size(); ++i) {
    shared.reset(true_sets.size());
    for (const vertex v : found_sets[i]) shared.add(true_labels[v][0], 1);
    for (const std::uint32_t j : shared.keys()) {
      cells.push_back(
          {i, j, shared[j],
           detail::jaccard_of_counts(shared[j], found_sets[i].size(), true_sets[j].size())});
    }
  }
  if (cells.size() == found_sets.size() && cells.size() == true_sets.size()) return {};

  struct sums {
    double entropy = 0;
    double pairs = 0;
  };
  const auto add = [size](sums& to, std::size_t count) {
    to.entropy -= detail::p_log_p(static_cast<double>(count) / static_cast<double>(size));
    to.pairs += detail::pairs_among(count);
  };
  sums a;
  sums b;
  sums joint;
  for (const auto& members : found_sets) add(a, members.size());
  for (const auto& members : true_sets) add(b, members.size());
  for (const auto& cell : cells) add(joint, cell.shared);
  const double chance = a.pairs * b.pairs / detail::pairs_among(size);
  return {.nmi = std::max(0.0, 2 - 2 * joint.entropy / (a.entropy + b.entropy)),
          .adjusted_rand = (joint.pairs - chance) / ((a.pairs + b.pairs) / 2 - chance),
          .acc_m = detail::paired_accuracy(std::move(cells), found_sets, true_sets)};
}

}  // namespace kith
