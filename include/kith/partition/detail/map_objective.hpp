// The map equation, as the multilevel search sees it.
#pragma once

#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include <kith/measure/detail/code_length.hpp>
#include <kith/partition/detail/multilevel.hpp>

namespace kith::detail {

/// Gains are in bits saved.
class map_objective {
 public:
  void reset(const rows_view& graph, std::span<const double> volumes,
             std::span<const std::uint32_t> labels) {
    scale_ = 1 / std::accumulate(volumes.begin(), volumes.end(), 0.0);
    modules_.assign(graph.size(), {});
    for (vertex v = 0; v < graph.size(); ++v) {
      module& own = modules_[labels[v]];
      own.volume += volumes[v];
      graph.for_each(v, [&](vertex u, double weight) {
        if (labels[u] != labels[v]) own.exit += weight;
      });
    }
    exits_ = 0;
    for (module& each : modules_) {
      exits_ += each.exit;
      each.bits = bits_of(each.volume, each.exit);
    }
  }

  void leave(const moving_node& node, std::uint32_t community, double weight_to) {
    change(modules_[community], -node.volume, 2 * weight_to - node.outer);
  }
  void join(const moving_node& node, std::uint32_t community, double weight_to) {
    change(modules_[community], node.volume, node.outer - 2 * weight_to);
  }

  /// Less a term that is the same for every community.
  [[nodiscard]] double gain(const moving_node& node, std::uint32_t community,
                            double weight_to) const {
    const module& target = modules_[community];
    const double more_exit = node.outer - 2 * weight_to;
    return target.bits - bits_of(target.volume + node.volume, target.exit + more_exit) -
           p_log_p((exits_ + more_exit) * scale_);
  }
  [[nodiscard]] static double noise(const moving_node& /*node*/) { return 1e-13; }

 private:
  struct module {
    double volume = 0;
    double exit = 0;
    double bits = 0;
  };

  [[nodiscard]] double bits_of(double volume, double exit) const {
    return p_log_p((volume + exit) * scale_) - 2 * p_log_p(exit * scale_);
  }

  void change(module& target, double volume, double exit) {
    target.volume += volume;
    target.exit += exit;
    target.bits = bits_of(target.volume, target.exit);
    exits_ += exit;
  }

  std::vector<module> modules_;
  double exits_ = 0;
  double scale_ = 0;
};

}  // namespace kith::detail
