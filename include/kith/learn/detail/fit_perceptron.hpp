// Fits a perceptron to targets from 0 to 1, by minimising the cross-entropy. It uses the optimiser
// of Kingma and Ba, "Adam: a method for stochastic optimization", which needs little tuning because
// it scales the step of each weight separately.
//
// Each step also pulls the weights back towards their starting values. So a trained network can be
// adapted to a few new examples without forgetting what it knew. The functions are templates, and
// Eigen's expressions in them depend on their parameters, so that only their callers pay for
// compiling them.
#pragma once

#include <concepts>
#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

#include <Eigen/Core>

#include <kith/core/detail/memory.hpp>
#include <kith/core/detail/random.hpp>
#include <kith/learn/detail/activation.hpp>

namespace kith::detail {

struct labelled_rows {
  std::vector<float> inputs{};  ///< Row after row.
  std::vector<float> targets{};
};

/// The number of rows per step: enough to smooth the gradient, and few enough for a cheap step.
inline constexpr std::size_t fit_batch = 128;

/// Sets small random weights of either sign, to start a fit from nothing.
inline void randomize(perceptron& net, random_source& random) {
  for (float& weight : net.weights) weight = static_cast<float>(random.fraction() - 0.5) / 8;
}

template <int Width>
void add_layer_gradient(const Eigen::Array<float, Width, 1>& slopes, std::span<const float> inputs,
                        std::span<float> gradient) {
  Eigen::Map<Eigen::Array<float, Width, 1>>(gradient.data()) += slopes;
  for (std::size_t i = 0; i < inputs.size(); ++i)
    Eigen::Map<Eigen::Array<float, Width, 1>>(&gradient[(i + 1) * Width]) += inputs[i] * slopes;
}

/// Adds the gradient of one row's loss, by back-propagation. `error` is its slope in the logit.
template <std::same_as<activations> Active>
inline void add_gradient(const perceptron& net, const float* row, const Active& active, float error,
                         std::span<float> gradient) {
  const auto& first = active.first;
  const auto& second = active.second;
  gradient[net.output_start()] += error;
  Eigen::Map<second_units>(&gradient[net.output_start() + 1]) += error * second;

  // Products with 0 or 1 vectorise; a branch on each unit would be mispredicted half the time.
  const second_units second_slopes =
      error * output_weights(net) * (second > 0).template cast<float>();
  add_layer_gradient(second_slopes, {first.data(), perceptron::first_width},
                     gradient.subspan(net.second_start()));
  first_units first_slopes;
  const float* weights = &net.weights[net.second_start()];
  for (float& slope : first_slopes) {
    weights += perceptron::second_width;
    slope = (Eigen::Map<const second_units>(weights) * second_slopes).sum();
  }
  first_slopes *= (first > 0).template cast<float>();
  add_layer_gradient(first_slopes, {row, net.inputs}, gradient);
}

/// Takes the steps of Adam. add_batch(gradient) must add the gradient of the loss of the next
/// batch.
template <std::same_as<Eigen::ArrayXf> Array = Eigen::ArrayXf,
          std::invocable<std::span<float>> AddBatch>
void descend(perceptron& net, const fit_options& options, const AddBatch& add_batch) {
  // Adam averages the gradient over about 10 steps, and its square over about 100. The paper has
  // 1,000 for the square, but a fit here may have only a few hundred steps.
  constexpr float mean_decay = 0.9F;
  constexpr float mean_intake = 0.1F;
  constexpr float square_decay = 0.99F;
  constexpr float square_intake = 0.01F;
  constexpr float epsilon = 1e-6F;  // It prevents a division by 0.
  // These keep the averages of a dead unit, and `unseen`, clear of slow subnormal numbers.
  constexpr float least_gradient = 1e-12F;
  constexpr float least_unseen = 1e-9F;

  Eigen::Map<Array> weights(net.weights.data(), std::ssize(net.weights));
  const Array start = weights;
  Array gradient(weights.size());
  Array mean = Array::Zero(weights.size());
  Array mean_square = mean;
  float unseen = 1;  // The share of mean_square that is still its starting zero.

  for (std::size_t step = 0; step < options.steps; ++step) {
    gradient.setConstant(least_gradient);
    add_batch(std::span(gradient.data(), net.size()));
    mean = mean_decay * mean + mean_intake * gradient;
    mean_square = square_decay * mean_square + square_intake * gradient.square();
    unseen = unseen > least_unseen ? unseen * square_decay : 0;
    const float rate =
        options.rate * static_cast<float>(options.steps - step) / static_cast<float>(options.steps);
    weights -= rate * (mean / ((mean_square / (1 - unseen)).sqrt() + epsilon) +
                       options.anchor * (weights - start));
  }
}

/// Goes through the rows in random order, as often as the steps need. Precondition: there is a row.
template <std::same_as<perceptron> Net>
void fit_perceptron(Net& net, const labelled_rows& rows, const fit_options& options,
                    random_source& random) {
  std::vector<std::size_t> order(rows.targets.size());
  std::iota(order.begin(), order.end(), 0);
  std::size_t next = order.size();
  descend(net, options, [&](std::span<float> gradient) {
    for (std::size_t i = 0; i < fit_batch; ++i, ++next) {
      if (next == order.size()) {
        random.shuffle(order);
        next = 0;
      }
      const float* coming = &rows.inputs[order[(next + 1) % order.size()] * net.inputs];
      for (std::size_t at = 0; at < net.inputs; at += 16) prefetch_memory(coming + at);
      const float* row = &rows.inputs[order[next] * net.inputs];
      const activations active = activate(net, row);
      add_gradient(net, row, active, logistic(active.logit) - rows.targets[order[next]], gradient);
    }
  });
}

}  // namespace kith::detail
