// The definitions for <kith/learn/logistic.hpp>.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <utility>

#include <Eigen/Cholesky>
#include <Eigen/Core>

#include <kith/core/detail/linkage.hpp>
#include <kith/learn/logistic.hpp>

namespace kith {

KITH_INLINE void validate(const logistic_options& options) {
  detail::require_between("ridge", options.ridge, 1e-12, 1e12);
}

KITH_INLINE std::vector<double> logistic_model::operator()(std::span<const double> features) const {
  detail::require(features.size() == terms.size(), "the number of features", to_text(terms.size()),
                  features.size());
  double logit = intercept;
  for (std::size_t j = 0; j < terms.size(); ++j)
    logit += terms[j].coefficient * terms[j].scaled(features[j]);
  return {1 / (1 + std::exp(logit)), 1 / (1 + std::exp(-logit))};
}

namespace detail {

/// Newton's method with step halving. The sums are plain loops, so that the number of threads
/// cannot change their order.
class logistic_fit {
 public:
  logistic_fit(const dataset& data, double ridge) : data_(&data), ridge_(ridge) {
    constexpr double infinity = std::numeric_limits<double>::infinity();
    for (std::size_t j = 0; j < data.features.size(); ++j) {
      logistic_term& term =
          model_.terms.emplace_back(logistic_term{data.features[j], infinity, -infinity});
      for (const labeled_row& row : data.rows) {
        term.lowest = std::min(term.lowest, row.features[j]);
        term.highest = std::max(term.highest, row.features[j]);
      }
      used_.push_back(j);
    }
    drop_determined_features();
  }

  logistic_model run() && {
    std::vector<double> at(used_.size() + 1);
    expansion here = expand(at);
    for (int round = 0; round < 200; ++round) {
      const Eigen::VectorXd step = solve(here.curvature, here.slope);
      std::vector<double> next(at.size());
      expansion there;
      for (double length = 1; length > 1e-6 && !(there.loss < here.loss); length /= 2) {
        for (std::size_t j = 0; j < at.size(); ++j) next[j] = at[j] - length * step.data()[j];
        there = expand(next);
      }
      if (!(there.loss < here.loss)) break;
      const bool has_settled = here.loss - there.loss < 1e-12 * (1 + here.loss);
      at = next;
      here = there;
      if (has_settled) break;
    }
    model_.intercept = at[0];
    for (Eigen::Index j = 1; j < std::ssize(at); ++j) {
      const double error =
          std::sqrt(solve(here.curvature, Eigen::VectorXd::Unit(std::ssize(at), j))[j]);
      logistic_term& term = model_.terms[used_[j - 1]];
      term.coefficient = at[j];
      term.standard_error = error;
      term.p_value = std::erfc(std::abs(at[j]) / error / std::sqrt(2.0));
    }
    return std::move(model_);
  }

 private:
  struct expansion {
    double loss = std::numeric_limits<double>::infinity();
    Eigen::VectorXd slope;
    Eigen::MatrixXd curvature;  ///< Its lower triangle.
  };

  static Eigen::VectorXd solve(const Eigen::MatrixXd& matrix, const Eigen::VectorXd& right) {
    return matrix.ldlt().solve(right);
  }

  [[nodiscard]] expansion expand(const std::vector<double>& at) const {
    const Eigen::Index size = std::ssize(at);
    expansion sums{0, Eigen::VectorXd::Zero(size), Eigen::MatrixXd::Zero(size, size)};
    std::vector<double> x(at.size(), 1);
    for (const labeled_row& row : data_->rows) {
      double logit = at[0];
      for (std::size_t j = 0; j < used_.size(); ++j) {
        x[j + 1] = model_.terms[used_[j]].scaled(row.features[used_[j]]);
        logit += at[j + 1] * x[j + 1];
      }
      const auto copies = static_cast<double>(row.copies);
      const double against = row.label == 1 ? -logit : logit;
      const double chance = 1 / (1 + std::exp(-logit));
      sums.loss += copies * (std::max(against, 0.0) + std::log1p(std::exp(-std::abs(against))));
      for (Eigen::Index j = 0; j < size; ++j) {
        sums.slope[j] += copies * (chance - static_cast<double>(row.label)) * x[j];
        const double bend = copies * chance * (1 - chance) * x[j];
        for (Eigen::Index k = j; k < size; ++k) sums.curvature(k, j) += bend * x[k];
      }
    }
    for (Eigen::Index j = 1; j < size; ++j) {
      sums.loss += ridge_ * at[j] * at[j] / 2;
      sums.slope[j] += ridge_ * at[j];
      sums.curvature(j, j) += ridge_;
    }
    return sums;
  }

  /// Runs Gaussian elimination in the order of the features. A feature that is a linear function of
  /// the earlier ones is left with a pivot near 0, and is dropped.
  void drop_determined_features() {
    const double ridge = std::exchange(ridge_, 0);
    Eigen::MatrixXd left = expand(std::vector<double>(used_.size() + 1)).curvature;
    ridge_ = ridge;
    used_.clear();
    const double least = 1e-10 * left(0, 0);
    for (Eigen::Index j = 0; j < left.rows(); ++j) {
      if (left(j, j) < least) continue;
      if (j > 0) used_.push_back(j - 1);
      for (Eigen::Index a = j + 1; a < left.rows(); ++a) {
        for (Eigen::Index b = a; b < left.rows(); ++b)
          left(b, a) -= left(b, j) * left(a, j) / left(j, j);
      }
    }
  }

  const dataset* data_;
  double ridge_;
  logistic_model model_;
  std::vector<std::size_t> used_;
};

}  // namespace detail

KITH_INLINE logistic_model fit_logistic(const dataset& data, const logistic_options& options) {
  validate(options);
  detail::require_members(data, 1, "logistic regression");
  detail::require(data.classes.size() == 2, "the number of classes", "2 for logistic regression",
                  data.classes.size());
  return detail::logistic_fit(data, options.ridge).run();
}

KITH_INLINE learner by_logistic_regression(const logistic_options& options) {
  validate(options);
  return [options](const dataset& data, const learning_context& /*context*/) -> classifier {
    return fit_logistic(data, options);
  };
}

}  // namespace kith
