// The definitions for <kith/graph/builder.hpp>.
#pragma once

#include <kith/core/detail/linkage.hpp>
#include <kith/graph/builder.hpp>
#include <kith/graph/directed.hpp>

namespace kith {
namespace detail {

KITH_INLINE std::uint64_t fold_row(csr_arrays& rows, std::uint64_t first, std::uint64_t last,
                                   std::uint64_t kept) {
  const auto row = std::span(rows.targets).subspan(first, last - first);
  std::sort(row.begin(), row.end());
  for (const vertex v : row.first(std::unique(row.begin(), row.end()) - row.begin())) {
    rows.targets[kept++] = v;
  }
  return kept;
}

inline std::uint64_t fold_weighted_row(csr_arrays& rows, std::uint64_t first, std::uint64_t last,
                                       std::uint64_t kept, repeat_rule rule) {
  std::vector<std::pair<vertex, double>> row;
  row.reserve(last - first);
  for (auto i = first; i < last; ++i) row.emplace_back(rows.targets[i], rows.weights[i]);
  // Sorting by weight too makes a sum independent of the order of the input.
  std::sort(row.begin(), row.end());
  const std::uint64_t start = kept;
  for (const auto& [v, weight] : row) {
    if (kept > start && rows.targets[kept - 1] == v) {
      rows.weights[kept - 1] = weight + (rule == repeat_rule::sum ? rows.weights[kept - 1] : 0);
    } else {
      rows.targets[kept] = v;
      rows.weights[kept++] = weight;
    }
  }
  return kept;
}

inline void fold_repeats(csr_arrays& rows, repeat_rule rule) {
  std::uint64_t first = 0;
  std::uint64_t kept = 0;
  for (std::uint64_t& last : std::span(rows.offsets).subspan(1)) {
    kept = rows.weights.empty() ? fold_row(rows, first, last, kept)
                                : fold_weighted_row(rows, first, last, kept, rule);
    first = std::exchange(last, kept);
  }
  rows.targets.resize(kept);
  if (!rows.weights.empty()) rows.weights.resize(kept);
}

/// Makes symmetric rows from rows that hold each edge only at its lower end.
inline csr_arrays mirror(const csr_arrays& upper) {
  const bool weighted = !upper.weights.empty();
  const std::size_t arcs = 2 * upper.targets.size();
  csr_arrays full{large_vector<std::uint64_t>(upper.offsets.size()), large_vector<vertex>(arcs),
                  large_vector<double>(weighted ? arcs : 0)};
  std::adjacent_difference(upper.offsets.begin(), upper.offsets.end(), full.offsets.begin());
  for (const vertex v : upper.targets) ++full.offsets[v + 1];
  sizes_to_cursors(full.offsets);

  for (vertex u = 0; u + 1 < upper.offsets.size(); ++u) {
    for (auto i = upper.offsets[u]; i < upper.offsets[u + 1]; ++i) {
      const vertex v = upper.targets[i];
      const auto forward = full.offsets[u + 1]++;
      const auto backward = full.offsets[v + 1]++;
      full.targets[forward] = v;
      full.targets[backward] = u;
      if (weighted) full.weights[forward] = full.weights[backward] = upper.weights[i];
    }
  }
  return full;
}

/// Without mutual ties or weights, the ties are the plain edges of the undirected graph.
inline csr_graph graph_of_arcs(arc_arrays arcs) {
  csr_arrays ties{.offsets = {0}};
  ties.targets.reserve(2 * arcs.out.targets.size());
  ties.weights.reserve(2 * arcs.out.targets.size());
  for (vertex v = 0; v + 1 < arcs.out.offsets.size(); ++v) {
    for (const auto& [u, weight] : ties_of(sorted_arcs<vertex>(weighted_row(arcs.out, v)),
                                           sorted_arcs<vertex>(weighted_row(arcs.in, v)))) {
      ties.targets.push_back(u);
      ties.weights.push_back(weight);
    }
    ties.offsets.push_back(ties.targets.size());
  }
  if (arcs.out.weights.empty() && ties.targets.size() == 2 * arcs.out.targets.size())
    ties.weights = std::vector<double>();
  return csr_graph(std::move(ties), std::move(arcs));
}

}  // namespace detail

KITH_INLINE void graph_builder::include_vertices(std::size_t count) {
  if (count > detail::most_vertices) {
    throw graph_error("a graph holds at most " + std::to_string(detail::most_vertices) +
                      " vertices, not " + std::to_string(count));
  }
  vertex_count_ = std::max(vertex_count_, count);
}

KITH_INLINE void graph_builder::renumber(std::span<const vertex> new_number) {
  for (auto& [u, v] : edges_) {
    u = new_number[u];
    v = new_number[v];
  }
}

KITH_INLINE built_graph graph_builder::build(const build_options& options) {
  const std::size_t given = edges_.size();
  if (!weights_.empty() || options.repeats == repeat_rule::sum) weights_.resize(given, 1);
  detail::csr_arrays rows = rows_by(options.directed ? row_end::first : row_end::lower);
  detail::csr_arrays in = options.directed ? rows_by(row_end::second) : detail::csr_arrays();
  const std::size_t loops = std::exchange(*this, graph_builder()).loops_;
  detail::fold_repeats(rows, options.repeats);
  const build_report report{.folded = given - rows.targets.size(), .loops = loops};
  if (!options.directed) return {csr_graph(detail::mirror(rows)), report};
  detail::fold_repeats(in, options.repeats);
  return {detail::graph_of_arcs({std::move(rows), std::move(in)}), report};
}

inline detail::csr_arrays graph_builder::rows_by(row_end end) const {
  const auto row_of = [end](vertex u, vertex v) {
    if (end == row_end::lower) return std::min(u, v);
    return end == row_end::first ? u : v;
  };
  detail::csr_arrays rows{detail::large_vector<std::uint64_t>(vertex_count_ + 1),
                          detail::large_vector<vertex>(edges_.size()),
                          detail::large_vector<double>(weights_.size())};
  for (const auto& [u, v] : edges_) ++rows.offsets[row_of(u, v) + 1];
  detail::sizes_to_cursors(rows.offsets);
  auto weight = weights_.begin();
  for (const auto& [u, v] : edges_) {
    const vertex row = row_of(u, v);
    const auto place = rows.offsets[row + 1]++;
    rows.targets[place] = row == u ? v : u;
    if (!weights_.empty()) rows.weights[place] = *weight++;
  }
  return rows;
}

}  // namespace kith
