// Fits a sigmoid that turns the margin of an SVM into a probability. The method is from Platt,
// "Probabilistic outputs for support vector machines".
#pragma once

#include <algorithm>
#include <cmath>
#include <span>

namespace kith::detail {

struct margin_sample {
  double margin;
  bool is_positive;
  double weight;
};

/// The chance is 1 / (1 + exp(slope * margin + offset)).
struct sigmoid {
  double slope = 0;
  double offset = 0;
};

/// Fits by Newton's method. The targets are a little above 0 and a little below 1, so that a best
/// fit exists even if the margin separates the samples perfectly.
inline sigmoid fit_sigmoid(std::span<const margin_sample> samples) {
  const auto positives =
      static_cast<double>(std::ranges::count_if(samples, &margin_sample::is_positive));
  const double negatives = static_cast<double>(samples.size()) - positives;
  const auto target_of = [&](const margin_sample& sample) {
    return sample.is_positive ? (positives + 1) / (positives + 2) : 1 / (negatives + 2);
  };
  const auto loss_of = [&](const sigmoid& fit) {
    double loss = 0;
    for (const margin_sample& sample : samples) {
      const double z = fit.slope * sample.margin + fit.offset;
      loss += sample.weight *
              (target_of(sample) * z + std::max(-z, 0.0) + std::log1p(std::exp(-std::abs(z))));
    }
    return loss;
  };

  sigmoid fit;
  for (int round = 0; round < 100; ++round) {
    sigmoid gradient;
    double slope_slope = 1e-9;
    double slope_offset = 0;
    double offset_offset = 1e-9;
    for (const margin_sample& sample : samples) {
      const double chance = 1 / (1 + std::exp(fit.slope * sample.margin + fit.offset));
      const double residual = sample.weight * (target_of(sample) - chance);
      const double curvature = sample.weight * chance * (1 - chance);
      gradient = {gradient.slope + residual * sample.margin, gradient.offset + residual};
      slope_slope += curvature * sample.margin * sample.margin;
      slope_offset += curvature * sample.margin;
      offset_offset += curvature;
    }
    const double determinant = slope_slope * offset_offset - slope_offset * slope_offset;
    const sigmoid step{
        (offset_offset * gradient.slope - slope_offset * gradient.offset) / determinant,
        (slope_slope * gradient.offset - slope_offset * gradient.slope) / determinant};
    const auto moved = [&](double length) {
      return sigmoid{fit.slope - length * step.slope, fit.offset - length * step.offset};
    };
    const double loss = loss_of(fit);
    double length = 1;
    while (length > 1e-6 && !(loss_of(moved(length)) < loss * (1 - 1e-12))) length /= 2;
    if (length <= 1e-6) break;
    fit = moved(length);
  }
  return fit;
}

}  // namespace kith::detail
