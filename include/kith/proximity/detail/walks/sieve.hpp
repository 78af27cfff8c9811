// The test that keeps the push and the heat kernel local: a vertex passes its probability on only
// if that probability is large for its degree. Crossing an edge then always moves a minimum amount,
// which bounds the number of edges crossed.
#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <kith/core/detail/require.hpp>
#include <kith/graph/seeds.hpp>
#include <kith/graph/weights.hpp>
#include <kith/proximity/detail/walks/walker.hpp>

namespace kith::detail {

/// With weights, a degree is the strength in units of the mean weight at the seeds, so that scaling
/// every weight changes nothing.
template <local_graph G>
class degree_sieve {
 public:
  degree_sieve(const G& graph, const seeds_of<G>& seeds, arc_rule arcs)
      : graph_(&graph), arcs_(arcs) {
    double strength = 0;
    double edges = 0;
    detail::prefetch(graph, seeds.vertices());
    for (const auto& v : seeds.vertices()) {
      strength += strength_of(v);
      edges += static_cast<double>(arcs == arc_rule::ignore ? kith::degree(graph, v)
                                                            : arcs_from(graph, v, arcs).size());
    }
    if (edges > 0) mean_weight_ = strength / edges;
  }

  /// An isolated seed's mass stays with it, and must run out like any other's, so it counts as 1.
  [[nodiscard]] double degree_of(const vertex_t<G>& v) const {
    const double strength = strength_of(v);
    return strength == 0 ? 1 : strength / mean_weight_;
  }

  /// Moves into `passed` each entry of `mass` that is at least `threshold` times its degree, and
  /// says whether there was one.
  bool sift(const walker<G>& walk, std::vector<double>& mass, double threshold,
            std::vector<double>& passed) {
    // Without weights a degree is at least 1, so most degrees need not be looked up.
    degrees_.resize(mass.size(), kith::has_weights(*graph_) || arcs_ != arc_rule::ignore ? 0 : 1);
    is_exact_.resize(mass.size());
    const double bar = threshold * (1 - rounding_noise);
    candidates_.resize(mass.size());
    std::size_t count = 0;
    for (slot s = 0; s < mass.size(); ++s) {
      candidates_[count] = s;
      count += mass[s] > bar * degrees_[s] ? 1 : 0;
    }
    candidates_.resize(count);
    look_up_degrees(walk);

    passed.assign(mass.size(), 0);
    bool any = false;
    for (const slot s : candidates_) {
      if (mass[s] <= bar * degrees_[s]) continue;
      passed[s] = std::exchange(mass[s], 0);
      any = true;
    }
    return any;
  }

 private:
  /// Only the arcs that leave count, because only they are work.
  [[nodiscard]] double strength_of(const vertex_t<G>& v) const {
    return arcs_ == arc_rule::ignore ? kith::strength(*graph_, v)
                                     : total_weight(arcs_from(*graph_, v, arcs_));
  }

  void look_up_degrees(const walker<G>& walk) {
    if constexpr (prefetches<G>) {
      std::vector<vertex_t<G>> coming;
      coming.reserve(candidates_.size());
      for (const slot s : candidates_) coming.push_back(walk.vertices()[s]);
      detail::prefetch(*graph_, coming);
    }
    for (const slot s : candidates_) {
      if (std::exchange(is_exact_[s], 1) == 0) degrees_[s] = degree_of(walk.vertices()[s]);
    }
  }

  const G* graph_;
  arc_rule arcs_;
  double mean_weight_ = 1;
  std::vector<double> degrees_;  // A lower bound until looked up.
  std::vector<std::uint8_t> is_exact_;
  std::vector<slot> candidates_;
};

inline void require_tolerance(double tolerance) {
  require(tolerance >= 1e-15 && tolerance < 1, "tolerance", "at least 1e-15 and below 1",
          tolerance);
}

}  // namespace kith::detail
