/// @file
/// What a user knows about a community besides its seeds. steer_community() makes use of it.
#pragma once

#include <optional>
#include <vector>

#include <kith/core/detail/option.hpp>
#include <kith/graph/seeds.hpp>

namespace kith {

/// Corrections to an answer of the default method. In each list, the order of the vertices does not
/// matter, and neither do repeats.
template <vertex_like V>
struct steering {
  /// The wrong members of an earlier answer. They are never members. Unlike those of `no`, they are
  /// not taken as evidence, so the other members stay.
  std::vector<V> exclude{};
  /// The pool of possible members. If it is given, only its vertices and those of `yes` are added
  /// to the seeds. Paths still run through the other vertices.
  std::optional<seed_set<V>> among{};
  /// The vertices of found_community::questions that the user confirmed. They become members.
  /// Unlike seeds, they are not taken to be a random sample of the community.
  std::vector<V> yes{};
  /// The vertices of found_community::questions that the user rejected. They are never members.
  std::vector<V> no{};

  /// Returns whether there is nothing to steer by: all three lists are empty, and there is no pool.
  [[nodiscard]] bool empty() const {
    return exclude.empty() && !among && yes.empty() && no.empty();
  }

  /// Returns whether `v` is in `among`, or true if there is no pool. It ignores the other fields.
  ///
  /// @complexity Logarithmic in the size of the pool.
  [[nodiscard]] bool allows(const V& v) const { return !among || among->contains(v); }
};

/// The steering for the vertices of a graph of type `G`.
template <local_graph G>
using steering_of = steering<vertex_t<G>>;

/// Checks that the seeds and the steering fit the graph, and do not contradict each other.
///
/// @throws unknown_vertex if a seed, or a vertex of `exclude`, `yes` or `no`, is not in the graph.
/// Of `among`, only the lowest and the highest vertex are checked.
/// @throws argument_error if there is no seed, if the seeds have weights, if `among` is an empty
/// set, or if a seed or a vertex of `yes` is also in `exclude` or `no`.
/// @complexity O(k log k), where k is the number of seeds and of vertices in the three lists.
template <local_graph G>
void validate(const G& graph, const seeds_of<G>& seeds, const steering_of<G>& steering) {
  detail::require_seeds(graph, seeds);
  const seeds_of<G> yes(steering.yes);
  for (const auto& v : steering.yes) detail::require_vertex(graph, v);
  for (const auto* list : {&steering.exclude, &steering.no}) {
    for (const auto& v : *list) {
      detail::require_vertex(graph, v);
      if (!seeds.contains(v) && !yes.contains(v)) continue;
      throw argument_error(detail::describe_vertex(v) +
                           (seeds.contains(v) ? " is a seed" : " is confirmed as a member") +
                           ", so it cannot also be left out");
    }
  }
  if (!steering.among) return;
  if (steering.among->size() == 0)
    throw argument_error(detail::option("among") + " is empty, so no vertex could be a member");
  // To check every vertex of the pool would cost more than a query.
  detail::require_vertex(graph, steering.among->vertices().front());
  detail::require_vertex(graph, steering.among->vertices().back());
}

}  // namespace kith
