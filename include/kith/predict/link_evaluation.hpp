// How well link methods find edges that are held back, as in Soundarajan's thesis, section 3.5.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <map>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/pace.hpp>
#include <kith/graph/builder.hpp>
#include <kith/learn/detail/folds.hpp>
#include <kith/predict/link_metrics.hpp>

namespace kith {

/// The columns of the thesis's Tables 3.3 and 3.4.
std::vector<link_method> standard_link_methods();

/// The methods that can propose a pair across the sides of a two-sided graph.
std::vector<link_method> two_sided_link_methods();

std::vector<link_method> link_methods_of(std::span<const link_metric> metrics,
                                         std::span<const community_basis> bases = {});

struct link_study_options {
  std::vector<link_method> methods = standard_link_methods();
  /// For community_basis::given. They must not have been found from the edges that are tested.
  cover communities{};
  std::size_t folds = 10;
  std::size_t non_edges = 20'000;  ///< How many are drawn for each AUROC, unless there are fewer.
  std::uint64_t random_seed = 1;
  run_options run{};
  /// Draw only non-edges that join the graph's two sides, as the others are too easy to tell from
  /// an edge. A graph that is not two-sided then throws data_error.
  bool two_sided = false;
};

void validate(const link_study_options& options);

struct link_evaluation {
  link_method method{};  ///< With the basis that was used.
  /// The share of the top pairs that were held back. They are a tenth as many as those, or one.
  double precision = 0;
  double auroc = 0;  ///< The chance that an edge that was held back outscores a non-edge.
  std::vector<predicted_link> predicted{};  ///< Those top pairs, fold after fold.
};

namespace detail {

class link_scorer;

/// Finds each kind of communities once.
class link_group_cache {
 public:
  link_group_cache(const csr_graph& graph, const link_study_options& options, run_options run)
      : graph_(&graph), options_(&options), run_(std::move(run)) {}

  link_scorer scorer_for(const link_method& method);

 private:
  const csr_graph* graph_;
  const link_study_options* options_;
  run_options run_;
  std::map<community_basis, link_groups> found_;
};

/// Uniformly from the pairs in neither, or all of those where they are few.
std::vector<vertex_pair> draw_non_edges(const rows_view& training, const rows_view& held_back,
                                        std::size_t count, std::uint64_t seed);

/// The same, from the pairs across the sides of both together. Throws data_error.
std::vector<vertex_pair> draw_non_edges_across(const rows_view& training,
                                               const rows_view& held_back, std::size_t count,
                                               std::uint64_t seed);

/// Of what is held back, the predictions see only how much there is.
std::vector<link_evaluation> test_links(const csr_graph& training, const csr_graph& held_back,
                                        const link_study_options& options);

/// Calls test(fold, training, held back, options for one thread), in parallel.
template <std::invocable<std::size_t, csr_graph, csr_graph, link_study_options> Test>
void for_each_link_fold(const csr_graph& graph, const link_study_options& options,
                        const Test& test) {
  validate(options);
  if (graph.edge_count() < options.folds) {
    throw data_error(to_text(options.folds) + " folds need as many edges, and there are " +
                     to_text(graph.edge_count()));
  }
  const rows_view rows(graph);
  const std::vector<vertex_pair> edges = edges_of(rows);
  std::vector<std::vector<std::size_t>> one_stratum(1);
  one_stratum[0].resize(edges.size());
  std::iota(one_stratum[0].begin(), one_stratum[0].end(), std::size_t{0});
  const auto fold_of = deal_into_folds(std::move(one_stratum), options.folds, options.random_seed);
  link_study_options each = options;
  each.run = alone(options.run);
  parallel_for(options.folds, options.run, [&](std::size_t fold) {
    graph_builder training(graph.vertex_count());
    graph_builder held_back(graph.vertex_count());
    for (std::size_t i = 0; i < edges.size(); ++i) {
      const auto [u, v] = edges[i];
      if (fold_of[i] == fold) {
        held_back.add_edge(u, v);
      } else if (graph.has_weights()) {
        training.add_edge(u, v, rows.weight(arc_of(rows, u, v)));
      } else {
        training.add_edge(u, v);
      }
    }
    test(fold, training.build().graph, held_back.build().graph, each);
  });
}

inline void add_fold(link_evaluation& mean, const link_evaluation& fold, std::size_t folds) {
  mean.method = fold.method;
  mean.precision += fold.precision / static_cast<double>(folds);
  mean.auroc += fold.auroc / static_cast<double>(folds);
  mean.predicted.insert(mean.predicted.end(), fold.predicted.begin(), fold.predicted.end());
}

std::vector<link_evaluation> evaluate_links(const csr_graph& graph,
                                            const link_study_options& options);

std::vector<link_evaluation> evaluate_links(const csr_graph& training, const csr_graph& held_back,
                                            const link_study_options& options);

}  // namespace detail

/// One for each method, by cross-validation. Communities are found again in each fold, from its
/// training edges. Throws argument_error, data_error, unknown_vertex, limit_error or cancelled.
template <indexed_graph G>
std::vector<link_evaluation> evaluate_links(const G& graph,
                                            const link_study_options& options = {}) {
  return detail::evaluate_links(detail::as_csr(graph), options);
}

/// The same on a split of your own: two graphs on the same vertices, with no edge in both.
template <indexed_graph G>
std::vector<link_evaluation> evaluate_links(const G& training, const G& held_back,
                                            const link_study_options& options = {}) {
  return detail::evaluate_links(detail::as_csr(training), detail::as_csr(held_back), options);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/predict/detail/link_evaluation.ipp>
#endif
