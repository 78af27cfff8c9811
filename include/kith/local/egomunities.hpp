/// @file
/// Egomunities, which are circles within the neighbourhood of one vertex, the ego. The method is
/// from Friggeri, Chelius and Fleury, "Egomunities, exploring socially cohesive person-based
/// communities", as section 4.6.1 of Ngonmang's thesis gives it.
///
/// A circle grows for as long as some neighbour raises its cohesion. Cohesion counts triangles
/// instead of edges, so an edge that leaves the circle does no harm unless it is part of a
/// triangle. For a set of k vertices with I triangles inside, and O triangles that have exactly two
/// corners in it,
///
///     cohesion = I / C(k, 3) x I / (I + O).
///
/// The triangle counts of each neighbour are updated as members join, so the cohesion that a
/// neighbour would give takes constant time to find.
#pragma once

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/graph/detail/subgraph.hpp>

namespace kith {
namespace detail {

/// Grows circles in the graph of the ego's neighbours. The ego is in every circle, unlisted, and
/// makes a triangle of every edge.
class circle_grower {
 public:
  explicit circle_grower(const csr_graph& friends)
      : friends_(&friends), counts_(friends.vertex_count()) {}

  /// The members in the order of joining, and their cohesion.
  std::pair<std::vector<vertex>, double> grow(vertex first);

 private:
  /// A vertex's triangles by how many of their other corners are members.
  struct triangle_counts {
    double with_two = 0;
    // This leaves out its degree. At first, each of its edges makes one triangle with the ego.
    double with_one = 0;
    bool is_member = false;
    bool is_touched = false;
    bool is_marked = false;
  };

  [[nodiscard]] std::pair<double, double> triangles_with(vertex v) const {
    const triangle_counts& own = counts_[v];
    return {inside_ + own.with_two,
            outbound_ - own.with_two + own.with_one + friends_->strength(v)};
  }

  void touch(vertex v) {
    if (!std::exchange(counts_[v].is_touched, true)) touched_.push_back(v);
  }

  void add(vertex v);

  const csr_graph* friends_;
  std::vector<triangle_counts> counts_;
  std::vector<vertex> touched_;
  double inside_ = 0;
  double outbound_ = 0;
};

}  // namespace detail

/// Returns the circles of `ego`, with the highest cohesion first. A circle's `strength` is its
/// cohesion.
///
/// A circle is grown from each neighbour that is in no circle yet, starting with those that share
/// the most neighbours with the ego. A neighbour that shares none is in no circle. Circles may
/// overlap. It ignores the weights of edges.
/// @throws unknown_vertex if the ego is not in the graph.
/// @throws graph_error if it finds a fault in the edges that it reads.
/// @complexity It reads the edges of the ego's neighbours once. Each vertex that joins a circle
///   then costs at most O(the ego's degree + the edges among its neighbours).
template <local_graph G>
ego_communities<vertex_t<G>> egomunities(const G& graph, const vertex_of<G>& ego,
                                         workspace& space = thread_workspace()) {
  detail::require_vertex(graph, ego);
  const auto around = detail::copy_common_neighbors(graph, {ego}, space);
  std::vector<vertex> order(around.vertices.size());
  std::iota(order.begin(), order.end(), 0U);
  std::ranges::stable_sort(order, std::greater{}, [&](vertex v) { return around.graph.degree(v); });

  ego_communities<vertex_t<G>> all;
  detail::circle_grower grower(around.graph);
  std::vector<bool> is_held(order.size());
  for (const vertex first : order) {
    if (is_held[first] || around.graph.degree(first) == 0) continue;
    const auto [members, cohesion] = grower.grow(first);
    auto& circle = all.communities.emplace_back();
    circle.members.push_back(ego);
    circle.strength = cohesion;
    for (const vertex v : members) {
      is_held[v] = true;
      circle.members.push_back(around.vertices[v]);
    }
  }
  std::ranges::stable_sort(all.communities, std::greater{},
                           [](const auto& c) { return c.strength; });
  return all;
}

KITH_PREBUILT(egomunities<csr_graph>);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/local/detail/ego/egomunities.ipp>
#endif
