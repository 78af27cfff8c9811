/// @file
/// Measures how well link methods find edges that have been held back.
///
/// The edges are split into folds. Each fold is removed in turn, and a method must find it again
/// from the other edges. The test is from section 3.5 of Sucheta Soundarajan, "Communities in
/// Social Networks" (2013).
///
/// The communities are found again in every fold. Communities of the whole graph would depend on
/// the held-back edges, and the scores would be too high. Pairs that tie for the last of the top
/// places share those places, so that ties are not decided by the numbering of the vertices.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include <kith/predict/link_metrics.hpp>

namespace kith {

/// Returns the ten methods of Tables 3.3 and 3.4 in the thesis. They are `cn` and `ra`, `cn1` and
/// `ra1` over each of the three kinds of communities, and `cn_edge1` and `ra_edge1`.
std::vector<link_method> standard_link_methods();

/// Returns `l3` and `l3_count`, which can join the two sides of a two-sided graph.
std::vector<link_method> two_sided_link_methods();

/// Returns one method for each combination of a metric and a basis, ordered by metric. A metric
/// that uses no communities appears only once. If `bases` is empty, every metric appears once, with
/// community_basis::automatic.
///
/// @complexity Linear in the size of the result.
std::vector<link_method> link_methods_of(std::span<const link_metric> metrics,
                                         std::span<const community_basis> bases = {});

/// The options of evaluate_links(), choose_link_method() and evaluate_link_choice().
struct link_study_options {
  /// The methods to compare. There must be at least one.
  std::vector<link_method> methods = standard_link_methods();
  /// The communities for community_basis::given. They must not have been found from the edges that
  /// are tested, or the scores will be too high.
  cover communities{};
  /// The number of folds, from 2 to 1000.
  std::size_t folds = 10;
  /// How many pairs without an edge are drawn for each AUROC, from 1 to 100,000,000. A graph that
  /// has few such pairs uses all of them.
  std::size_t non_edges = 20'000;
  /// The random seed of the folds, the drawn pairs and the search for communities.
  std::uint64_t random_seed = 1;
  /// The threads, the progress callback and the memory limit.
  run_options run{};
  /// If true, only pairs across the two sides of the graph are drawn, because a pair within one
  /// side is too easy to tell from an edge. A graph that is not two-sided then causes a data_error.
  bool two_sided = false;
};

/// Checks the options.
///
/// @throws argument_error if there is no method, or if a number is out of range.
void validate(const link_study_options& options);

/// How well one method found the held-back edges. The scores are means over the folds.
struct link_evaluation {
  /// The method, with the kind of communities that was really used.
  link_method method{};
  /// The share of the top pairs that are held-back edges. The number of top pairs is a tenth of the
  /// number of held-back edges, and at least 1.
  double precision = 0;
  /// The probability that a held-back edge scores higher than a pair without an edge.
  double auroc = 0;
  /// The top pairs of the first fold, then those of the second fold, and so on.
  std::vector<predicted_link> predicted{};
};

namespace detail {

/// Draws pairs uniformly from those that are an edge of neither graph. If such pairs are few, it
/// returns all of them. With `two_sided`, the pairs lie across the two sides that both graphs form
/// together, and it throws data_error if there are no two sides.
std::vector<vertex_pair> draw_non_edges(const rows_view& training, const rows_view& held_back,
                                        std::size_t count, std::uint64_t seed,
                                        bool two_sided = false);

/// Is called with the fold, its training edges, its held-back edges, and options for one thread.
using link_fold_test =
    std::function<void(std::size_t, const csr_graph&, const csr_graph&, const link_study_options&)>;

/// Tests the folds in parallel. Precondition: the options are valid.
void for_each_link_fold(const csr_graph& graph, const link_study_options& options,
                        const link_fold_test& test);

inline void add_fold(link_evaluation& mean, const link_evaluation& fold, std::size_t folds) {
  mean.method = fold.method;
  mean.precision += fold.precision / static_cast<double>(folds);
  mean.auroc += fold.auroc / static_cast<double>(folds);
  mean.predicted.insert(mean.predicted.end(), fold.predicted.begin(), fold.predicted.end());
}

std::vector<link_evaluation> evaluate_links(const csr_graph& graph,
                                            const link_study_options& options);

/// The methods are told only how many edges are held back.
std::vector<link_evaluation> evaluate_links(const csr_graph& training, const csr_graph& held_back,
                                            const link_study_options& options);

}  // namespace detail

/// Returns the scores of each of `options.methods`, in that order, by cross-validation.
///
/// @throws argument_error if an option is invalid.
/// @throws data_error if there are fewer edges than folds, or if `options.two_sided` is set and the
///   graph is not two-sided.
/// @throws unknown_vertex if a given community has a member that is not in the graph.
/// @throws graph_error if a graph of your own type is faulty.
/// @throws limit_error if link communities need more memory than `options.run` allows.
/// @throws cancelled if the progress callback returns false.
/// @complexity In each fold, one search for each kind of communities, and about two searches for
///   the top pairs per method (see predict_links()). The folds run in parallel.
template <indexed_graph G>
std::vector<link_evaluation> evaluate_links(const G& graph,
                                            const link_study_options& options = {}) {
  return detail::evaluate_links(detail::as_csr(graph), options);
}

/// Returns the scores of each of `options.methods` on a split of your own. The methods see the
/// edges of `training`, and must find the edges of `held_back`.
///
/// @throws argument_error if the two graphs differ in their number of vertices.
/// @throws data_error if `held_back` has no edge, or if an edge is in both graphs. It also throws
///   what the overload with one graph throws.
/// @complexity That of one fold of the overload with one graph.
template <indexed_graph G>
std::vector<link_evaluation> evaluate_links(const G& training, const G& held_back,
                                            const link_study_options& options = {}) {
  return detail::evaluate_links(detail::as_csr(training), detail::as_csr(held_back), options);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/predict/detail/link_evaluation.ipp>
#endif
