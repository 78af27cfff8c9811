// The definitions for <kith/overlap/clique_percolation.hpp>.
#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/tally.hpp>
#include <kith/overlap/clique_percolation.hpp>
#include <kith/overlap/detail/clique_faces.hpp>
#include <kith/sets/detail/maximal_cliques.hpp>

namespace kith {

KITH_INLINE void validate(const percolation_options& options) {
  detail::require_between<std::size_t>("clique_size", options.clique_size, 2, 1000);
  detail::require(options.min_weight >= 0, "min_weight", "at least 0", options.min_weight);
  detail::require_between<std::size_t>("max_cliques", options.max_cliques, 1,
                                       detail::most_vertices);
  validate(options.run);
}

namespace detail {

KITH_INLINE cover join_cliques(const cover& cliques, std::size_t vertex_count, std::size_t k,
                               pulse& progress) {
  const inverted_index holders = memberships_of(cliques, vertex_count);
  disjoint_sets joined(cliques.size());
  tally<std::uint32_t> shared;
  for (std::uint32_t i = 0; i < cliques.size(); ++i) {
    shared.reset(cliques.size());
    for (const vertex v : cliques[i]) {
      for (auto other = holders[v].begin(); *other < i; ++other) shared.add(*other, 1);
    }
    for (const std::uint32_t other : shared.keys()) {
      if (shared[other] + 1 >= k) joined.unite(i, other);
    }
    progress.beat(shared.keys().size());
  }
  const partition groups = partition_of(joined, static_cast<std::uint32_t>(cliques.size()));
  cover communities(groups.count);
  for (std::size_t i = 0; i < cliques.size(); ++i) {
    auto& members = communities[groups.labels[i]];
    members.insert(members.end(), cliques[i].begin(), cliques[i].end());
  }
  return tidied(std::move(communities));
}

class clique_percolator {
 public:
  cover run(const rows_view& graph, const percolation_options& options) {
    validate(options);
    cover communities = tidied(percolate(heavy_part(graph, options.min_weight), options));
    sort_cover(communities);
    return communities;
  }

 private:
  rows_view heavy_part(const rows_view& graph, double least) {
    if (least == 0) return graph;
    clear_rows(heavy_);
    for (vertex v = 0; v < graph.size(); ++v) {
      graph.for_each(v, [&](vertex u, double weight) {
        if (weight >= least) heavy_.targets.push_back(u);
      });
      heavy_.offsets.push_back(heavy_.targets.size());
    }
    return heavy_;
  }

  cover percolate(const rows_view& graph, const percolation_options& options) {
    const std::size_t k = options.clique_size;
    if (k == 2) {
      disjoint_sets sets;
      cover parts =
          cover_of(components_by(graph, sets, [](vertex /*u*/, vertex /*v*/) { return true; }));
      std::erase_if(parts, [](const auto& members) { return members.size() < 2; });
      return parts;
    }
    pulse progress(options.run);
    const auto most_faces = static_cast<double>(options.max_cliques);
    const double faces = faces_.count_faces(graph, k, most_faces, progress);

    const double steps = 50 * static_cast<double>(k) * std::min(faces, most_faces);
    const double members = std::min(gigabytes_allowed(options.run) * 1e9 / 32, 4e9);
    cover cliques;
    if (cliques_.list(graph, {k, steps, members}, progress, cliques)) {
      return join_cliques(cliques, graph.size(), k, progress);
    }
    release_memory(cliques);
    if (faces > most_faces) {
      throw limit_error("the graph is too dense for cliques of " + to_text(k) +
                            " vertices: the number of its cliques of " + to_text(k - 1) +
                            " vertices passes the limit of " + to_text(options.max_cliques),
                        "max_cliques");
    }
    require_memory(options.run, faces * face_percolation::bytes_per_face(k), "the cliques");
    return faces_.percolate(graph, k, static_cast<std::size_t>(faces), progress);
  }

  csr_arrays heavy_;
  face_percolation faces_;
  maximal_clique_search cliques_;
};

KITH_INLINE cover clique_percolation(const csr_graph& graph, const percolation_options& options,
                                     workspace& space) {
  return with_scratch<clique_percolator>(
      graph, space, [&](clique_percolator& percolator) { return percolator.run(graph, options); });
}

}  // namespace detail
}  // namespace kith
