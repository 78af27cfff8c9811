// The search under Louvain and Infomap: move each node to its best neighbouring community, make the
// communities the nodes of a smaller graph, and repeat.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/pace.hpp>
#include <kith/core/detail/random.hpp>
#include <kith/core/detail/tally.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>
#include <kith/partition/detail/visit_queue.hpp>

namespace kith::detail {

/// A vertex, or a group of them that moves as one.
struct moving_node {
  double volume;  ///< Its members' strengths.
  double outer;   ///< The weight of the edges that leave it.
};

/// Keeps a value of the partition as nodes move. `tie` is the weight between node and community.
template <class T>
concept move_objective = requires(T objective, rows_view graph, std::span<const double> volumes,
                                  std::span<const std::uint32_t> labels, moving_node node,
                                  std::uint32_t community, double tie) {
  objective.reset(graph, volumes, labels);
  objective.leave(node, community, tie);
  objective.join(node, community, tie);
  { objective.gain(node, community, tie) } -> std::same_as<double>;
  { objective.noise(node) } -> std::same_as<double>;
};

template <move_objective Objective>
class multilevel {
 public:
  Objective objective;

  /// With every vertex alone.
  void start(const rows_view& graph, std::uint64_t seed) {
    base_ = graph;
    random_ = quick_random(seed);
    return_to_base();
    number_in_order(labels_, base_.size());
  }

  /// Moves nodes, then merges each community into a node. False if none merged.
  bool climb(pulse& progress) {
    move_nodes({}, progress);
    const std::uint32_t count = compact_labels(labels_, spare_);
    if (count == level_.size()) return false;
    merge_nodes(count);
    number_in_order(labels_, count);
    return true;
  }

  void climb_to_top(pulse& progress) {
    while (climb(progress)) {
    }
  }

  /// Lets single vertices leave the communities found so far.
  void tune_vertices(pulse& progress) {
    labels_ = node_of_;
    return_to_base();
    climb_to_top(progress);
  }

  /// Splits each community into parts, and lets those leave.
  void tune_parts(pulse& progress) {
    parents_ = node_of_;
    return_to_base();
    number_in_order(labels_, base_.size());
    move_nodes(parents_, progress);
    const std::uint32_t count = compact_labels(labels_, spare_);
    merge_nodes(count);
    labels_.resize(count);
    for (vertex v = 0; v < base_.size(); ++v) labels_[node_of_[v]] = parents_[v];
    climb_to_top(progress);
  }

  [[nodiscard]] partition communities() const { return {node_of_, level_.size()}; }

 private:
  void return_to_base() {
    level_ = base_;
    number_in_order(node_of_, base_.size());
    volumes_.resize(base_.size());
    for (vertex v = 0; v < base_.size(); ++v) volumes_[v] = base_.strength(v);
    ties_.reset(base_.size());
  }

  /// With `parents`, a node joins only nodes of the same parent.
  void move_nodes(std::span<const std::uint32_t> parents, pulse& progress) {
    if (level_.targets.empty()) return;
    objective.reset(level_, volumes_, labels_);
    sizes_.assign(level_.size(), 0);
    for (const std::uint32_t label : labels_) ++sizes_[label];
    vacant_.clear();
    for (vertex label = 0; label < level_.size(); ++label) {
      if (sizes_[label] == 0) vacant_.push_back(label);
    }
    for (queue_.fill(level_.size(), random_); !queue_.empty();) {
      const vertex v = queue_.pop(level_, labels_);
      progress.beat();
      if (!move(v, parents)) continue;
      for (const vertex u : level_.row(v)) {
        if (labels_[u] != labels_[v]) queue_.push(u);
      }
    }
  }

  bool move(vertex v, std::span<const std::uint32_t> parents) {
    moving_node node{volumes_[v], 0};
    ties_.clear();
    level_.for_each(v, [&](vertex u, double weight) {
      node.outer += weight;
      if (parents.empty() || parents[u] == parents[v]) ties_.add(labels_[u], weight);
    });
    const std::uint32_t own = labels_[v];
    objective.leave(node, own, ties_[own]);
    std::uint32_t best = own;
    double best_gain = objective.gain(node, own, ties_[own]);
    const double noise = objective.noise(node);
    const auto consider = [&](std::uint32_t community) {
      const double gain = objective.gain(node, community, ties_[community]);
      if (gain <= best_gain + noise) return;
      best = community;
      best_gain = gain;
    };
    for (const std::uint32_t community : ties_.keys()) {
      if (community != own) consider(community);
    }
    if (sizes_[own] > 1) consider(vacant_.back());
    objective.join(node, best, ties_[best]);
    if (best == own) return false;

    if (sizes_[best]++ == 0) vacant_.pop_back();
    if (--sizes_[own] == 0) vacant_.push_back(own);
    labels_[v] = best;
    return true;
  }

  void merge_nodes(std::uint32_t count) {
    members_.build(count, [this](const auto& file) {
      for (vertex v = 0; v < level_.size(); ++v) file(labels_[v], v);
    });
    clear_rows(next_);
    next_volumes_.assign(count, 0);
    for (std::uint32_t community = 0; community < count; ++community) {
      ties_.clear();
      for (const vertex v : members_[community]) {
        next_volumes_[community] += volumes_[v];
        level_.for_each(v, [this](vertex u, double weight) { ties_.add(labels_[u], weight); });
      }
      for (const std::uint32_t other : ties_.keys()) {
        if (other == community) continue;
        next_.targets.push_back(other);
        next_.weights.push_back(ties_[other]);
      }
      next_.offsets.push_back(next_.targets.size());
    }
    std::swap(merged_, next_);
    std::swap(volumes_, next_volumes_);
    level_ = merged_;
    for (std::uint32_t& node : node_of_) node = labels_[node];
  }

  rows_view base_;
  rows_view level_;
  csr_arrays merged_;
  csr_arrays next_;
  std::vector<double> volumes_;
  std::vector<double> next_volumes_;
  std::vector<std::uint32_t> node_of_;  // For each vertex of the base.
  std::vector<std::uint32_t> parents_;  // Likewise.
  std::vector<std::uint32_t> labels_;   // For each node of the level.
  std::vector<std::uint32_t> sizes_;
  std::vector<std::uint32_t> vacant_;
  std::vector<std::uint32_t> spare_;
  inverted_index members_;
  tally<double> ties_;
  visit_queue queue_;
  quick_random random_{0};
};

}  // namespace kith::detail
