/// @file
/// Lets kith read compressed sparse rows that are in your own arrays, without copying them.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <numeric>
#include <ranges>
#include <span>
#include <string>
#include <utility>

#include <kith/core/error.hpp>
#include <kith/graph/weights.hpp>

namespace kith {

/// A kith::indexed_graph that refers to arrays of offsets, neighbours and, optionally, weights.
///
/// @code
/// const std::vector<int> offsets = {0, 1, 3, 4};  // The path 0 - 1 - 2.
/// const std::vector<int> targets = {1, 0, 2, 1};
/// const kith::csr_view path(offsets, targets);
/// @endcode
///
/// The neighbours of `v` are the targets from position `offsets[v]` up to `offsets[v + 1]`, in any
/// order. Both ends of an edge must list it. The arrays must outlive the view and must not change.
template <std::integral Offset, std::integral Vertex, detail::number Weight = double>
class csr_view {
 public:
  using vertex_type = Vertex;            ///< The type of a vertex, which is that of the targets.
  static constexpr bool indexed = true;  ///< The vertices are the numbers from 0 to n - 1.

  /// Makes a view of n + 1 offsets, 2m targets, and either one weight per target or no weights. It
  /// does not check the edges: a method checks those that it reads, and validate() checks them all.
  ///
  /// @throws graph_error unless the offsets ascend from 0 to the number of targets, and the number
  /// of weights is right.
  /// @complexity O(n) without weights, and O(n + m) with them.
  csr_view(std::span<const Offset> offsets, std::span<const Vertex> targets,
           std::span<const Weight> weights = {})
      : offsets_(offsets), targets_(targets), weights_(weights) {
    if (offsets.empty() || offsets.front() != 0 ||
        std::cmp_not_equal(offsets.back(), targets.size()) || !std::ranges::is_sorted(offsets)) {
      throw graph_error("CSR offsets must rise from 0 to the number of targets, " +
                        std::to_string(targets.size()));
    }
    if (has_weights() && weights.size() != targets.size()) {
      throw graph_error("the CSR arrays have " + std::to_string(weights.size()) + " weights for " +
                        std::to_string(targets.size()) + " targets");
    }
    volume_ = has_weights() ? std::accumulate(weights.begin(), weights.end(), 0.0)
                            : static_cast<double>(targets.size());
  }

  /// Refuses a temporary array, which would be destroyed before the view is used.
  template <std::ranges::range... Arrays>
    requires(!(std::ranges::borrowed_range<Arrays> && ...))
  explicit csr_view(Arrays&&... arrays) = delete;

  /// Returns n, the number of vertices.
  [[nodiscard]] std::size_t vertex_count() const { return offsets_.size() - 1; }

  /// Returns the sum of all entries of the weights. Without weights, it is the number of targets.
  [[nodiscard]] double total_volume() const { return volume_; }

  /// Returns whether the view has weights. If it does not, every edge has the weight 1.
  [[nodiscard]] bool has_weights() const { return !weights_.empty(); }

  /// Returns the number of edges at `v`.
  ///
  /// @pre `v` is from 0 to n - 1.
  [[nodiscard]] std::size_t degree(Vertex v) const { return offsets_[v + 1] - offsets_[v]; }

  /// Returns the neighbours of `v`, in the order of the array.
  ///
  /// @pre `v` is from 0 to n - 1.
  [[nodiscard]] std::span<const Vertex> neighbors(Vertex v) const {
    return targets_.subspan(offsets_[v], degree(v));
  }

  /// Returns a range of `std::pair<Vertex, double>`: each of neighbors(), with its edge's weight.
  ///
  /// @pre `v` is from 0 to n - 1.
  [[nodiscard]] auto weighted_neighbors(Vertex v) const {
    return detail::zip_weights(neighbors(v),
                               has_weights() ? weights_.data() + offsets_[v] : nullptr);
  }

 private:
  std::span<const Offset> offsets_;
  std::span<const Vertex> targets_;
  std::span<const Weight> weights_;
  double volume_ = 0;
};

/// Deduces the types of a view from the elements of its arrays.
template <std::ranges::contiguous_range... Arrays>
csr_view(const Arrays&...) -> csr_view<std::ranges::range_value_t<Arrays>...>;

/// Makes csr_view a kith::indexed_graph with weights and a total volume.
template <std::integral Offset, std::integral Vertex, detail::number Weight>
struct graph_traits<csr_view<Offset, Vertex, Weight>>
    : detail::member_traits<csr_view<Offset, Vertex, Weight>> {};

}  // namespace kith
