// The definitions for <kith/analysis/random_communities.hpp>.
#pragma once

#include <algorithm>
#include <utility>

#include <kith/analysis/random_communities.hpp>
#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/random.hpp>
#include <kith/core/detail/require.hpp>
#include <kith/core/detail/tally.hpp>
#include <kith/graph/seeds.hpp>

namespace kith {
namespace detail {

class random_grower {
 public:
  std::vector<vertex> grow(const csr_graph& graph, vertex start, std::size_t size,
                           random_growth rule, std::uint64_t seed) {
    graph_ = &graph;
    random_ = quick_random(seed);
    seen_.reset(graph.vertex_count());
    seen_.add(start, 1);
    const bool walks = rule == random_growth::walk || rule == random_growth::walk_with_restart;
    std::vector<vertex> members =
        walks ? walk(start, size, rule == random_growth::walk ? 0 : 0.15) : spread(size);
    if (rule == random_growth::alpha_beta) swap_members(members);
    sort_distinct(members);
    return members;
  }

 private:
  std::vector<vertex> spread(std::size_t size) {
    std::size_t layer = 0;
    while (seen_.keys().size() < size && layer < seen_.keys().size()) {
      const auto last_layer = seen_.keys().subspan(layer);
      layer += last_layer.size();
      for (const vertex v : last_layer) {
        for (const vertex u : graph_->neighbors(v)) seen_.add(u, 1);
      }
    }
    auto newest = seen_.keys().subspan(layer);
    random_.shuffle(newest);
    const auto kept = seen_.keys().first(std::min(size, seen_.keys().size()));
    return {kept.begin(), kept.end()};
  }

  std::vector<vertex> walk(vertex start, std::size_t size, double restart) {
    vertex at = start;
    for (std::size_t step = 0;
         step < 1000 * size && seen_.keys().size() < size && graph_->degree(start) > 0; ++step) {
      at = random_.fraction() < restart ? start
                                        : graph_->neighbors(at)[random_.below(graph_->degree(at))];
      seen_.add(at, 1);
    }
    return {seen_.keys().begin(), seen_.keys().end()};
  }

  /// Swaps may go round in circles, so there are at most twice as many as members.
  void swap_members(std::vector<vertex>& members) {
    // A vertex's count is one more than its inner edges, since a tally holds no zero.
    seen_.clear();
    std::vector<vertex> outside;
    const auto count_edges = [&](vertex v, int change) {
      for (const vertex u : graph_->neighbors(v)) {
        if (seen_[u] == 0) seen_.add(outside.emplace_back(u), 1);
        seen_.add(u, change);
      }
    };
    for (const vertex v : members) seen_.add(v, 1);
    for (const vertex v : members) count_edges(v, 1);
    const auto inner = [this](vertex v) { return seen_[v]; };
    for (std::size_t swaps = 0; swaps < 2 * members.size() && !outside.empty(); ++swaps) {
      vertex& weakest = *std::ranges::min_element(members, {}, inner);
      if (inner(std::ranges::max(outside, {}, inner)) <= inner(weakest)) return;
      count_edges(weakest, -1);
      std::swap(weakest, *std::ranges::max_element(outside, {}, inner));
      count_edges(weakest, 1);
    }
  }

  const csr_graph* graph_ = nullptr;
  quick_random random_{0};
  tally<int> seen_;
};

}  // namespace detail

KITH_INLINE std::vector<vertex> grow_at_random(const csr_graph& graph, vertex start,
                                               const random_growth_options& options,
                                               workspace& space) {
  detail::require_vertex(graph, start);
  detail::require_between<std::size_t>("size", options.size, 1, 1'000'000);
  return detail::lease<detail::random_grower>(space)->grow(graph, start, options.size, options.rule,
                                                           options.random_seed);
}

}  // namespace kith
