// What a method saw: its score curve, its walk embedding, and its AUC over alpha and beta.
#pragma once

#include <kith/graph/names.hpp>
#include <kith/local/walkscan.hpp>
#include <kith/proximity/auc_map.hpp>
#include <kith/report/svg.hpp>

namespace kith {

/// Score against rank, both logarithmic, cut after as many as the ranking has of the members.
/// Throws unknown_vertex.
figure draw_score_curve(ranking<vertex> scores, const vertex_names& names,
                        const seed_set<vertex>& members = {}, const seed_set<vertex>& seeds = {});

/// The first two steps of the walk, coloured by WalkSCAN's clusters.
/// Throws unknown_vertex.
figure draw_embedding(const walk_embedding<vertex>& embedding,
                      const walkscan_result<vertex>& clusters, const vertex_names& names);

figure draw_auc_map(const auc_map& map);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/report/detail/method_figures.ipp>
#endif
