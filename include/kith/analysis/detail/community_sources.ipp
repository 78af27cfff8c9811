// The definitions for <kith/analysis/community_sources.hpp>.
#pragma once

#include <algorithm>
#include <utility>

#include <kith/analysis/community_sources.hpp>
#include <kith/analysis/random_communities.hpp>
#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/random.hpp>
#include <kith/graph/components.hpp>

namespace kith {

KITH_INLINE community_source source_of(std::string name, grouping method) {
  return {std::move(name), std::move(method)};
}

KITH_INLINE community_source source_of(std::string name, cover communities) {
  return {std::move(name),
          [all = std::move(communities)](const csr_graph& /*graph*/,
                                         const source_context& /*context*/) { return all; }};
}

KITH_INLINE community_source source_from_seeds(
    std::string name,
    std::function<std::vector<vertex>(const csr_graph&, const growth_request&)> method) {
  return {std::move(name),
          [grow = std::move(method)](const csr_graph& graph, const source_context& context) {
            // Only a vertex whose component is large enough can start.
            cover parts = cover_of(connected_components(graph, context.space));
            sort_cover(parts);
            std::vector<vertex> starts;
            std::vector<std::size_t> room;
            for (const auto& members : parts) {
              starts.insert(starts.end(), members.begin(), members.end());
              room.resize(starts.size(), members.size());
            }
            cover found(context.wanted + context.wanted / 2);
            detail::parallel_for(found.size(), context.run, [&](std::size_t i) {
              detail::quick_random random(
                  detail::mix_hash(detail::mix_hash(0, context.random_seed), i));
              const std::size_t size = context.sizes[random.below(context.sizes.size())];
              const auto able = std::ranges::upper_bound(room, size, std::greater{}) - room.begin();
              if (able > 0)
                found[i] = grow(
                    graph, {starts[random.below(able)], size, random.below(~std::uint64_t{0})});
            });
            return found;
          }};
}

KITH_INLINE std::vector<community_source> standard_sources() {
  const auto grown = [](const char* name, random_growth rule) {
    return source_from_seeds(name, [rule](const csr_graph& graph, const growth_request& request) {
      auto members =
          grow_at_random(graph, request.start, {rule, request.size, request.random_seed});
      return members.size() == request.size ? members : std::vector<vertex>();
    });
  };
  return {grown("breadth-first", random_growth::breadth_first),
          grown("walk", random_growth::walk),
          grown("walk-restart", random_growth::walk_with_restart),
          grown("alpha-beta", random_growth::alpha_beta),
          source_of("infomap", by_infomap()),
          source_of("link-communities", by_link_communities()),
          source_of("louvain", by_louvain()),
          source_of("cnm", by_clauset_newman_moore()),
          source_of("mcl", by_markov_clustering())};
}

}  // namespace kith
