// How well link methods find edges that are held back, as in Soundarajan's thesis, section 3.5.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <map>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/random.hpp>
#include <kith/graph/builder.hpp>
#include <kith/measure/auc.hpp>
#include <kith/predict/detail/link_scorer.hpp>

namespace kith {

/// The columns of the thesis's Tables 3.3 and 3.4.
inline std::vector<link_method> standard_link_methods() {
  using enum link_metric;
  using basis = community_basis;
  return {{cn},
          {cn1, basis::louvain},
          {cn1, basis::link_communities},
          {cn1, basis::infomap},
          {cn_edge1, basis::link_communities},
          {ra},
          {ra1, basis::louvain},
          {ra1, basis::link_communities},
          {ra1, basis::infomap},
          {ra_edge1, basis::link_communities}};
}

struct link_study_options {
  std::vector<link_method> methods = standard_link_methods();
  /// For community_basis::given. They must not have been found from the edges that are tested.
  cover communities{};
  std::size_t folds = 10;
  std::size_t non_edges = 20'000;  ///< How many are drawn for each AUROC, unless there are fewer.
  std::uint64_t random_seed = 1;
  run_options run{};
};

inline void validate(const link_study_options& options) {
  if (options.methods.empty()) throw argument_error("no link methods to study");
  detail::require_between<std::size_t>("folds", options.folds, 2, 1000);
  detail::require_between<std::size_t>("non_edges", options.non_edges, 1, 100'000'000);
  validate(options.run);
}

struct link_evaluation {
  link_method method{};  ///< With the basis that was used.
  /// The share of the top pairs that were held back. They are a tenth as many as those, or one.
  double precision = 0;
  double auroc = 0;  ///< The chance that an edge that was held back outscores a non-edge.
  std::vector<predicted_link> predicted{};  ///< Those top pairs, fold after fold.
};

namespace detail {

/// Finds each kind of communities once.
class link_group_cache {
 public:
  link_group_cache(const csr_graph& graph, const link_study_options& options, run_options run)
      : graph_(&graph), options_(&options), run_(std::move(run)) {}

  link_scorer scorer_for(const link_method& method) {
    const community_basis basis = resolved(method).basis;
    if (!found_.contains(basis))
      found_[basis] =
          find_link_groups(*graph_, basis, options_->communities, options_->random_seed, run_);
    return {*graph_, method.metric, found_[basis]};
  }

