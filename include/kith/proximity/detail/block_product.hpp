// The product of the adjacency matrix and a dense block: one short row of numbers a vertex, so that
// each edge that is read serves many sources, in vector registers.
//
// The rows that an edge asks for are scattered over memory. The neighbours of a run of vertices are
// therefore listed flat first, which lets the loads be requested well ahead on any kind of graph.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <vector>

#include <Eigen/Core>

#include <kith/core/detail/memory.hpp>
#include <kith/core/parallel.hpp>
#include <kith/graph/csr_graph.hpp>
#include <kith/graph/workspace.hpp>

namespace kith::detail {

inline constexpr int block_width = 16;

template <std::floating_point Real>
using block_row = Eigen::Array<Real, block_width, 1>;

/// Row v of a block that starts on a cache line.
template <std::floating_point Real>
auto row_of(Real* block, std::size_t v) {
  using row = block_row<std::remove_const_t<Real>>;
  return Eigen::Map<std::conditional_t<std::is_const_v<Real>, const row, row>, Eigen::Aligned64>(
      block + v * block_width);
}

/// The neighbours of a run of vertices, end to end.
struct flat_rows {
  static constexpr std::size_t look_ahead = 24;

  std::vector<vertex> targets;
  std::vector<std::size_t> ends;

  /// Keeps the neighbours u for which is_live[u] is 1.
  template <indexed_graph G>
  void list(const G& graph, std::size_t first, std::size_t last, const std::uint8_t* is_live) {
    ends.clear();
    std::size_t count = 0;
    for (std::size_t i = first; i < last; ++i) {
      const auto v = static_cast<vertex_t<G>>(i);
      const std::size_t room = count + kith::degree(graph, v) + look_ahead;
      if (room > targets.size()) targets.resize(2 * room);
      for_each_neighbor(graph, v, [&](vertex_t<G> u) {
        targets[count] = static_cast<vertex>(u);
        count += is_live[u];
      });
      ends.push_back(count);
    }
    std::fill_n(targets.begin() + static_cast<std::ptrdiff_t>(count), look_ahead, 0);
  }
};

/// Calls finish(v, sum) for every vertex, from several threads, where sum adds up the rows of
/// `block` at v's live neighbours. The rows of the others count as zeros, and are never read.
template <indexed_graph G, std::floating_point Real,
          std::invocable<std::size_t, block_row<Real>&> Finish>
void for_each_neighbor_sum(const G& graph, const Real* block, const std::uint8_t* is_live,
                           int threads, workspace& space, const Finish& finish) {
  constexpr std::size_t per_cache_line = 64 / sizeof(Real);
  const std::size_t n = kith::vertex_count(graph);
  const std::size_t run_length = std::clamp<std::size_t>(n / 64, 256, 8192);

  parallel_for((n + run_length - 1) / run_length, {.threads = threads}, [&](std::size_t run) {
    const std::size_t first = run * run_length;
    const lease<flat_rows> rows(space);
    rows->list(graph, first, std::min(first + run_length, n), is_live);

    const vertex* targets = rows->targets.data();
    std::size_t edge = 0;
    for (std::size_t i = 0; i < rows->ends.size(); ++i) {
      block_row<Real> sum = block_row<Real>::Zero();
      for (const std::size_t end = rows->ends[i]; edge < end; ++edge) {
        const Real* coming = row_of(block, targets[edge + flat_rows::look_ahead]).data();
        for (std::size_t at = 0; at < block_width; at += per_cache_line) {
          prefetch_memory(coming + at);
        }
        sum += row_of(block, targets[edge]);
      }
      finish(first + i, sum);
    }
  });
}

}  // namespace kith::detail
