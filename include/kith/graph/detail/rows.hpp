// The methods for whole graphs are not templates: they all read sorted rows of neighbours. A
// csr_graph already has such rows. Any other graph is copied once, which also makes the answer the
// same for every type of graph.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/error.hpp>
#include <kith/graph/csr_graph.hpp>
#include <kith/graph/detail/subgraph.hpp>
#include <kith/graph/workspace.hpp>

namespace kith::detail {

/// A view of symmetric rows that another object owns.
struct rows_view {
  std::span<const std::uint64_t> offsets;
  std::span<const vertex> targets;
  std::span<const double> weights;  ///< Empty where all are 1.

  rows_view() = default;
  rows_view(const csr_graph& graph)
      : offsets(graph.offsets()), targets(graph.targets()), weights(graph.weights()) {}
  rows_view(const csr_arrays& arrays)
      : offsets(arrays.offsets), targets(arrays.targets), weights(arrays.weights) {}

  [[nodiscard]] vertex size() const {
    return offsets.empty() ? 0 : static_cast<vertex>(offsets.size() - 1);
  }
  [[nodiscard]] std::size_t degree(vertex v) const { return offsets[v + 1] - offsets[v]; }
  [[nodiscard]] double weight(std::uint64_t arc) const {
    return weights.empty() ? 1 : weights[arc];
  }

  [[nodiscard]] std::span<const vertex> row(vertex v) const {
    return targets.subspan(offsets[v], degree(v));
  }

  /// Calls visit(neighbour, weight).
  template <std::invocable<vertex, double> Visit>
  void for_each(vertex v, const Visit& visit) const {
    const std::uint64_t last = offsets[v + 1];
    if (weights.empty()) {
      for (auto arc = offsets[v]; arc < last; ++arc) visit(targets[arc], 1.0);
    } else {
      for (auto arc = offsets[v]; arc < last; ++arc) visit(targets[arc], weights[arc]);
    }
  }

  [[nodiscard]] double strength(vertex v) const {
    if (weights.empty()) return static_cast<double>(degree(v));
    double sum = 0;
    for_each(v, [&](vertex /*u*/, double weight) { sum += weight; });
    return sum;
  }
};

inline void clear_rows(csr_arrays& rows) {
  rows.offsets.assign(1, 0);
  rows.targets.clear();
  rows.weights.clear();
}

/// Calls visit(v) for each vertex from `first` up to `last`, which is left out. A remote graph is
/// asked for many rows at a time.
template <indexed_graph G, std::invocable<vertex_t<G>> Visit>
void for_each_vertex(const G& graph, std::size_t first, std::size_t last, const Visit& visit) {
  constexpr std::size_t at_a_time = 1024;
  for (std::size_t i = first; i < last; ++i) {
    const auto v = static_cast<vertex_t<G>>(i);
    if constexpr (prefetches<G>) {
      if ((i - first) % at_a_time == 0) {
        std::vector<vertex_t<G>> coming(std::min(at_a_time, last - i));
        std::iota(coming.begin(), coming.end(), v);
        std::erase_if(coming, [&](const auto& u) { return !may_contain(graph, u); });
        detail::prefetch(graph, coming);
      }
    }
    visit(v);
  }
}

template <indexed_graph G, std::invocable<vertex_t<G>> Visit>
void for_each_vertex(const G& graph, const Visit& visit) {
  for_each_vertex(graph, 0, kith::vertex_count(graph), visit);
}

/// Copies the rows of the vertices from `first` up to `last`, which is left out. Row i of the copy
/// belongs to vertex first + i, and is sorted. Throws graph_error for any fault that a single row
/// shows; the caller must check that each edge is listed from both ends.
/// Precondition: last <= vertex_count(graph) <= most_vertices.
template <indexed_graph G>
csr_arrays copy_rows(const G& graph, std::size_t first, std::size_t last) {
  const bool weighted = kith::has_weights(graph);
  csr_arrays rows{.offsets = {0}};
  std::vector<std::pair<vertex, double>> row;
  for_each_vertex(graph, first, last, [&](const vertex_t<G>& v) {
    row.clear();
    // A vertex that a filter hides keeps its number, and has no edge.
    if (may_contain(graph, v)) {
      for_each_edge(graph, v, weighted, [&](const vertex_t<G>& u, double weight) {
        row.emplace_back(static_cast<vertex>(u), weight);
      });
    }
    append_row(rows, row, weighted);
    if constexpr (!is_sound<G>) {
      const auto sorted = std::span(rows.targets).last(row.size());
      if (std::ranges::adjacent_find(sorted) != sorted.end()) refuse_edges(graph, v);
    }
  });
  return rows;
}

inline const csr_graph& as_csr(const csr_graph& graph) {
  return graph;
}

/// Copies any other graph. Throws graph_error unless all of the graph is sound.
template <indexed_graph G>
csr_graph as_csr(const G& graph) {
  if (kith::vertex_count(graph) > most_vertices) {
    throw graph_error("a whole-graph method takes at most " + to_text(most_vertices) + " vertices");
  }
  csr_arrays rows = copy_rows(graph, 0, kith::vertex_count(graph));
  if constexpr (!is_sound<G>) {
    if (const auto faulty = first_unsound_row(rows))
      refuse_edges(graph, static_cast<vertex_t<G>>(*faulty));
  }
  drop_unit_weights(rows);
  return csr_graph(std::move(rows));
}

/// Returns work(scratch). For a small graph the scratch memory comes from the workspace, because a
/// caller may process millions of small graphs. For a large graph it is freed at once.
template <std::default_initializable Scratch, std::invocable<Scratch&> Work>
auto with_scratch(const rows_view& graph, workspace& space, const Work& work) {
  workspace passing;
  const bool is_small = graph.size() + graph.targets.size() <= std::size_t{1} << 17U;
  return work(*lease<Scratch>(is_small ? space : passing));
}

}  // namespace kith::detail
