// A tree of upper bounds over the buckets of the shell. Each node holds the most favourable change
// of each term among the buckets below it. A monotone quality of those changes is an upper bound
// for all these buckets, so the search can skip whole subtrees.
//
// This helps on weighted graphs, where nearly every shell vertex has a bucket of its own.
#pragma once

#include <algorithm>
#include <bit>
#include <concepts>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include <kith/local/detail/growth/growth_state.hpp>

namespace kith::detail {

class growth_bounds {
 public:
  using bound = std::optional<terms_change>;

  void clear() { nodes_.clear(); }

  /// Empty for a bucket that holds no vertex. O(log buckets), amortised.
  void set(std::size_t bucket, const bound& change) {
    if (bucket >= leaves()) make_room(bucket + 1);
    std::size_t node = leaves() + bucket;
    nodes_[node] = change;
    while ((node /= 2) > 0) nodes_[node] = best_of(nodes_[2 * node], nodes_[2 * node + 1]);
  }

  /// Calls visit(bucket), the most promising first, for each whose upper_bound(change) is still at
  /// least needed() when its turn comes.
  template <std::invocable<const terms_change&> UpperBound, std::invocable Needed,
            std::invocable<std::size_t> Visit>
  void search(const UpperBound& upper_bound, const Needed& needed, const Visit& visit,
              std::size_t node = 1) const {
    if (node >= leaves()) {
      visit(node - leaves());
      return;
    }
    const auto bound_at = [&](std::size_t child) {
      const bound& change = nodes_[child];
      return std::pair(change ? upper_bound(*change) : -1.0, child);
    };
    const auto left = bound_at(2 * node);
    const auto right = bound_at(2 * node + 1);
    for (const auto& [best, child] : {std::max(left, right), std::min(left, right)}) {
      if (best >= needed()) search(upper_bound, needed, visit, child);
    }
  }

 private:
  [[nodiscard]] std::size_t leaves() const { return nodes_.size() / 2; }

  static bound best_of(const bound& a, const bound& b) {
    if (!a || !b) return a ? a : b;
    return terms_change{.inner = std::max(a->inner, b->inner),
                        .outer = std::min(a->outer, b->outer),
                        .border_inner = std::max(a->border_inner, b->border_inner),
                        .shallow_inner = std::max(a->shallow_inner, b->shallow_inner),
                        .deep_outer = std::min(a->deep_outer, b->deep_outer),
                        .border_size = std::max(a->border_size, b->border_size),
                        .outer_edges = std::min(a->outer_edges, b->outer_edges)};
  }

  void make_room(std::size_t buckets) {
    const std::size_t wider = std::bit_ceil(std::max<std::size_t>(buckets, 2));
    std::vector<bound> nodes(2 * wider);
    std::copy_n(nodes_.data() + leaves(), leaves(), nodes.data() + wider);
    for (std::size_t node = wider - 1; node > 0; --node)
      nodes[node] = best_of(nodes[2 * node], nodes[2 * node + 1]);
    nodes_ = std::move(nodes);
  }

  std::vector<bound> nodes_;  // Node i has the children 2i and 2i + 1; the second half are buckets.
};

}  // namespace kith::detail
