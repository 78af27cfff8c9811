// Some methods go through the graph dozens of times. Where the graph outgrows the cache, it pays to
// number the vertices so that each community, and each of its parts, lies together in memory.
#pragma once

#include <vector>

#include <kith/partition/detail/multilevel.hpp>
#include <kith/partition/detail/objectives.hpp>

namespace kith::detail {

/// A graph of more vertices outgrows the cache.
inline constexpr vertex most_cached_vertices = 1U << 15U;

/// The vertices, sorted by their communities at each of Louvain's levels.
inline std::vector<vertex> order_by_communities(const rows_view& graph, int threads,
                                                pulse& progress) {
  multilevel<modularity_objective> search;
  search.start(graph, 1);
  search.use_threads(threads);
  std::vector<vertex> order;
  number_in_order(order, graph.size());
  inverted_index members;
  while (search.climb(progress)) {
    members.build(graph.size(), [&](const auto& file) {
      for (const vertex v : order) file(search.labels()[v], v);
    });
    order.clear();
    for (vertex label = 0; label < graph.size(); ++label)
      order.insert(order.end(), members[label].begin(), members[label].end());
  }
  return order;
}

struct renumbered_graph {
  csr_arrays rows{.offsets = {0}};
  std::vector<vertex> originals{};
};

inline renumbered_graph renumber_for_locality(const rows_view& graph, int threads,
                                              pulse& progress) {
  renumbered_graph copy{.originals = order_by_communities(graph, threads, progress)};
  std::vector<vertex> numbers(graph.size());
  for (vertex i = 0; i < numbers.size(); ++i) numbers[copy.originals[i]] = i;
  copy.rows.offsets.reserve(graph.offsets.size());
  copy.rows.targets.reserve(graph.targets.size());
  copy.rows.weights.reserve(graph.weights.size());
  for (const vertex v : copy.originals) {
    graph.for_each(v, [&](vertex u, double weight) {
      copy.rows.targets.push_back(numbers[u]);
      if (!graph.weights.empty()) copy.rows.weights.push_back(weight);
    });
    copy.rows.offsets.push_back(copy.rows.targets.size());
  }
  return copy;
}

}  // namespace kith::detail
