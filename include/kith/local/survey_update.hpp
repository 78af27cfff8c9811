/// @file
/// Keeps a survey up to date while its graph changes, at a cost that follows the change.
///
/// Each changed vertex moves to its best place in the survey, and so may its neighbours, as in
/// Sahu's dynamic frontier. A part in which a quarter of the edges have changed is surveyed again.
/// Most updates are therefore quick, and a rare one costs as much as a new survey. An updated
/// survey is about as good as a new one, but is not the same, because it depends on the order of
/// the edits.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include <kith/graph/names.hpp>
#include <kith/graph/seeds.hpp>
#include <kith/local/survey.hpp>

namespace kith {

/// Stands in refresh_options::old_numbers for a vertex that the surveyed graph did not have.
inline constexpr vertex new_vertex = detail::no_vertex;

/// The options of refresh_survey(). By default, the vertices have kept their numbers.
struct refresh_options {
  /// For each vertex, the number that it had in the surveyed graph, or kith::new_vertex. Give it if
  /// the numbers have changed, as they do after `boost::remove_vertex`.
  std::vector<vertex> old_numbers{};

  /// The names of the vertices. The survey remembers them, also in its file, and the next refresh
  /// that has names matches the vertices by them.
  vertex_names names{};

  /// The threads, the progress callback and the memory limit.
  run_options run{};
};

namespace detail {

/// A graph of any type, as an update reads it.
struct changing_graph {
  std::size_t vertex_count;
  std::function<void(std::span<const vertex>)> prefetch;
  std::function<void(vertex, edge_row<vertex>&)> read;  ///< It appends the vertex's edges.
  std::function<csr_graph()> copy;
};

template <indexed_graph G>
changing_graph changing(const G& graph) {
  using V = vertex_t<G>;
  const auto announce = [&](std::span<const vertex> some) {
    if constexpr (prefetches<G>) detail::prefetch(graph, std::vector<V>(some.begin(), some.end()));
  };
  const auto read = [&](vertex number, edge_row<vertex>& row) {
    const auto v = static_cast<V>(number);
    // A vertex that a filter hides keeps its number, and has no edge.
    if (!may_contain(graph, v)) return;
    for_each_edge(graph, v, true,
                  [&](V u, double weight) { row.emplace_back(static_cast<vertex>(u), weight); });
  };
  return {kith::vertex_count(graph), announce, read, [&] { return csr_graph(as_csr(graph)); }};
}

/// If `changed` is known, no other row is read, so no other fingerprint is renewed. A store gives
/// lasting `ids` in the place of names; a survey without any had its numbers as ids.
void update_survey(graph_survey& survey, const changing_graph& graph,
                   const refresh_options& options, std::optional<std::vector<vertex>> changed = {},
                   std::span<const vertex> ids = {});

}  // namespace detail

/// Brings a survey up to date after some edits of its graph.
///
/// `changed` must hold both ends of every edge that was added, removed or given another weight. The
/// vertices must have kept their numbers, but some may have been added or removed at the end. An
/// empty survey becomes a new one. Copies of the survey do not change.
///
/// @throws argument_error if `run` is not valid.
/// @throws error for the reasons that survey_graph() gives. The survey is then empty.
/// @complexity Averaged over many updates, it follows the degrees of the changed vertices. If the
/// survey has a copy, as in a find_options that still exists, it is first copied in O(vertices).
template <indexed_graph G>
void update_survey(graph_survey& survey, const G& graph, const seed_set<vertex>& changed,
                   const run_options& run = {}) {
  detail::update_survey(survey, detail::changing(graph), {.run = run}, changed.vertices());
}

/// Does the same as update_survey(), but finds the changed vertices itself.
///
/// @throws argument_error if `old_numbers` or `names` is given and does not have one entry for each
/// vertex, or if `old_numbers` repeats a number or has one that the survey lacks.
/// @throws error for the reasons that survey_graph() gives. The survey is then empty.
/// @complexity It reads every edge once or twice, and then costs as much as update_survey().
template <indexed_graph G>
void refresh_survey(graph_survey& survey, const G& graph, const refresh_options& options = {}) {
  detail::update_survey(survey, detail::changing(graph), options);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/local/detail/find/survey/survey_update.ipp>
#endif
