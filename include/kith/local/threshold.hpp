/// @file
/// PageRankThreshold, from Hollocou, Bonald and Lelarge, "Improving PageRank for local community
/// detection". The community is every vertex whose PageRank is above a threshold.
///
/// It needs no sweep. Instead, the threshold is learned once from communities that are known. The
/// F1 of an example changes only where the threshold passes one of its scores. Sorting all those
/// changes therefore gives the best threshold exactly, without a grid of values to try.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/trial.hpp>
#include <kith/local/batch.hpp>
#include <kith/measure/set_agreement.hpp>
#include <kith/proximity/pagerank.hpp>

namespace kith {

/// The result of learn_threshold().
struct learned_threshold {
  /// The value to pass to pagerank_threshold().
  double threshold = 0;
  /// The mean F1 on the examples. The threshold was fitted to them, so expect a little less on
  /// other queries.
  double f1 = 0;
};

namespace detail {

inline void require_threshold(double threshold) {
  require_between("threshold", threshold, 0.0, 1.0);
}

/// An example's F1 with its seeds alone, and how it changes as the threshold falls past each score.
struct f1_steps {
  double start = 0;
  std::vector<std::pair<double, double>> changes{};
};

template <vertex_like V>
f1_steps f1_by_threshold(const ranking<V>& scores, const trial<V>& example) {
  const seed_set<V> seeds(example.seeds);
  const seed_set<V> truth(example.truth);
  std::size_t found = seeds.size();
  std::size_t hits =
      std::ranges::count_if(seeds.vertices(), [&](const V& v) { return truth.contains(v); });
  const auto f1 = [&] {
    return agreement_of_counts(hits, found, truth.size() + example.missing).f1;
  };

  f1_steps steps{f1()};
  for (const auto& [v, score] : scores) {
    if (seeds.contains(v)) continue;
    const double before = f1();
    ++found;
    hits += truth.contains(v) ? 1 : 0;
    if (steps.changes.empty() || steps.changes.back().first != score)
      steps.changes.emplace_back(score, 0);
    steps.changes.back().second += f1() - before;
  }
  return steps;
}

/// Returns a threshold that lies midway between two scores. Among equally good ones, it takes the
/// highest.
inline learned_threshold best_threshold(std::span<const f1_steps> examples) {
  double total = 0;
  std::vector<std::pair<double, double>> changes;
  for (const f1_steps& example : examples) {
    total += example.start;
    changes.insert(changes.end(), example.changes.begin(), example.changes.end());
  }
  std::sort(changes.begin(), changes.end(), std::greater{});

  // The running total drifts, so a smaller gain than this is no reason to lower the threshold.
  constexpr double least_gain = 1e-9;
  learned_threshold best{1, total};
  for (std::size_t i = 0; i < changes.size(); ++i) {
    total += changes[i].second;
    const double next = i + 1 < changes.size() ? changes[i + 1].first : 0;
    if (!nearly_equal(next, changes[i].first) && total > best.f1 + least_gain) {
      best = {(changes[i].first + next) / 2, total};
    }
  }
  best.f1 /= static_cast<double>(examples.size());
  return best;
}

}  // namespace detail

/// Returns the seeds, followed by each vertex whose PageRank is above `threshold`. It uses the
/// weights of edges and of seeds.
/// @throws argument_error if there are no seeds, if the threshold is not from 0 to 1, or if an
///   option is out of range.
/// @throws unknown_vertex if a seed is not in the graph.
/// @throws graph_error if it finds a fault in the edges that it reads.
/// @complexity That of rank_by_pagerank().
template <local_graph G>
community<vertex_t<G>> pagerank_threshold(const G& graph, const seeds_of<G>& seeds,
                                          double threshold, const pagerank_options& options = {},
                                          workspace& space = thread_workspace()) {
  detail::require_threshold(threshold);
  community<vertex_t<G>> found{seeds.vertices(), stop_reason::nothing_reached};
  for (const auto& [v, score] : rank_by_pagerank(graph, seeds, options, space)) {
    if (seeds.contains(v)) continue;
    found.stop = stop_reason::boundary;
    if (score <= threshold || detail::nearly_equal(score, threshold)) break;
    found.members.push_back(v);
  }
  return found;
}

/// Returns the threshold that gives the highest mean F1 on the examples. It suits queries that have
/// as many seeds as the examples have, and the same options.
/// @throws data_error if there are no examples.
/// @throws argument_error if an example has no seeds, or if an option is out of range.
/// @throws unknown_vertex if a seed is not in the graph.
/// @throws graph_error if it finds a fault in the edges that it reads.
/// @throws cancelled if the progress callback returns false.
/// @complexity One rank_by_pagerank() for each example, and one sort of all their scores.
template <local_graph G>
learned_threshold learn_threshold(const G& graph, std::span<const trial<vertex_t<G>>> examples,
                                  const pagerank_options& options = {},
                                  const run_options& run = {}) {
  if (examples.empty())
    throw data_error("there are no example communities to learn a threshold from");
  const auto steps_of = [&](const trial<vertex_t<G>>& example) {
    return detail::f1_by_threshold(rank_by_pagerank(graph, example.seeds, options), example);
  };
  return detail::best_threshold(run_batch(examples, steps_of, run));
}

KITH_PREBUILT(pagerank_threshold<csr_graph>);
KITH_PREBUILT(learn_threshold<csr_graph>);

}  // namespace kith
