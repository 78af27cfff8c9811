#include <kith/sets/detail/point_clusters.hpp>

#include "support/slow_walks.hpp"

using namespace support;

TEST_CASE("point clusters equal a comparison of all pairs") {
  const int seed = GENERATE(range(1, 61));
  kith::detail::random_source random(seed);
  Eigen::MatrixXd points(static_cast<Eigen::Index>(random.below(300)), 1 + seed % 4);
  // Spread out, on a lattice with repeats and exact distances, or crowded towards the origin.
  for (double& x : points.reshaped()) {
    x = random.fraction();
    if (seed % 3 == 1) x = std::floor(x * 12) / 12;
    if (seed % 3 == 2) x = std::pow(x, 8);
  }
  for (const double distance : {1e-9, 0.004, 1.0 / 12, 0.2, 3.0}) {
    kith::detail::point_clusters fast(points, distance);
    vertices found(points.rows());
    for (vertex p = 0; p < found.size(); ++p) found[p] = fast.cluster_of(p);
    CHECK(found == slow_clusters(points, distance));
  }
}
