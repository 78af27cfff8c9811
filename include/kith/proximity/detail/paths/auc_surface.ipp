// The definitions for <kith/proximity/detail/paths/auc_surface.hpp>.
#pragma once

#include <cmath>
#include <iterator>
#include <limits>
#include <ranges>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/proximity/detail/paths/auc_surface.hpp>
#include <kith/proximity/detail/paths/path_score.hpp>

namespace kith::detail {

KITH_INLINE auc_surface::auc_surface(const labelled_counts& table, int length, double delta,
                                     std::span<const double> betas)
    : length_(length), other_seeds_(table.seeds - 1), negatives_(table.negatives), betas_(betas) {
  std::vector<row_kind> kinds;
  for (Eigen::Index row = 0; std::cmp_less(row, table.seeds); ++row) {
    if (std::cmp_equal(row, table.source)) continue;
    if (table.counts.row(row).head(length + 1).sum() == 0) continue;
    kinds.push_back({row, penalised_degree(table.degrees[row], delta), 1});
  }
  reached_seeds_ = kinds.size();
  std::ranges::copy(group_negatives(table, length, delta), std::back_inserter(kinds));

  at_best_.reset(std::vector<double>(reached_seeds_, 1), other_seeds_);
  for (const row_kind& kind : std::span(kinds).subspan(reached_seeds_)) {
    at_best_.add_low_negatives(kind.size);
  }

  list_degrees(kinds);
  keep_contenders(table.counts, kinds);
}

KITH_INLINE double auc_surface::at(double alpha, std::size_t beta) {
  use_alpha(alpha);
  fill_factors(beta);
  seed_scores_.clear();
  for (std::size_t kind = 0; kind < reached_seeds_; ++kind) {
    seed_scores_.push_back(score(kind, beta));
  }
  counter_.reset(seed_scores_, other_seeds_);
  counter_.add_low_negatives(always_lower_);
  for (std::size_t kind = reached_seeds_; kind < sizes_.size(); ++kind) {
    counter_.add_negatives(score(kind, beta), sizes_[kind]);
  }
  return counter_.auc(negatives_);
}

KITH_INLINE std::vector<double> auc_surface::along_beta(double alpha) {
  use_alpha(alpha);
  for (std::size_t beta = 0; beta < betas_.size(); ++beta) fill_factors(beta);
  // Losses are counted in half pairs, as a tie loses half. A gain wraps around below 0.
  std::vector<std::uint64_t> changes(betas_.size());
  for (std::size_t seed = 0; seed < reached_seeds_; ++seed) {
    add_crossings(seed, 1 - rounding_noise, changes);
    add_crossings(seed, 1 + rounding_noise, changes);
  }
  std::vector<double> aucs(betas_.size());
  std::uint64_t lost = 0;
  for (std::size_t beta = 0; beta < betas_.size(); ++beta) {
    aucs[beta] = at_best_.auc(negatives_, lost += changes[beta]);
  }
  return aucs;
}

inline void auc_surface::list_degrees(std::span<const row_kind> kinds) {
  degrees_.clear();
  for (const row_kind& kind : kinds) degrees_.push_back(kind.degree);
  std::sort(degrees_.begin(), degrees_.end());
  degrees_.erase(std::unique(degrees_.begin(), degrees_.end()), degrees_.end());
  factors_.assign(betas_.size(), {});
}

inline void auc_surface::use_alpha(double alpha) {
  if (std::exchange(summed_alpha_, alpha) == alpha) return;
  damped_sums(counts_, length_, alpha, sums_);
  // A tiny alpha must not make a reached vertex look unreached.
  constexpr double least_reached_sum = 1e-250;
  for (double& sum : sums_) sum = std::max(sum, least_reached_sum);
}

inline void auc_surface::fill_factors(std::size_t beta) {
  if (!factors_[beta].empty()) return;
  for (const double degree : degrees_) factors_[beta].push_back(std::pow(degree, -betas_[beta]));
}

inline void auc_surface::add_crossings(std::size_t seed, double share,
                                       std::span<std::uint64_t> changes) const {
  const std::size_t last = betas_.size() - 1;
  const auto later_betas = std::views::iota(std::size_t{1}, last + 1);
  const double bar_at_first = score(seed, 0) * share;
  const double bar_at_last = score(seed, last) * share;
  for (std::size_t kind = reached_seeds_; kind < sizes_.size(); ++kind) {
    const bool starts_above = score(kind, 0) >= bar_at_first;
    if (starts_above) changes[0] += sizes_[kind];
    if (starts_above == (score(kind, last) >= bar_at_last)) continue;
    const std::size_t crossing = *std::ranges::partition_point(later_betas, [&](std::size_t b) {
      return starts_above == (score(kind, b) >= score(seed, b) * share);
    });
    changes[crossing] += starts_above ? 0 - sizes_[kind] : sizes_[kind];
  }
}

inline void auc_surface::keep_contenders(const Eigen::MatrixXd& counts,
                                         std::vector<row_kind>& kinds) {
  fill_factors(0);
  fill_factors(betas_.size() - 1);
  Eigen::ArrayX2d totals(length_ + 1, 2);
  const auto fill_totals = [&](const row_kind& kind) {
    const std::size_t degree = index_of_degree(kind.degree);
    double total = 0;
    for (int level = 0; level <= length_; ++level) {
      total += counts(kind.row, level);
      totals(level, 0) = total * factors_.front()[degree];
      totals(level, 1) = total * factors_.back()[degree];
    }
  };

  Eigen::ArrayX2d lowest = totals.setConstant(std::numeric_limits<double>::infinity());
  for (const row_kind& seed : std::span(kinds).first(reached_seeds_)) {
    fill_totals(seed);
    lowest = lowest.min(totals * (1 - 4 * rounding_noise));
  }
  const auto is_always_lower = [&](const row_kind& kind) {
    fill_totals(kind);
    const bool is_below = (totals <= lowest).all();
    if (is_below) always_lower_ += kind.size;
    return is_below;
  };
  const auto first_negative = kinds.begin() + static_cast<std::ptrdiff_t>(reached_seeds_);
  kinds.erase(std::remove_if(first_negative, kinds.end(), is_always_lower), kinds.end());

  list_degrees(kinds);
  counts_.resize(std::ssize(kinds), length_ + 1);
  for (Eigen::Index k = 0; k < counts_.rows(); ++k) {
    counts_.row(k) = counts.row(kinds[k].row).head(length_ + 1);
    degree_index_.push_back(index_of_degree(kinds[k].degree));
    sizes_.push_back(kinds[k].size);
  }
}

}  // namespace kith::detail
