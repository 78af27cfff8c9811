// A random simple graph with given degrees, wired one pool of edge ends at a time.
//
// Ends are shuffled and paired. A pair that may not be an edge trades partners with a random edge
// of its pool, and is dropped if no trade works. The rows are filled in place, so a graph of
// hundreds of millions of edges needs little more than its own memory.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/memory.hpp>
#include <kith/core/detail/random.hpp>
#include <kith/graph/builder.hpp>

namespace kith::detail {

class wiring {
 public:
  /// No vertex may appear in the pools more often than its degree.
  explicit wiring(std::span<const std::uint32_t> degrees) : filled_(degrees.size()) {
    rows_.offsets = large_vector<std::uint64_t>(degrees.size() + 1);
    for (std::size_t v = 0; v < degrees.size(); ++v) {
      rows_.offsets[v + 1] = rows_.offsets[v] + degrees[v];
    }
    rows_.targets = large_vector<vertex>(rows_.offsets.back());
  }

  template <std::predicate<vertex, vertex> Allowed>
  void pair_up(std::vector<vertex>& ends, random_source& random, const Allowed& allowed) {
    const auto may_join = [&](vertex u, vertex v) {
      return u != v && allowed(u, v) && !are_joined(u, v);
    };
    random.shuffle(ends);
    // The edges made so far are moved to the front of `ends`, two entries each.
    std::size_t edges = 0;
    const auto join = [&](vertex u, vertex v, std::size_t edge) {
      rows_.targets[rows_.offsets[u] + filled_[u]++] = v;
      rows_.targets[rows_.offsets[v] + filled_[v]++] = u;
      ends[2 * edge] = u;
      ends[2 * edge + 1] = v;
    };

    std::vector<std::pair<vertex, vertex>> refused;
    for (std::size_t i = 0; i + 1 < ends.size(); i += 2) {
      if (may_join(ends[i], ends[i + 1])) {
        join(ends[i], ends[i + 1], edges++);
      } else {
        refused.emplace_back(ends[i], ends[i + 1]);
      }
    }

    constexpr int most_trades = 100;
    for (const auto& [u, v] : refused) {
      for (int trade = 0; trade < most_trades && edges > 0; ++trade) {
        const std::size_t end = random.below(2 * edges);
        const vertex a = ends[end];
        const vertex b = ends[end ^ 1U];
        if (!may_join(u, a) || !may_join(v, b)) continue;
        remove_arc(a, b);
        remove_arc(b, a);
        join(u, a, end / 2);
        join(v, b, edges++);
        break;
      }
    }
  }

  [[nodiscard]] csr_graph finish() && {
    std::uint64_t first = 0;
    std::uint64_t kept = 0;
    for (std::size_t v = 0; v < filled_.size(); ++v) {
      kept = fold_row(rows_, first, first + filled_[v], kept);
      first = std::exchange(rows_.offsets[v + 1], kept);
    }
    rows_.targets.resize(kept);
    return csr_graph(std::move(rows_));
  }

 private:
  [[nodiscard]] std::span<vertex> row(vertex v) {
    return std::span(rows_.targets).subspan(rows_.offsets[v], filled_[v]);
  }

  [[nodiscard]] bool are_joined(vertex u, vertex v) {
    if (filled_[u] > filled_[v]) std::swap(u, v);
    return std::ranges::count(row(u), v) != 0;
  }

  void remove_arc(vertex from, vertex to) {
    *std::ranges::find(row(from), to) = row(from).back();
    --filled_[from];
  }

  csr_arrays rows_;
  std::vector<std::uint32_t> filled_;
};

}  // namespace kith::detail
