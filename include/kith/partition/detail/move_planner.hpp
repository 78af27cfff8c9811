// Finds the best move of each node in a batch, from several threads and without changing anything.
// The plans do not depend on the number of threads.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <kith/core/detail/tally.hpp>
#include <kith/core/parallel.hpp>
#include <kith/partition/detail/objectives.hpp>
#include <kith/partition/detail/visit_queue.hpp>

namespace kith::detail {

struct planned_move {
  vertex node = 0;
  std::uint32_t from = 0;
  std::uint32_t to = 0;
  bool is_better_alone = false;  ///< It would start a community, so `to` does not count.
  double weight_to_old = 0;
  double weight_to_new = 0;
  std::size_t visits_end = 0;

  /// Other moves may have changed the two communities since it was planned.
  template <concurrent_objective Objective>
  [[nodiscard]] bool still_gains(const Objective& objective, const moving_node& moving) const {
    return objective.gain(moving, to, weight_to_new) >
           objective.gain_of_staying(moving, from, weight_to_old) + objective.noise(moving);
  }
};

struct level_state {
  const rows_view& graph;
  std::span<const double> volumes;
  std::span<const std::uint32_t> labels;
  const visit_queue& queue;
};

class move_planner {
 public:
  template <concurrent_objective Objective>
  void plan(std::span<const vertex> batch, const level_state& level, const Objective& objective,
            int threads, workspace& space) {
    constexpr std::size_t least_piece = 64;
    const auto team = static_cast<std::size_t>(team_size(threads, batch.size() / least_piece));
    count_ = team == 1 ? 1 : std::min(4 * team, batch.size() / least_piece);
    pieces_.resize(std::max(pieces_.size(), count_));
    parallel_for(count_, {threads}, [&](std::size_t i) {
      const lease<tally<double>> weights(space);
      weights->reset(level.graph.size());
      piece& own = pieces_[i];
      own.plans.clear();
      own.visits.clear();
      for (std::size_t at = batch.size() * i / count_; at < batch.size() * (i + 1) / count_; ++at) {
        prefetch_rows(level.graph, level.labels, batch.subspan(at));
        plan_one(batch[at], level, objective, *weights, own);
      }
    });
  }

  /// Calls make(plan, the neighbours to visit again after it), in the order of the batch.
  template <std::invocable<const planned_move&, std::span<const vertex>> Make>
  void for_each_plan(const Make& make) const {
    for (const piece& each : std::span(pieces_).first(count_)) {
      std::size_t first = 0;
      for (const planned_move& plan : each.plans) {
        make(plan, std::span(each.visits).subspan(first, plan.visits_end - first));
        first = plan.visits_end;
      }
    }
  }

 private:
  struct alignas(64) piece {
    std::vector<planned_move> plans;
    std::vector<vertex> visits;
  };

  template <concurrent_objective Objective>
  static void plan_one(vertex v, const level_state& level, const Objective& objective,
                       tally<double>& weights, piece& into) {
    weights.clear();
    level.graph.for_each(v, [&](vertex u, double weight) { weights.add(level.labels[u], weight); });
    const moving_node node{level.volumes[v], 0};
    const std::uint32_t own = level.labels[v];
    const auto [best, best_gain] = best_move(
        objective, node, {own, objective.gain_of_staying(node, own, weights[own])}, weights);
    const bool is_better_alone = best_gain < -objective.noise(node);  // To be alone gains 0.
    if (best == own && !is_better_alone) return;
    for (const vertex u : level.graph.row(v)) {
      // This move spoils the plan of any neighbour in the batch, whatever its community.
      if (!level.queue.is_waiting(u) && (level.labels[u] != best || level.queue.is_in_batch(u)))
        into.visits.push_back(u);
    }
    into.plans.push_back(
        {v, own, best, is_better_alone, weights[own], weights[best], into.visits.size()});
  }

  std::vector<piece> pieces_;
  std::size_t count_ = 0;
};

}  // namespace kith::detail
