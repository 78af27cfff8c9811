// The definitions for <kith/local/walkscan.hpp>.
#pragma once

#include <kith/local/walkscan.hpp>
#include <kith/sets/detail/point_clusters.hpp>

namespace kith {

KITH_INLINE void validate(const walkscan_options& options) {
  validate(walk_options{options.steps});
  detail::require_positive("distance", options.distance);
}

namespace detail {

KITH_INLINE walk_cores find_cores(const Eigen::MatrixXd& probabilities,
                                  const std::vector<slot>& slots, double distance) {
  Eigen::MatrixXd points(slots.size(), probabilities.cols());
  for (Eigen::Index t = 0; t < points.cols(); ++t) {
    for (slot i = 0; i < slots.size(); ++i) points(i, t) = probabilities(slots[i], t);
  }
  point_clusters clusters(points, distance);
  std::vector<std::size_t> sizes(slots.size());
  for (slot i = 0; i < slots.size(); ++i) ++sizes[clusters.cluster_of(i)];

  walk_cores found{.core_of = std::vector<slot>(probabilities.rows(), no_slot)};
  for (slot i = 0; i < slots.size(); ++i) {
    const slot leader = clusters.cluster_of(i);
    if (sizes[leader] == 1) {
      found.outliers.push_back(slots[i]);
      continue;
    }
    if (leader == i) {
      found.core_of[slots[i]] = static_cast<slot>(found.cores.size());
      found.cores.emplace_back().reserve(sizes[i]);
    }
    found.core_of[slots[i]] = found.core_of[slots[leader]];
    found.cores[found.core_of[slots[i]]].push_back(slots[i]);
  }
  return found;
}

KITH_INLINE Eigen::MatrixXd centers_of(const Eigen::MatrixXd& probabilities,
                                       std::span<const std::vector<slot>> groups) {
  Eigen::MatrixXd centers(groups.size(), probabilities.cols());
  for (Eigen::Index g = 0; g < centers.rows(); ++g) {
    for (Eigen::Index t = 0; t < centers.cols(); ++t) {
      long double sum = 0;  // So that the size of a group adds no noise to a tie.
      for (const slot s : groups[g]) sum += probabilities(s, t);
      centers(g, t) = static_cast<double>(sum / static_cast<long double>(groups[g].size()));
    }
  }
  return centers;
}

}  // namespace detail
}  // namespace kith
