/// @file
/// The scores that each seed gives on its own, and how well those scores rank the other seeds. This
/// is the first stage of rank_by_proximity().
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <kith/measure/auc.hpp>
#include <kith/proximity/carryover.hpp>
#include <kith/proximity/detail/paths/learn.hpp>
#include <kith/proximity/detail/paths/path_score.hpp>
#include <kith/proximity/detail/paths/path_summary.hpp>
#include <kith/proximity/detail/walks/centerpiece.hpp>
#include <kith/proximity/path_batch.hpp>

namespace kith {

/// Says how well one seed represents the set of seeds. The seeds with the highest AUC are good
/// labels for the community. A seed with an AUC near 0.5 or below is probably an outsider.
template <vertex_like V>
struct seed_report {
  /// The seed that this report is about.
  V vertex{};
  /// The chance that this seed scores another seed above a non-seed, where a tie counts as half. It
  /// is 0.5 if there is no other seed.
  double auc = 0.5;
  /// The parameters that this seed uses. Only `non_backtracking` and `katz` have them.
  std::optional<path_parameters> parameters{};
  /// Whether this seed's carryover opinion stopped at `max_rounds`.
  bool hit_round_limit = false;

  /// Returns whether all fields are equal.
  friend bool operator==(const seed_report&, const seed_report&) = default;
};

namespace detail {

/// A score for each row. The first rows are the seeds, in ascending order.
template <vertex_like V>
struct score_table {
  std::vector<V> vertices{};
  std::vector<double> scores{};
  bool converged = true;
};

/// The non-seeds that AUC counts: all of the graph's, or those reached where its size is unknown.
template <local_graph G>
std::size_t negative_count(const G& graph, std::size_t seeds, std::size_t reached_with_seeds) {
  if constexpr (counts_vertices<G>) {
    return std::max(kith::vertex_count(graph), reached_with_seeds) - seeds;
  } else {
    return reached_with_seeds - seeds;
  }
}

inline double auc_on_other_seeds(std::span<const double> scores, std::size_t seeds,
                                 std::size_t source, std::size_t negatives) {
  std::vector<double> seed_scores(scores.begin(),
                                  scores.begin() + static_cast<std::ptrdiff_t>(seeds));
  seed_scores[source] = 0;
  auc_counter counter;
  counter.reset(seed_scores, seeds - 1);
  for (const double score : scores.subspan(seeds)) {
    if (score > 0) counter.add_negatives(score);
  }
  return counter.auc(negatives);
}

/// Finds the AUC of every seed on construction. The score tables of a few seeds are kept. Those of
/// many seeds could fill the memory, so only their parameters are kept, and a table is made again
/// when it is wanted.
template <local_graph G>
class seed_scores {
 public:
  using V = vertex_t<G>;

  seed_scores(const G& graph, const seeds_of<G>& seeds, const proximity_options& options,
              workspace& space)
      : graph_(&graph),
        seeds_(&seeds),
        options_(&options),
        space_(&space),
        grid_(resolve_grid(options.grid, options.measure, seeds.size() > 1)),
        reports_(seeds.size()),
        kept_(seeds.size() <= most_kept ? seeds.size() : 0) {
    if (options.measure == proximity::centerpiece) {
      parallel_for(seeds.size(), options.run,
                   [this](std::size_t i) { record_auc(i, walk_from(i)); });
      return;
    }
    if (options.measure == proximity::carryover) {
      opinions_of(seeds.vertices(), options.run,
                  [this](std::size_t i, score_table<V> table) { record_auc(i, std::move(table)); });
      return;
    }
    if (suits_summaries()) {
      parallel_for(seeds.size(), options.run, [this](std::size_t i) { learn_from_summary(i); });
      return;
    }
    count_paths_from_each(
        graph, seeds.vertices(),
        [this](std::size_t i, path_counts<V> paths) { learn(i, std::move(paths)); },
        paths_up_to(grid_.length.back()), {threads(), options.run.progress}, space);
  }

  /// If the caller leaves the choice open, a few seeds get one thread, because their counts take
  /// less time than it takes to wake another.
  [[nodiscard]] int threads() const {
    constexpr std::size_t fewest_seeds_for_threads = 4;
    const int wanted = options_->run.threads;
    return wanted == 0 && seeds_->size() < fewest_seeds_for_threads ? 1 : wanted;
  }

  /// In the order of the seeds.
  [[nodiscard]] const std::vector<seed_report<V>>& reports() const { return reports_; }

  /// The tables of the seeds at these positions.
  [[nodiscard]] std::vector<score_table<V>> tables(std::span<const slot> wanted) const {
    std::vector<score_table<V>> made(wanted.size());
    if (!kept_.empty()) {
      std::ranges::transform(wanted, made.begin(), [this](slot i) { return kept_[i]; });
    } else if (options_->measure == proximity::carryover) {
      std::vector<V> sources(wanted.size());
      std::ranges::transform(wanted, sources.begin(), [this](slot i) { return (*seeds_)[i]; });
      opinions_of(sources, {threads()},
                  [&](std::size_t i, score_table<V> table) { made[i] = std::move(table); });
    } else {
      parallel_for(wanted.size(), {threads()},
                   [&](std::size_t i) { made[i] = make_again(wanted[i]); });
    }
    return made;
  }

 private:
  /// As many as the search for the best pair holds at once, so keeping them takes no more memory
  /// than that search does.
  static constexpr std::size_t most_kept = 16;

