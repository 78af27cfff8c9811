// PageRankThreshold, of Hollocou, Bonald and Lelarge: every vertex whose PageRank passes a
// threshold, which is learned once from communities that are known.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/trial.hpp>
#include <kith/local/batch.hpp>
#include <kith/measure/set_agreement.hpp>
#include <kith/proximity/pagerank.hpp>

namespace kith {

struct learned_threshold {
  double threshold = 0;
  double f1 = 0;  ///< The mean on the examples, so a little higher than others will get.
};

namespace detail {

void require_threshold(double threshold);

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

/// Midway between two scores, and the highest of equally good ones.
learned_threshold best_threshold(std::span<const f1_steps> examples);

}  // namespace detail

/// The seeds, and each vertex whose PageRank is above `threshold`.
/// Throws argument_error or unknown_vertex.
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

/// The threshold with the highest mean F1 on the examples, exactly. It suits queries with as many
/// seeds as theirs. Throws argument_error, data_error, unknown_vertex or cancelled.
template <local_graph G>
learned_threshold learn_threshold(const G& graph, std::span<const trial<vertex_t<G>>> examples,
                                  const pagerank_options& options = {},
                                  const run_options& run = {}) {
  if (examples.empty()) throw data_error("no example communities to learn a threshold from");
  const auto steps_of = [&](const trial<vertex_t<G>>& example) {
    return detail::f1_by_threshold(rank_by_pagerank(graph, example.seeds, options), example);
  };
  return detail::best_threshold(run_batch(examples, steps_of, run));
}

KITH_PREBUILT(pagerank_threshold<csr_graph>);
KITH_PREBUILT(learn_threshold<csr_graph>);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/local/detail/threshold.ipp>
#endif
