// The steps of a random walk from the seeds, which every walk method shares.
#pragma once

#include <cstddef>
#include <numeric>
#include <ranges>
#include <span>
#include <vector>

#include <kith/core/detail/require.hpp>
#include <kith/graph/directed.hpp>
#include <kith/graph/seeds.hpp>
#include <kith/proximity/detail/frontier.hpp>

namespace kith::detail {

template <vertex_like V>
double total_weight(const edge_row<V>& arcs) {
  const auto weights = std::views::values(arcs);
  return std::accumulate(weights.begin(), weights.end(), 0.0);
}

/// Moves probability along edges in proportion to their weights. Vectors are by slot.
template <local_graph G>
class walker {
 public:
  walker(const G& graph, const seeds_of<G>& seeds, workspace& space, arc_rule arcs)
      : graph_(&graph),
        arcs_(kith::is_directed(graph) ? arcs : arc_rule::ignore),
        seeds_(seeds.size()),
        seed_weights_(seeds.weights()),
        reached_(graph, require_any_seeds(graph, seeds), space),
        shares_(space) {}

  [[nodiscard]] std::span<const vertex_t<G>> vertices() const { return reached_.vertices(); }
  [[nodiscard]] const frontier<G>& reached() const { return reached_; }

  /// It is `ignore` on a graph without directions.
  [[nodiscard]] arc_rule arcs() const { return arcs_; }

  /// The chance of starting at each seed, which is in proportion to its weight if it has one.
  [[nodiscard]] std::vector<double> start() const {
    if (seed_weights_.empty()) return std::vector<double>(seeds_, 1 / static_cast<double>(seeds_));
    std::vector<double> chances = seed_weights_;
    const double total = std::accumulate(chances.begin(), chances.end(), 0.0);
    for (double& chance : chances) chance /= total;
    return chances;
  }

  /// One step of `from` into `to`, which may be the same vector. An isolated seed keeps its mass.
  void step(const std::vector<double>& from, std::vector<double>& to) {
    std::vector<double>& shares = *shares_;
    shares = from;
    reached_.announce(shares);
    if (arcs_ != arc_rule::ignore) return step_along_arcs(shares, to);
    for (slot s = 0; s < shares.size(); ++s) {
      if (shares[s] == 0) continue;
      const double strength = kith::strength(*graph_, vertices()[s]);
      if (strength == 0) isolated_.push_back(s);
      shares[s] /= strength == 0 ? 1 : strength;
    }
    reached_.spread(shares, to, edge_weights::use);
    for (const slot s : isolated_) to[s] = shares[s];
    isolated_.clear();
  }

 private:
  /// What reaches a vertex that no arc leaves starts again at the seeds.
  void step_along_arcs(const std::vector<double>& from, std::vector<double>& to) {
    to.assign(reached_.size(), 0);
    double stuck = 0;
    for (slot s = 0; s < from.size(); ++s) {
      if (from[s] == 0) continue;
      const auto arcs = arcs_from(*graph_, vertices()[s], arcs_);
      if (arcs.empty()) stuck += from[s];
      const double strength = total_weight(arcs);
      for (const auto& [u, weight] : arcs) {
        const slot target = reached_.insert(u);
        if (target == to.size()) to.push_back(0);
        to[target] += from[s] * (weight / strength);
      }
    }
    const std::vector<double> chances = start();
    for (slot s = 0; s < seeds_; ++s) to[s] += stuck * chances[s];
  }

  const G* graph_;
  arc_rule arcs_;
  std::size_t seeds_;
  std::vector<double> seed_weights_;
  frontier<G> reached_;
  lease<std::vector<double>> shares_;
  std::vector<slot> isolated_;
};

inline void require_steps(int steps) {
  require_between("steps", steps, 1, 10'000);
}

}  // namespace kith::detail
