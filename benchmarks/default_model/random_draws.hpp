// Random draws for the generated graphs.
#pragma once

#include <cmath>
#include <cstddef>
#include <vector>

#include <kith/core/detail/random.hpp>
#include <kith/graph/csr_graph.hpp>

using vertex_list = std::vector<kith::vertex>;

struct random_draws : kith::detail::random_source {
  using random_numbers::random_numbers;

  double between(double low, double high) { return low + (high - low) * fraction(); }
  /// Draws evenly on a logarithmic scale.
  double by_ratio(double low, double high) { return low * std::pow(high / low, fraction()); }
  bool chance(double probability) { return fraction() < probability; }
  kith::vertex one_of(const vertex_list& list) { return list[below(list.size())]; }

  /// The higher `skew` is above 1, the more often the first vertices of the list are drawn.
  kith::vertex popular_one_of(const vertex_list& list, double skew) {
    return list[static_cast<std::size_t>(std::pow(fraction(), skew) *
                                         static_cast<double>(list.size()))];
  }
};
