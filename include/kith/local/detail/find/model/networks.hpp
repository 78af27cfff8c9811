// The networks of a model: three that judge vertices (judge.hpp), and one that weighs whole sets
// (chooser.hpp).
#pragma once

#include <array>
#include <cstddef>

#include <kith/learn/detail/perceptron.hpp>

namespace kith::detail {

/// The position of the cut among the local networks. The guess is at 0, and the review at 1.
inline constexpr std::size_t cut_stage = 2;

using stage_networks = std::array<perceptron, cut_stage + 1>;

struct model_networks {
  stage_networks local{};
  perceptron chooser{};

  /// All four networks, in the order of the model's file.
  [[nodiscard]] std::array<perceptron*, 4> all() {
    return {&local.at(0), &local.at(1), &local.at(cut_stage), &chooser};
  }

  friend bool operator==(const model_networks&, const model_networks&) = default;
};

}  // namespace kith::detail
