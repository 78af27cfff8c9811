// The definitions for <kith/local/detail/find/evidence/candidates.hpp>.
#pragma once

#include <kith/core/detail/linkage.hpp>
#include <kith/local/detail/find/evidence/candidates.hpp>

namespace kith::detail {

KITH_INLINE candidate_graph make_candidate_graph(csr_arrays inner, std::vector<float> degrees,
                                                 std::span<const double> strengths,
                                                 const weight_softener& soften) {
  double edges = 0;
  double volume = 0;
  for (std::size_t v = 0; v < degrees.size(); ++v) {
    edges += degrees[v];
    volume += strengths[v];
  }
  const double unit = edges > 0 ? volume / edges : 1;
  // Lighter weights are raised to this, so that no float underflows and no strength is 0.
  constexpr double lightest = 1e-6;
  candidate_graph graph{.offsets = std::move(inner.offsets),
                        .targets = std::move(inner.targets),
                        .degrees = std::move(degrees),
                        .has_weights = !inner.weights.empty() || unit != 1};
  graph.is_closed = edges == static_cast<double>(graph.targets.size());
  const auto in_units = [&](double weight) {
    return static_cast<float>(std::max(weight / unit, lightest));
  };
  graph.weights.assign(graph.targets.size(), in_units(1));
  std::ranges::transform(inner.weights, graph.weights.begin(),
                         [&](double weight) { return in_units(soften(weight)); });
  for (const vertex v : graph.vertices()) {
    const float inside = graph.inner_strength(v);
    graph.strengths.push_back(graph.degrees[v] == 0 ? 1 : std::max(inside, in_units(strengths[v])));
  }
  return graph;
}

}  // namespace kith::detail
