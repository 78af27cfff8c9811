// The definitions for <kith/overlap/link_communities.hpp>.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <variant>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/pair_table.hpp>
#include <kith/graph/components.hpp>
#include <kith/measure/cover_quality.hpp>
#include <kith/overlap/detail/edge_dendrogram.hpp>
#include <kith/overlap/link_communities.hpp>

namespace kith {

KITH_INLINE void validate(const link_community_options& options) {
  detail::require_between("min_similarity", options.min_similarity.value_or(0), 0.0, 1.0);
  detail::require_positive("max_pairs", options.max_pairs);
  validate(options.run);
}

KITH_INLINE cover cover_of(const link_partition& links) {
  cover communities = cover_of(links.groups);
  for (auto& members : communities) {
    for (const std::uint32_t edge : std::exchange(members, {})) {
      members.insert(members.end(), {links.edges.at(edge).first, links.edges.at(edge).second});
    }
    detail::sort_distinct(members);
  }
  sort_cover(communities);
  return communities;
}

namespace detail {

/// Clusters of edges that know their vertices, so that a merge updates the partition density.
class edge_clusters {
 public:
  void reset(std::span<const std::pair<vertex, vertex>> edges) {
    edges_ = edges;
    number_in_order(cluster_of_, edges.size());
    number_in_order(next_, edges.size());
    sizes_.assign(edges.size(), {1, 2});
    touches_.reset(2 * edges.size());
    density_ = 0;
  }

  void merge_at(std::uint32_t edge_a, std::uint32_t edge_b) {
    std::uint32_t kept = cluster_of_[edge_a];
    std::uint32_t gone = cluster_of_[edge_b];
    if (kept == gone) return;
    if (sizes_[kept].edges < sizes_[gone].edges) std::swap(kept, gone);
    density_ -= share_of(kept) + share_of(gone);
    // A lone edge is not in the table.
    if (sizes_[kept].edges == 1) {
      for (const vertex v : {edges_[kept].first, edges_[kept].second}) touches_.insert(kept, v);
    }
    std::uint32_t edge = gone;
    do {
      cluster_of_[edge] = kept;
      for (const vertex v : {edges_[edge].first, edges_[edge].second}) {
        if (sizes_[gone].edges > 1 && !touches_.erase(gone, v)) continue;
        if (touches_.insert(kept, v)) ++sizes_[kept].vertices;
      }
      edge = next_[edge];
    } while (edge != gone);
    std::swap(next_[kept], next_[gone]);
    sizes_[kept].edges += sizes_[gone].edges;
    density_ += share_of(kept);
  }

  [[nodiscard]] double partition_density() const {
    return edges_.empty() ? 0 : std::max(0.0, density_) / static_cast<double>(edges_.size());
  }

 private:
  struct size {
    std::uint32_t edges;
    std::uint32_t vertices;
  };

  [[nodiscard]] double share_of(std::uint32_t cluster) const {
    return sizes_[cluster].edges * link_density(sizes_[cluster].edges, sizes_[cluster].vertices);
  }

  std::span<const std::pair<vertex, vertex>> edges_;
  std::vector<std::uint32_t> cluster_of_;  // A cluster is known by one of its edges.
  std::vector<std::uint32_t> next_;        // Each cluster's edges form a ring.
  std::vector<size> sizes_;
  pair_table<std::monostate> touches_;
  double density_ = 0;
};

class link_clustering {
 public:
  link_partition run(const rows_view& graph, const link_community_options& options) {
    const double pairs = require_feasible(graph, options);
    link_partition result;
    for (vertex v = 0; v < graph.size(); ++v) {
      for (const vertex u : graph.row(v)) {
        if (u > v) result.edges.emplace_back(v, u);
      }
    }
    const run_options comparing = phase_of(options.run, 0, 0.7);
    pulse progress(comparing, static_cast<std::size_t>(pairs));
    const auto links = dendrogram_.build(graph, progress);

    sets_.reset(result.edges.size());
    for (const edge_link& link : links.first(choose_cut(links, options, result)))
      sets_.unite(link.a, link.b);
    result.groups = partition_of(sets_, static_cast<std::uint32_t>(result.edges.size()));
    return result;
  }

 private:
  /// Returns the number of pairs.
  static double require_feasible(const rows_view& graph, const link_community_options& options) {
    validate(options);
    double pairs = 0;
    std::size_t highest = 0;
    for (vertex v = 0; v < graph.size(); ++v) {
      const auto edges = static_cast<double>(graph.degree(v));
      pairs += edges * (edges - 1) / 2;
      highest = std::max(highest, graph.degree(v));
    }
    if (pairs > options.max_pairs) {
      throw limit_error("link communities would compare " +
                            to_text(static_cast<std::uint64_t>(pairs)) +
                            " pairs of edges (the largest hub has " + to_text(highest) +
                            " edges), past the limit of " + to_text(options.max_pairs),
                        "max_pairs");
    }
    if (graph.targets.size() / 2 > most_vertices) {
      throw graph_error("link communities take at most " + to_text(most_vertices) + " edges");
    }
    require_memory(options.run, 72.0 * static_cast<double>(graph.targets.size()),
                   "the clusters of link communities");
    return pairs;
  }

  /// How many of the links to follow. Of equally dense cuts the lowest is taken, unless none is
  /// dense.
  std::size_t choose_cut(std::span<const edge_link> links, const link_community_options& options,
                         link_partition& result) {
    const run_options merging = phase_of(options.run, 0.7, 1);
    pulse progress(merging, links.size());
    clusters_.reset(result.edges);
    std::size_t followed = 0;
    for (std::size_t i = 0; i < links.size(); ++i, progress.beat()) {
      const double similarity = links[i].similarity;
      if (similarity < options.min_similarity.value_or(0) * (1 - rounding_noise)) break;
      clusters_.merge_at(links[i].a, links[i].b);
      if (i + 1 < links.size() && nearly_equal(links[i + 1].similarity, similarity)) continue;
      const double density = clusters_.partition_density();
      if (options.min_similarity ||
          (density > 1e-12 && density >= result.partition_density - 1e-12)) {
        followed = i + 1;
        result.partition_density = density;
        result.min_similarity = similarity;
      }
    }
    result.min_similarity = options.min_similarity.value_or(result.min_similarity);
    return followed;
  }

  edge_dendrogram dendrogram_;
  edge_clusters clusters_;
  disjoint_sets sets_;
};

KITH_INLINE link_partition link_communities(const csr_graph& graph,
                                            const link_community_options& options,
                                            workspace& space) {
  return with_scratch<link_clustering>(
      graph, space, [&](link_clustering& clustering) { return clustering.run(graph, options); });
}

}  // namespace detail
}  // namespace kith
