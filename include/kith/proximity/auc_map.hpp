/// @file
/// Shows how well the paths from one seed find the other seeds, for each choice of the parameters
/// alpha and beta.
///
/// It uses the proximity and the ranges of Danisch, Guillaume and Le Grand, "Learning a proximity
/// measure to complete a community". Learning reports only the best point. The whole map shows
/// whether that point is a narrow peak or a part of a wide plateau.
///
/// The path counts do not depend on alpha or beta, so the paths of each seed are counted only once.
#pragma once

#include <cmath>
#include <cstddef>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/proximity/detail/paths/learn.hpp>
#include <kith/proximity/seed_scores.hpp>

namespace kith {

/// The options of map_auc().
struct auc_map_options {
  /// The number of edges in the longest path that is counted, from 1 to 16.
  int length = 3;
  /// A degree below this value is penalised as if it had this value. It is from 0 to 1e9.
  double delta = 5;
  /// The number of intervals on each axis, from 1 to 1,000. An axis has one more value than that.
  int intervals = 40;
  /// Is called after each seed, and can cancel the work.
  progress_callback progress{};
};

/// The AUC at each point of a grid of alphas and betas.
struct auc_map {
  /// The values of alpha, which rise from 0.001 to 1 by a constant factor.
  std::vector<double> alphas{};
  /// The values of beta, which rise from 0.5 to 1 in equal steps.
  std::vector<double> betas{};
  /// `aucs[a][b]` is the mean AUC of the seeds at `alphas[a]` and `betas[b]`.
  std::vector<std::vector<double>> aucs{};
};

/// Returns, for each alpha and beta, the AUC with which one seed ranks the other seeds above the
/// non-seeds, as a mean over the seeds. It ignores the weights of edges.
/// @throws argument_error if there are fewer than two seeds, if they have weights, or if an option
///   is out of range.
/// @throws unknown_vertex if a seed is not in the graph.
/// @throws graph_error if it finds a fault in the edges that it reads.
/// @throws cancelled if the progress callback returns false.
/// @complexity For each seed, one count_paths(). Each alpha then takes at most O(intervals + seeds
///   x the vertices reached x log(intervals)).
template <local_graph G>
auc_map map_auc(const G& graph, const seeds_of<G>& seeds, const auc_map_options& options = {},
                workspace& space = thread_workspace()) {
  detail::require_seeds(graph, seeds);
  detail::require(seeds.size() > 1, "the number of seeds", "at least 2", seeds.size());
  detail::require_between("intervals", options.intervals, 1, 1000);
  validate(parameter_grid{.delta = {options.delta}});
  validate(path_options{options.length});
  auc_map map;
  for (int i = 0; i <= options.intervals; ++i) {
    const double share = static_cast<double>(i) / options.intervals;
    map.alphas.push_back(std::pow(detail::lowest_paper_alpha, 1 - share));
    map.betas.push_back((1 + share) / 2);
  }
  map.aucs.assign(map.alphas.size(), std::vector<double>(map.betas.size()));
  for (detail::slot i = 0; i < seeds.size(); ++i) {
    detail::frontier<G> reached(graph, seeds.vertices(), space);
    const auto paths = detail::count_paths_on(graph, reached, i, {options.length}, space);
    std::vector<std::size_t> degrees;
    degrees.reserve(paths.vertices.size());
    for (const auto& v : paths.vertices) degrees.push_back(kith::degree(graph, v));
    const std::size_t negatives = detail::negative_count(graph, seeds.size(), degrees.size());
    detail::add_aucs({paths.counts, degrees, seeds.size(), i, negatives},
                     {map.alphas, map.betas, {options.length}, {options.delta}}, map.aucs);
    detail::report_progress(options.progress, i + 1, seeds.size());
  }
  return map;
}

KITH_PREBUILT(map_auc<csr_graph>);

}  // namespace kith
