// What the local networks conclude about the candidates of one query, and the decisions that follow
// from it: where the answer ends, and whether more candidates are needed.
//
// The thresholds here and in judgement.ipp are empirical, as "Thresholds" in docs/default.md
// explains. Each comment says what the threshold is for, and what a change would do.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <vector>

#include <kith/graph/csr_graph.hpp>

namespace kith::detail {

/// The output of the local networks. A "size" is the length of a prefix of `order`.
struct judgement {
  std::vector<vertex> order{};   ///< The seeds, and then the other candidates, the likeliest first.
  std::vector<float> chances{};  ///< For each candidate, its chance of being a member.
  std::vector<float> gains{};    ///< For each size, its expected F1 minus that of the seeds alone.
  /// At index size - 1, the share of that prefix's edge ends that stay inside it.
  std::vector<float> inner_shares{};
  std::size_t seeds = 0;         ///< The number of seeds.
  std::vector<float> degrees{};  ///< For each candidate, its degree in the whole graph.
  float clustering = 0;          ///< The mean clustering coefficient of the candidates.

  /// Whether the candidates have almost no triangles. In such a graph, a community does not stand
  /// out until the candidates cover most of it.
  [[nodiscard]] bool is_tree_like() const {
    // Only about one pair of neighbours in thirty is linked. The chooser has learned this value as
    // part of its feature near.tree_like, so it cannot change.
    constexpr float tree_like_clustering = 0.03F;
    return clustering < tree_like_clustering;
  }

  /// The size with the highest expected F1, among those that hold every almost certain member.
  [[nodiscard]] std::size_t best_size() const;

  /// Whether the community probably goes on beyond the candidates, so that more should be weighed.
  [[nodiscard]] bool wants_more() const;

  /// The clearest boundary between an eighth and three quarters of `size`, or 0 if there is none.
  /// It holds more than the seeds.
  [[nodiscard]] std::size_t size_below(std::size_t size) const {
    return deepest_dip(std::max(size / farthest_alternative, seeds + 1), size * 3 / 4);
  }

  /// The clearest boundary between four thirds of `size` and eight times `size`, or 0 if there is
  /// none. The range ends at the last candidate.
  [[nodiscard]] std::size_t size_above(std::size_t size) const {
    if (size == order.size()) return 0;
    return deepest_dip(std::min(size + (size + 2) / 3, order.size()),
                       std::min(farthest_alternative * size, order.size()));
  }

  /// The size from `least` to `most` with the highest `worth`, or 0 if there is none. A size that
  /// would separate two vertices with equal chances is not considered.
  template <std::invocable<std::size_t> Worth>
  [[nodiscard]] std::size_t best_end(std::size_t least, std::size_t most,
                                     const Worth& worth) const {
    // Two chances with a higher ratio than this differ only by the rounding of floats.
    constexpr float equal_ratio = 0.99999F;
    std::size_t best = 0;
    for (std::size_t size = least; size <= most; ++size) {
      const bool can_end = size == order.size() || size == seeds ||
                           chances[order[size]] < chances[order[size - 1]] * equal_ratio;
      if (can_end && (best == 0 || worth(size) > worth(best))) best = size;
    }
    return best;
  }

  /// The size from `least` to `most` whose conductance is furthest below that of the slightly
  /// smaller and the slightly larger prefix, or 0 if there is none.
  [[nodiscard]] std::size_t deepest_dip(std::size_t least, std::size_t most) const;

  /// Another answer is sought within this factor of a size, so that it is the next level and does
  /// not skip one.
  static constexpr std::size_t farthest_alternative = 8;
};

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/local/detail/find/model/judgement.ipp>
#endif
