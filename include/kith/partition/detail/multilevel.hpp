// The search under Louvain, Leiden and Infomap: move each node to its best neighbouring community,
// make the communities the nodes of a smaller graph, and repeat.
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

  /// For a graph in which the members of a community have consecutive numbers.
  void keep_locality() { queue_.keeps_locality = true; }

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

  /// One iteration of Leiden, from the communities found so far. The nodes of the next level are
  /// connected parts of the communities, so that a part can still leave as a whole.
  void climb_by_parts(pulse& progress) {
    labels_ = node_of_;
    return_to_base();
    merge_by_parts(progress);
  }

  /// The same from the top level, so that the communities found so far can only merge.
  void merge_by_parts(pulse& progress) {
    while (true) {
      move_nodes({}, progress);
      const std::uint32_t communities = compact_labels(labels_, spare_);
      if (communities == level_.size()) return;
      parents_ = labels_;
      refine(progress);
      const std::uint32_t parts = compact_labels(labels_, spare_);
      if (parts == level_.size()) return;
      spare_.resize(parts);
      for (vertex v = 0; v < level_.size(); ++v) spare_[labels_[v]] = parents_[v];
      merge_nodes(parts);
      labels_ = spare_;
    }
  }

  [[nodiscard]] partition communities() const { return {node_of_, level_.size()}; }

  /// For each vertex.
  [[nodiscard]] std::span<const std::uint32_t> labels() const { return node_of_; }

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
      if ((queue_.keeps_locality && is_settled(v)) || !move(v, parents)) continue;
      for (const vertex u : level_.row(v)) {
        if (labels_[u] != labels_[v]) queue_.push(u);
      }
    }
  }

  /// A quick test for the many nodes that have no other community to go to.
  [[nodiscard]] bool is_settled(vertex v) const {
    std::uint32_t differences = 0;
    for (const vertex u : level_.row(v)) differences |= labels_[u] ^ labels_[v];
    return differences == 0 && level_.targets.data() == base_.targets.data();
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

  /// Starts from single nodes. Each that is still alone joins the best of the parts that it has an
  /// edge to within its parent community, so every part is connected.
  void refine(pulse& progress) {
    number_in_order(labels_, level_.size());
    objective.reset(level_, volumes_, labels_);
    sizes_.assign(level_.size(), 1);
    for (queue_.fill(level_.size(), random_); !queue_.empty(); progress.beat()) {
      const vertex v = queue_.pop(level_, labels_);
      if (sizes_[labels_[v]] != 1) continue;
      vacant_.clear();
      move(v, parents_);
    }
  }

  void merge_nodes(std::uint32_t count) {
    members_.build(count, [this](const auto& file) {
      for (vertex v = 0; v < level_.size(); ++v) file(labels_[v], v);
    });
    clear_rows(next_);
    next_.targets.reserve(level_.targets.size());
    next_.weights.reserve(level_.targets.size());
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
  std::vector<std::uint32_t> labels_;   // For each node of the level.
  std::vector<std::uint32_t> parents_;  // The communities that `labels_` divide, for each node.
  std::vector<std::uint32_t> sizes_;
  std::vector<std::uint32_t> vacant_;
  std::vector<std::uint32_t> spare_;
  inverted_index members_;
  tally<double> ties_;
  visit_queue queue_;
  quick_random random_{0};
};

}  // namespace kith::detail
