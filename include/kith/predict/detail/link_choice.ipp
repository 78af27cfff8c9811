// The definitions for <kith/predict/link_choice.hpp>.
#pragma once

#include <algorithm>
#include <cstddef>

#include <kith/core/detail/linkage.hpp>
#include <kith/predict/detail/link_scorer.hpp>
#include <kith/predict/link_choice.hpp>

namespace kith::detail {

KITH_INLINE std::optional<double> slope_of(const std::vector<std::pair<double, double>>& points) {
  double mean = 0;
  for (const auto& [x, y] : points) mean += x / static_cast<double>(points.size());
  double spread = 0;
  double covariance = 0;
  for (const auto& [x, y] : points) {
    spread += (x - mean) * (x - mean);
    covariance += (x - mean) * y;
  }
  if (spread <= 1e-12 * mean * mean) return std::nullopt;
  return covariance / spread;
}

inline std::optional<link_slopes> slopes_of(const csr_graph& graph, const link_method& method,
                                            const link_groups& groups,
                                            const link_study_options& options) {
  const link_scorer base(graph, {.metric = base_of(method.metric), .weighted = method.weighted},
                         groups);
  const link_scorer refined(graph, method, groups);
  std::vector<vertex_pair> pairs;
  const std::size_t top = std::max<std::size_t>(graph.edge_count() / options.folds, 1);
  for (const link_scorer* scorer : {&base, &refined}) {
    for (const predicted_link& link :
         scorer->best(top, pair_choice::all, options.run, thread_workspace()))
      pairs.emplace_back(link.from, link.to);
  }
  sort_distinct(pairs);
  std::array<std::vector<std::pair<double, double>>, 2> points;
  for (const auto& [u, v] : pairs) {
    const double plain = base.score(u, v);
    if (plain > 0)
      points.at(are_linked(graph, u, v) ? 0 : 1).emplace_back(plain, refined.score(u, v) - plain);
  }
  const auto linked = slope_of(points[0]);
  const auto unlinked = slope_of(points[1]);
  if (!linked || !unlinked) return std::nullopt;
  return link_slopes{*linked, *unlinked};
}

KITH_INLINE link_choice choose_link_method(const csr_graph& graph, link_choice_rule rule,
                                           const link_study_options& options) {
  validate(options);
  link_choice choice;
  if (rule == link_choice_rule::cross_validation) {
    link_study_options quick = options;
    quick.non_edges = 1;
    for (const link_evaluation& each : evaluate_links(graph, quick))
      choice.merits.push_back({each.method, each.precision});
  } else {
    const auto groups = link_groups_by_basis(graph, options.methods, options.communities,
                                             options.random_seed, options.run);
    for (const link_method& method : options.methods) {
      link_merit& entry = choice.merits.emplace_back(link_merit{resolved(method, graph)});
      if (!uses_communities(entry.method.metric)) continue;
      entry.slopes = slopes_of(graph, entry.method, groups.at(entry.method.basis), options);
      if (entry.slopes) entry.merit = entry.slopes->linked - entry.slopes->unlinked;
    }
  }
  choice.best = std::ranges::max_element(choice.merits, {}, &link_merit::merit)->method;
  return choice;
}

KITH_INLINE link_choice_evaluation evaluate_link_choice(const csr_graph& graph,
                                                        link_choice_rule rule,
                                                        const link_study_options& options) {
  validate(options);
  std::vector<link_evaluation> folds(options.folds);
  for_each_link_fold(graph, options,
                     [&](std::size_t fold, const csr_graph& training, const csr_graph& held_back,
                         link_study_options each) {
                       each.methods = {choose_link_method(training, rule, each).best};
                       folds[fold] = evaluate_links(training, held_back, each).front();
                     });
  link_evaluation mean;
  std::vector<link_method> chosen;
  for (const link_evaluation& fold : folds) {
    add_fold(mean, fold, folds.size());
    chosen.push_back(fold.method);
  }
  return {mean.precision, mean.auroc, std::move(chosen)};
}

}  // namespace kith::detail
