// Learning as the paper words it: at each grid point, score and sort every reached vertex.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

#include <kith/proximity/detail/paths/learn.hpp>

namespace support {

/// Each entry is a score and whether it is a positive's. The other negatives score 0.
inline double auc_by_sorting(std::vector<std::pair<double, bool>>& entries, std::uint64_t positives,
                             std::uint64_t negatives) {
  std::sort(entries.begin(), entries.end(),
            [](const auto& a, const auto& b) { return a.first > b.first; });
  std::uint64_t halves_won = 0;
  std::uint64_t negatives_left = negatives;
  std::uint64_t positives_left = positives;
  for (std::size_t i = 0; i < entries.size() && entries[i].first > 0 && positives_left > 0;) {
    std::uint64_t tied_positives = 0;
    std::uint64_t tied_negatives = 0;
    const double score = entries[i].first;
    for (; i < entries.size() && kith::detail::nearly_equal(entries[i].first, score); ++i) {
      ++(entries[i].second ? tied_positives : tied_negatives);
    }
    negatives_left -= tied_negatives;
    positives_left -= tied_positives;
    halves_won += tied_positives * (2 * negatives_left + tied_negatives);
  }
  halves_won += positives_left * negatives_left;
  return static_cast<double>(halves_won) / static_cast<double>(2 * positives * negatives);
}

inline kith::detail::learned_parameters learn_by_sorting(const kith::detail::labelled_counts& table,
                                                         const kith::parameter_grid& grid) {
  kith::detail::learned_parameters best;
  std::vector<std::pair<double, bool>> entries;
  Eigen::VectorXd penalty(table.counts.rows());
  const auto try_alphas = [&](double beta, int length, double delta) {
    for (Eigen::Index row = 0; row < penalty.size(); ++row) {
      penalty[row] =
          std::pow(std::max({static_cast<double>(table.degrees[row]), delta, 1.0}), beta);
    }
    for (const double alpha : grid.alpha) {
      Eigen::VectorXd powers(length + 1);
      for (int l = 0; l <= length; ++l) powers[l] = std::pow(alpha, l);
      const Eigen::VectorXd scores =
          (table.counts.leftCols(length + 1) * powers).cwiseQuotient(penalty);
      entries.clear();
      for (std::size_t row = 0; row < table.degrees.size(); ++row) {
        if (row != table.source) entries.emplace_back(scores.data()[row], row < table.seeds);
      }
      const kith::detail::learned_parameters here{
          {alpha, beta, length, delta}, auc_by_sorting(entries, table.seeds - 1, table.negatives)};
      if (kith::detail::is_better(here, best)) best = here;
    }
  };
  for (const int length : grid.length) {
    for (const double delta : grid.delta) {
      for (const double beta : grid.beta) try_alphas(beta, length, delta);
    }
  }
  return best;
}

}  // namespace support
