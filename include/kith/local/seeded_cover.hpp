/// @file
/// Divides a whole graph among groups of seeds that compete for its vertices.
///
/// Each group claims the vertices near it, and each vertex goes to the strongest claim. A claim
/// combines the confidence of the default method with the group's personalised PageRank. Both are
/// needed: the confidence shows where a community ends, but it is zero for most of the graph, and
/// there PageRank decides. A vertex that no group claims follows its neighbours.
///
/// PageRank is approximated by the push of Andersen, Chung and Lang, "Local graph partitioning
/// using PageRank vectors". The more groups there are, the sooner each push stops, so the pushes
/// together cost about the same for any number of groups.
#pragma once

#include <kith/core/parallel.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>
#include <kith/local/model.hpp>
#include <kith/local/survey.hpp>

namespace kith {

/// The rule by which seeded_cover() gives a vertex to a group.
enum class claim_rule {
  likeliest,  ///< The default method and PageRank decide. On average this is the most accurate.
  pagerank,   ///< The group with the largest personalised PageRank wins.
  nearest,    ///< The group whose seed is the fewest edges away wins.
};

/// The options of seeded_cover().
struct seeded_cover_options {
  /// How the groups compete for a vertex.
  claim_rule rule = claim_rule::likeliest;
  /// The model of the default method. Only claim_rule::likeliest uses it.
  community_model model{};
  /// A survey of this graph. Only claim_rule::likeliest uses it. If it is empty, that rule
  /// surveys the graph, however large the graph is.
  graph_survey survey{};
  /// The threads, the progress callback, and the limit on the memory of the survey.
  run_options run{};
};

namespace detail {

cover compete(const csr_graph& graph, const cover& seeds, const seeded_cover_options& options);

}  // namespace detail

/// Divides the graph among the groups in `seeds`. It uses the weights of the edges.
///
/// @return One community per group, in the same order, with its members in ascending order. A seed
/// stays in every group that lists it. Every other vertex is in exactly one community if a seed can
/// reach it, and otherwise in none.
/// @throws argument_error if there is no group, a group is empty, or an option is out of range.
/// @throws unknown_vertex if a seed is not in the graph.
/// @throws data_error if the survey belongs to another graph. It also throws what survey_graph()
/// throws.
/// @complexity A few dozen passes over the edges, or fewer for claim_rule::nearest. The rule
/// `likeliest` adds one call of find_community() per group, and a survey unless it is given one.
template <indexed_graph G>
cover seeded_cover(const G& graph, const cover& seeds, const seeded_cover_options& options = {}) {
  return detail::compete(detail::as_csr(graph), seeds, options);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/local/detail/find/steering/seeded_cover.ipp>
#endif
