// The definitions for <kith/proximity/detail/paths/learn.hpp>.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <tuple>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/proximity/detail/paths/auc_surface.hpp>
#include <kith/proximity/detail/paths/learn.hpp>

namespace kith::detail {

inline double squared(double value) {
  return value * value;
}

// Squared distances from the defaults, scaled so that the paper's grid is 1 wide on both axes.
inline double alpha_distance(double alpha) {
  return squared(std::log10(alpha / path_parameters{}.alpha) / 3);
}

inline double beta_distance(double beta) {
  return squared((beta - path_parameters{}.beta) * 2);
}

inline double distance_from_defaults(const path_parameters& point) {
  const path_parameters usual;
  return alpha_distance(point.alpha) + beta_distance(point.beta) +
         squared(point.length - usual.length) + squared(point.delta / usual.delta - 1);
}

KITH_INLINE bool is_better(const learned_parameters& a, const learned_parameters& b) {
  if (a.auc != b.auc) return a.auc > b.auc;
  const auto key = [](const path_parameters& p) {
    return std::tuple(distance_from_defaults(p), p.length, p.delta, p.alpha, p.beta);
  };
  return key(a.parameters) < key(b.parameters);
}

KITH_INLINE parameter_grid resolve_grid(parameter_grid grid, proximity measure, bool can_learn) {
  constexpr int steps = 100;
  const path_parameters usual;
  if (measure != proximity::non_backtracking) {
    grid.beta = {0};
    grid.delta = {0};
  }
  if (measure == proximity::distance) grid.alpha = {1};
  if (grid.alpha.empty() && can_learn) {
    // Katz has no other defence against hubs, and the paper learns dampings near 1e-5 for it.
    constexpr double lowest_katz_alpha = 1e-6;
    const double lowest = measure == proximity::katz ? lowest_katz_alpha : lowest_paper_alpha;
    for (int i = 0; i <= steps; ++i) grid.alpha.push_back(std::pow(lowest, i / double{steps}));
  }
  if (grid.beta.empty() && can_learn) {
    for (int i = 0; i <= steps; ++i) grid.beta.push_back((steps + i) / (2.0 * steps));
  }
  if (grid.alpha.empty()) grid.alpha = {usual.alpha};
  if (grid.beta.empty()) grid.beta = {usual.beta};
  if (grid.length.empty()) grid.length = {usual.length};
  if (grid.delta.empty()) grid.delta = {usual.delta};
  sort_distinct(grid.alpha);
  sort_distinct(grid.beta);
  sort_distinct(grid.length);
  sort_distinct(grid.delta);
  return grid;
}

/// The search over alpha and beta, at one length and delta. It starts nearest the defaults.
class plane_search {
 public:
  plane_search(const labelled_counts& table, const parameter_grid& grid, int length, double delta)
      : grid_(&grid), surface_(table, length, delta, grid.beta), length_(length), delta_(delta) {
    for (const double alpha : grid.alpha) alpha_distances_.push_back(alpha_distance(alpha));
    visit(std::ranges::min_element(alpha_distances_) - alpha_distances_.begin(),
          std::ranges::min_element(grid.beta, {}, beta_distance) - grid.beta.begin());
  }

  learned_parameters exhaustive() {
    for (std::ptrdiff_t a = 0; a < std::ssize(grid_->alpha); ++a) {
      const std::vector<double> aucs = surface_.along_beta(grid_->alpha[a]);
      for (std::ptrdiff_t b = 0; b < std::ssize(aucs); ++b) offer(a, b, aucs[b]);
    }
    return best_;
  }

  /// Tries a coarse lattice, and then the neighbours of the best point at ever finer steps.
  learned_parameters coarse_to_fine() {
    constexpr std::ptrdiff_t intervals = 5;
    std::ptrdiff_t alpha_step = std::max<std::ptrdiff_t>(std::ssize(grid_->alpha) / intervals, 1);
    std::ptrdiff_t beta_step = std::max<std::ptrdiff_t>(std::ssize(grid_->beta) / intervals, 1);
    for (std::ptrdiff_t a = 0; a < std::ssize(grid_->alpha); a += alpha_step) {
      for (std::ptrdiff_t b = 0; b < std::ssize(grid_->beta); b += beta_step) visit(a, b);
    }

    while (alpha_step > 1 || beta_step > 1) {
      alpha_step = (alpha_step + 1) / 2;
      beta_step = (beta_step + 1) / 2;
      const auto [alpha, beta] = best_point_;
      for (const int across : {-1, 0, 1}) {
        for (const int up : {-1, 0, 1}) {
          if (across != 0 || up != 0) visit(alpha + across * alpha_step, beta + up * beta_step);
        }
      }
    }
    return best_;
  }

 private:
  /// Whether the point is further from the defaults than the best, by more than rounding.
  [[nodiscard]] bool loses_ties(std::ptrdiff_t a, std::ptrdiff_t b) const {
    const auto distance = [this](std::ptrdiff_t i, std::ptrdiff_t j) {
      return alpha_distances_[i] + beta_distance(grid_->beta[j]);
    };
    constexpr double rounding_margin = 1e-9;
    return distance(a, b) > distance(best_point_.first, best_point_.second) + rounding_margin;
  }

  void visit(std::ptrdiff_t a, std::ptrdiff_t b) {
    if (a < 0 || b < 0 || a >= std::ssize(grid_->alpha) || b >= std::ssize(grid_->beta)) return;
    if (best_.auc == surface_.upper_bound() && loses_ties(a, b)) return;
    offer(a, b, surface_.at(grid_->alpha[a], b));
  }

  void offer(std::ptrdiff_t a, std::ptrdiff_t b, double auc) {
    if (auc < best_.auc || (auc == best_.auc && loses_ties(a, b))) return;
    const learned_parameters here{{grid_->alpha[a], grid_->beta[b], length_, delta_}, auc};
    if (!is_better(here, best_)) return;
    best_ = here;
    best_point_ = {a, b};
  }

  const parameter_grid* grid_;
  auc_surface surface_;
  int length_;
  double delta_;
  std::vector<double> alpha_distances_;
  learned_parameters best_;
  std::pair<std::ptrdiff_t, std::ptrdiff_t> best_point_;
};

KITH_INLINE learned_parameters learn_parameters(const labelled_counts& table,
                                                const parameter_grid& grid) {
  learned_parameters best;
  for (const int length : grid.length) {
    for (const double delta : grid.delta) {
      plane_search search(table, grid, length, delta);
      const learned_parameters found =
          grid.search == grid_search::exhaustive ? search.exhaustive() : search.coarse_to_fine();
      if (is_better(found, best)) best = found;
    }
  }
  return best;
}

KITH_INLINE void add_aucs(const labelled_counts& table, const parameter_grid& grid,
                          std::vector<std::vector<double>>& sums) {
  auc_surface surface(table, grid.length[0], grid.delta[0], grid.beta);
  for (std::size_t a = 0; a < grid.alpha.size(); ++a) {
    const std::vector<double> aucs = surface.along_beta(grid.alpha[a]);
    for (std::size_t b = 0; b < aucs.size(); ++b)
      sums[a][b] += aucs[b] / static_cast<double>(table.seeds);
  }
}

}  // namespace kith::detail