 private:
  const csr_graph* graph_;
  const link_study_options* options_;
  run_options run_;
  std::map<community_basis, link_groups> found_;
};

/// Uniformly from the pairs in neither, or all of those where they are few.
inline std::vector<vertex_pair> draw_non_edges(const rows_view& training,
                                               const rows_view& held_back, std::size_t count,
                                               std::uint64_t seed) {
  std::vector<vertex_pair> pairs;
  const auto consider = [&](vertex u, vertex v) {
    if (u != v && !are_linked(training, u, v) && !are_linked(held_back, u, v))
      pairs.emplace_back(u, v);
  };
  const vertex n = training.size();
  if (pair_count(n) <= count + training.targets.size() + held_back.targets.size()) {
    for (vertex v = 0; v < n; ++v) {
      for (vertex u = 0; u < v; ++u) consider(u, v);
    }
    return pairs;
  }
  for (random_source random(seed); pairs.size() < count;) {
    const auto u = static_cast<vertex>(random.below(n));
    consider(u, static_cast<vertex>(random.below(n)));
  }
  return pairs;
}

/// Pairs that tie for the last places share them, so that the numbering of vertices has no say.
inline double expected_hits(const link_scorer& scorer, std::span<const predicted_link> top,
                            std::span<const double> held_back) {
  if (top.empty()) return 0;
  const double last = top.back().score;
  const auto places = static_cast<double>(std::ranges::count(top, last, &predicted_link::score));
  const auto above = static_cast<double>(
      std::ranges::count_if(held_back, [last](double score) { return score > last; }));
  return above + places * static_cast<double>(std::ranges::count(held_back, last)) /
                     static_cast<double>(scorer.count_with(last, thread_workspace()));
}

/// Of what is held back, the predictions see only how much there is.
inline std::vector<link_evaluation> test_links(const csr_graph& training,
                                               const csr_graph& held_back,
                                               const link_study_options& options) {
  std::vector<vertex_pair> pairs = edges_of(held_back);
  const std::size_t top = std::max<std::size_t>(pairs.size() / 10, 1);
  std::vector<bool> is_edge(pairs.size(), true);
  for (const vertex_pair& pair :
       draw_non_edges(training, held_back, options.non_edges, options.random_seed))
    pairs.push_back(pair);
  is_edge.resize(pairs.size());

  link_group_cache groups(training, options, options.run);
  std::vector<link_evaluation> results;
  std::vector<double> scores(pairs.size());
  for (const link_method& method : options.methods) {
    const link_scorer scorer = groups.scorer_for(method);
    auto predicted = scorer.best(top, pair_choice::unlinked, options.run, thread_workspace());
    for (std::size_t i = 0; i < pairs.size(); ++i)
      scores[i] = scorer.score(pairs[i].first, pairs[i].second);
    const double hits =
        expected_hits(scorer, predicted, std::span(scores).first(held_back.edge_count()));
    results.push_back({resolved(method), hits / static_cast<double>(top), auc_of(scores, is_edge),
                       std::move(predicted)});
  }
  return results;
}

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
  std::vector<vertex_pair> edges = edges_of(rows);
  random_source(options.random_seed).shuffle(edges);
  link_study_options each = options;
  each.run = alone(options.run);
  parallel_for(options.folds, options.run, [&](std::size_t fold) {
    graph_builder training(graph.vertex_count());
    graph_builder held_back(graph.vertex_count());
    for (std::size_t i = 0; i < edges.size(); ++i) {
      const auto [u, v] = edges[i];
      if (i % options.folds == fold) {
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

}  // namespace detail

/// One for each method, by cross-validation. Communities are found again in each fold, from its
/// training edges. Throws argument_error, data_error, unknown_vertex, limit_error or cancelled.
template <indexed_graph G>
std::vector<link_evaluation> evaluate_links(const G& graph,
                                            const link_study_options& options = {}) {
  validate(options);
  std::vector<std::vector<link_evaluation>> folds(options.folds);
  detail::for_each_link_fold(detail::as_csr(graph), options,
                             [&](std::size_t fold, const csr_graph& training,
                                 const csr_graph& held_back, const link_study_options& each) {
                               folds[fold] = detail::test_links(training, held_back, each);
                             });
  std::vector<link_evaluation> means(options.methods.size());
  for (const auto& fold : folds) {
    for (std::size_t i = 0; i < means.size(); ++i)
      detail::add_fold(means[i], fold[i], folds.size());
  }
  return means;
}

/// The same on a split of your own: two graphs on the same vertices, with no edge in both.
template <indexed_graph G>
std::vector<link_evaluation> evaluate_links(const G& training, const G& held_back,
                                            const link_study_options& options = {}) {
  validate(options);
  const csr_graph& known = detail::as_csr(training);
  const csr_graph& hidden = detail::as_csr(held_back);
  detail::require(hidden.vertex_count() == known.vertex_count(), "the number of vertices held back",
                  "the training graph's " + detail::to_text(known.vertex_count()),
                  hidden.vertex_count());
  if (hidden.edge_count() == 0) throw data_error("no edge is held back");
  for (const auto& [u, v] : detail::edges_of(hidden)) {
    if (detail::are_linked(known, u, v))
      throw data_error("the edge " + detail::to_text(u) + "-" + detail::to_text(v) +
                       " is held back, but also in the training graph");
  }
  return detail::test_links(known, hidden, options);
}

}  // namespace kith
