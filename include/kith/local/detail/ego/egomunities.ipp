// The definitions for <kith/local/egomunities.hpp>.
#pragma once

#include <cstddef>
#include <numeric>
#include <tuple>

#include <kith/core/detail/sort_by_score.hpp>
#include <kith/local/egomunities.hpp>
#include <kith/local/growth_quality.hpp>

namespace kith::detail {

inline double cohesion(std::size_t size, double inside, double outbound) {
  if (inside == 0) return 0;
  const auto k = static_cast<double>(size);
  return inside / (k * (k - 1) * (k - 2) / 6) * inside / (inside + outbound);
}

/// Grows circles in the graph of the ego's neighbours. The ego is in every circle, unlisted, and
/// makes a triangle of every edge.
class circle_grower {
 public:
  explicit circle_grower(const csr_graph& friends)
      : friends_(&friends), counts_(friends.vertex_count()) {}

  /// The members in the order of joining, and their cohesion.
  ego_community<vertex> grow(vertex first) {
    for (const vertex v : std::exchange(touched_, {})) counts_[v] = {};
    inside_ = outbound_ = 0;
    std::vector<vertex> members;
    double now = 0;
    for (vertex next = first; next != no_slot;) {
      add(next);
      members.push_back(next);
      next = no_slot;
      const double before = now;
      for (const vertex v : touched_) {
        if (counts_[v].is_member) continue;
        const auto [inside, outbound] = triangles_with(v);
        const double here = cohesion(members.size() + 2, inside, outbound);
        if (!exceeds(here, before) || exceeds(now, here) || (!exceeds(here, now) && v > next))
          continue;
        next = v;
        now = here;
      }
    }
    return {.members = std::move(members), .strength = now};
  }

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

  void add(vertex v) {
    std::tie(inside_, outbound_) = triangles_with(v);
    touch(v);
    counts_[v].is_member = true;
    for (const vertex u : friends_->neighbors(v)) counts_[u].is_marked = true;
    for (const vertex u : friends_->neighbors(v)) {
      touch(u);
      if (counts_[u].is_member) continue;
      double third_inside = 1;  // The ego.
      double third_outside = 0;
      for (const vertex third : friends_->neighbors(u)) {
        if (counts_[third].is_marked) ++(counts_[third].is_member ? third_inside : third_outside);
      }
      counts_[u].with_two += third_inside;
      counts_[u].with_one += third_outside - third_inside;
    }
    for (const vertex u : friends_->neighbors(v)) counts_[u].is_marked = false;
  }

  const csr_graph* friends_;
  std::vector<triangle_counts> counts_;
  std::vector<vertex> touched_;
  double inside_ = 0;
  double outbound_ = 0;
};

KITH_INLINE std::vector<ego_community<vertex>> circles_among(const csr_graph& friends) {
  std::vector<vertex> order(friends.vertex_count());
  std::iota(order.begin(), order.end(), 0U);
  sort_by_score(order, [&](vertex v) { return friends.degree(v); });

  std::vector<ego_community<vertex>> circles;
  circle_grower grower(friends);
  std::vector<bool> is_held(order.size());
  for (const vertex first : order) {
    if (is_held[first] || friends.degree(first) == 0) continue;
    for (const vertex v : circles.emplace_back(grower.grow(first)).members) is_held[v] = true;
  }
  sort_by_score(circles, [](const auto& each) { return *each.strength; });
  return circles;
}

}  // namespace kith::detail
