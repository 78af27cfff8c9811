// The definitions for <kith/partition/cnm.hpp>.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <map>
#include <memory_resource>
#include <tuple>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/pace.hpp>
#include <kith/core/detail/pair_table.hpp>
#include <kith/graph/components.hpp>
#include <kith/partition/cnm.hpp>

namespace kith {

KITH_INLINE void validate(const cnm_options& options) {
  detail::require_positive("resolution", options.resolution);
  validate(options.run);
}

namespace detail {

class greedy_merger {
 public:
  partition run(const rows_view& graph, const cnm_options& options) {
    validate(options);
    start(graph, options.resolution);
    pulse progress(options.run);
    while (!bounds_.empty()) {
      progress.beat();
      std::ranges::pop_heap(bounds_, std::less{});
      const bound top = bounds_.back();
      bounds_.pop_back();
      settle(top);
    }
    return partition_of(merged_, graph.size());
  }

 private:
  using partner = std::pair<double, vertex>;  // Its volume when it was filed, and itself.

  /// The partners of one community that have the same edge weight to it, smallest first.
  struct queue {
    std::pmr::vector<partner> partners;
    double bound = 0;  // The one entry of bounds_ that counts.
  };

  struct bound {
    double gain;
    vertex owner;
    double between;  // The weight of the edges between the owner and each partner.

    friend bool operator<(const bound& a, const bound& b) {
      return std::tie(a.gain, b.owner, a.between) < std::tie(b.gain, a.owner, b.between);
    }
  };

  void start(const rows_view& graph, double resolution) {
    bounds_.clear();
    queues_.clear();
    merged_.reset(graph.size());
    weights_.reset(graph.targets.size() / 2);
    volumes_.resize(graph.size());
    neighbors_.resize(std::max<std::size_t>(neighbors_.size(), graph.size()));
    double total = 0;
    for (vertex v = 0; v < graph.size(); ++v) {
      total += volumes_[v] = graph.strength(v);
      neighbors_[v].assign(graph.row(v).begin(), graph.row(v).end());
    }
    resolution_per_volume_ = total == 0 ? 0 : resolution / total;
    for (vertex v = 0; v < graph.size(); ++v) {
      graph.for_each(v, [&](vertex u, double weight) {
        if (u < v) return;
        weights_.insert(v, u, weight);
        file(v, u, weight);
      });
    }
  }

  [[nodiscard]] double gain(vertex a, vertex b, double between) const {
    return between - volumes_[a] * resolution_per_volume_ * volumes_[b];
  }

  double* weight_between(vertex a, vertex b) {
    return weights_.find(std::min(a, b), std::max(a, b));
  }

  void raise_bound(queue& waiting, const bound& higher) {
    if (higher.gain <= waiting.bound) return;
    waiting.bound = higher.gain;
    bounds_.push_back(higher);
    std::ranges::push_heap(bounds_, std::less{});
  }

  /// Puts the pair in a queue of whichever community has the larger volume.
  void file(vertex a, vertex b, double between) {
    if (std::pair(volumes_[a], b) < std::pair(volumes_[b], a)) std::swap(a, b);
    if (gain(a, b, between) <= 0) return;
    queue& waiting =
        queues_.try_emplace({a, between}, queue{std::pmr::vector<partner>(&pool_)}).first->second;
    waiting.partners.emplace_back(volumes_[b], b);
    std::ranges::push_heap(waiting.partners, std::greater{});
    raise_bound(waiting, {gain(a, b, between), a, between});
  }

  /// Merges the pair behind `top` if the bound is exact, and otherwise corrects it.
  void settle(const bound& top) {
    const auto found = queues_.find({top.owner, top.between});
    if (found == queues_.end() || found->second.bound != top.gain) return;
    queue& waiting = found->second;
    waiting.bound = 0;
    while (!waiting.partners.empty()) {
      const auto [filed_volume, other] = waiting.partners.front();
      const double* between = weight_between(top.owner, other);
      const bool is_pair = between != nullptr && *between == top.between;
      if (is_pair && filed_volume == volumes_[other]) {
        const double exact = gain(top.owner, other, top.between);
        raise_bound(waiting, {exact, top.owner, top.between});
        if (exact >= top.gain) merge(top.owner, other);
        return;
      }
      std::ranges::pop_heap(waiting.partners, std::greater{});
      waiting.partners.pop_back();
      if (is_pair) file(top.owner, other, top.between);
    }
    queues_.erase(found);
  }

  void merge(vertex kept, vertex gone) {
    if (neighbors_[kept].size() < neighbors_[gone].size()) std::swap(kept, gone);
    merged_.unite(kept, gone);
    volumes_[kept] += volumes_[gone];
    for (const vertex other : neighbors_[gone]) {
      const double* old = weight_between(gone, other);
      if (old == nullptr) continue;
      double between = *old;
      weights_.erase(std::min(gone, other), std::max(gone, other));
      if (other == kept) continue;
      if (double* shared = weight_between(kept, other)) {
        between = *shared += between;
      } else {
        weights_.insert(std::min(kept, other), std::max(kept, other), between);
        neighbors_[kept].push_back(other);
        neighbors_[other].push_back(kept);
      }
      file(kept, other, between);
    }
  }

  std::pmr::unsynchronized_pool_resource pool_;
  std::pmr::map<std::pair<vertex, double>, queue> queues_{&pool_};
  std::vector<bound> bounds_;
  std::vector<std::vector<vertex>> neighbors_;  // Those that have merged away stay listed.
  std::vector<double> volumes_;
  pair_table<double> weights_;
  disjoint_sets merged_;
  double resolution_per_volume_ = 0;
};

KITH_INLINE partition clauset_newman_moore(const csr_graph& graph, const cnm_options& options,
                                           workspace& space) {
  return with_scratch<greedy_merger>(
      graph, space, [&](greedy_merger& merger) { return merger.run(graph, options); });
}

}  // namespace detail
}  // namespace kith