  template <std::invocable<std::size_t, score_table<V>> Visit>
  void opinions_of(std::span<const V> sources, const run_options& run, const Visit& visit) const {
    const auto to_table = [&](std::size_t i, std::span<const V> component, const opinion& found) {
      score_table<V> table{seeds_->vertices(), std::vector<double>(seeds_->size()),
                           found.converged};
      for (std::size_t row = 0; row < component.size(); ++row) {
        const auto seed = std::ranges::lower_bound(seeds_->vertices(), component[row]);
        if (seed != seeds_->vertices().end() && *seed == component[row]) {
          table.scores[seed - seeds_->vertices().begin()] = found.scores[row];
        } else {
          table.vertices.push_back(component[row]);
          table.scores.push_back(found.scores[row]);
        }
      }
      visit(i, std::move(table));
    };
    for_each_opinion_in(*graph_, sources, options_->carryover, run, *space_, to_table);
  }

  [[nodiscard]] score_table<V> make_again(std::size_t i) const {
    if (options_->measure == proximity::centerpiece) return walk_from(i);

    const auto& parameters = reports_[i].parameters;
    auto paths = paths_from(i, parameters ? parameters->length : grid_.length.back());
    auto scores = parameters ? path_scores(paths.counts, degrees_of(paths.vertices), *parameters)
                             : distance_scores(paths.counts, grid_.length.back());
    return {std::move(paths.vertices), std::move(scores)};
  }

  [[nodiscard]] path_options paths_up_to(int length) const {
    return {.length = length, .backtracking = options_->measure == proximity::katz};
  }

  [[nodiscard]] path_counts<V> paths_from(std::size_t i, int length) const {
    frontier<G> reached(*graph_, seeds_->vertices(), *space_);
    return count_paths_on(*graph_, reached, static_cast<slot>(i), paths_up_to(length), *space_);
  }

  [[nodiscard]] std::vector<std::size_t> degrees_of(std::span<const V> vertices) const {
    std::vector<std::size_t> degrees(vertices.size());
    if (options_->measure != proximity::non_backtracking) return degrees;
    detail::prefetch(*graph_, vertices);
    std::ranges::transform(vertices, degrees.begin(),
                           [this](const V& v) { return kith::degree(*graph_, v); });
    return degrees;
  }

  [[nodiscard]] score_table<V> walk_from(std::size_t i) const {
    frontier<G> reached(*graph_, seeds_->vertices(), *space_);
    auto scores = centerpiece_scores(*graph_, reached, static_cast<slot>(i), options_->centerpiece);
    return {{reached.vertices().begin(), reached.vertices().end()}, std::move(scores)};
  }

  void record_auc(std::size_t i, score_table<V> table) {
    const std::size_t negatives = negative_count(*graph_, seeds_->size(), table.scores.size());
    reports_[i] = {(*seeds_)[i],
                   auc_on_other_seeds(table.scores, seeds_->size(), i, negatives),
                   {},
                   !table.converged};
    if (i < kept_.size()) kept_[i] = std::move(table);
  }

  void learn(std::size_t i, path_counts<V> paths) {
    if (options_->measure == proximity::distance) {
      record_auc(i,
                 {std::move(paths.vertices), distance_scores(paths.counts, grid_.length.back())});
      return;
    }
    const std::vector<std::size_t> degrees = degrees_of(paths.vertices);
    const std::size_t negatives = negative_count(*graph_, seeds_->size(), degrees.size());
    const auto [parameters, auc] =
        learn_parameters({paths.counts, degrees, seeds_->size(), i, negatives}, grid_);
    reports_[i] = {(*seeds_)[i], auc, parameters};
    if (i >= kept_.size()) return;
    kept_[i] = {std::move(paths.vertices), path_scores(paths.counts, degrees, parameters)};
  }

  /// Summaries pay when no table is kept, when the paths are so short that only their last step can
  /// fill the graph, and when the graph is too large for a block of sources to stay in the cache.
  [[nodiscard]] bool suits_summaries() const {
    if constexpr (summarizable_graph<G>) {
      constexpr std::size_t cached_vertices = 1U << 16U;
      const int length = grid_.length.back();
      return kept_.empty() && options_->measure != proximity::distance && length >= 2 &&
             length <= 3 && kith::vertex_count(*graph_) > cached_vertices;
    }
    return false;
  }

  void learn_from_summary([[maybe_unused]] std::size_t i) {
    if constexpr (summarizable_graph<G>) {
      const auto [length, backtracking] = paths_up_to(grid_.length.back());
      auto summary =
          path_summarizer<G>(*graph_, *space_).extend(paths_from(i, length - 1), backtracking);
      if (!summary) return learn(i, paths_from(i, length));
      if (options_->measure == proximity::katz) std::ranges::fill(summary->degrees, 0);
      const std::size_t negatives = negative_count(*graph_, seeds_->size(), 0);
      const auto [parameters, auc] = learn_parameters(
          {summary->counts, summary->degrees, seeds_->size(), i, negatives, summary->sizes}, grid_);
      reports_[i] = {(*seeds_)[i], auc, parameters};
    }
  }

  const G* graph_;
  const seeds_of<G>* seeds_;
  const proximity_options* options_;
  workspace* space_;
  parameter_grid grid_;
  std::vector<seed_report<V>> reports_;
  std::vector<score_table<V>> kept_;
};

}  // namespace detail
}  // namespace kith
