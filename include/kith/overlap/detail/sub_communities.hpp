// The first stage of Node Perception: each vertex splits its neighbours into groups. The
// neighbourhoods are independent, so threads take them in blocks, and the blocks are joined in
// order.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/tally.hpp>
#include <kith/graph/detail/inducer.hpp>
#include <kith/overlap/perception_options.hpp>
#include <kith/sets/detail/maximal_cliques.hpp>

namespace kith::detail {

/// The answer of a stage is checked, because the stage may be the user's own.
inline void require_groups_of(const csr_graph& graph, const cover& groups) {
  if (const std::size_t bound = vertex_bound(groups); bound > graph.vertex_count()) {
    throw argument_error("a stage of Node Perception named " + describe_vertex(bound - 1) +
                         " in a graph of " + to_text(graph.vertex_count()) + " vertices");
  }
}

/// Hubs have a degree above this. Vertices of one degree are all hubs, or none is.
inline std::size_t hub_threshold(const csr_graph& graph, double share) {
  const auto hubs = static_cast<std::size_t>(share * static_cast<double>(graph.vertex_count()));
  if (hubs == graph.vertex_count()) return 0;
  if (hubs == 0) return std::numeric_limits<std::size_t>::max();
  std::vector<std::size_t> degrees(graph.vertex_count());
  for (vertex v = 0; v < degrees.size(); ++v) degrees[v] = graph.degree(v);
  std::ranges::nth_element(degrees, degrees.begin() + static_cast<std::ptrdiff_t>(hubs),
                           std::greater{});
  return degrees[hubs];
}

class neighborhood_splitter {
 public:
  /// Appends the groups around `centre`, each with the centre added.
  void split_around(const csr_graph& graph, vertex centre, std::size_t max_two_step,
                    const grouping& split, const stage_context& context, cover& out) {
    const auto adjacent = graph.neighbors(centre);
    if (adjacent.empty()) return;
    const auto around =
        reach_two_steps(graph, centre, max_two_step) ? std::span<const vertex>(wider_) : adjacent;
    csr_arrays rows = take_rows(neighborhood_);
    inducer_.induce(graph, around, rows);
    neighborhood_ = csr_graph(std::move(rows));

    cover groups = split(neighborhood_, context);
    require_groups_of(neighborhood_, groups);
    for (auto& members : groups) {
      for (vertex& v : members) v = around[v];
      if (std::ranges::none_of(members,
                               [&](vertex v) { return std::ranges::binary_search(adjacent, v); }))
        continue;
      members.push_back(centre);
      sort_distinct(members);
      out.push_back(std::move(members));
    }
  }

 private:
  bool reach_two_steps(const csr_graph& graph, vertex centre, std::size_t most) {
    if (graph.degree(centre) > most) return false;
    seen_.reset(graph.vertex_count());
    seen_.add(centre, 1);
    for (const vertex u : graph.neighbors(centre)) {
      if (graph.degree(u) > most) return false;
      seen_.add(u, 1);
      for (const vertex v : graph.neighbors(u)) seen_.add(v, 1);
      if (seen_.keys().size() - 1 > most) return false;
    }
    wider_.assign(seen_.keys().begin() + 1, seen_.keys().end());
    std::sort(wider_.begin(), wider_.end());
    return true;
  }

  inducer inducer_;
  csr_graph neighborhood_;
  tally<std::uint32_t> seen_;
  std::vector<vertex> wider_;
};

inline void add_known_sub_communities(const csr_graph& graph, const cover& known, cover& out) {
  for (const auto& members : tidied(known)) {
    for (const vertex v : members) {
      std::vector<vertex> seen;
      intersect(graph.neighbors(v), members, seen);
      if (seen.empty()) continue;
      seen.insert(std::ranges::lower_bound(seen, v), v);
      out.push_back(std::move(seen));
    }
  }
}

/// In the order of their centres, then those from the options' own knowledge.
inline cover sub_communities(const csr_graph& graph, const perception_options& options,
                             const run_options& run, workspace& space) {
  require_members_below(options.extra, graph.vertex_count());
  require_members_below(options.known, graph.vertex_count());
  constexpr std::size_t block_size = 64;
  const std::size_t hub_degree = hub_threshold(graph, options.hub_share);
  std::vector<cover> blocks((graph.vertex_count() + block_size - 1) / block_size);
  std::atomic<std::size_t> members = 0;
  parallel_for(blocks.size(), run, [&](std::size_t block) {
    const lease<neighborhood_splitter> splitter(space);
    stage_context context{0, alone(run), space};
    const std::size_t last = std::min(graph.vertex_count(), (block + 1) * block_size);
    for (auto v = static_cast<vertex>(block * block_size); v < last; ++v) {
      context.random_seed = mix_hash(mix_hash(0, options.random_seed), v);
      const grouping& split = graph.degree(v) > hub_degree ? options.split_hubs : options.split;
      splitter->split_around(graph, v, options.max_two_step, split, context, blocks[block]);
    }
    std::size_t added = 0;
    for (const auto& each : blocks[block]) added += each.size();
    require_memory(run, 16.0 * static_cast<double>(members += added), "the sub-communities");
  });

  cover all;
  for (cover& block : blocks) {
    std::ranges::move(block, std::back_inserter(all));
    release_memory(block);
  }
  add_known_sub_communities(graph, options.known, all);
  std::ranges::move(tidied(options.extra), std::back_inserter(all));
  return all;
}

}  // namespace kith::detail
