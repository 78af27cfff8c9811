// Projects a two-sided graph onto one side: each vertex of that side is joined to the few vertices
// whose neighbours are most like its own. The default method then runs on this nearest-neighbour
// graph. It does poorly on the two-sided graph itself, which has no triangles, and in which the
// vertices nearest to the seeds are nearly all on the wrong side.
#pragma once

#include <algorithm>
#include <cstddef>
#include <tuple>
#include <utility>
#include <vector>

#include <kith/graph/detail/subgraph.hpp>
#include <kith/local/detail/find/evidence/evidence.hpp>
#include <kith/proximity/push.hpp>

namespace kith::detail {

/// Returns the projection of a side that has `side_size` vertices. `shared` has one row per vertex
/// of the other side, which lists its neighbours on this side.
csr_graph join_most_alike(std::size_t side_size, const csr_arrays& shared);

/// Guesses whether `side` is the seeds' side of a two-sided graph. It is if it holds no neighbour
/// of a seed, but holds most of a sample of the vertices that are two steps away.
template <local_graph G>
bool is_side_of(const G& graph, const seeds_of<G>& seeds, const seeds_of<G>& side) {
  // Only a majority has to be told from a minority, for which a small sample is enough.
  constexpr std::size_t most_sampled = 64;
  std::vector<vertex_t<G>> across;
  for (const auto& seed : seeds.vertices())
    for_each_neighbor(graph, seed, [&](const vertex_t<G>& u) { across.push_back(u); });
  sort_distinct(across);
  if (std::ranges::any_of(across, [&](const auto& u) { return side.contains(u); })) return false;
  std::size_t inside = 0;
  std::size_t outside = 0;
  const std::size_t count = std::min(across.size(), most_sampled);
  for (std::size_t i = 0; i < count; ++i) {
    for_each_neighbor(graph, across[spread_position(i, count, across.size())],
                      [&](const vertex_t<G>& u) {
                        if (!seeds.contains(u)) ++(side.contains(u) ? inside : outside);
                      });
  }
  return inside > outside;
}

/// Returns all of `side` if it has at most `count` vertices. Otherwise it returns the `count` that
/// have the highest personalised PageRank divided by degree, or fewer if the seeds reach fewer.
template <local_graph G>
std::vector<vertex_t<G>> nearest_on_side(const G& graph, const seeds_of<G>& seeds,
                                         const seeds_of<G>& side, std::size_t count,
                                         workspace& space) {
  if (side.vertices().size() <= count) return side.vertices();
  // A walk needs two steps to return to the side, so it goes on for longer than with the usual
  // 0.85.
  constexpr double damping = 0.9;
  // The tolerance is halved from a coarse start until enough vertices are reached. The finest one
  // only makes sure that the loop ends.
  constexpr double first_tolerance = 0x1p-10;
  constexpr double finest_tolerance = 1e-13;
  // The scores are poor at the rim of a push, so it reaches this many times the vertices needed.
  constexpr std::size_t surplus = 2;
  // This is added to each degree, so that a vertex does not come first just for having one edge.
  constexpr double degree_smoothing = 2;
  pusher<G> push(graph, seeds, damping, space);
  const auto is_on_side = [&](const vertex_t<G>& v) { return side.contains(v); };
  for (double tolerance = first_tolerance; tolerance > finest_tolerance; tolerance /= 2) {
    push.refine(tolerance);
    const auto reached =
        static_cast<std::size_t>(std::ranges::count_if(push.vertices(), is_on_side));
    if (reached >= surplus * count || push.pushed_count() == push.vertices().size()) break;
  }
  detail::prefetch(graph, push.vertices());
  ranking<vertex_t<G>> ranked;
  for (slot s = 0; s < push.vertices().size(); ++s) {
    if (is_on_side(push.vertices()[s]))
      ranked.push_back(
          {push.vertices()[s], push.estimate(s) / (push.degree_at(s) + degree_smoothing)});
  }
  sort_ranking(ranked);
  std::vector<vertex_t<G>> nearest(std::min(count, ranked.size()));
  for (std::size_t i = 0; i < nearest.size(); ++i) nearest[i] = ranked[i].vertex;
  return nearest;
}

/// Returns the projection onto `vertices`. It reads their edges, and no others.
template <local_graph G>
subgraph<vertex_t<G>> project(const G& graph, std::vector<vertex_t<G>> vertices) {
  sort_distinct(vertices);
  detail::prefetch(graph, vertices);
  std::vector<std::tuple<vertex_t<G>, vertex, double>> edges;
  for (vertex i = 0; i < vertices.size(); ++i) {
    require_vertex(graph, vertices[i]);
    for_each_edge(graph, vertices[i], kith::has_weights(graph),
                  [&](const vertex_t<G>& u, double weight) { edges.emplace_back(u, i, weight); });
  }
  std::sort(edges.begin(), edges.end());
  csr_arrays shared{.offsets = {0}};
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const auto& [across, own, weight] = edges[i];
    shared.targets.push_back(own);
    shared.weights.push_back(weight);
    if (i + 1 == edges.size() || std::get<0>(edges[i + 1]) != across)
      shared.offsets.push_back(i + 1);
  }
  csr_graph joined = join_most_alike(vertices.size(), shared);
  return {std::move(vertices), std::move(joined)};
}

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/local/detail/find/steering/projection.ipp>
#endif
