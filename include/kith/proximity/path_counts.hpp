// The number of non-backtracking paths of each length from one vertex, by the recurrence in
// Danisch, Guillaume and Le Grand, "Learning a proximity measure to complete a community":
//
//   X0 = the source,  X1 = A X0,  X2 = A X1 - D X0,  Xl = A X(l-1) - (D - I) X(l-2).
//
// Weights play no part. Counts are doubles, exact up to 2^53.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <Eigen/Core>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/require.hpp>
#include <kith/graph/seeds.hpp>
#include <kith/proximity/detail/frontier.hpp>
#include <kith/proximity/detail/slot_columns.hpp>

namespace kith {

struct path_options {
  int length = 3;             ///< The longest path, from 1 to 16.
  bool backtracking = false;  ///< Count every walk, as the Katz index does.
};

template <vertex_like V>
struct path_counts {
  std::vector<V> vertices{};  ///< All within `length` of the source, in no set order.
  Eigen::MatrixXd counts{};   ///< A row for each of those, a column for each length from 0.
};

inline void validate(const path_options& options) {
  // Past this, the product of two seeds' counts could overflow.
  constexpr int longest_path = 16;
  detail::require_between("length", options.length, 1, longest_path);
}

namespace detail {

/// How many of the walks that reach a vertex at `level` turned back, for each path that was there
/// two levels before.
inline double backtracks(std::size_t degree, int level) {
  return static_cast<double>(degree) - (level == 2 ? 0 : 1);
}

/// Counts the paths from the vertex in slot `source`. It keeps every level, so it can go on to
/// longer paths later. The graph and the frontier must outlive it.
template <local_graph G>
class path_counter {
 public:
  path_counter(const G& graph, frontier<G>& reached, slot source, bool backtracking,
               workspace& space)
      : graph_(&graph), reached_(&reached), levels_(space), backtracking_(backtracking) {
    if (levels_->empty()) levels_->emplace_back();
    levels_->front().assign(source + 1, 0);
    levels_->front()[source] = 1;
  }

  /// The table has a row for each slot. Precondition: no earlier call had a greater length.
  path_counts<vertex_t<G>> up_to(int length) {
    auto& levels = *levels_;
    if (std::ssize(levels) <= length) levels.resize(length + 1);
    while (counted_ < length) count_level(++counted_);
    return {{reached_->vertices().begin(), reached_->vertices().end()},
            as_columns(std::span(levels).first(length + 1), reached_->size())};
  }

 private:
  void count_level(int level) {
    const G& graph = *graph_;
    frontier<G>& reached = *reached_;
    auto& levels = *levels_;
    std::vector<double>& counts = levels[level];
    reached.spread(levels[level - 1], counts, edge_weights::ignore);
    if (level < 2 || backtracking_) return;
    const std::vector<double>& earlier = levels[level - 2];
    for (slot s = 0; s < earlier.size(); ++s) {
      if (earlier[s] == 0) continue;
      const double turned = backtracks(kith::degree(graph, reached.vertices()[s]), level);
      counts[s] = std::max(0.0, counts[s] - turned * earlier[s]);
    }
  }

  const G* graph_;
  frontier<G>* reached_;
  lease<std::vector<std::vector<double>>> levels_;
  bool backtracking_;
  int counted_ = 0;
};

/// Counts from the vertex in slot `source`. The table has a row for each slot.
template <local_graph G>
path_counts<vertex_t<G>> count_paths_on(const G& graph, frontier<G>& reached, slot source,
                                        const path_options& options, workspace& space) {
  return path_counter<G>(graph, reached, source, options.backtracking, space).up_to(options.length);
}

}  // namespace detail

/// O(length x the degrees of the vertices within length - 1).
/// Throws argument_error or unknown_vertex.
template <local_graph G>
path_counts<vertex_t<G>> count_paths(const G& graph, const vertex_of<G>& source,
                                     const path_options& options = {},
                                     workspace& space = thread_workspace()) {
  validate(options);
  const vertex_t<G>& start = source;
  detail::require_vertex(graph, start);
  detail::frontier<G> reached(graph, {&start, 1}, space);
  return detail::count_paths_on(graph, reached, 0, options, space);
}

KITH_PREBUILT(count_paths<csr_graph>);

}  // namespace kith
