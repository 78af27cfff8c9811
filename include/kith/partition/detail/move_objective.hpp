// What the multilevel search needs from the objective that it raises.
#pragma once

#include <concepts>
#include <cstdint>
#include <span>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/tally.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith::detail {

/// A vertex, or a group of them that moves as one.
struct moving_node {
  double volume;  ///< Its members' strengths.
  double outer;   ///< The weight of the edges that leave it.
};

/// Keeps the value of the partition while nodes move. `weight_to` is the weight of the edges
/// between the node and the community. A difference of gains within noise() is a rounding error.
template <class T>
concept move_objective = requires(T objective, rows_view graph, std::span<const double> volumes,
                                  std::span<const std::uint32_t> labels, moving_node node,
                                  std::uint32_t community, double weight_to) {
  objective.reset(graph, volumes, labels);
  objective.leave(node, community, weight_to);
  objective.join(node, community, weight_to);
  { objective.gain(node, community, weight_to) } -> std::same_as<double>;
  { objective.noise(node) } -> std::same_as<double>;
};

/// An objective that can tell what a node gains from its own community without taking the node out,
/// and that keeps only one sum for each community. Several threads can then read it at once.
template <class T>
concept concurrent_objective = move_objective<T> && requires(const T objective, moving_node node,
                                                             std::uint32_t own, double weight_to) {
  { objective.gain_of_staying(node, own, weight_to) } -> std::same_as<double>;
};

struct move_choice {
  std::uint32_t community;
  double gain;
};

/// Chooses between staying and each other community that the node has an edge to. A community must
/// beat the best so far by more than a rounding error, or nodes could move back and forth for ever.
template <move_objective Objective>
KITH_ALWAYS_INLINE move_choice best_move(const Objective& objective, const moving_node& node,
                                         move_choice staying, tally<double>& weights) {
  const double noise = objective.noise(node);
  move_choice best = staying;
  for (const std::uint32_t community : weights.keys()) {
    if (community == staying.community) continue;
    const double gain = objective.gain(node, community, weights[community]);
    if (gain <= best.gain + noise) continue;
    best = {community, gain};
  }
  return best;
}

}  // namespace kith::detail
