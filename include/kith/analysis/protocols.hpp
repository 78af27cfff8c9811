/// @file
/// Draws trials from known communities. A trial is a few seeds, and the community that a method
/// should find from them. The protocols are those of Hollocou, Bonald and Lelarge, "Improving
/// PageRank for local community detection", section 4.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/random.hpp>
#include <kith/core/detail/require.hpp>
#include <kith/core/trial.hpp>
#include <kith/graph/seeds.hpp>
#include <kith/io/community_list.hpp>
#include <kith/measure/detail/distances.hpp>

namespace kith {

/// How the seeds of a trial are drawn.
enum class protocol {
  tenth,    ///< The seeds are a tenth of a community's members, rounded up.
  members,  ///< The seeds are a fixed number of a community's members.
  random,   ///< The seeds come from any communities, and the truth is the union of all theirs.
  nearby,   ///< There are as many seeds as for `tenth`, but they need only be near the community.
};

/// The options of draw_trials().
struct protocol_options {
  protocol kind = protocol::tenth;  ///< How the seeds are drawn.
  std::size_t seeds = 3;  ///< The number of seeds, for protocol::members and protocol::random.
  int radius = 1;  ///< How many steps from the community a seed may be, for protocol::nearby.
  /// The number of trials, up to ten million, or 0 for one per community. The trials are spread
  /// evenly over the communities.
  std::size_t count = 0;
  std::uint64_t random_seed = 1;  ///< Fixes which trials are drawn.
};

/// Checks the options.
///
/// @throws argument_error if one is out of range.
inline void validate(const protocol_options& options) {
  detail::require(options.seeds > 0, "the number of seeds", "at least 1", options.seeds);
  detail::require_between("radius", options.radius, 0, 100);
  detail::require_between<std::size_t>("count", options.count, 0, 10'000'000);
}

namespace detail {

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

/// Draws trials from known communities. A community is left out if all its members would be seeds,
/// because there would be nothing to find.
///
/// For communities that were read from a file, use the overload that takes the community_list.
///
/// @throws argument_error for an option out of range, unknown_vertex for a member that is not in
/// the graph, or data_error if every community is left out.
/// @complexity O(s log s) for each community and each trial whose truth has s members. For
/// protocol::nearby, each trial also reads the edges within the radius.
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

/// Returns the trials with trial::missing set from the list that they were drawn from.
///
/// A member without edges is not in an edge list, so it is not in the graph, and no method can find
/// it. It must still count against recall, or the scores would be too high. A trial that is not of
/// one community is returned as it is.
///
/// @throws argument_error if a trial is of a community that the list does not have.
/// @complexity Linear in the number of trials.
inline std::vector<trial<vertex>> with_missing_members(std::vector<trial<vertex>> trials,
                                                       const community_list& truth) {
  for (trial<vertex>& each : trials) {
    if (!each.community) continue;
    detail::require(*each.community < truth.communities.size(), "the community of a trial",
                    "below " + to_text(truth.communities.size()), *each.community);
    each.missing = *each.community < truth.unknown.size() ? truth.unknown[*each.community] : 0;
  }
  return trials;
}

/// Draws trials from communities that were read from a file. The members that are not in the graph
/// count against recall, as with_missing_members() explains. The exceptions and the cost are those
/// of the other overload.
template <std::same_as<community_list> List>
std::vector<trial<vertex>> draw_trials(const csr_graph& graph, const List& truth,
                                       const protocol_options& options = {}) {
  return with_missing_members(draw_trials(graph, truth.communities, options), truth);
}

}  // namespace kith
