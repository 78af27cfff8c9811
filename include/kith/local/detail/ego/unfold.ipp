// The definitions for <kith/local/unfold.hpp>.
#pragma once

#include <algorithm>
#include <atomic>
#include <cmath>
#include <iterator>
#include <span>
#include <vector>

#include <kith/core/detail/option.hpp>
#include <kith/core/detail/random.hpp>
#include <kith/core/detail/sort_by_score.hpp>
#include <kith/local/detail/ego/unfold_sets.hpp>
#include <kith/local/unfold.hpp>
#include <kith/proximity/carryover.hpp>

namespace kith {

KITH_INLINE void validate(const unfold_options& options) {
  using detail::require;
  require(options.first_rank != 1, "first_rank", "at least 2, as the ego has rank 1",
          options.first_rank);
  if (options.last_rank != 0 && options.last_rank < std::max<std::size_t>(options.first_rank, 2)) {
    throw argument_error(
        "the candidate band is empty: " + detail::option("last_rank", options.last_rank) +
        " is below the first rank, which is " +
        to_text(std::max<std::size_t>(options.first_rank, 2)));
  }
  require(options.candidates >= options.min_found, "candidates",
          "at least min_found, " + to_text(options.min_found), options.candidates);
  detail::require_positive("min_slope", options.min_slope.value_or(1));
  require(options.min_jaccard > 0 && options.min_jaccard <= 1, "min_jaccard",
          "above 0 and at most 1", options.min_jaccard);
  require(options.min_found > 0, "min_found", "at least 1", options.min_found);
  require(options.min_size > 0, "min_size", "at least 1", options.min_size);
  validate(options.carryover);
  validate(options.run);
}

namespace detail {

/// The last rank of the band in a component of n vertices. It is the power law through two bands
/// that work: ranks up to 130 of 2,000 vertices, and the paper's ranks up to 10,000 of two million.
inline std::size_t usual_last_rank(std::size_t n) {
  constexpr double small_graph_vertices = 2000;
  constexpr double small_graph_last_rank = 130;
  constexpr double exponent = 0.63;
  return static_cast<std::size_t>(
      small_graph_last_rank * std::pow(static_cast<double>(n) / small_graph_vertices, exponent));
}

/// Returns the candidates in the order in which they are tried.
inline std::vector<vertex> unfold_candidates(std::span<const double> scores, vertex ego,
                                             const unfold_options& options) {
  const std::size_t n = scores.size();
  if (options.first_rank > n) {
    throw argument_error(
        "the candidate band is empty: " + detail::option("first_rank", options.first_rank) +
        " is too high, because the component's last rank is " + to_text(n));
  }
  std::size_t first = std::max<std::size_t>(options.first_rank, 2);
  // On a small graph, the power law alone would leave too few candidates.
  constexpr std::size_t narrowest_band = 63;
  // The paper's band starts at rank 100 of two million vertices.
  constexpr std::size_t vertices_per_skipped_rank = 20'000;
  const std::size_t usual_last = std::max(usual_last_rank(n), first + narrowest_band - 1);
  const std::size_t last = std::min(n, options.last_rank != 0 ? options.last_rank : usual_last);
  if (options.first_rank == 0)
    first = std::max(first, std::min(n / vertices_per_skipped_rank, last / 2));

  ranking<vertex> others;
  for (vertex v = 0; v < n; ++v) {
    if (v != ego) others.push_back({v, scores[v]});
  }
  sort_ranking(others);
  std::vector<vertex> band;
  for (std::size_t rank = first; rank <= last; ++rank) band.push_back(others[rank - 2].vertex);
  random_source(options.random_seed).shuffle(band);
  band.resize(std::min(band.size(), options.candidates));
  return band;
}

inline ego_communities<vertex> labelled_communities(std::vector<scored_set> sets, vertex ego) {
  sort_by_score(sets, [](const auto& each) { return each.times_found; });
  ego_communities<vertex> all;
  for (scored_set& set : sets) {
    sort_ranking(set.members);
    std::ranges::stable_partition(set.members,
                                  [ego](const auto& entry) { return entry.vertex == ego; });
    auto& found = all.communities.emplace_back();
    for (const auto& [v, score] : set.members) {
      found.members.push_back(v);
      found.scores.push_back(score);
    }
    found.label = found.members[std::min<std::size_t>(1, found.members.size() - 1)];
    found.strength = static_cast<double>(set.times_found);
  }
  return all;
}

/// What the candidates so far have found, at each slope that may turn out to be the one to use.
class unfolded_sets {
 public:
  using finding = std::vector<std::vector<scored_set>>;  // By slope.

