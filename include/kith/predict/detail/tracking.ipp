// The definitions for <kith/predict/tracking.hpp>.
#pragma once

#include <algorithm>

#include <kith/core/detail/linkage.hpp>
#include <kith/predict/tracking.hpp>

namespace kith {
namespace detail {

inline void add_events(const cover& before, const cover& after, std::size_t step,
                       const similarity_options& options, std::vector<community_event>& events) {
  cover both = before;
  both.insert(both.end(), after.begin(), after.end());
  const csr_graph alike = similarity_graph(both, options);
  std::vector<std::vector<std::size_t>> successors(before.size());
  std::vector<std::vector<std::size_t>> predecessors(after.size());
  for (vertex i = 0; i < before.size(); ++i) {
    for (const vertex other : alike.neighbors(i)) {
      if (other < before.size()) continue;
      successors[i].push_back(other - before.size());
      predecessors[other - before.size()].push_back(i);
    }
  }
  using enum community_change;
  for (std::size_t i = 0; i < successors.size(); ++i) {
    if (successors[i].size() != 1) {
      events.push_back({step, successors[i].empty() ? death : split, {i}, successors[i]});
    } else if (predecessors[successors[i][0]].size() == 1) {
      events.push_back({step, continuation, {i}, successors[i]});
    }
  }
  for (std::size_t j = 0; j < predecessors.size(); ++j) {
    if (predecessors[j].size() != 1)
      events.push_back({step, predecessors[j].empty() ? birth : merge, predecessors[j], {j}});
  }
}

}  // namespace detail

KITH_INLINE std::vector<cover> covers_to_track(const timeline& series,
                                               const std::function<cover(const csr_graph&)>& find,
                                               std::size_t min_size) {
  if (!find) throw argument_error("the method that finds the communities is empty");
  detail::require_snapshots(series, 2);
  std::vector<cover> covers;
  for (const csr_graph& graph : series.snapshots) {
    cover& found = covers.emplace_back(find(graph));
    detail::require_members_below(found, graph.vertex_count());
    std::erase_if(found, [&](const std::vector<vertex>& members) {
      return members.size() < min_size ||
             std::ranges::all_of(members, [&](vertex v) { return graph.degree(v) == 0; });
    });
  }
  return covers;
}

KITH_INLINE std::vector<community_event> track_communities(std::span<const cover> covers,
                                                           const similarity_options& options) {
  validate(options);
  std::vector<community_event> events;
  for (std::size_t step = 1; step < covers.size(); ++step)
    detail::add_events(covers[step - 1], covers[step], step, options, events);
  return events;
}

}  // namespace kith
