// How strongly candidates are tied: an edge counts for more where its ends share neighbours.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <queue>
#include <utility>
#include <vector>

#include <kith/local/detail/learned/order.hpp>

namespace kith::detail {

/// For each edge, how many candidates are neighbours of both ends. Each edge is counted from its
/// end with the longer row, so a hub's row is read only once.
inline std::vector<float> triangles_by_edge(const candidate_graph& graph) {
  const auto length = [&](vertex v) { return std::pair(graph.edges_of(v).size(), v); };
  std::vector<float> triangles(graph.targets.size());
  std::vector<std::uint8_t> is_neighbor(graph.size());
  // Rows ascend, so the edge back to v is the next unused one of its target's.
  std::vector<std::uint64_t> edge_back = graph.offsets;
  for (const vertex v : graph.vertices()) {
    for (const auto e : graph.edges_of(v)) is_neighbor[graph.targets[e]] = 1;
    for (const auto e : graph.edges_of(v)) {
      const vertex u = graph.targets[e];
      const std::uint64_t back = edge_back[u]++;
      if (length(v) < length(u)) continue;
      std::uint32_t common = 0;
      for (const auto f : graph.edges_of(u)) common += is_neighbor[graph.targets[f]];
      triangles[e] = triangles[back] = static_cast<float>(common);
    }
    for (const auto e : graph.edges_of(v)) is_neighbor[graph.targets[e]] = 0;
  }
  return triangles;
}

struct candidate_ties {
  std::vector<float> by_edge{};     ///< Its weight times the cosine of its ends' neighbourhoods.
  std::vector<float> totals{};      ///< Of each vertex, with a guess at the edges that leave.
  std::vector<float> clustering{};  ///< The share of its pairs of neighbours that are linked.
};

inline candidate_ties ties_of(const candidate_graph& graph) {
  candidate_ties ties{triangles_by_edge(graph)};
  std::vector<float> scale(graph.size());
  float mean_scale = 0;
  for (const vertex v : graph.vertices()) {
    scale[v] = 1 / std::sqrt(graph.degrees[v] + 1);
    mean_scale += scale[v] / static_cast<float>(graph.size());
  }
  for (const vertex v : graph.vertices()) {
    float total = 0;
    float triangles = 0;
    float outside = graph.strengths[v];
    for (const auto e : graph.edges_of(v)) {
      float& tie = ties.by_edge[e];
      triangles += tie;
      tie = graph.weights[e] * (tie + 2) * (scale[v] * scale[graph.targets[e]]);
      total += tie;
      outside -= graph.weights[e];
    }
    const auto inside = static_cast<float>(graph.edges_of(v).size());
    const float usual_common = 2 + triangles / (2 * inside + 1);
    ties.totals.push_back(total + std::max(outside, 0.0F) * usual_common * scale[v] * mean_scale);
    ties.clustering.push_back(triangles / std::max(inside * (graph.degrees[v] - 1), 1.0F));
  }
  return ties;
}

/// The seeds, then always the vertex that is tied best to those before it, as tightness expansion
/// would try them. `pull` is how well it was tied.
struct tie_growth {
  std::vector<vertex> order{};
  std::vector<float> pull{};
};

inline tie_growth grow_by_ties(const candidate_graph& graph, const candidate_ties& ties) {
  tie_growth growth{.pull = std::vector<float>(graph.size())};
  std::vector<float> inner(graph.size());
  std::vector<std::uint8_t> has_joined(graph.size());
  std::priority_queue<std::uint64_t> queue;
  const auto join = [&](vertex v) {
    growth.order.push_back(v);
    for (const auto e : graph.edges_of(v)) {
      const vertex u = graph.targets[e];
      if (has_joined[u] != 0) continue;
      inner[u] += ties.by_edge[e];
      growth.pull[u] = inner[u] / std::sqrt(ties.totals[u]);
      queue.push(ranking_key(growth.pull[u], u));
    }
  };
  for (const vertex seed : graph.seeds) has_joined[seed] = 1;
  for (const vertex seed : graph.seeds) join(seed);
  while (!queue.empty() && growth.order.size() < graph.size()) {
    const vertex v = vertex_of_key(queue.top());
    queue.pop();
    if (std::exchange(has_joined[v], 1) == 0) join(v);
  }
  for (const vertex v : graph.vertices()) {
    if (has_joined[v] == 0) growth.order.push_back(v);
  }
  return growth;
}

}  // namespace kith::detail
