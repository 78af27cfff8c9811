// The definitions for <kith/local/egomunities.hpp>.
#pragma once

#include <cstddef>
#include <tuple>

#include <kith/core/detail/linkage.hpp>
#include <kith/local/egomunities.hpp>
#include <kith/local/growth_quality.hpp>

namespace kith::detail {

inline double cohesion(std::size_t size, double inside, double outbound) {
  if (inside == 0) return 0;
  const auto k = static_cast<double>(size);
  return inside / (k * (k - 1) * (k - 2) / 6) * inside / (inside + outbound);
}

KITH_INLINE std::pair<std::vector<vertex>, double> circle_grower::grow(vertex first) {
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
  return {std::move(members), now};
}

inline void circle_grower::add(vertex v) {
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

}  // namespace kith::detail
