// The definitions for <kith/predict/tracking.hpp>.
#pragma once

#include <kith/core/detail/linkage.hpp>
#include <kith/predict/tracking.hpp>

namespace kith {
namespace detail {

inline void add_events(const cover& before, const cover& after, std::size_t step,
                       const similarity_options& options, std::vector<community_event>& events) {
  cover both = before;
  both.insert(both.end(), after.begin(), after.end());
  const csr_graph alike = similarity_graph(both, options);
  std::vector<std::vector<std::size_t>> heirs(before.size());
  std::vector<std::vector<std::size_t>> parents(after.size());
  for (vertex i = 0; i < before.size(); ++i) {
    for (const vertex other : alike.neighbors(i)) {
      if (other < before.size()) continue;
      heirs[i].push_back(other - before.size());
      parents[other - before.size()].push_back(i);
    }
  }
  using enum community_change;
  for (std::size_t i = 0; i < heirs.size(); ++i) {
    if (heirs[i].size() != 1) {
      events.push_back({step, heirs[i].empty() ? death : split, {i}, heirs[i]});
    } else if (parents[heirs[i][0]].size() == 1) {
      events.push_back({step, continuation, {i}, heirs[i]});
    }
  }
  for (std::size_t j = 0; j < parents.size(); ++j) {
    if (parents[j].size() != 1)
      events.push_back({step, parents[j].empty() ? birth : merge, parents[j], {j}});
  }
}

}  // namespace detail

KITH_INLINE std::vector<community_event> track_communities(std::span<const cover> covers,
                                                           const similarity_options& options) {
  validate(options);
  std::vector<community_event> events;
  for (std::size_t step = 1; step < covers.size(); ++step)
    detail::add_events(covers[step - 1], covers[step], step, options, events);
  return events;
}

}  // namespace kith
