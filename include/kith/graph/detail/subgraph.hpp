// Copies a part of any graph into a csr_graph, for methods that read that part many times.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/graph/csr_graph.hpp>
#include <kith/graph/detail/slot_map.hpp>
#include <kith/graph/detail/symmetry.hpp>
#include <kith/graph/seeds.hpp>

namespace kith::detail {

/// Vertex i of `graph` is vertices[i]. These are in ascending order, so the copy is the same for
/// every type of graph.
template <vertex_like V>
struct subgraph {
  std::vector<V> vertices{};
  csr_graph graph{};

  [[nodiscard]] bool contains(const V& v) const { return std::ranges::binary_search(vertices, v); }

  /// Precondition: it contains v.
  [[nodiscard]] vertex index_of(const V& v) const {
    return static_cast<vertex>(std::ranges::lower_bound(vertices, v) - vertices.begin());
  }
};

/// Sorts `row`, and appends it to `rows`.
inline void append_row(csr_arrays& rows, std::vector<std::pair<vertex, double>>& row,
                       bool weighted) {
  if (!std::ranges::is_sorted(row)) std::sort(row.begin(), row.end());
  for (const auto& [target, weight] : row) {
    rows.targets.push_back(target);
    if (weighted) rows.weights.push_back(weight);
  }
  rows.offsets.push_back(rows.targets.size());
}

/// Appends a row without weights, which holds the slots of those neighbours of `v` that have a
/// slot. It may leave unused entries at the end of `rows.targets`.
template <local_graph G>
void append_plain_row(csr_arrays& rows, const G& graph, const vertex_t<G>& v,
                      const slot_map<G>& slots) {
  const std::size_t start = rows.offsets.back();
  // A faulty graph may claim any degree, and a row has at most one entry for each slot.
  const std::size_t room = std::min(kith::degree(graph, v), slots.size()) + 1;
  if (start + room > rows.targets.size()) rows.targets.resize(start + room + start / 4);
  vertex* const row = rows.targets.data() + start;
  std::size_t count = 0;
  for_each_neighbor(graph, v, [&](const vertex_t<G>& u) {
    // This avoids a branch, which the processor could not predict.
    const slot s = slots.find(u);
    row[count] = s;
    count += s != no_slot ? 1 : 0;
    if constexpr (!is_sound<G>) {
      if (count == room) refuse_edges(graph, v);
    }
  });
  if constexpr (!std::same_as<G, csr_graph>) {
    if (!std::is_sorted(row, row + count)) std::sort(row, row + count);
  }
  rows.offsets.push_back(start + count);
}

/// Removes the weights if all of them are 1, so that the graph gives exactly the same results as
/// the same graph without weights.
inline void drop_unit_weights(csr_arrays& rows) {
  if (std::ranges::all_of(rows.weights, [](double weight) { return weight == 1; }))
    rows.weights = {};
}

/// Copies the subgraph that `vertices` induce, in time linear in the sum of their degrees. Throws
/// graph_error at a fault. `hubs` are further vertices that are known to list all of `vertices`, so
/// it is a fault if one of `vertices` does not list them back. Precondition: no vertex is given
/// twice.
template <local_graph G>
subgraph<vertex_t<G>> copy_induced(const G& graph, std::vector<vertex_t<G>> vertices,
                                   edge_weights weights, workspace& space,
                                   std::span<const vertex_t<G>> hubs = {}) {
  if (!std::ranges::is_sorted(vertices)) std::sort(vertices.begin(), vertices.end());
  auto slots = make_slot_map(graph, space);
  slots.reserve(vertices.size() + hubs.size());
  for (const auto& v : vertices) slots.insert(v);
  for (const auto& v : hubs) slots.insert(v);
  detail::prefetch(graph, vertices);

  const bool weighted = weights == edge_weights::use && kith::has_weights(graph);
  csr_arrays rows{.offsets = {0}};
  std::vector<std::pair<vertex, double>> row;
  constexpr std::size_t rows_ahead = 4;
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    const vertex_t<G>& v = vertices[i];
    if (i + rows_ahead < vertices.size()) prefetch_row(graph, vertices[i + rows_ahead]);
    if (!weighted && hubs.empty()) {
      append_plain_row(rows, graph, v, slots);
      continue;
    }
    row.clear();
    for_each_edge(graph, v, weighted, [&](const vertex_t<G>& u, double weight) {
      if (const slot s = slots.find(u); s != no_slot) row.emplace_back(s, weight);
    });
    const auto is_hub = [&](const auto& edge) { return edge.first >= vertices.size(); };
    if (!hubs.empty() && std::erase_if(row, is_hub) != hubs.size())
      require_sound_edges(graph, hubs);
    append_row(rows, row, weighted);
  }
  rows.targets.resize(rows.offsets.back());
  if constexpr (!is_sound<G>) {
    if (const auto faulty = first_unsound_row(rows)) refuse_edges(graph, vertices[*faulty]);
  }
  drop_unit_weights(rows);
  return {std::move(vertices), csr_graph(std::move(rows))};
}

/// Copies the connected component of `start`, with its weights.
template <local_graph G>
subgraph<vertex_t<G>> copy_component(const G& graph, const vertex_t<G>& start, workspace& space) {
  std::vector<vertex_t<G>> vertices;
  {
    auto seen = make_slot_map(graph, space);
    seen.insert(start);
    for (std::size_t next = 0; next < seen.size();) {
      detail::prefetch(graph, seen.vertices().subspan(next));
      for (const std::size_t level_end = seen.size(); next < level_end; ++next) {
        const vertex_t<G> v = seen.vertices()[next];
        for_each_neighbor(graph, v, [&](const vertex_t<G>& u) { seen.insert(u); });
      }
    }
    vertices.assign(seen.vertices().begin(), seen.vertices().end());
  }
  return copy_induced(graph, std::move(vertices), edge_weights::use, space);
}

/// Copies the subgraph of the vertices that are neighbours of every seed, without weights.
template <local_graph G>
subgraph<vertex_t<G>> copy_common_neighbors(const G& graph, const seeds_of<G>& seeds,
                                            workspace& space) {
  std::vector<vertex_t<G>> common;
  {
    auto slots = make_slot_map(graph, space);
    struct tally {
      std::size_t count = 0;
      const vertex_t<G>* last_seed = nullptr;
    };
    std::vector<tally> tallies;
    for (const auto& seed : seeds.vertices()) {
      for_each_neighbor(graph, seed, [&](const vertex_t<G>& u) {
        const slot s = slots.insert(u);
        tallies.resize(slots.size());
        if (std::exchange(tallies[s].last_seed, &seed) == &seed) refuse_edges(graph, seed);
        if (++tallies[s].count == seeds.size()) common.push_back(u);
      });
    }
  }
  const auto hubs = std::span(seeds.vertices()).first(is_sound<G> ? 0 : seeds.size());
  return copy_induced(graph, std::move(common), edge_weights::ignore, space, hubs);
}

}  // namespace kith::detail
