// One seed's AUC as a function of alpha and beta, made cheap to evaluate thousands of times.
//
// Vertices with equal counts and degree score alike everywhere, so they are scored once. A kind of
// vertex that is below every reached seed at all points of the grid is only counted.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <Eigen/Core>

#include <kith/measure/auc.hpp>
#include <kith/proximity/detail/paths/row_kinds.hpp>

namespace kith::detail {

class auc_surface {
 public:
  /// Precondition: `betas` ascends, and outlives this.
  auc_surface(const labelled_counts& table, int length, double delta,
              std::span<const double> betas);

  /// The AUC if every reached seed were above every negative. No point does better.
  [[nodiscard]] double upper_bound() const { return at_best_.auc(negatives_); }

  /// Cheapest when `alpha` is that of the last call.
  double at(double alpha, std::size_t beta);

  /// The AUC at every beta. As beta grows, a kind and a seed change places at most once, so it is
  /// enough to find where, for the pairs that do.
  std::vector<double> along_beta(double alpha);

 private:
  void list_degrees(std::span<const row_kind> kinds);

  [[nodiscard]] std::size_t index_of_degree(double degree) const {
    return std::lower_bound(degrees_.begin(), degrees_.end(), degree) - degrees_.begin();
  }

  void use_alpha(double alpha);

  void fill_factors(std::size_t beta);

  [[nodiscard]] double score(std::size_t kind, std::size_t beta) const {
    return sums_[kind] * factors_[beta][degree_index_[kind]];
  }

  /// Records over which betas each negative scores at least `share` of what the seed does.
  void add_crossings(std::size_t seed, double share, std::span<std::uint64_t> changes) const;

  /// With alpha at most 1, a score is a positive mix of the running totals of the counts, and the
  /// ratio of two scores is monotone in beta. So a kind whose every running total is below every
  /// seed's, at the lowest beta and at the highest, is below them all over the grid.
  void keep_contenders(const Eigen::MatrixXd& counts, std::vector<row_kind>& kinds);

  int length_;
  std::size_t other_seeds_;
  std::size_t negatives_;
  std::span<const double> betas_;

  // One entry per kind: first the reached seeds, then the negatives that can score as high as one.
  Eigen::MatrixXd counts_;
  std::vector<std::size_t> degree_index_;
  std::vector<std::uint64_t> sizes_;
  std::size_t reached_seeds_ = 0;
  std::uint64_t always_lower_ = 0;
  auc_counter at_best_;

  std::vector<double> degrees_;
  std::vector<std::vector<double>> factors_;  // degree^-beta, by beta; filled when first needed.
  std::vector<double> sums_;
  double summed_alpha_ = 0;
  std::vector<double> seed_scores_;
  auc_counter counter_;
};

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/proximity/detail/paths/auc_surface.ipp>
#endif
