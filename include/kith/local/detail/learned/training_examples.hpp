// Queries drawn from known communities, kept with their candidates for the networks to learn from.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <ranges>
#include <set>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/random.hpp>
#include <kith/local/batch.hpp>
#include <kith/local/detail/learned/candidates.hpp>
#include <kith/local/detail/learned/networks.hpp>

namespace kith::detail {

class candidate_features;

/// The candidates of one query, with the truth about them.
struct training_example {
  std::shared_ptr<candidate_features> features;
  std::vector<std::uint8_t> is_member{};
  std::size_t community_size = 0;

  [[nodiscard]] std::size_t bytes() const;
};

/// With no candidate marked as a member yet.
training_example unlabelled_example(candidate_graph graph, std::size_t community_size);

/// Each ascending, in an order that does not depend on the list's.
template <local_graph G>
std::vector<std::vector<vertex_t<G>>> distinct_communities(
    const G& graph, std::span<const std::vector<vertex_t<G>>> communities, std::size_t least_size) {
  std::set<std::vector<vertex_t<G>>> distinct;
  for (const auto& listed : communities) {
    for (const auto& v : listed) require_vertex(graph, v);
    const seeds_of<G> members(listed);
    if (members.size() >= least_size) distinct.insert(members.vertices());
  }
  return {distinct.begin(), distinct.end()};
}

/// Mostly a few, as users give, but up to half the community, so that the number of seeds says
/// little about its size. Precondition: size >= 2.
std::size_t draw_seed_count(std::size_t size, random_source& random);

/// At random, or one time in five close together, as people think of examples.
template <local_graph G>
seeds_of<G> draw_seeds(const G& graph, const std::vector<vertex_t<G>>& members,
                       random_source& random) {
  const std::size_t count = draw_seed_count(members.size(), random);
  std::vector<vertex_t<G>> pool = members;
  if (random.below(5) == 0) {
    std::vector<vertex_t<G>> circle = {members[random.below(members.size())]};
    const vertex_t<G> center = circle[0];
    for_each_neighbor(graph, center, [&](const vertex_t<G>& v) {
      if (std::ranges::binary_search(members, v)) circle.push_back(v);
    });
    if (circle.size() >= count) pool = seeds_of<G>(circle).vertices();
  }
  return sample_of(pool, count, random);
}

/// Whether a query goes on to more candidates: as `guide` would, so that its wrong guesses are
/// learned from too, or by a chance that grows as the community fills these.
bool takes_more_candidates(training_example& last, const stage_networks* guide,
                           random_source& random);

/// One query, from some of `members`: a example for each number of candidates that it tries.
template <local_graph G>
std::vector<training_example> examples_of_query(const G& graph,
                                                const std::vector<vertex_t<G>>& members,
                                                const stage_networks* guide, random_source random) {
  constexpr std::size_t most_candidates = 20'000;
  const seeds_of<G> seeds = draw_seeds(graph, members, random);
  candidate_search<G> search(graph, seeds, heavy_weights::soften, thread_workspace());
  std::vector<training_example> examples;
  for (std::size_t count = search.first_count(); count <= most_candidates;
       count *= candidate_growth) {
    auto nearest = search.nearest(count);
    examples.push_back(unlabelled_example(std::move(nearest.graph), members.size()));
    for (const auto& v : nearest.vertices)
      examples.back().is_member.push_back(std::ranges::binary_search(members, v) ? 1 : 0);
    if (nearest.are_all || !takes_more_candidates(examples.back(), guide, random)) break;
  }
  return examples;
}

/// Takes the communities in turn, in random order, and ends early once the examples fill about half
/// a gigabyte. Precondition: each is ascending, with two members or more.
template <local_graph G>
std::vector<training_example> draw_training_examples(
    const G& graph, std::vector<std::vector<vertex_t<G>>> communities, std::size_t queries,
    const stage_networks* guide, std::uint64_t random_seed, const run_options& run) {
  constexpr std::size_t most_bytes = 500'000'000;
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
        bytes += each.bytes();
        examples.push_back(std::move(each));
      }
    }
  }
  return examples;
}

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/local/detail/learned/training_examples.ipp>
#endif
