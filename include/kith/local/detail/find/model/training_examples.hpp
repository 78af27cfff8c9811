// Training examples for the three local networks, and their training. An example is one round of
// candidates of one query, together with the truth about them.
//
// The queries are drawn from known communities. They imitate the queries of users in the number and
// the choice of the seeds, because the networks learn to expect what they are shown.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <ranges>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/random.hpp>
#include <kith/local/batch.hpp>
#include <kith/local/detail/find/evidence/candidates.hpp>
#include <kith/local/detail/find/model/networks.hpp>

namespace kith::detail {

class candidate_features;

/// The candidates of one round of a query, and which of them are members.
struct training_example {
  std::shared_ptr<candidate_features> features;
  std::vector<std::uint8_t> is_member;
  std::size_t community_size;
  std::size_t bytes = 0;  ///< An estimate of the memory that the example holds.

  /// It leaves `is_member` empty.
  training_example(candidate_graph graph, std::size_t members);
};

/// Draws the number of seeds for a community with `size` members. It is mostly a few, as users
/// give. But it can be half of the community, so that the number of seeds says little about the
/// size. Precondition: size >= 2.
std::size_t draw_seed_count(std::size_t size, random_source& random);

/// Draws seeds from `members`, which must be in ascending order.
template <local_graph G>
seeds_of<G> draw_seeds(const G& graph, const std::vector<vertex_t<G>>& members,
                       random_source& random) {
  const std::size_t count = draw_seed_count(members.size(), random);
  std::vector<vertex_t<G>> pool = members;
  // People often think of examples that are close together. So one query in this many takes its
  // seeds from one member and its neighbours.
  constexpr std::uint64_t clustered_one_in = 5;
  if (random.below(clustered_one_in) == 0) {
    std::vector<vertex_t<G>> circle = {members[random.below(members.size())]};
    const vertex_t<G> center = circle[0];
    for_each_neighbor(graph, center, [&](const vertex_t<G>& v) {
      if (std::ranges::binary_search(members, v)) circle.push_back(v);
    });
    if (circle.size() >= count) pool = seeds_of<G>(circle).vertices();
  }
  return sample_of(pool, count, random);
}

/// Decides whether a training query goes on to another round. It does so whenever the networks
/// `guide` would, so that their mistakes are learned from too. It also does so at random, more
/// often the more of the candidates are members. `guide` may be null.
bool takes_more_candidates(const training_example& last, const stage_networks* guide,
                           random_source& random);

/// Draws one query from `members`, and returns one example for each of its rounds.
template <local_graph G>
std::vector<training_example> examples_of_query(const G& graph,
                                                const std::vector<vertex_t<G>>& members,
                                                const stage_networks* guide, random_source random) {
  // This allows the usual fourth round, of 16,384. A fifth would take too much memory.
  constexpr std::size_t most_candidates = 20'000;
  const seeds_of<G> seeds = draw_seeds(graph, members, random);
  candidate_search<G> search(graph, seeds, thread_workspace());
  std::vector<training_example> examples;
  for (std::size_t count = search.first_count(); count <= most_candidates;
       count *= candidate_growth) {
    auto nearest = search.nearest(count);
    examples.emplace_back(std::move(nearest.graph), members.size());
    for (const auto& v : nearest.vertices)
      examples.back().is_member.push_back(std::ranges::binary_search(members, v) ? 1 : 0);
    if (nearest.are_all || !takes_more_candidates(examples.back(), guide, random)) break;
  }
  return examples;
}

/// Draws queries from the communities in turn, in a random order. It stops early when the examples
/// fill about half a gigabyte. Precondition: each community is in ascending order, and has at least
/// two members.
template <local_graph G>
std::vector<training_example> draw_training_examples(
    const G& graph, std::vector<std::vector<vertex_t<G>>> communities, std::size_t queries,
    const stage_networks* guide, std::uint64_t random_seed, const run_options& run) {
  constexpr std::size_t most_bytes = 500'000'000;
  // The memory is checked after each batch. Its size is fixed, so that threads cannot change the
  // result.
  constexpr std::size_t at_a_time = 16;
  random_source(random_seed).shuffle(communities);
  const auto draw = [&](std::size_t i) {
    return examples_of_query(graph, communities[i % communities.size()], guide,
                             random_source(mix_hash(random_seed, i << 32U)));
  };
  std::vector<training_example> examples;
  std::size_t bytes = 0;
  for (std::size_t first = 0; first < queries && bytes < most_bytes; first += at_a_time) {
    const auto some = std::views::iota(first, std::min(first + at_a_time, queries));
    auto drawn = run_batch(some, draw, part_of(run, first, queries));
    for (std::vector<training_example>& of_query : drawn) {
      for (training_example& each : of_query) {
        bytes += each.bytes;
        examples.push_back(std::move(each));
      }
    }
  }
  return examples;
}

struct training_plan {
  std::size_t passes = 1;  ///< How many times each row is learned from.
  float rate = 0;          ///< See fit_options.
  float anchor = 0;        ///< See fit_options.
};

/// Trains the three networks in place, one after another. Each one learns from features that hold
/// the output of the networks before it, as they are after their own training. So it learns to
/// correct the mistakes that it will really meet.
///
/// It is a template, so that only its callers pay for compiling the
/// optimiser. Throws data_error if no example has a candidate besides its seeds.
template <std::same_as<stage_networks> Networks>
void train_networks(Networks& networks, std::span<const training_example> examples,
                    const training_plan& plan, std::uint64_t random_seed, const run_options& run);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/local/detail/find/model/training_examples.ipp>
#endif
