/// @file
/// Charts of what a method computed: its scores, its walk embedding, and its AUC over alpha and
/// beta. Each function returns a figure for write_svg or write_html.
#pragma once

#include <kith/graph/names.hpp>
#include <kith/local/walkscan.hpp>
#include <kith/proximity/auc_map.hpp>
#include <kith/report/svg.hpp>

namespace kith {

/// Plots score against rank, on logarithmic axes. A steep drop suggests the end of a community.
///
/// Members are coloured and seeds have a ring. If k of the plotted vertices are members, a dashed
/// line marks the cut after rank k. Scores that are not positive and finite are left out.
///
/// @pre The scores are in descending order.
/// @throws unknown_vertex if a plotted vertex has no name.
/// @complexity Linear in the number of scores, with a binary search of the members for each.
figure draw_score_curve(ranking<vertex> scores, const vertex_names& names,
                        const seed_set<vertex>& members = {}, const seed_set<vertex>& seeds = {});

/// Plots each vertex's probability after two steps of the walk against that after one step.
///
/// The colours are WalkSCAN's clusters. Only the first 5,000 vertices of the embedding are plotted.
///
/// @throws unknown_vertex if a plotted vertex has no name.
/// @complexity O(r log r) for the r vertices that the walk reached.
figure draw_embedding(const walk_embedding<vertex>& embedding,
                      const walkscan_result<vertex>& clusters, const vertex_names& names);

/// Draws the result of map_auc as a heat map, and marks the best pairs of alpha and beta.
///
/// @throws argument_error unless the map has at least two alphas and two betas, or
/// std::out_of_range if it lacks the AUC of a pair.
/// @complexity Linear in the number of pairs.
figure draw_auc_map(const auc_map& map);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/report/detail/method_figures.ipp>
#endif
