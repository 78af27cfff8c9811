// Blondel, Guillaume, Lambiotte and Lefebvre, "Fast unfolding of communities in large networks".
//
// After a first pass, only the vertices whose neighbours moved are visited again.
#pragma once

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include <kith/core/detail/require.hpp>
#include <kith/partition/detail/multilevel.hpp>

namespace kith {

struct louvain_options {
  double resolution = 1;  ///< Higher gives smaller communities.
  /// Stop at this level, where 1 is the finest. With 0, go to the top and then polish it.
  std::size_t level = 0;
  std::uint64_t random_seed = 1;
  run_options run{};
};

inline void validate(const louvain_options& options) {
  detail::require_positive("resolution", options.resolution);
  validate(options.run);
}

namespace detail {

/// Gains are in weight: modularity times half the graph's volume.
class modularity_objective {
 public:
  double resolution = 1;

  void reset(const rows_view& graph, std::span<const double> volumes,
             std::span<const std::uint32_t> labels) {
    volumes_.assign(graph.size(), 0);
    for (vertex v = 0; v < graph.size(); ++v) volumes_[labels[v]] += volumes[v];
    chance_ = resolution / std::accumulate(volumes.begin(), volumes.end(), 0.0);
  }

  void leave(const moving_node& node, std::uint32_t community, double /*tie*/) {
    volumes_[community] -= node.volume;
  }
  void join(const moving_node& node, std::uint32_t community, double /*tie*/) {
    volumes_[community] += node.volume;
  }

  [[nodiscard]] double gain(const moving_node& node, std::uint32_t community, double tie) const {
    return tie - node.volume * chance_ * volumes_[community];
  }
  [[nodiscard]] double noise(const moving_node& node) const {
    return 1e-12 * node.volume * (1 + resolution);
  }

 private:
  std::vector<double> volumes_;
  double chance_ = 0;
};

using louvain_search = multilevel<modularity_objective>;

/// Calls on_level() at each level up to the options'.
template <std::invocable OnLevel>
void climb_levels(louvain_search& search, const rows_view& graph, const louvain_options& options,
                  pulse& progress, const OnLevel& on_level) {
  validate(options);
  search.objective.resolution = options.resolution;
  search.start(graph, options.random_seed);
  for (std::size_t level = 1; search.climb(progress); ++level) {
    on_level();
    if (level == options.level) break;
  }
}

inline partition louvain(const rows_view& graph, const louvain_options& options, workspace& space) {
  return with_scratch<louvain_search>(graph, space, [&](louvain_search& search) {
    pulse progress(options.run);
    climb_levels(search, graph, options, progress, [] {});
    if (options.level == 0) {
      search.tune_parts(progress);
      search.tune_vertices(progress);
    }
    return search.communities();
  });
}

}  // namespace detail

/// A partition of high modularity, in about O(edges). Throws argument_error or cancelled.
template <indexed_graph G>
partition louvain(const G& graph, const louvain_options& options = {},
                  workspace& space = thread_workspace()) {
  return detail::louvain(detail::as_csr(graph), options, space);
}

/// Every level, finest first. Each merges communities of the one before. There is at least one.
template <indexed_graph G>
std::vector<partition> louvain_levels(const G& graph, const louvain_options& options = {},
                                      workspace& space = thread_workspace()) {
  const csr_graph& rows = detail::as_csr(graph);
  return detail::with_scratch<detail::louvain_search>(rows, space, [&](auto& search) {
    std::vector<partition> levels;
    detail::pulse progress(options.run);
    detail::climb_levels(search, rows, options, progress,
                         [&] { levels.push_back(search.communities()); });
    if (levels.empty()) levels.push_back(search.communities());
    return levels;
  });
}

}  // namespace kith
