// How well each choice of alpha and beta lets one seed's paths find the other seeds.
#pragma once

#include <cmath>
#include <cstddef>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/proximity/detail/auc_surface.hpp>
#include <kith/proximity/seed_scores.hpp>

namespace kith {

struct auc_map_options {
  int length = 3;
  double delta = 5;
  int intervals =
      40;  ///< Along each axis of the paper's grid: alpha 0.001 to 1, and beta 0.5 to 1.
  progress_callback progress{};
};

struct auc_map {
  std::vector<double> alphas{};  ///< Ascending, as are the betas.
  std::vector<double> betas{};
  std::vector<std::vector<double>> aucs{};  ///< By alpha, then beta: the mean over the seeds.
};

/// Needs two seeds or more. Throws argument_error, unknown_vertex or cancelled.
template <local_graph G>
auc_map map_auc(const G& graph, const seeds_of<G>& seeds, const auc_map_options& options = {},
                workspace& space = thread_workspace()) {
  detail::require_seeds(graph, seeds);
  detail::require(seeds.size() > 1, "the number of seeds", "at least 2", seeds.size());
  detail::require_between("intervals", options.intervals, 1, 1000);
  detail::require_between("delta", options.delta, 0.0, 1e9);
  validate(path_options{options.length});
  auc_map map;
  for (int i = 0; i <= options.intervals; ++i) {
    const double share = static_cast<double>(i) / options.intervals;
    map.alphas.push_back(std::pow(1e-3, 1 - share));
    map.betas.push_back((1 + share) / 2);
  }
  map.aucs.assign(map.alphas.size(), std::vector<double>(map.betas.size()));
  for (detail::slot i = 0; i < seeds.size(); ++i) {
    detail::frontier<G> reached(graph, seeds.vertices(), space);
    const auto paths = detail::count_paths_on(graph, reached, i, {options.length}, space);
    std::vector<std::size_t> degrees;
    degrees.reserve(paths.vertices.size());
    for (const auto& v : paths.vertices) degrees.push_back(kith::degree(graph, v));
    detail::auc_surface surface({paths.counts, degrees, seeds.size(), i,
                                 detail::negative_count(graph, seeds.size(), degrees.size())},
                                options.length, options.delta, map.betas);
    for (std::size_t a = 0; a < map.alphas.size(); ++a) {
      const std::vector<double> aucs = surface.along_beta(map.alphas[a]);
      for (std::size_t b = 0; b < aucs.size(); ++b)
        map.aucs[a][b] += aucs[b] / static_cast<double>(seeds.size());
    }
    detail::report_progress(options.progress, i + 1, seeds.size());
  }
  return map;
}

KITH_PREBUILT(map_auc<csr_graph>);

}  // namespace kith
