// A multilayer perceptron: a small neural network with two hidden layers of rectified linear units,
// and one output. It is kept small because the default method runs it on every candidate of every
// query.
#pragma once

#include <cstddef>
#include <vector>

namespace kith::detail {

/// The weights of a network. A layer is stored as a row of biases, and then one row of weights for
/// each of its inputs.
struct perceptron {
  /// The numbers of units in the two hidden layers. The format of a model file fixes them.
  static constexpr int first_width = 32;
  static constexpr int second_width = 16;

  std::size_t inputs = 0;
  std::vector<float> weights{};  ///< The two layers, then the output's bias and its weights.

  /// The positions in `weights` at which the second layer and the output start.
  [[nodiscard]] std::size_t second_start() const { return (inputs + 1) * first_width; }
  [[nodiscard]] std::size_t output_start() const {
    return second_start() + std::size_t{first_width + 1} * second_width;
  }
  [[nodiscard]] std::size_t size() const { return output_start() + 1 + second_width; }

  friend bool operator==(const perceptron&, const perceptron&) = default;
};

/// Returns a network in which every weight is 0.
inline perceptron blank_perceptron(std::size_t inputs) {
  return {inputs, std::vector<float>(perceptron{inputs}.size())};
}

struct fit_options {
  std::size_t steps = 1000;  ///< The number of steps, each with one batch.
  float rate = 0.003F;       ///< The learning rate of the first step. It falls evenly to 0.
  float anchor = 0;          ///< How hard weights are pulled back to where they started.
};

}  // namespace kith::detail
