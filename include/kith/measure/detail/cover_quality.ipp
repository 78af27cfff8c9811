// The definitions for <kith/measure/cover_quality.hpp>.
#pragma once

#include <cstdint>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/graph/detail/inducer.hpp>
#include <kith/measure/cover_quality.hpp>
#include <kith/measure/quality.hpp>

namespace kith::detail {

KITH_INLINE std::optional<partition> as_partition(const cover& sets, std::size_t vertex_count) {
  partition parts{std::vector<std::uint32_t>(vertex_count, no_label)};
  for (const auto& members : sets) {
    for (const vertex v : members) {
      if (parts.labels[v] != no_label) return std::nullopt;
      parts.labels[v] = static_cast<std::uint32_t>(parts.count);
    }
    ++parts.count;
  }
  for (std::uint32_t& label : parts.labels) {
    if (label == no_label) label = static_cast<std::uint32_t>(parts.count++);
  }
  return parts;
}

KITH_INLINE cover_quality quality_of(const csr_graph& graph, const cover& communities) {
  require_members_below(communities, graph.vertex_count());
  const inverted_index holders = memberships_of(communities, graph.vertex_count());
  const auto share_of = [&](vertex v) { return 1 / static_cast<double>(holders[v].size()); };
  const double total = graph.total_volume();
  const auto add_modularity = [&](cover_quality& quality, double inner, double volume) {
    if (total > 0) quality.modularity += inner / total - (volume / total) * (volume / total);
  };

  cover_quality quality{.conductance = communities.empty() ? 1.0 : 0.0};
  double inner_edges = 0;
  double inner_pairs = 0;
  inducer inside;
  for (const auto& members : communities) {
    set_totals set{.size = members.size(), .graph_volume = total};
    double shared_volume = 0;
    double shared_inner = 0;
    std::size_t arcs = 0;
    std::size_t inner_arcs = 0;
    for (const vertex v : members) {
      set.volume += graph.strength(v);
      shared_volume += graph.strength(v) * share_of(v);
      arcs += graph.degree(v);
    }
    set.cut = set.volume;
    inside.for_each_arc(graph, members, [&](vertex i, vertex j, std::uint64_t arc) {
      const double weight = rows_view(graph).weight(arc);
      set.cut -= weight;
      shared_inner += weight * share_of(members[i]) * share_of(members[j]);
      ++inner_arcs;
    });
    set.cut = inner_arcs == arcs ? 0 : std::max(set.cut, 0.0);
    add_modularity(quality, shared_inner, shared_volume);
    quality.conductance += conductance(set) / static_cast<double>(communities.size());
    const double edges = static_cast<double>(inner_arcs) / 2;
    quality.partition_density += edges * link_density(edges, static_cast<double>(members.size()));
    inner_edges += edges;
    inner_pairs += pairs_among(members.size());
  }
  for (vertex v = 0; v < graph.vertex_count(); ++v) {
    if (holders[v].empty()) add_modularity(quality, 0, graph.strength(v));
  }
  const auto edges = static_cast<double>(graph.edge_count());
  quality.partition_density /= std::max({edges, inner_edges, 1.0});

  if (const auto parts = as_partition(communities, graph.vertex_count())) {
    const double wrong_pairs = (inner_pairs - inner_edges) + (edges - inner_edges);
    quality.performance = 1 - wrong_pairs / std::max(pairs_among(graph.vertex_count()), 1.0);
    quality.code_length = code_length(graph, *parts);
  }
  return quality;
}

}  // namespace kith::detail
