// One seed's AUC as a function of alpha and beta, made cheap to evaluate thousands of times.
//
// Vertices with equal counts and degree score alike everywhere, so they are scored once. A kind of
// vertex that is below every reached seed at all points of the grid is only counted.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <limits>
#include <ranges>
#include <span>
#include <utility>
#include <vector>

#include <Eigen/Core>

#include <kith/core/detail/hash.hpp>
#include <kith/core/detail/index_table.hpp>
#include <kith/measure/auc.hpp>
#include <kith/proximity/detail/paths/path_score.hpp>

namespace kith::detail {

/// Rows that are equal in their counts and penalised degree, and so score alike under any
/// parameters.
struct row_kind {
  Eigen::Index row = 0;
  double degree = 0;
  std::uint64_t size = 0;
};

/// The kinds among the non-seeds that have a path of at most `length`.
inline std::vector<row_kind> group_negatives(const labelled_counts& table, int length,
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

class auc_surface {
 public:
  /// Precondition: `betas` ascends, and outlives this.
  auc_surface(const labelled_counts& table, int length, double delta, std::span<const double> betas)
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

  /// The AUC if every reached seed were above every negative. No point does better.
  [[nodiscard]] double upper_bound() const { return at_best_.auc(negatives_); }

  /// Cheapest when `alpha` is that of the last call.
  double at(double alpha, std::size_t beta) {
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

  /// The AUC at every beta. As beta grows, a kind and a seed change places at most once, so it is
  /// enough to find where, for the pairs that do.
  std::vector<double> along_beta(double alpha) {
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

 private:
  void list_degrees(std::span<const row_kind> kinds) {
    degrees_.clear();
    for (const row_kind& kind : kinds) degrees_.push_back(kind.degree);
    std::sort(degrees_.begin(), degrees_.end());
    degrees_.erase(std::unique(degrees_.begin(), degrees_.end()), degrees_.end());
    factors_.assign(betas_.size(), {});
  }

  [[nodiscard]] std::size_t index_of_degree(double degree) const {
    return std::lower_bound(degrees_.begin(), degrees_.end(), degree) - degrees_.begin();
  }

  void use_alpha(double alpha) {
    if (std::exchange(summed_alpha_, alpha) == alpha) return;
    damped_sums(counts_, length_, alpha, sums_);
    // A tiny alpha must not make a reached vertex look unreached.
    constexpr double least_reached_sum = 1e-250;
    for (double& sum : sums_) sum = std::max(sum, least_reached_sum);
  }

  void fill_factors(std::size_t beta) {
    if (!factors_[beta].empty()) return;
    for (const double degree : degrees_) factors_[beta].push_back(std::pow(degree, -betas_[beta]));
  }

  [[nodiscard]] double score(std::size_t kind, std::size_t beta) const {
    return sums_[kind] * factors_[beta][degree_index_[kind]];
  }

  /// Records over which betas each negative scores at least `share` of what the seed does.
  void add_crossings(std::size_t seed, double share, std::span<std::uint64_t> changes) const {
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

  /// With alpha at most 1, a score is a positive mix of the running totals of the counts, and the
  /// ratio of two scores is monotone in beta. So a kind whose every running total is below every
  /// seed's, at the lowest beta and at the highest, is below them all over the grid.
  void keep_contenders(const Eigen::MatrixXd& counts, std::vector<row_kind>& kinds) {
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
