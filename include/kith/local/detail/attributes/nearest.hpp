// Finds each point's nearest neighbours without comparing all pairs. Several trees each halve the
// points along random directions, and only the points of one leaf are compared (Dasgupta and
// Freund, "Random projection trees and low dimensional manifolds"). A neighbour that is missed is
// replaced by one that is nearly as close, which does a community no harm.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/random.hpp>
#include <kith/core/parallel.hpp>
#include <kith/local/detail/attributes/embedding.hpp>

namespace kith::detail {

using placed_vertex = std::pair<float, vertex>;
inline constexpr std::size_t largest_leaf = 128;

/// Calls visit(range) for the ranges of a tree, each before its halves.
template <std::invocable<std::span<placed_vertex>> Visit>
void for_each_range(std::span<placed_vertex> range, const Visit& visit) {
  visit(range);
  if (range.size() <= largest_leaf) return;
  for_each_range(range.first(range.size() / 2), visit);
  for_each_range(range.subspan(range.size() / 2), visit);
}

/// The direction is that between two of the range's points. They are chosen by a hash, because the
/// order within a range varies with the standard library.
inline void halve(std::span<placed_vertex> range, const point_list& points, std::uint64_t seed) {
  const auto [from, to] = std::ranges::minmax(
      range, {}, [&](const placed_vertex& each) { return split_mix(seed + each.second)(); });
  const attribute_point direction = points[to.second] - points[from.second];
  for (auto& [place, v] : range) place = points[v].dot(direction);
  std::nth_element(range.begin(), range.begin() + std::ssize(range) / 2, range.end());
}

/// Keeps the closest, which have the lowest keys, in ascending order.
inline void offer_neighbor(std::span<placed_vertex> best, const placed_vertex& offered) {
  if (offered >= best.back() ||
      std::ranges::find(best, offered.second, &placed_vertex::second) != best.end())
    return;
  best.back() = offered;
  std::rotate(std::upper_bound(best.begin(), best.end() - 1, offered), best.end() - 1, best.end());
}

/// `best` has `count` places for each point.
inline void compare_all(std::span<const placed_vertex> leaf, const point_list& points,
                        std::span<placed_vertex> best, std::size_t count) {
  const auto best_of = [&](vertex v) { return best.subspan(v * count, count); };
  for (std::size_t i = 0; i < leaf.size(); ++i) {
    const vertex u = leaf[i].second;
    for (const auto& [place, v] : leaf.first(i)) {
      const float key = -points[u].dot(points[v]);
      if (key <= best_of(u).back().first) offer_neighbor(best_of(u), {key, v});
      if (key <= best_of(v).back().first) offer_neighbor(best_of(v), {key, u});
    }
  }
}

/// Returns `count` neighbours for each point, the closest first, with no_vertex where there are too
/// few. Precondition: `count` is positive. A point has the length 1, or else is 0 and is left out.
inline std::vector<vertex> nearest_points(const point_list& points, std::size_t count,
                                          const run_options& run) {
  constexpr std::size_t tree_count = 12;
  std::vector<std::vector<placed_vertex>> trees(tree_count);
  parallel_for(tree_count, run, [&](std::size_t tree) {
    trees[tree].reserve(points.size());
    for (vertex v = 0; v < points.size(); ++v) {
      if (!points[v].isZero()) trees[tree].emplace_back(0, v);
    }
    split_mix seeds(tree);
    for_each_range(trees[tree], [&](std::span<placed_vertex> range) {
      if (range.size() > largest_leaf) halve(range, points, seeds());
    });
  });
  std::vector<placed_vertex> best(points.size() * count, {2.0F, no_vertex});
  for (std::vector<placed_vertex>& tree : trees) {
    std::vector<std::span<placed_vertex>> leaves;
    for_each_range(tree, [&](std::span<placed_vertex> range) {
      if (range.size() <= largest_leaf) leaves.push_back(range);
    });
    parallel_for(leaves.size(), run,
                 [&](std::size_t i) { compare_all(leaves[i], points, best, count); });
  }
  std::vector<vertex> nearest(best.size());
  std::ranges::transform(best, nearest.begin(), &placed_vertex::second);
  return nearest;
}

}  // namespace kith::detail
