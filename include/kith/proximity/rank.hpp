/// @file
/// Ranks vertices by their proximity to a set of seeds, following Danisch, Guillaume and Le Grand,
/// "Learning a proximity measure to complete a community".
///
/// No fixed parameters suit every community, but the seeds are a sample of the one that is wanted.
/// Each seed therefore learns the parameters with which it ranks the other seeds best. One seed can
/// belong to several communities, so the scores of the best seeds are then combined. That keeps the
/// vertices which are close to all of them.
///
/// The paper combines the best pair of seeds. kith looks for that pair among the best sixteen seeds
/// only, so that it never has to keep the scores of all seeds.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/sort_by_score.hpp>
#include <kith/core/result.hpp>
#include <kith/proximity/detail/combine.hpp>
#include <kith/proximity/seed_scores.hpp>

namespace kith {

/// The result of rank_by_proximity().
template <vertex_like V>
struct proximity_ranking {
  /// The combined scores. With one seed, they are the values of the measure itself. With more
  /// seeds, each seed is scored by the other seeds only.
  ranking<V> scores{};
  /// One report for each seed, with the highest AUC first.
  std::vector<seed_report<V>> seeds{};
  /// The seeds whose scores were combined, with the highest AUC first.
  std::vector<V> combined{};

  /// The rule that was used, which is usually the one in the options. It is `mean` if the seeds
  /// reach no vertex in common, because the other rules would then score nothing. For seeds with
  /// weights, `geometric_mean` takes the place of `best_pair`.
  combination combined_by = combination::best_pair;

  /// Returns whether all fields are equal.
  friend bool operator==(const proximity_ranking&, const proximity_ranking&) = default;
};

namespace detail {

/// Combines the scores of two or more seeds whose AUCs are known.
template <local_graph G>
class seed_combination {
 public:
  using V = vertex_t<G>;

  seed_combination(const G& graph, const seed_scores<G>& per_seed, std::span<const double> weights,
                   workspace& space)
      : graph_(&graph),
        per_seed_(&per_seed),
        weights_(weights),
        slots_(make_slot_map(graph, space)) {
    for (const auto& seed : per_seed.reports()) best_first_.push_back(slots_.insert(seed.vertex));
    sort_by_score(best_first_, [&](slot s) { return per_seed.reports()[s].auc; });
    for (const slot s : best_first_) result_.seeds.push_back(per_seed.reports()[s]);
  }

  proximity_ranking<V> run(combination rule, std::size_t best) && {
    const std::size_t all = best_first_.size();
    const std::size_t count = best == 0 ? all : std::min(best, all);
    if (rule == combination::best_pair) {
      combine_best_pair();
    } else {
      combine_best(rule, count);
    }
    if (result_.scores.empty() && rule != combination::mean) {
      combine_best(combination::mean, rule == combination::best_pair ? all : count);
    }
    return std::move(result_);
  }

 private:
  /// The search for a pair holds the scores of this many seeds at once, and tries all their pairs.
  static constexpr std::size_t pair_candidates = 16;

  /// The tables are made in parallel, and given their slots in order.
  std::vector<slot_scores> tables_of(std::span<const slot> seeds) {
    std::vector<score_table<V>> tables = per_seed_->tables(seeds);
    std::vector<slot_scores> by_slot;
    for (std::size_t i = 0; i < seeds.size(); ++i) {
      score_table<V> table = std::move(tables[i]);
      std::vector<slot> slots(table.vertices.size());
      std::ranges::transform(table.vertices, slots.begin(),
                             [this](const V& v) { return slots_.insert(v); });
      by_slot.push_back({seeds[i], std::move(slots), std::move(table.scores)});
    }
    return by_slot;
  }

  void combine_best_pair() {
    const std::size_t seeds = best_first_.size();
    const auto tables = tables_of(std::span(best_first_).first(std::min(seeds, pair_candidates)));
    const auto pair =
        best_pair(tables, seeds, slots_.size(), negative_count(*graph_, seeds, slots_.size()),
                  per_seed_->threads());
    if (!pair) return;
    score_combiner combiner(combination::product, seeds);
    for (const std::size_t i : {pair->first, pair->second}) add(combiner, tables[i]);
    finish(combiner, combination::best_pair);
  }

  void combine_best(combination rule, std::size_t count) {
    score_combiner combiner(rule, best_first_.size(), weights_);
    result_.combined.clear();
    for (std::size_t first = 0; first < count; first += pair_candidates) {
      const auto batch =
          std::span(best_first_).subspan(first, std::min(pair_candidates, count - first));
      for (const slot_scores& table : tables_of(batch)) add(combiner, table);
    }
    finish(combiner, rule);
  }

  void add(score_combiner& combiner, const slot_scores& table) {
    combiner.add(table, slots_.size());
    result_.combined.push_back(slots_.vertices()[table.source]);
  }

  void finish(const score_combiner& combiner, combination rule) {
    result_.scores = ranking_of(slots_.vertices(), combiner.finish());
    result_.combined_by = rule;
  }

  const G* graph_;
  const seed_scores<G>* per_seed_;
  std::span<const double> weights_;  // By slot; empty if all are alike.
  slot_map<G> slots_;
  std::vector<slot> best_first_;
  proximity_ranking<V> result_;
};

}  // namespace detail

/// Returns the vertices ranked by their proximity to the seeds, with a report on each seed.
///
/// Only the centre-piece walk and the carryover opinion use the weights of edges. The weights of
/// seeds count when their scores are combined.
/// @throws argument_error if there are no seeds, if an option is out of range, if seeds with
///   weights are to be combined by their minimum, or if a product of scores leaves the range of a
///   double.
/// @throws unknown_vertex if a seed is not in the graph.
/// @throws graph_error if it finds a fault in the edges that it reads.
/// @throws cancelled if the progress callback returns false.
/// @complexity For each seed, that of count_paths() and of the search of the grid. The centre-piece
///   walk and the carryover opinion instead read the seed's component many times. The scores of at
///   most sixteen seeds are combined at once.
template <local_graph G>
proximity_ranking<vertex_t<G>> rank_by_proximity(const G& graph, const seeds_of<G>& seeds,
                                                 const proximity_options& options = {},
                                                 workspace& space = thread_workspace()) {
  validate(options);
  detail::require_any_seeds(graph, seeds);
  const bool has_weights = !seeds.weights().empty();
  if (has_weights && options.combine == combination::minimum)
    throw argument_error(
        "the minimum cannot weigh its seeds; combine them by the geometric mean instead");
  const detail::seed_scores<G> per_seed(graph, seeds, options, space);
  if (seeds.size() > 1) {
    detail::seed_combination<G> combined(graph, per_seed, seeds.weights(), space);
    // The best pair might leave out the heaviest seed.
    if (has_weights && options.combine == combination::best_pair)
      return std::move(combined).run(combination::geometric_mean, 0);
    return std::move(combined).run(options.combine, options.best);
  }
  const auto table = std::move(per_seed.tables(std::array<detail::slot, 1>{0}).front());
  return {detail::ranking_of<vertex_t<G>>(table.vertices, table.scores), per_seed.reports(),
          seeds.vertices(), options.combine};
}

KITH_PREBUILT(rank_by_proximity<csr_graph>);

}  // namespace kith
