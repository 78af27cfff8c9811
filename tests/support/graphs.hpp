// Small graphs to test on.
#pragma once

#include <cstdint>
#include <map>
#include <numeric>
#include <utility>
#include <vector>

#include <kith/generate/gnm.hpp>
#include <kith/graph/builder.hpp>

namespace support {

using kith::vertex;
using vertices = std::vector<vertex>;

inline kith::csr_graph graph_of(const std::vector<std::pair<vertex, vertex>>& edges,
                                std::size_t vertex_count = 0) {
  kith::graph_builder builder(vertex_count);
  for (const auto& [u, v] : edges) builder.add_edge(u, v);
  return builder.build().graph;
}

inline kith::csr_graph cliques(const std::vector<vertices>& groups, std::size_t vertex_count = 0) {
  kith::graph_builder builder(vertex_count);
  for (const vertices& group : groups) {
    for (const vertex u : group) {
      for (const vertex v : group) builder.add_edge(u, v);
    }
  }
  return builder.build().graph;
}

inline vertices run_of(vertex first, vertex count) {
  vertices members(count);
  std::iota(members.begin(), members.end(), first);
  return members;
}

inline kith::csr_graph ring_of_cliques(vertex count, vertex size) {
  std::vector<vertices> groups;
  for (vertex c = 0; c < count; ++c) {
    groups.push_back(run_of(c * size, size));
    groups.push_back({c * size + size - 1, (c + 1) % count * size});
  }
  return cliques(groups);
}

inline kith::csr_graph star(vertex leaves) {
  kith::graph_builder builder;
  for (vertex v = 1; v <= leaves; ++v) builder.add_edge(0, v);
  return builder.build().graph;
}

inline kith::csr_graph path(vertex length) {
  kith::graph_builder builder;
  for (vertex v = 0; v < length; ++v) builder.add_edge(v, v + 1);
  return builder.build().graph;
}

/// The same edges, each weighing weight(its old weight), among at least `vertex_count` vertices.
template <class Weight>
kith::csr_graph reweighted(const kith::csr_graph& graph, const Weight& weight,
                           std::size_t vertex_count = 0) {
  kith::graph_builder builder(std::max(graph.vertex_count(), vertex_count));
  for (vertex v = 0; v < graph.vertex_count(); ++v) {
    for (const auto& [u, old] : graph.weighted_neighbors(v)) {
      if (u > v) builder.add_edge(v, u, weight(old));
    }
  }
  return builder.build().graph;
}

/// From 8 to 47 vertices, from forests with isolated vertices to dense graphs.
inline kith::csr_graph random_graph(std::uint64_t seed, bool weighted = false) {
  kith::detail::random_source random(seed);
  const std::size_t n = 8 + random.below(40);
  auto graph = kith::generate_gnm({n, n / 2 + random.below(3 * n - 3), seed});
  if (!weighted) return graph;
  return reweighted(graph, [&](double) { return 0.1 + random.fraction(); });
}

/// Distinct and ascending.
inline vertices random_seeds(const kith::csr_graph& graph, std::size_t count, std::uint64_t seed) {
  kith::detail::random_source random(seed);
  const auto drawn = kith::detail::distinct_below(graph.vertex_count(), count, random);
  return {drawn.begin(), drawn.end()};
}

template <class V>
std::map<V, double> by_vertex(const kith::ranking<V>& scores) {
  std::map<V, double> map;
  for (const auto& [v, score] : scores) map[v] = score;
  return map;
}

template <class V>
std::vector<V> sorted(std::vector<V> members) {
  std::sort(members.begin(), members.end());
  return members;
}

}  // namespace support
