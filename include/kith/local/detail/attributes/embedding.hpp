// Places each vertex in a space of few dimensions, in which the members of a community lie close.
//
// The space is that of the features' main directions, found by subspace iteration as in Halko,
// Martinsson and Tropp, "Finding structure with randomness". Many of those directions have nothing
// to do with communities, so each is stretched by how well it agrees with the edges. Mixing in the
// neighbours' points then averages out what is accidental about one vertex.
//
// Every sum runs in a fixed order, so the points do not depend on the number of threads.
#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <Eigen/Core>
#include <Eigen/Eigenvalues>

#include <kith/core/detail/random.hpp>
#include <kith/core/parallel.hpp>
#include <kith/local/detail/attributes/columns.hpp>
#include <kith/local/detail/find/evidence/soft_weights.hpp>
#include <kith/local/detail/find/survey/tree.hpp>

namespace kith::detail {

inline constexpr int dimensions = 32;
using attribute_point = Eigen::Matrix<float, dimensions, 1>;
using point_list = std::vector<attribute_point>;

/// Sets points[i] to point_at(i), in parallel.
template <std::invocable<vertex> PointAt>
void set_points(point_list& points, const run_options& run, const PointAt& point_at) {
  constexpr std::size_t per_job = 4096;
  parallel_for((points.size() + per_job - 1) / per_job, run, [&](std::size_t job) {
    for (std::size_t i = job * per_job; i < std::min((job + 1) * per_job, points.size()); ++i)
      points[i] = point_at(static_cast<vertex>(i));
  });
}

inline attribute_point random_point(std::uint64_t seed) {
  quick_random random(split_mix{seed}());
  attribute_point drawn;
  for (float& each : drawn) each = static_cast<float>(2 * random.fraction() - 1);
  return drawn.normalized();
}

/// The sum of the outer products of pairs of points, each pair in both orders.
class pair_moments {
 public:
  void add(const attribute_point& one, const attribute_point& other) {
    for (int i = 0; i < dimensions; ++i) sums_.col(i) += (one * other[i]).cast<double>();
  }

  [[nodiscard]] Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> axes() const {
    return Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd>(sums_ + sums_.transpose());
  }

