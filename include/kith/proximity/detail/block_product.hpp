// The product of the adjacency matrix and a dense block. The block has one short row of numbers per
// vertex, so each edge that is read serves many sources at once, in vector registers.
//
// The rows that the edges ask for are scattered over memory. The neighbours of a run of vertices
// are therefore first copied into one flat list. That lets the loads be requested well ahead on any
// kind of graph.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <kith/core/detail/lanes.hpp>
#include <kith/core/detail/memory.hpp>
#include <kith/core/parallel.hpp>
#include <kith/graph/csr_graph.hpp>
#include <kith/graph/workspace.hpp>

namespace kith::detail {

inline constexpr int block_width = 16;

/// One vertex's numbers, in vector registers of this width.
template <int Bytes>
using block_row = lanes<double, block_width, Bytes>;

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
template <indexed_graph G, std::invocable<std::size_t, block_row<16>&> Finish>
void for_each_neighbor_sum(const G& graph, const double* block, const std::uint8_t* is_live,
                           int threads, workspace& space, const Finish& finish) {
  const std::size_t n = kith::vertex_count(graph);
  // Many runs keep the threads evenly busy. A short run wastes its look-ahead, and a long one
  // makes the flat list large.
  constexpr std::size_t runs_wanted = 64;
  constexpr std::size_t shortest_run = 256;
  constexpr std::size_t longest_run = 8192;
  const std::size_t run_length = std::clamp(n / runs_wanted, shortest_run, longest_run);
  parallel_for((n + run_length - 1) / run_length, {.threads = threads}, [&](std::size_t run) {
    const std::size_t first = run * run_length;
    const lease<flat_rows> rows(space);
    rows->list(graph, first, std::min(first + run_length, n), is_live);
    with_widest_vectors([&]<int Bytes>(vector_width<Bytes>) {
      const vertex* const targets = rows->targets.data();
      std::size_t edge = 0;
      std::size_t v = first;
      for (const std::size_t end : rows->ends) {
        block_row<Bytes> sum;
        for (; edge < end; ++edge) {
          const double* coming =
              block + std::size_t{targets[edge + flat_rows::look_ahead]} * block_width;
          prefetch_memory(coming);
          prefetch_memory(coming + block_width / 2);
          sum += block_row<Bytes>::load(block + std::size_t{targets[edge]} * block_width);
        }
        finish(v++, sum);
      }
    });
    finish_streaming();
  });
}

}  // namespace kith::detail
