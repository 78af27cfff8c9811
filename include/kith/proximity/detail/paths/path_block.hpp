// Counts the paths from sixteen sources at once, by the recurrence of
// <kith/proximity/path_counts.hpp>.
//
// Each level is one product of the adjacency matrix and a block with one column per source. That
// reads the whole graph, so it pays only when each source reaches much of it. The block has one
// short row of numbers per vertex, so each edge that is read serves many sources at once, in vector
// registers.
//
// The rows that the edges ask for are scattered over memory. The neighbours of a run of vertices
// are therefore first copied into one flat list. That lets the loads be requested well ahead on any
// kind of graph.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/lanes.hpp>
#include <kith/core/detail/memory.hpp>
#include <kith/core/parallel.hpp>
#include <kith/graph/csr_graph.hpp>
#include <kith/graph/workspace.hpp>
#include <kith/proximity/path_counts.hpp>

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

/// Takes 129 bytes for each vertex and level, less the rows that stay zero and are never written.
class path_block {
 public:
  /// Precondition: at most block_width sources.
  template <indexed_graph G>
  void count(const G& graph, std::span<const vertex_t<G>> sources, const path_options& options,
             int threads, workspace& space) {
    vertex_count_ = kith::vertex_count(graph);
    levels_ = options.length + 1;
    counts_.make_room(levels_ * vertex_count_ * block_width);
    is_live_.resize(levels_ * vertex_count_);

    std::fill_n(is_live_.begin(), vertex_count_, 0);
    for (const auto v : sources)
      std::fill_n(counts_at(0) + static_cast<std::size_t>(v) * block_width, block_width, 0);
    for (std::size_t lane = 0; lane < sources.size(); ++lane) {
      counts_at(0)[static_cast<std::size_t>(sources[lane]) * block_width + lane] = 1;
      is_live_[sources[lane]] = 1;
    }
    for (int level = 1; level < levels_; ++level) {
      advance(graph, level, level >= 2 && !options.backtracking, threads, space);
    }
  }

  [[nodiscard]] double at(int level, std::size_t v, std::size_t lane) const {
    const std::size_t row = level * vertex_count_ + v;
    return is_live_[row] != 0 ? counts_.data()[row * block_width + lane] : 0;
  }

  /// One source's table: the rows of `first`, then every other vertex that it reaches.
  /// Precondition: `first` ascends.
  template <std::integral V>
  [[nodiscard]] path_counts<V> table(std::size_t lane, std::span<const V> first) const {
    path_counts<V> table{{first.begin(), first.end()}};
    auto next_listed = first.begin();
    for (std::size_t v = 0; v < vertex_count_; ++v) {
      if (next_listed != first.end() && std::cmp_equal(*next_listed, v)) {
        ++next_listed;
      } else if (is_reached(v, lane)) {
        table.vertices.push_back(static_cast<V>(v));
      }
    }
    table.counts.resize(std::ssize(table.vertices), levels_);
    for (int level = 0; level < levels_; ++level) {
      std::ranges::transform(table.vertices, table.counts.col(level).data(),
                             [&](V v) { return at(level, v, lane); });
    }
    return table;
  }

 private:
  static constexpr std::size_t cache_bytes = std::size_t{16} << 20U;

  [[nodiscard]] double* counts_at(int level) const {
    return counts_.data() + level * vertex_count_ * block_width;
  }

  [[nodiscard]] bool is_reached(std::size_t v, std::size_t lane) const {
    for (int level = levels_ - 1; level >= 0; --level) {
      if (at(level, v, lane) != 0) return true;
    }
    return false;
  }

  template <indexed_graph G>
  void advance(const G& graph, int level, bool remove_backtracks, int threads, workspace& space) {
    double* counts = counts_at(level);
    const double* last = counts_at(level - 1);
    const double* earlier = counts_at(std::max(level - 2, 0));
    std::uint8_t* is_live = is_live_.data() + level * vertex_count_;
    const std::uint8_t* earlier_is_live = is_live_.data() + std::max(level - 2, 0) * vertex_count_;

    // A large level is not read again until it has left the cache, so it is written past it.
    const bool streams = vertex_count_ * block_width * sizeof(double) > cache_bytes;
    const auto finish = [=, &graph]<int Bytes>(std::size_t v, block_row<Bytes>& sum) {
      using row = block_row<Bytes>;
      if (remove_backtracks && earlier_is_live[v] != 0) {
        const double turned = backtracks(kith::degree(graph, static_cast<vertex_t<G>>(v)), level);
        sum -= row(turned) * row::load(earlier + v * block_width);
        sum.raise_to(row());
      }
      const bool is_zero = sum.are_all_zero();
      is_live[v] = is_zero ? 0 : 1;
      if (!is_zero)
        streams ? sum.stream(counts + v * block_width) : sum.store(counts + v * block_width);
    };
    for_each_neighbor_sum(graph, last, is_live - vertex_count_, threads, space, finish);
  }

  lazy_array<double> counts_;          // By level, then vertex, then source.
  std::vector<std::uint8_t> is_live_;  // 0 where a row is all zeros, whatever counts_ holds.
  std::size_t vertex_count_ = 0;
  int levels_ = 0;
};

}  // namespace kith::detail