  unfolded_sets(vertex ego, const unfold_options& options)
      : ego_(ego),
        options_(&options),
        slopes_(options.min_slope ? std::vector{*options.min_slope}
                                  : std::vector{3.0, 2.0, 1.5, 1.0}),
        cleaners_(slopes_.size(), set_cleaner(options.min_jaccard)) {}

  [[nodiscard]] finding find_in(const shared_opinion& shared) const {
    finding found;
    for (const double slope : slopes_) {
      found.push_back(shared.heads(options_->min_size, slope, options_->nested));
      std::erase_if(found.back(), [this](const scored_set& set) { return !set.contains(ego_); });
    }
    return found;
  }

  void add(finding found) {
    for (std::size_t i = 0; i < slopes_.size(); ++i) {
      for (scored_set& set : found[i]) cleaners_[i].add(std::move(set));
    }
  }

  [[nodiscard]] std::vector<scored_set> communities() const {
    std::vector<scored_set> kept;
    for (const set_cleaner& cleaner : cleaners_) {
      std::ranges::copy_if(cleaner.sets(), std::back_inserter(kept), [this](const scored_set& set) {
        return set.times_found >= options_->min_found && set.members.size() >= options_->min_size;
      });
      if (!kept.empty()) break;
    }
    return kept;
  }

 private:
  vertex ego_;
  const unfold_options* options_;
  std::vector<double> slopes_;
  std::vector<set_cleaner> cleaners_;
};

template <std::same_as<csr_graph> G>
ego_communities<vertex> unfold_component(const G& component, vertex ego,
                                         const unfold_options& options, workspace& space) {
  opinion own;
  carryover_graph laid_out;
  const auto find_own_opinion = [&] {
    for_each_opinion(lay_out(component, 1), {&ego, 1}, options.carryover, {.threads = 1}, space,
                     [&](std::size_t /*i*/, opinion found) { own = std::move(found); });
  };
  side_by_side(options.run.threads, find_own_opinion,
               [&] { laid_out = lay_out(component, options.candidates); });
  const std::vector<vertex> candidates = unfold_candidates(own.scores, ego, options);
  const log_opinion ego_opinion(std::move(own.scores));
  unfolded_sets sets(ego, options);

  // Waves do not depend on the number of threads, so neither does what is skipped.
  // A candidate can be skipped only for what earlier waves found, so skipping needs short waves.
  constexpr std::size_t short_wave = 32;
  constexpr std::size_t long_wave = 256;
  const std::size_t wave_size = options.skip_explained ? short_wave : long_wave;
  std::atomic<bool> converged = own.converged;
  for (std::size_t next = 0; next < candidates.size();) {
    const std::size_t done = next;
    const auto explained = options.skip_explained ? sets.communities() : std::vector<scored_set>();
    std::vector<vertex> wave;
    for (; next < candidates.size() && wave.size() < wave_size; ++next) {
      const auto holds_it = [&](const scored_set& set) { return set.contains(candidates[next]); };
      if (std::ranges::none_of(explained, holds_it)) wave.push_back(candidates[next]);
    }
    const auto report = [&](std::size_t ended, std::size_t /*in_wave*/) {
      return !options.run.progress ||
             options.run.progress(done + (next - done) * ended / wave.size(), candidates.size());
    };
    std::vector<unfolded_sets::finding> findings(wave.size());
    for_each_opinion(
        laid_out, wave, options.carryover, {options.run.threads, report}, space,
        [&](std::size_t i, opinion other) {
          if (!other.converged) converged = false;
          findings[i] = sets.find_in({ego_opinion, log_opinion(std::move(other.scores))});
        });
    for (auto& found : findings) sets.add(std::move(found));
  }
  ego_communities<vertex> all = labelled_communities(sets.communities(), ego);
  all.hit_round_limit = !converged;
  return all;
}

}  // namespace detail
}  // namespace kith
