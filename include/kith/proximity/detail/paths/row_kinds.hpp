// Groups the rows of a table of path counts that score alike under any parameters.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <Eigen/Core>

namespace kith::detail {

/// One seed's table. Its first `seeds` rows are the seeds, of which `source` is this one.
struct labelled_counts {
  const Eigen::MatrixXd& counts;
  std::span<const std::size_t> degrees;
  std::size_t seeds;
  std::size_t source;
  std::size_t negatives;                   ///< The unreached ones too.
  std::span<const std::uint64_t> sizes{};  ///< How many vertices each row stands for; empty for 1.
};

/// Rows that are equal in their counts and penalised degree.
struct row_kind {
  Eigen::Index row = 0;
  double degree = 0;
  std::uint64_t size = 0;
};

/// The kinds among the non-seeds that have a path of at most `length`.
std::vector<row_kind> group_negatives(const labelled_counts& table, int length, double delta);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/proximity/detail/paths/row_kinds.ipp>
#endif
