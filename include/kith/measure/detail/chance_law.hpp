// How often chance would give a set that keeps so many of its edges.
//
// Chance is a random simple graph in which the set and the rest have the volumes that they really
// have. The edges then fall into three blocks: inside the set, across its boundary, and outside it.
// The number of graphs with given counts is a product of three binomial coefficients.
#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <numbers>

namespace kith::detail {

/// Sums over the members of a set and over their edges. An edge inside the set counts at each end.
struct edge_sums {
  double size = 0;
  double volume = 0;
  double inner = 0;
  double inner_links = 0;  ///< The number of edges inside the set, each counted once.
  double squares = 0;      ///< Of the weights.
  double squared_strengths = 0;
  double log_strengths = 0;

  /// Adds a member. for_each(visit) must call visit(weight, whether it leads to an earlier member)
  /// for each of its edges.
  template <std::invocable<void (*)(double, bool)> ForEach>
  void add_member(const ForEach& for_each) {
    edge_sums own;
    for_each([&own](double weight, bool is_inner) {
      own.volume += weight;
      own.squares += weight * weight;
      own.inner += weight * static_cast<double>(is_inner);
      own.inner_links += static_cast<double>(is_inner);
    });
    ++size;
    volume += own.volume;
    inner += 2 * own.inner;
    inner_links += own.inner_links;
    squares += own.squares;
    squared_strengths += own.volume * own.volume;
    log_strengths += std::log(own.volume);
  }
};

/// The sums of a set with and without the weights of its edges.
struct set_edges {
  edge_sums plain{};
  edge_sums weighted{};
  double heaviest = 0;

  /// As edge_sums::add_member.
  template <std::invocable<void (*)(double, bool)> ForEach>
  void add_member(bool has_weights, const ForEach& for_each) {
    plain.add_member([&](const auto& visit) {
      for_each([&](double weight, bool is_inner) {
        heaviest = std::max(heaviest, weight);
        visit(1, is_inner);
      });
    });
    if (has_weights) {
      weighted.add_member(for_each);
    } else {
      weighted = plain;
    }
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

/// The logarithm of a binomial coefficient.
inline double log_choices(double all, double chosen) {
  long_product count;
  for (double i = 1; i <= std::min(chosen, all - chosen); ++i) count.multiply((all + 1 - i) / i);
  return count.shift() + std::log(count.held());
}

class three_blocks {
 public:
  /// Weighted edges count as fewer and heavier plain ones, with the same mean and variance.
  three_blocks(const edge_sums& sums, const chance_world& world)
      : inner_pairs_(sums.size * (sums.size - 1) / 2),
        cut_pairs_(sums.size * (world.size - sums.size)),
        outer_pairs_((world.size - sums.size) * (world.size - sums.size - 1) / 2),
        evenness_((1 - sums.squared_strengths / (sums.volume * sums.volume)) /
                  (1 - 1 / sums.size)) {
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
    return evenness_ * std::max(inner_pairs_ - inner, 0.0) * (outer_pairs_ - outer) * cut *
           (cut - 1) /
           ((inner + 1) * (outer + 1) * (cut_pairs_ - cut + 1) * (cut_pairs_ - cut + 2));
  }

  double inner_pairs_;
  double cut_pairs_;
  double outer_pairs_;
  // A hub cannot link to itself, so a set whose volume is mostly one hub's has fewer inner edges.
  double evenness_;
  double inner_ = 0;
  double cut_ = 0;
  double outer_ = 0;
};

/// The logarithm of the number of sets that a search could have chosen instead. Half of the risk is
/// shared equally among the sets of a size, and half by the product of their members' strengths,
/// since there are few sets of hubs. Each doubling of the size gets an equal share.
inline double log_rivals(const edge_sums& sums, const chance_world& world, double given) {
  const double chosen = sums.size - given;
  double rivals = log_choices(world.size - given, chosen);
  if (chosen > 0) {
    // Stirling's formula, which is a little too low.
    const double log_orders =
        chosen * (std::log(chosen) - 1) + std::log(2 * std::numbers::pi * chosen) / 2;
    const double log_share = sums.log_strengths / sums.size - std::log(world.volume);
    rivals = std::min(rivals, -chosen * log_share - log_orders);
  }
  return rivals + std::log(2 * sums.size * std::log(world.size));
}

/// An upper bound on the chance that any set is as good which holds some `given` vertices.
inline double searched_p_value(const edge_sums& sums, const chance_world& world, double given = 1) {
  if (sums.size + 2 > world.size || sums.inner <= 0) return 1;
  constexpr double log_of_least_double = -750;
  const double rivals = log_rivals(sums, world, given);
  const double tail = three_blocks(sums, world).log_tail(log_of_least_double - rivals);
  return std::exp(std::min(tail + rivals, 0.0));
}

/// The p-value for passing either of two tests, which are two chances to pass by luck.
inline double either_p_value(double first, double second) {
  return std::min(2 * std::min(first, second), 1.0);
}

/// If the weights differ, either they or the edges alone may pass. `ends` is the volume of the
/// world without weights.
inline double searched_p_value(const set_edges& set, const chance_world& world, double ends,
                               double given = 1) {
  const double of_edges = searched_p_value(set.plain, {world.size, ends}, given);
  if (ends == world.volume && set.weighted.squares == set.plain.squares) return of_edges;
  return either_p_value(of_edges, searched_p_value(set.weighted, world, given));
}

}  // namespace kith::detail
