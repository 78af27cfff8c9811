// A small neural network: two hidden layers of rectified units, and one output.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <Eigen/Core>

namespace kith::detail {

inline float logistic(float logit) {
  return 1 / (1 + std::exp(-std::clamp(logit, -30.0F, 30.0F)));
}

/// A layer is a row of biases, then a row of weights for each of its inputs.
template <int Width>
struct dense_layer {
  using units = Eigen::Array<float, Width, 1>;

  static constexpr std::size_t size(std::size_t inputs) { return (inputs + 1) * Width; }

  /// Sums in one fixed order, so equal inputs always give equal outputs.
  static units apply(const float* weights, std::span<const float> inputs) {
    units sums = Eigen::Map<const units>(weights);
    for (const float input : inputs) {
      weights += Width;
      sums += input * Eigen::Map<const units>(weights);
    }
    return sums;
  }
};

struct perceptron {
  static constexpr int first_width = 32;
  static constexpr int second_width = 16;
  using first_layer = dense_layer<first_width>;
  using second_layer = dense_layer<second_width>;

  struct activations {
    first_layer::units first;
    second_layer::units second;
    float logit;
  };

  std::size_t inputs = 0;
  std::vector<float> weights{};  ///< The two layers, then the output's bias and its weights.

  [[nodiscard]] std::size_t second_start() const { return first_layer::size(inputs); }
  [[nodiscard]] std::size_t output_start() const {
    return second_start() + second_layer::size(first_width);
  }
  [[nodiscard]] std::size_t size() const { return output_start() + 1 + second_width; }

  [[nodiscard]] Eigen::Map<const second_layer::units> output_weights() const {
    return Eigen::Map<const second_layer::units>(&weights[output_start() + 1]);
  }

  [[nodiscard]] activations activate(const float* row) const {
    const first_layer::units first = first_layer::apply(weights.data(), {row, inputs}).max(0);
    const second_layer::units second =
        second_layer::apply(&weights[second_start()], {first.data(), first_width}).max(0);
    return {first, second, weights[output_start()] + (second * output_weights()).sum()};
  }

  friend bool operator==(const perceptron&, const perceptron&) = default;
};

}  // namespace kith::detail
