// The part of a graph that shows some communities: their members, and the fringe around them.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/require.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/subgraph.hpp>
#include <kith/graph/names.hpp>

namespace kith {

struct excerpt_options {
  /// Past this many members, those listed first are kept, from each community in turn.
  std::size_t max_members = 1500;
  /// The outsiders with most edges in. By default 15, and one more for every four members.
  std::optional<std::size_t> max_fringe{};
};

/// A graph of its own, with everything in its numbering.
struct excerpt {
  csr_graph graph{};
  vertex_names names{};
  cover communities{};
  std::vector<vertex> seeds{};
  std::vector<vertex> originals{};  ///< Each vertex's number in the whole graph.
  std::size_t members_left_out = 0;
  std::size_t fringe_left_out = 0;
};

namespace detail {

/// The seeds, then the members a rank at a time.
std::vector<vertex> members_in_turn(const cover& communities, std::span<const vertex> seeds);

/// Most linked to `shown` first.
template <indexed_graph G>
std::vector<vertex> fringe_of(const G& graph, std::span<const vertex> shown,
                              const seed_set<vertex>& members) {
  std::map<vertex, std::size_t> links;
  for (const vertex v : shown) {
    for_each_neighbor(graph, static_cast<vertex_t<G>>(v), [&](vertex_t<G> u) {
      if (!members.contains(static_cast<vertex>(u))) ++links[static_cast<vertex>(u)];
    });
  }
  std::vector<vertex> fringe;
  fringe.reserve(links.size());
  for (const auto& entry : links) fringe.push_back(entry.first);
  std::ranges::stable_sort(fringe, std::greater{}, [&](vertex v) { return links[v]; });
  return fringe;
}

}  // namespace detail

/// Costs the members' degrees. Throws unknown_vertex or argument_error.
template <indexed_graph G>
excerpt excerpt_of(const G& graph, const vertex_names& names, const cover& communities,
                   const seed_set<vertex>& seeds = {}, const excerpt_options& options = {}) {
  detail::require(names.size() == kith::vertex_count(graph), "the number of names",
                  "that of the vertices", names.size());
  std::vector<vertex> chosen = detail::members_in_turn(communities, seeds.vertices());
  detail::require_members_below({chosen}, names.size());
  const seed_set<vertex> members(chosen);
  chosen.resize(std::min(chosen.size(), options.max_members));
  const std::vector<vertex> fringe = detail::fringe_of(graph, chosen, members);
  const auto shown = std::span(fringe).first(
      std::min(fringe.size(), options.max_fringe.value_or(15 + chosen.size() / 4)));
  excerpt part{.members_left_out = members.size() - chosen.size(),
               .fringe_left_out = fringe.size() - shown.size()};
  chosen.insert(chosen.end(), shown.begin(), shown.end());

  std::ranges::sort(chosen);
  part.graph = detail::copy_induced(graph, {chosen.begin(), chosen.end()},
                                    detail::edge_weights::use, thread_workspace())
                   .graph;
  detail::name_list kept;
  for (const vertex v : chosen) kept.push_back(names[v]);
  part.names = vertex_names(std::move(kept), names.are_numeric());
  const auto renumbered = [&](const std::vector<vertex>& vertices) {
    std::vector<vertex> numbers;
    for (const vertex v : vertices) {
      const auto found = std::ranges::lower_bound(chosen, v);
      if (found != chosen.end() && *found == v)
        numbers.push_back(static_cast<vertex>(found - chosen.begin()));
    }
    detail::sort_distinct(numbers);
    return numbers;
  };
  part.seeds = renumbered(seeds.vertices());
  for (const auto& each : communities) part.communities.push_back(renumbered(each));
  part.originals = std::move(chosen);
  return part;
}

KITH_PREBUILT(excerpt_of<csr_graph>);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/report/detail/excerpt.ipp>
#endif
