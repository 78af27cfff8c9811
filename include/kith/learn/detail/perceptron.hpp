// A small neural network: two hidden layers of rectified units, and one output.
#pragma once

#include <cstddef>
#include <vector>

namespace kith::detail {

/// A layer is a row of biases, then a row of weights for each of its inputs.
struct perceptron {
  static constexpr int first_width = 32;
  static constexpr int second_width = 16;

  std::size_t inputs = 0;
  std::vector<float> weights{};  ///< The two layers, then the output's bias and its weights.

  [[nodiscard]] std::size_t second_start() const { return (inputs + 1) * first_width; }
  [[nodiscard]] std::size_t output_start() const {
    return second_start() + std::size_t{first_width + 1} * second_width;
  }
  [[nodiscard]] std::size_t size() const { return output_start() + 1 + second_width; }

  friend bool operator==(const perceptron&, const perceptron&) = default;
};

}  // namespace kith::detail
