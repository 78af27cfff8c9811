// Accounts that merely follow a circle give it all their ties, so by any weights they look like its
// most loyal members. Only the directions show that nobody in the circle points back.
//
// The *core* of a set is what the seeds reach within it along the arcs. A *follower* is outside the
// core, and reaches it. Where arcs are seldom returned, as with citations, that says nothing
// against a vertex. So a set has followers only if most ties of its core are mutual.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <kith/graph/csr_graph.hpp>
#include <kith/graph/detail/slot_map.hpp>
#include <kith/graph/directed.hpp>

namespace kith::detail {

/// Marks all that the marked vertices reach.
inline void mark_reached(const std::vector<std::vector<slot>>& rows, std::vector<bool>& is_marked) {
  std::vector<slot> pending;
  for (slot s = 0; s < rows.size(); ++s) {
    if (is_marked[s]) pending.push_back(s);
  }
  for (std::size_t i = 0; i < pending.size(); ++i) {
    for (const slot s : rows[pending[i]]) {
      if (!is_marked[s]) pending.push_back(s);
      is_marked[s] = true;
    }
  }
}

/// Says for each of `members` whether it is a follower. The first `seeds` of them are the seeds.
/// With a `least_density`, that share of the core's pairs must be mutual, and all others are
/// marked.
template <local_graph G>
std::vector<bool> followers_among(const G& graph, std::span<const vertex_t<G>> members,
                                  std::size_t seeds, double least_density, workspace& space) {
  auto slots = make_slot_map(graph, space);
  for (const auto& v : members) slots.insert(v);
  std::vector<std::vector<slot>> targets(members.size());
  std::vector<std::vector<slot>> sources(members.size());  // Each row ascends.
  for (slot s = 0; s < members.size(); ++s) {
    for (const auto& arc : arcs_from(graph, members[s], arc_rule::follow)) {
      const slot target = slots.find(arc.first);
      if (target == no_slot) continue;
      targets[s].push_back(target);
      sources[target].push_back(s);
    }
  }
  std::vector<bool> is_core(members.size());
  std::fill_n(is_core.begin(), std::min(seeds, members.size()), true);
  mark_reached(targets, is_core);

  std::size_t mutual_arcs = 0;
  std::size_t one_way = 0;
  for (slot s = 0; s < members.size(); ++s) {
    if (!is_core[s]) continue;
    for (const slot target : targets[s])
      ++(std::ranges::binary_search(sources[s], target) ? mutual_arcs : one_way);
  }
  std::vector<bool> follows = is_core;
  // A single mutual pair, such as two papers that cite each other, is no circle.
  if (mutual_arcs / 2 > one_way + 1 &&
      static_cast<double>(mutual_arcs) >=
          2 * least_density * pairs_among(std::ranges::count(is_core, true)))
    mark_reached(sources, follows);
  if (least_density > 0 && follows != is_core) follows.assign(members.size(), true);
  for (slot s = 0; s < members.size(); ++s) follows[s] = follows[s] && !is_core[s];
  return follows;
}

}  // namespace kith::detail
