// Queries drawn from known communities, kept with their hypotheses for the chooser to learn from.
#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <ranges>
#include <span>
#include <utility>
#include <vector>

#include <kith/learn/detail/perceptron.hpp>
#include <kith/local/detail/learned/training_examples.hpp>
#include <kith/local/detail/levels/gather.hpp>

namespace kith::detail {

/// The hypotheses of one query.
struct choice_example {
  std::vector<float> features{};  ///< Row after row.
  std::vector<float> priors{};
  std::vector<float> f1{};  ///< Against the true community.
};

choice_example example_from(const query_evidence& query, std::span<const vertex> members);

/// One seed, three or a tenth of the members most often. People think of well-known examples, so
/// one query in ten takes a few of the members of highest degree.
template <indexed_graph G>
seeds_of<G> draw_choice_seeds(const G& graph, const std::vector<vertex_t<G>>& members,
                              random_source& random) {
  const std::uint64_t kind = random.below(10);
  if (kind == 7 || kind == 8) return draw_seeds(graph, members, random);
  std::size_t count = kind == 0 ? 1 : kind <= 2 ? 3 : (members.size() + 9) / 10;
  std::vector<vertex_t<G>> pool = members;
  if (kind == 9) {
    count = 2 + random.below(3);
    std::sort(pool.begin(), pool.end(), [&](const auto& u, const auto& v) {
      return std::pair(kith::degree(graph, v), u) < std::pair(kith::degree(graph, u), v);
    });
    pool.resize(std::min(pool.size(), count + 2));
  }
  return sample_of(pool, std::min({count, (members.size() + 1) / 2, std::size_t{800}}), random);
}

/// One query in five has a hint at the size, which is wrong by up to a factor of two. Precondition:
/// the plan has a survey, and each community is ascending, with two members or more.
template <indexed_graph G>
std::vector<choice_example> draw_choice_examples(const G& graph,
                                                 std::vector<std::vector<vertex_t<G>>> communities,
                                                 std::size_t queries, const query_plan& plan,
                                                 std::uint64_t random_seed,
                                                 const run_options& run) {
  random_source(random_seed).shuffle(communities);
  const auto draw = [&](std::size_t i) {
    random_source random(mix_hash(random_seed + 1, i << 32U));
    const auto& members = communities[i % communities.size()];
    const seeds_of<G> seeds = draw_choice_seeds(graph, members, random);
    query_plan own = plan;
    if (random.below(5) == 0) {
      const double error = std::exp2(2 * random.fraction() - 1);
      own.about = static_cast<std::size_t>(std::ceil(error * static_cast<double>(members.size())));
    }
    return example_from(gather_evidence(graph, seeds, own, {}, thread_workspace()).evidence,
                        seed_set<vertex>(members).vertices());
  };
  return run_batch(std::views::iota(std::size_t{0}, queries), draw, run);
}

/// Examples of one origin, and the share of the queries that is drawn from them.
struct example_source {
  std::span<const choice_example> examples;
  double share = 1;
};

struct chooser_plan {
  std::size_t steps = 0;
  float rate = 0;
  float anchor = 0;
};

/// A template, so that only its callers pay for compiling the optimiser. Precondition: no source is
/// empty.
template <std::same_as<perceptron> Net>
void fit_chooser(Net& chooser, std::span<const example_source> sources, const chooser_plan& plan,
                 std::uint64_t random_seed);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/local/detail/levels/examples.ipp>
#endif