 private:
  Eigen::MatrixXd sums_ = Eigen::MatrixXd::Zero(dimensions, dimensions);
};

/// Gives each point its coordinates along the columns of `axes`.
inline void turn(point_list& points, const Eigen::MatrixXd& axes, const run_options& run) {
  const Eigen::Matrix<float, dimensions, dimensions> rows = axes.transpose().cast<float>();
  set_points(points, run, [&](vertex v) {
    attribute_point turned = attribute_point::Zero();
    for (int i = 0; i < dimensions; ++i) turned += rows.col(i) * points[v][i];
    return turned;
  });
}

/// Makes the directions orthonormal, and drops those that only rounding tells from the others.
inline void make_orthonormal(point_list& basis, const run_options& run) {
  constexpr double least_share = 1e-6;
  pair_moments moments;
  for (const attribute_point& each : basis) moments.add(each, each);
  const auto found = moments.axes();
  Eigen::MatrixXd axes = found.eigenvectors();
  for (int i = 0; i < dimensions; ++i) {
    const double value = found.eigenvalues()[i];
    const bool is_real = value > least_share * found.eigenvalues()[dimensions - 1];
    axes.col(i) *= is_real ? std::sqrt(2 / value) : 0;
  }
  turn(basis, axes, run);
}

/// The points have the mean 0. That of a vertex without features is 0.
inline point_list main_directions(const feature_rows& rows, const run_options& run) {
  // Later rounds hardly change which points are close.
  constexpr int rounds = 4;
  point_list basis(rows.starts.back());
  point_list points(rows.size());
  set_points(basis, run, random_point);
  for (int round = 0;; ++round) {
    make_orthonormal(basis, run);
    set_points(points, run, [&](vertex v) {
      attribute_point sum = attribute_point::Zero();
      for (const auto& [feature, value] : rows.row(v)) sum += value * basis[feature];
      return sum;
    });
    Eigen::Matrix<double, dimensions, 1> total = Eigen::Matrix<double, dimensions, 1>::Zero();
    double count = 0;
    for (vertex v = 0; v < points.size(); ++v) {
      total += points[v].cast<double>();
      count += rows.row(v).empty() ? 0 : 1;
    }
    const attribute_point mean = (total / std::max(count, 1.0)).cast<float>();
    for (vertex v = 0; v < points.size(); ++v) {
      if (!rows.row(v).empty()) points[v] -= mean;
    }
    if (round == rounds) return points;
    std::ranges::fill(basis, attribute_point::Zero());
    for (vertex v = 0; v < points.size(); ++v) {
      for (const auto& [feature, value] : rows.row(v)) basis[feature] += value * points[v];
    }
  }
}

inline attribute_point neighbors_mean(const csr_graph& graph, const weight_softener& soften,
                                      const point_list& points, vertex v) {
  attribute_point sum = attribute_point::Zero();
  float total = 0;
  for (const auto& [u, weight] : graph.weighted_neighbors(v)) {
    const auto share = static_cast<float>(graph.has_weights() ? soften.in_units(weight) : 1);
    sum += share * points[u];
    total += share;
  }
  return total > 0 ? attribute_point(sum / total) : sum;
}

/// Turns the space so that its axes agree with the edges independently, and stretches each by the
/// root of its agreement. Returns the highest agreement. Precondition: there are edges.
inline double stretch_by_agreement(point_list& points, const csr_graph& graph,
                                   const weight_softener& soften, const edge_sample& edges,
                                   const run_options& run) {
  pair_moments moments;
  for (vertex v = 0; v < points.size(); v += static_cast<vertex>(1 + points.size() / edges.size()))
    moments.add(points[v], neighbors_mean(graph, soften, points, v));
  turn(points, moments.axes().eigenvectors(), run);
  using sums = Eigen::Array<double, dimensions, 1>;
  sums mean = sums::Zero();
  sums products = sums::Zero();
  sums squares = sums::Zero();
  const auto ends = static_cast<double>(2 * edges.size());
  for (const auto& [u, v] : edges) {
    const sums one = points[u].cast<double>();
    const sums other = points[v].cast<double>();
    mean += (one + other) / ends;
    products += 2 * one * other / ends;
    squares += (one.square() + other.square()) / ends;
  }
  // The padding gives no agreement to an axis that holds only rounding errors.
  const sums padded = squares - mean.square() + 1e-6 * squares.maxCoeff() + 1e-30;
  const sums agreement = ((products - mean.square()) / padded).max(0.0).min(1.0);
  const attribute_point stretch = agreement.sqrt().cast<float>();
  set_points(points, run,
             [&](vertex v) { return attribute_point(points[v].cwiseProduct(stretch)); });
  return agreement.maxCoeff();
}

/// Adds to each point those of the vertices around it. Each step along an edge multiplies their
/// weight by `decay`.
inline void smooth(point_list& points, const csr_graph& graph, const weight_softener& soften,
                   float decay, const run_options& run) {
  constexpr int steps = 6;
  set_points(points, run, [&](vertex v) { return points[v].normalized(); });
  const point_list own = points;
  point_list next(points.size());
  for (int step = 0; step < steps; ++step) {
    set_points(next, run, [&](vertex v) {
      return attribute_point(own[v] + decay * neighbors_mean(graph, soften, points, v));
    });
    points.swap(next);
  }
}

/// Gives every point but 0 the length 1. A slight jitter breaks the ties among equal points, whose
/// nearest neighbours would otherwise all be the same few vertices.
inline void put_on_sphere(point_list& points, const run_options& run) {
  constexpr float jitter = 0.02F;
  set_points(points, run, [&](vertex v) -> attribute_point {
    if (points[v].squaredNorm() < 1e-30F) return attribute_point::Zero();
    return (points[v].normalized() + jitter * random_point(~std::uint64_t{v})).normalized();
  });
}

}  // namespace kith::detail
