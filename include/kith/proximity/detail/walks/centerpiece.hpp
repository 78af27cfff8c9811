// The walk of Tong and Faloutsos, "Center-piece subgraphs: problem definition and fast solutions".
// It restarts at the seed, and steps from u to j in proportion to weight(u, j) /
// strength(j)^normalization. That division keeps the walk away from hubs.
//
// The steady state is summed as a series, with one term per step, until the rest is below the
// tolerance. That needs no matrix, so it works on any local graph.
#pragma once

#include <cmath>
#include <vector>

#include <kith/graph/weights.hpp>
#include <kith/proximity/detail/frontier.hpp>
#include <kith/proximity/options.hpp>

namespace kith::detail {

/// A neighbour that lists no edge has an appeal of 0 or of infinity. Throws graph_error.
template <local_graph G>
void check_outflow(const G& graph, const vertex_t<G>& v, double outflow) {
  if constexpr (!is_sound<G>) {
    if (!std::isnormal(outflow)) require_sound_edges(graph, {&v, 1});
  }
}

/// The probability of each slot. O(steps x the edges of the component).
template <local_graph G>
std::vector<double> centerpiece_scores(const G& graph, frontier<G>& reached, slot source,
                                       const centerpiece_options& options) {
  const auto appeal_of = [&](const vertex_t<G>& v) {
    return std::pow(kith::strength(graph, v), -options.normalization);
  };
  std::vector<double> walking(reached.size());
  walking[source] = 1;
  if (kith::degree(graph, reached.vertices()[source]) == 0) return walking;

  std::vector<double> scores;
  std::vector<double> appeal;
  std::vector<double> outflow;  // The sum of weight x appeal over a vertex's edges.
  const auto outflow_of = [&](slot s) {
    double sum = 0;
    for_each_edge(graph, reached.vertices()[s], true, [&](const auto& u, double weight) {
      const slot known = reached.find(u);
      sum += weight * (known < appeal.size() ? appeal[known] : appeal_of(u));
    });
    check_outflow(graph, reached.vertices()[s], sum);
    return sum;
  };

  std::vector<double> arriving;
  for (double under_way = 1;; under_way *= 1 - options.restart) {
    scores.resize(walking.size());
    for (slot s = 0; s < walking.size(); ++s) scores[s] += options.restart * under_way * walking[s];
    if (under_way * (1 - options.restart) < options.tolerance) return scores;

    outflow.resize(walking.size());
    for (slot s = 0; s < walking.size(); ++s) {
      if (walking[s] == 0) continue;
      if (outflow[s] == 0) outflow[s] = outflow_of(s);
      walking[s] /= outflow[s];
    }
    reached.spread(walking, arriving, edge_weights::use);
    for (const auto& v : reached.vertices().subspan(appeal.size())) {
      appeal.push_back(kith::degree(graph, v) == 0 ? 0 : appeal_of(v));
    }
    walking.swap(arriving);
    for (slot s = 0; s < walking.size(); ++s) walking[s] *= appeal[s];
  }
}

}  // namespace kith::detail
