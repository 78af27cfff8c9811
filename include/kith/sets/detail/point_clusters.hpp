// The connected components of "within a distance of each other" among points.
//
// Points are split into a k-d tree, and boxes are compared instead of points. A box that fits
// within the distance is one cluster at once, and is split only if a neighbour needs it to be; two
// boxes are dropped as soon as they are too far apart or already one cluster. So neither a million
// equal points nor a million distinct ones take quadratic time.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include <Eigen/Core>

#include <kith/core/detail/disjoint_sets.hpp>

namespace kith::detail {

class point_clusters {
 public:
  /// Each row is a point. Distances within rounding noise of `distance` count as within it.
  point_clusters(const Eigen::MatrixXd& points, double distance)
      : points_(points.transpose()),
        reach_squared_(distance * distance * (1 + 1e-9)),
        order_(points.rows()),
        sets_(points.rows()) {
    std::iota(order_.begin(), order_.end(), 0U);
    if (!order_.empty()) connect(add_box(0, order_.size(), false));
  }

  /// The lowest point of the same cluster.
  std::uint32_t cluster_of(std::uint32_t point) { return sets_.find(point); }

 private:
  static constexpr std::size_t few_points = 8;

  struct box {
    std::size_t first = 0;  // Its points are order_[first, last).
    std::size_t last = 0;
    std::size_t halves = 0;  // The first of its two, once it is split.
    double diagonal_squared = 0;
    bool is_one_cluster = false;
  };

  [[nodiscard]] Eigen::Map<const Eigen::ArrayXd> corner(std::size_t b, std::size_t which) const {
    return {corners_.data() + (2 * b + which) * points_.rows(), points_.rows()};
  }
  [[nodiscard]] auto low(std::size_t b) const { return corner(b, 0); }
  [[nodiscard]] auto high(std::size_t b) const { return corner(b, 1); }

  /// One point stands for all where they coincide.
  [[nodiscard]] std::span<const std::uint32_t> distinct_points(std::size_t b) const {
    const box& it = boxes_[b];
    return std::span(order_).subspan(it.first, it.diagonal_squared == 0 ? 1 : it.last - it.first);
  }
  [[nodiscard]] bool is_small(std::size_t b) const {
    return distinct_points(b).size() <= few_points;
  }

  std::size_t add_box(std::size_t first, std::size_t last, bool is_one_cluster) {
    const auto members = std::span(order_).subspan(first, last - first);
    const std::size_t start = corners_.size();
    corners_.resize(start + 2 * points_.rows());
    for (Eigen::Index axis = 0; axis < points_.rows(); ++axis) {
      double lowest = points_(axis, members[0]);
      double highest = lowest;
      for (const std::uint32_t point : members) {
        lowest = std::min(lowest, points_(axis, point));
        highest = std::max(highest, points_(axis, point));
      }
      corners_[start + axis] = lowest;
      corners_[start + points_.rows() + axis] = highest;
    }
    const std::size_t b = boxes_.size();
    boxes_.push_back({first, last, 0, (high(b) - low(b)).square().sum(), is_one_cluster});
    return b;
  }

  /// Returns the first of the two halves, either side of the median of the widest axis.
  std::size_t split(std::size_t b) {
    const box whole = boxes_[b];
    if (whole.halves != 0) return whole.halves;
    Eigen::Index axis = 0;
    (high(b) - low(b)).maxCoeff(&axis);
    const std::size_t middle = (whole.first + whole.last) / 2;
    std::nth_element(
        order_.data() + whole.first, order_.data() + middle, order_.data() + whole.last,
        [&](std::uint32_t p, std::uint32_t q) { return points_(axis, p) < points_(axis, q); });
    const std::size_t halves = add_box(whole.first, middle, whole.is_one_cluster);
    add_box(middle, whole.last, whole.is_one_cluster);
    return boxes_[b].halves = halves;
  }

  void connect(std::size_t b) {
    if (boxes_[b].diagonal_squared <= reach_squared_) {
      for (std::size_t i = boxes_[b].first; i < boxes_[b].last; ++i) {
        sets_.unite(order_[boxes_[b].first], order_[i]);
      }
      boxes_[b].is_one_cluster = true;
    } else if (is_small(b)) {
      compare_points(b, b);
      const auto members = distinct_points(b);
      boxes_[b].is_one_cluster = std::ranges::all_of(
          members, [&](std::uint32_t p) { return sets_.find(p) == sets_.find(members[0]); });
    } else {
      const std::size_t half = split(b);
      connect(half);
      connect(half + 1);
      link(half, half + 1);
      boxes_[b].is_one_cluster = are_one_cluster(half, half + 1);
    }
  }

  /// Precondition: each box is connected within itself.
  void link(std::size_t a, std::size_t b) {
    const double gap = (low(a) - high(b)).max(low(b) - high(a)).max(0.0).square().sum();
    if (gap > reach_squared_ || are_one_cluster(a, b)) return;
    if (is_small(a) && is_small(b)) {
      compare_points(a, b);
      return;
    }
    const bool split_a =
        is_small(b) || (!is_small(a) && boxes_[a].diagonal_squared >= boxes_[b].diagonal_squared);
    const std::size_t half = split(split_a ? a : b);
    link(half, split_a ? b : a);
    link(half + 1, split_a ? b : a);
  }

  bool are_one_cluster(std::size_t a, std::size_t b) {
    return boxes_[a].is_one_cluster && boxes_[b].is_one_cluster &&
           sets_.find(order_[boxes_[a].first]) == sets_.find(order_[boxes_[b].first]);
  }

  void compare_points(std::size_t a, std::size_t b) {
    for (const std::uint32_t p : distinct_points(a)) {
      for (const std::uint32_t q : distinct_points(b)) {
        if (a == b && p == q) break;
        if ((points_.col(p) - points_.col(q)).squaredNorm() <= reach_squared_) sets_.unite(p, q);
      }
    }
  }

  Eigen::MatrixXd points_;  // A column each.
  double reach_squared_;
  std::vector<std::uint32_t> order_;
  std::vector<box> boxes_;
  std::vector<double> corners_;
  disjoint_sets sets_;
};

}  // namespace kith::detail
