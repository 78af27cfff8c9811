// What the networks make of the candidates, and where that says an answer should end.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <vector>

#include <kith/graph/csr_graph.hpp>

namespace kith::detail {

struct judgement {
  std::vector<vertex> order{};   ///< The seeds, then the likeliest first.
  std::vector<float> chances{};  ///< By vertex.
  std::vector<float> gains{};    ///< By size: the expected F1 of that many, less that of the seeds.
  std::vector<float> inner_shares{};  ///< Of the edge ends of each prefix of the order.
  std::size_t seeds = 0;
  std::vector<float> degrees{};  ///< By vertex.
  float clustering = 0;          ///< The candidates' mean.

  /// Then nothing shows until the candidates cover the community.
  [[nodiscard]] bool is_tree_like() const { return clustering < 0.03F; }

  /// The highest expected F1, without leaving out a vertex that is all but sure.
  [[nodiscard]] std::size_t best_size() const;

  /// Whether the community may well go on past the candidates. The more they are, the dearer the
  /// next look is, and the likelier that must be.
  [[nodiscard]] bool wants_more() const;

  /// The clearest end from an eighth to three quarters of `size`, past the seeds; 0 if none.
  [[nodiscard]] std::size_t size_below(std::size_t size) const {
    return deepest_dip(std::max(size / 8, seeds + 1), size * 3 / 4);
  }

  /// Likewise, from four thirds to eight times.
  [[nodiscard]] std::size_t size_above(std::size_t size) const {
    if (size == order.size()) return 0;
    return deepest_dip(std::min(size + (size + 2) / 3, order.size()),
                       std::min(8 * size, order.size()));
  }

  /// The size in the closed range with the highest `worth` that parts no two vertices that look
  /// alike; 0 if there is none.
  template <std::invocable<std::size_t> Worth>
  [[nodiscard]] std::size_t best_end(std::size_t least, std::size_t most,
                                     const Worth& worth) const {
    std::size_t best = 0;
    for (std::size_t size = least; size <= most; ++size) {
      const bool can_end = size == order.size() || size == seeds ||
                           chances[order[size]] < chances[order[size - 1]] * 0.99999F;
      if (can_end && (best == 0 || worth(size) > worth(best))) best = size;
    }
    return best;
  }

  /// Where the conductance dips furthest below that of the sets a little smaller and larger.
  [[nodiscard]] std::size_t deepest_dip(std::size_t least, std::size_t most) const;
};

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/local/detail/learned/judgement.ipp>
#endif
