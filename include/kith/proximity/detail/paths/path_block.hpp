// Counts the paths from sixteen sources at once, by the recurrence of
// <kith/proximity/path_counts.hpp>.
//
// Each level is one product of the adjacency matrix and a block with one column per source. That
// reads the whole graph, so it pays only when each source reaches much of it.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <kith/proximity/detail/block_product.hpp>
#include <kith/proximity/path_counts.hpp>

namespace kith::detail {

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
