// Computes the output of a perceptron for one row of inputs, and keeps the values of the hidden
// units, which training needs.
#pragma once

#include <algorithm>
#include <cmath>
#include <span>

#include <Eigen/Core>

#include <kith/learn/detail/perceptron.hpp>

namespace kith::detail {

inline float logistic(float logit) {
  // Within this range the exponential cannot overflow, and the result is never 0.
  constexpr float largest_logit = 30;
  return 1 / (1 + std::exp(-std::clamp(logit, -largest_logit, largest_logit)));
}

template <int Width>
using units = Eigen::Array<float, Width, 1>;
using first_units = units<perceptron::first_width>;
using second_units = units<perceptron::second_width>;

/// Sums in one fixed order, so equal inputs always give equal outputs.
template <int Width>
inline units<Width> apply_layer(const float* weights, std::span<const float> inputs) {
  units<Width> sums = Eigen::Map<const units<Width>>(weights);
  for (const float input : inputs) {
    weights += Width;
    sums += input * Eigen::Map<const units<Width>>(weights);
  }
  return sums;
}

inline Eigen::Map<const second_units> output_weights(const perceptron& net) {
  return Eigen::Map<const second_units>(&net.weights[net.output_start() + 1]);
}

struct activations {
  first_units first;
  second_units second;
  float logit;
};

inline activations activate(const perceptron& net, const float* row) {
  const first_units first =
      apply_layer<perceptron::first_width>(net.weights.data(), {row, net.inputs}).max(0);
  const second_units second =
      apply_layer<perceptron::second_width>(&net.weights[net.second_start()],
                                            {first.data(), perceptron::first_width})
          .max(0);
  return {first, second, net.weights[net.output_start()] + (second * output_weights(net)).sum()};
}

}  // namespace kith::detail
