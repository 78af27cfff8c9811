/// @file
/// The part of a graph that a picture shows: the members of some communities, and their fringe.
///
/// The fringe is made of outsiders that have an edge to a member. It shows where a community ends.
/// An excerpt is a small copy, so drawing does not depend on the type or the size of the graph.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/radix_sort.hpp>
#include <kith/core/detail/require.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/subgraph.hpp>
#include <kith/graph/names.hpp>

namespace kith {

/// How much of the graph an excerpt holds.
struct excerpt_options {
  /// The most members to keep, seeds included. The seeds come first, then the first member of each
  /// community, then the second member of each, and so on.
  std::size_t max_members = 1500;
  /// The most outsiders to keep. Those with the most edges to the kept members come first. The
  /// default is 15, plus one for every four members.
  std::optional<std::size_t> max_fringe{};
};

/// A copy of a part of a graph. Its vertices are numbered from 0, in the order of their names.
struct excerpt {
  csr_graph graph{};                 ///< The kept members and fringe, and all edges among them.
  vertex_names names{};              ///< The names of those vertices.
  cover communities{};               ///< The kept members of each community, in ascending order.
  std::vector<vertex> seeds{};       ///< The kept seeds, in ascending order.
  std::vector<vertex> originals{};   ///< Each vertex's number in the whole graph.
  std::size_t members_left_out = 0;  ///< How many members did not fit `max_members`.
  std::size_t fringe_left_out = 0;   ///< How many outsiders did not fit `max_fringe`.
};

namespace detail {

template <class NameOf, class V>
concept name_function =
    std::invocable<const NameOf&, V> &&
    std::convertible_to<std::invoke_result_t<const NameOf&, V>, std::string_view>;

/// The seeds, then the first member of each community, then the second of each, and so on.
std::vector<vertex> members_in_turn(const cover& communities, std::span<const vertex> seeds);

/// The outsiders next to `shown`. Those with the most edges to `shown` come first.
template <indexed_graph G>
std::vector<vertex> fringe_of(const G& graph, std::span<const vertex> shown,
                              const seed_set<vertex>& members) {
  std::map<vertex, std::uint32_t> links;
  for (const vertex v : shown) {
    for_each_neighbor(graph, static_cast<vertex_t<G>>(v), [&](vertex_t<G> u) {
      if (!members.contains(static_cast<vertex>(u))) ++links[static_cast<vertex>(u)];
    });
  }
  std::vector<vertex> fringe;
  fringe.reserve(links.size());
  for (const auto& entry : links) fringe.push_back(entry.first);
  radix_sort(fringe, [&](vertex v) { return ~links[v]; });
  return fringe;
}

/// An excerpt without names, whose vertices keep the order that they have in the graph.
template <indexed_graph G>
excerpt unnamed_excerpt(const G& graph, const cover& communities, const seed_set<vertex>& seeds,
                        const excerpt_options& options) {
  std::vector<vertex> chosen = members_in_turn(communities, seeds.vertices());
  require_members_below({chosen}, kith::vertex_count(graph));
  const seed_set<vertex> members(chosen);
  chosen.resize(std::min(chosen.size(), options.max_members));
  const std::vector<vertex> fringe = fringe_of(graph, chosen, members);
  const auto shown = std::span(fringe).first(
      std::min(fringe.size(), options.max_fringe.value_or(15 + chosen.size() / 4)));
  excerpt part{.members_left_out = members.size() - chosen.size(),
               .fringe_left_out = fringe.size() - shown.size()};
  chosen.insert(chosen.end(), shown.begin(), shown.end());

  std::ranges::sort(chosen);
  part.graph =
      copy_induced(graph, {chosen.begin(), chosen.end()}, edge_weights::use, thread_workspace())
          .graph;
  const auto renumbered = [&](const std::vector<vertex>& vertices) {
    std::vector<vertex> numbers;
    for (const vertex v : vertices) {
      const auto found = std::ranges::lower_bound(chosen, v);
      if (found != chosen.end() && *found == v)
        numbers.push_back(static_cast<vertex>(found - chosen.begin()));
    }
    sort_distinct(numbers);
    return numbers;
  };
  part.seeds = renumbered(seeds.vertices());
  for (const auto& each : communities) part.communities.push_back(renumbered(each));
  part.originals = std::move(chosen);
  return part;
}

/// Gives vertex v the name names[v], and renumbers the vertices in the order of their names, as
/// vertex_names requires. Throws argument_error if a name is repeated.
excerpt sorted_by_names(excerpt part, const std::vector<std::string>& names);

}  // namespace detail

/// Copies the members of some communities and their fringe out of a graph, with the weights.
///
/// A seed is kept even if it is in no community. List the members of each community best first,
/// because the last ones are dropped if there are more than `options.max_members`.
///
/// @throws unknown_vertex if a member or a seed is not in the graph, argument_error unless there is
/// one name for each vertex, or graph_error for a fault in the edges that it reads.
/// @complexity O(s log s), where s is the number of members plus the sum of the degrees of the kept
/// vertices.
template <indexed_graph G>
excerpt excerpt_of(const G& graph, const vertex_names& names, const cover& communities,
                   const seed_set<vertex>& seeds = {}, const excerpt_options& options = {}) {
  detail::require(names.size() == kith::vertex_count(graph), "the number of names",
                  "that of the vertices", names.size());
  excerpt part = detail::unnamed_excerpt(graph, communities, seeds, options);
  detail::name_list kept;
  for (const vertex v : part.originals) kept.push_back(names[v]);
  part.names = vertex_names(std::move(kept), names.are_numeric());
  return part;
}

KITH_PREBUILT(excerpt_of<csr_graph>);

/// Does what excerpt_of does, for a graph that keeps its own names, such as a Boost graph.
///
/// `name_of(v)` returns the name of vertex v as text, and is called once for each kept vertex. The
/// names may be in any order. The communities and the seeds have the graph's own type of vertex.
///
/// @throws argument_error if two kept vertices have the same name, unknown_vertex if a member or a
/// seed is not in the graph, or graph_error for a fault in the edges that it reads.
/// @complexity That of excerpt_of.
template <indexed_graph G, detail::name_function<vertex_t<G>> NameOf>
excerpt excerpt_named_by(const G& graph, const NameOf& name_of,
                         const std::vector<std::vector<vertex_t<G>>>& communities,
                         const seed_set<vertex>& seeds = {}, const excerpt_options& options = {}) {
  cover narrowed;
  for (const auto& members : communities) {
    std::vector<vertex>& copy = narrowed.emplace_back();
    for (const auto& v : members) copy.push_back(detail::to_vertex<vertex>(v));
  }
  excerpt part = detail::unnamed_excerpt(graph, narrowed, seeds, options);
  std::vector<std::string> names;
  names.reserve(part.originals.size());
  for (const vertex v : part.originals)
    names.emplace_back(std::string_view(std::invoke(name_of, static_cast<vertex_t<G>>(v))));
  return detail::sorted_by_names(std::move(part), names);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/report/detail/excerpt.ipp>
#endif
