// How often chance would give a set that keeps so many of its edges.
//
// Chance is a random simple graph in which the set and the rest have the volumes that they really
// have. The edges then fall into three blocks: inside the set, across its boundary, and outside it.
// The number of graphs with given counts is a product of three binomial coefficients.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace kith::detail {

/// Sums over the edges at the members of a set. An edge inside the set counts twice.
struct edge_sums {
  double volume = 0;
  double inner = 0;
  double squares = 0;  ///< Of the weights.

  void add(double weight, bool is_inner) {
    volume += weight;
    inner += is_inner ? weight : 0;
    squares += weight * weight;
  }
};

/// The graph, or the part of it, that chance would rewire.
struct chance_world {
  double size = 0;
  double volume = 0;
};

/// A product that would overflow a double. It takes a logarithm only now and then.
class long_product {
 public:
  /// Returns the number by which the held value was divided, which is mostly 1.
  double multiply(double factor) {
    constexpr double large = 1e100;
    held_ *= factor;
    if (held_ < large) return 1;
    held_ /= large;
    shift_ += std::log(large);
    return large;
  }

  [[nodiscard]] double held() const { return held_; }
  [[nodiscard]] double shift() const { return shift_; }

 private:
  double held_ = 1;
  double shift_ = 0;
};

/// The logarithm of the number of sets of this size that hold one given vertex.
inline double log_sets_of_size(double size, double vertices) {
  const auto chosen = static_cast<std::size_t>(std::min(size - 1, vertices - size));
  long_product count;
  for (std::size_t i = 1; i <= chosen; ++i)
    count.multiply((vertices - static_cast<double>(i)) / static_cast<double>(i));
  return count.shift() + std::log(count.held());
}

class three_blocks {
 public:
  /// Weighted edges count as fewer and heavier plain ones, with the same mean and variance.
  three_blocks(double size, const edge_sums& sums, const chance_world& world)
      : inner_pairs_(size * (size - 1) / 2),
        cut_pairs_(size * (world.size - size)),
        outer_pairs_((world.size - size) * (world.size - size - 1) / 2) {
    const double unit = sums.squares / sums.volume;
    inner_ = std::min(sums.inner / unit / 2, inner_pairs_);
    cut_ = std::min((sums.volume - sums.inner) / unit, cut_pairs_);
    outer_ = std::clamp(((world.volume - sums.volume) / unit - cut_) / 2, 0.0, outer_pairs_);
  }

  /// The logarithm of the chance of at least as many inner edges, or about `floor` if it is lower.
  [[nodiscard]] double log_tail(double floor) const {
    constexpr double negligible = 1e-9;
    long_product term;
    double below = 0;
    for (double step = -1; inner_ + step >= 0 && outer_ + step >= 0; --step) {
      if (cut_ - 2 * step > cut_pairs_ || term.held() < negligible * below) break;
      below /= term.multiply(1 / ratio_at(step));
      below += term.held();
      if (-term.shift() < floor) return floor;
    }
    double tail = 1;
    double last = 1;
    for (double step = 0; cut_ - 2 * step >= 2 && last > negligible * tail; ++step) {
      if (tail * negligible > 1) return 0;
      tail += last *= std::max(ratio_at(step), 0.0);
    }
    return std::log(tail / (below + tail * std::exp(-term.shift()))) - term.shift();
  }

 private:
  /// How many times more graphs have step + 1 further inner edges than have `step` of them. Each
  /// takes the place of two edges across the boundary, together with a further outer edge.
  [[nodiscard]] double ratio_at(double step) const {
    const double inner = inner_ + step;
    const double cut = cut_ - 2 * step;
    const double outer = outer_ + step;
    return std::max(inner_pairs_ - inner, 0.0) * (outer_pairs_ - outer) * cut * (cut - 1) /
           ((inner + 1) * (outer + 1) * (cut_pairs_ - cut + 1) * (cut_pairs_ - cut + 2));
  }

  double inner_pairs_;
  double cut_pairs_;
  double outer_pairs_;
  double inner_ = 0;
  double cut_ = 0;
  double outer_ = 0;
};

/// An upper bound on the chance that any set around one given vertex is as good. The chance of this
/// set is multiplied by the number of its rivals, and each doubling of the size gets an equal share
/// of the risk.
inline double searched_p_value(double size, const edge_sums& sums, const chance_world& world) {
  if (size < 2 || size + 2 > world.size || sums.inner <= 0) return 1;
  constexpr double log_of_least_double = -750;
  const double rivals = log_sets_of_size(size, world.size) + std::log(size * std::log(world.size));
  const double tail = three_blocks(size, sums, world).log_tail(log_of_least_double - rivals);
  return std::exp(std::min(tail + rivals, 0.0));
}

}  // namespace kith::detail
