// Which link method suits a graph, by the two rules of Soundarajan's thesis, section 3.7.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <vector>

#include <kith/predict/link_evaluation.hpp>

namespace kith {

enum class link_choice_rule {
  cross_validation,  ///< The highest precision.
  slope,             ///< The widest gap between the slopes. It finds communities only once.
};

/// How fast a metric's bonus for communities grows with its base metric, among the top pairs.
struct link_slopes {
  double linked = 0;
  double unlinked = 0;
};

struct link_merit {
  link_method method{};
  /// Its precision, or linked minus unlinked: 0 for a base metric, or where a line cannot be
  /// fitted.
  double merit = 0;
  std::optional<link_slopes> slopes{};
};

struct link_choice {
  link_method best{};  ///< The first with the highest merit.
  std::vector<link_merit> merits{};
};

struct link_choice_evaluation {
  double precision = 0;
  double auroc = 0;
  std::vector<link_method> chosen{};  ///< In each fold.
};

namespace detail {

/// By least squares. Empty unless x varies.
inline std::optional<double> slope_of(const std::vector<std::pair<double, double>>& points) {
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

inline std::optional<link_slopes> slopes_of(const csr_graph& graph, const link_scorer& base,
                                            const link_scorer& refined,
                                            const link_study_options& options) {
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

}  // namespace detail

/// Throws argument_error, data_error, unknown_vertex, limit_error or cancelled.
template <indexed_graph G>
link_choice choose_link_method(const G& graph, link_choice_rule rule,
                               const link_study_options& options = {}) {
  validate(options);
  const csr_graph& rows = detail::as_csr(graph);
  link_choice choice;
  if (rule == link_choice_rule::cross_validation) {
    link_study_options quick = options;
    quick.non_edges = 1;
    for (const link_evaluation& each : evaluate_links(rows, quick))
      choice.merits.push_back({each.method, each.precision});
  } else {
    detail::link_group_cache groups(rows, options, options.run);
    for (const link_method& method : options.methods) {
      link_merit& entry = choice.merits.emplace_back(link_merit{detail::resolved(method)});
      if (!uses_communities(method.metric)) continue;
      entry.slopes = detail::slopes_of(rows, groups.scorer_for({detail::base_of(method.metric)}),
                                       groups.scorer_for(method), options);
      if (entry.slopes) entry.merit = entry.slopes->linked - entry.slopes->unlinked;
    }
  }
  choice.best = std::ranges::max_element(choice.merits, {}, &link_merit::merit)->method;
  return choice;
}

/// Nested: in each fold the rule chooses from the training edges alone, and its choice is tested.
template <indexed_graph G>
link_choice_evaluation evaluate_link_choice(const G& graph, link_choice_rule rule,
                                            const link_study_options& options = {}) {
  validate(options);
  std::vector<link_evaluation> folds(options.folds);
  detail::for_each_link_fold(detail::as_csr(graph), options,
                             [&](std::size_t fold, const csr_graph& training,
                                 const csr_graph& held_back, link_study_options each) {
                               each.methods = {choose_link_method(training, rule, each).best};
                               folds[fold] = detail::test_links(training, held_back, each).front();
                             });
  link_evaluation mean;
  std::vector<link_method> chosen;
  for (const link_evaluation& fold : folds) {
    detail::add_fold(mean, fold, folds.size());
    chosen.push_back(fold.method);
  }
  return {mean.precision, mean.auroc, std::move(chosen)};
}

}  // namespace kith
