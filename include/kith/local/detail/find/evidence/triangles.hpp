// Counts the triangles on each edge among the candidates, that is, the candidates that are
// neighbours of both its ends. There is one way for dense subgraphs and one for sparse ones, and
// both give the same counts.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <kith/graph/detail/bit_rows.hpp>
#include <kith/local/detail/find/evidence/candidates.hpp>

namespace kith::detail {

/// Intersects rows of bits. Each edge is counted from its higher vertex, because both rows of bits
/// are ready by then.
inline std::vector<float> triangles_by_bits(const candidate_graph& graph) {
  const std::size_t width = words_for(graph.size());
  std::vector<std::uint64_t> matrix(graph.size() * width);
  const auto bits_of = [&](vertex v) { return std::span(matrix).subspan(v * width, width); };
  std::vector<float> triangles(graph.targets.size());
  // Rows ascend, so the edge back to v is the next of its target's that leads to a higher vertex.
  std::vector<std::uint64_t> edge_back(graph.size());
  sparse_bit_row own;
  with_widest_vectors([&](auto /*width*/) {
    for (const vertex v : graph.vertices()) {
      for (const auto e : graph.edges_of(v)) set_bit(bits_of(v).data(), graph.targets[e]);
      own.assign(bits_of(v));
      std::uint64_t e = graph.offsets[v];
      for (; e < graph.offsets[v + 1] && graph.targets[e] < v; ++e) {
        const vertex u = graph.targets[e];
        triangles[e] = triangles[edge_back[u]++] = static_cast<float>(own.count_common(bits_of(u)));
      }
      edge_back[v] = e;
    }
  });
  return triangles;
}

/// Marks the neighbours of one end, and looks up those of the other. Each edge is counted from the
/// end with the longer row, so a hub's row is not read again for each of its edges.
inline std::vector<float> triangles_by_marks(const candidate_graph& graph) {
  const auto length = [&](vertex v) { return std::pair(graph.edges_of(v).size(), v); };
  std::vector<float> triangles(graph.targets.size());
  std::vector<std::uint8_t> is_neighbor(graph.size());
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

/// Returns the counts in the order of candidate_graph::targets.
inline std::vector<float> triangles_by_edge(const candidate_graph& graph) {
  // A larger matrix of bits costs more to clear and read than it saves. This affects only speed.
  constexpr std::size_t most_words_per_edge_end = 4;
  const bool is_dense =
      graph.size() * words_for(graph.size()) <= most_words_per_edge_end * graph.targets.size();
  return is_dense ? triangles_by_bits(graph) : triangles_by_marks(graph);
}

}  // namespace kith::detail
