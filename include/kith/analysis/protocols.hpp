// Draws trials from known communities, in the ways of Hollocou, Bonald and Lelarge, section 4.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <ranges>
#include <span>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/random.hpp>
#include <kith/core/detail/require.hpp>
#include <kith/core/trial.hpp>
#include <kith/graph/seeds.hpp>
#include <kith/proximity/detail/frontier.hpp>

namespace kith {

enum class protocol {
  tenth,    ///< A tenth of a community's members, rounded up.
  members,  ///< `seeds` of its members. Communities with no more than that are left out.
  random,   ///< `seeds` vertices of any communities, against the union of all theirs.
  nearby,   ///< As many as a tenth, from the vertices within `radius` of a community.
};

struct protocol_options {
  protocol kind = protocol::tenth;
  std::size_t seeds = 3;
  int radius = 1;
  /// How many trials, up to ten million, spread evenly over the communities; 0 for one each.
  std::size_t count = 0;
  std::uint64_t random_seed = 1;
};

inline void validate(const protocol_options& options) {
  detail::require(options.seeds > 0, "the number of seeds", "at least 1", options.seeds);
  detail::require_between("radius", options.radius, 0, 100);
  detail::require_between<std::size_t>("count", options.count, 0, 10'000'000);
}

namespace detail {

/// Ascending.
template <local_graph G>
std::vector<vertex_t<G>> within_radius(const G& graph, const seeds_of<G>& centers, int radius) {
  frontier<G> reached(graph, centers.vertices(), thread_workspace());
  std::vector<double> newest;
  std::vector<double> unused;
  for (int step = 0; step < radius; ++step) {
    std::ranges::fill(newest, 0);
    newest.resize(reached.size(), 1);
    reached.spread(newest, unused, edge_weights::ignore);
  }
  return seeds_of<G>(reached.vertices()).vertices();
}

template <vertex_like V>
std::vector<trial<V>> draw_random_trials(std::span<const std::vector<V>> communities,
                                         const protocol_options& options) {
  std::map<V, std::vector<std::size_t>> memberships;
  for (std::size_t c = 0; c < communities.size(); ++c) {
    for (const V& v : communities[c]) memberships[v].push_back(c);
  }
  require(options.seeds <= memberships.size(), "the number of seeds",
          "at most the " + to_text(memberships.size()) + " vertices in communities", options.seeds);
  std::vector<V> pool;
  pool.reserve(memberships.size());
  for (const auto& entry : memberships) pool.push_back(entry.first);

  random_source random(options.random_seed);
  std::vector<trial<V>> trials(options.count == 0 ? communities.size() : options.count);
  for (trial<V>& drawn : trials) {
    drawn.seeds = sample_of(pool, options.seeds, random);
    for (const V& seed : drawn.seeds) {
      for (const std::size_t c : memberships[seed]) {
        drawn.truth.insert(drawn.truth.end(), communities[c].begin(), communities[c].end());
      }
    }
    drawn.truth = seed_set<V>(drawn.truth).vertices();
  }
  return trials;
}

}  // namespace detail

/// A community whose seeds would be all of it is left out, as there would be nothing to find.
/// Throws argument_error, unknown_vertex, or data_error if that leaves none.
template <local_graph G>
std::vector<trial<vertex_t<G>>> draw_trials(const G& graph,
                                            std::span<const std::vector<vertex_t<G>>> communities,
                                            const protocol_options& options = {}) {
  validate(options);
  for (const auto& members : communities) {
    for (const auto& v : members) detail::require_vertex(graph, v);
  }
  if (options.kind == protocol::random) return detail::draw_random_trials(communities, options);
  const auto seed_count = [&](std::size_t size) {
    return options.kind == protocol::members ? options.seeds : (size + 9) / 10;
  };
  std::vector<std::size_t> usable;
  for (std::size_t c = 0; c < communities.size(); ++c) {
    const std::size_t size = seeds_of<G>(communities[c]).size();
    if (size > seed_count(size)) usable.push_back(c);
  }
  if (usable.empty()) throw data_error("no community has more members than it would have seeds");

  detail::random_source random(options.random_seed);
  random.shuffle(usable);
  std::vector<trial<vertex_t<G>>> trials(options.count == 0 ? usable.size() : options.count);
  for (std::size_t i = 0; i < trials.size(); ++i) {
    const std::size_t c = usable[i % usable.size()];
    const seeds_of<G> members(communities[c]);
    auto pool = options.kind == protocol::nearby
                    ? detail::within_radius(graph, members, options.radius)
                    : members.vertices();
    trials[i] = {detail::sample_of(pool, seed_count(members.size()), random), members.vertices(), 0,
                 c};
  }
  return trials;
}

KITH_PREBUILT(draw_trials<csr_graph>);

}  // namespace kith
