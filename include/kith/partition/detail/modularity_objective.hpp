// Modularity, as the multilevel search sees it.
#pragma once

#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include <kith/partition/detail/move_objective.hpp>

namespace kith::detail {

/// Gains are in weight: modularity times half the graph's volume.
class modularity_objective {
 public:
  double resolution = 1;

  void reset(const rows_view& graph, std::span<const double> volumes,
             std::span<const std::uint32_t> labels) {
    volumes_.assign(graph.size(), 0);
    for (vertex v = 0; v < graph.size(); ++v) volumes_[labels[v]] += volumes[v];
    resolution_per_volume_ = resolution / std::accumulate(volumes.begin(), volumes.end(), 0.0);
  }

  void leave(const moving_node& node, std::uint32_t community, double /*weight_to*/) {
    volumes_[community] -= node.volume;
  }
  void join(const moving_node& node, std::uint32_t community, double /*weight_to*/) {
    volumes_[community] += node.volume;
  }

  [[nodiscard]] double gain(const moving_node& node, std::uint32_t community,
                            double weight_to) const {
    return weight_to - node.volume * resolution_per_volume_ * volumes_[community];
  }
  [[nodiscard]] double gain_of_staying(const moving_node& node, std::uint32_t own,
                                       double weight_to) const {
    return weight_to - node.volume * resolution_per_volume_ * (volumes_[own] - node.volume);
  }
  [[nodiscard]] double noise(const moving_node& node) const {
    return 1e-12 * node.volume * (1 + resolution);
  }

 private:
  std::vector<double> volumes_;
  double resolution_per_volume_ = 0;
};

}  // namespace kith::detail
