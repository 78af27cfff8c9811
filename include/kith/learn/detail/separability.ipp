// The definitions for <kith/learn/separability.hpp>.
#pragma once

#include <Eigen/Cholesky>
#include <Eigen/Core>

#include <kith/learn/separability.hpp>

namespace kith {
namespace detail {

template <std::floating_point Real>
double j3_of(const dataset& data) {
  using matrix = Eigen::Matrix<Real, Eigen::Dynamic, Eigen::Dynamic>;
  using column = Eigen::Matrix<Real, Eigen::Dynamic, 1>;
  const auto size = std::ssize(data.features);
  const auto features_of = [size](const labeled_row& row) {
    return Eigen::Map<const column>(row.features.data(), size);
  };
  // The last column is for all classes together.
  const auto all = std::ssize(data.classes);
  matrix means = matrix::Zero(size, all + 1);
  column counts = column::Zero(all + 1);
  for (const labeled_row& row : data.rows) {
    for (const auto group : {static_cast<Eigen::Index>(row.label), all}) {
      counts[group] += static_cast<Real>(row.copies);
      means.col(group) +=
          (features_of(row) - means.col(group)) * (static_cast<Real>(row.copies) / counts[group]);
    }
  }
  matrix inner = matrix::Zero(size, size);
  matrix whole = inner;
  for (const labeled_row& row : data.rows) {
    const Real weight = static_cast<Real>(row.copies) / counts[all];
    const column within = features_of(row) - means.col(static_cast<Eigen::Index>(row.label));
    const column overall = features_of(row) - means.col(all);
    inner += weight * within.lazyProduct(within.transpose());
    whole += weight * overall.lazyProduct(overall.transpose());
  }
  // With this ridge a constant or repeated feature adds nothing, and one that is constant only
  // within classes adds 1e9.
  for (Eigen::Index j = 0; j < size; ++j) {
    const Real noise = 1e-20 * means(j, all) * means(j, all);
    inner(j, j) += whole(j, j) > noise ? 1e-9 * whole(j, j) : 1 + noise * 1e20;
  }
  return Eigen::LLT<matrix>(inner).solve(whole).trace();
}

}  // namespace detail

template <std::same_as<dataset> Data>
j3_score j3_separability(const Data& data, std::uint64_t random_seed) {
  detail::require_members(data, 1, "J3");
  j3_score result{detail::j3_of<double>(data),
                  detail::j3_of<double>(with_shuffled_labels(data, random_seed))};
  if (result.shuffled > 1e-6) result.ratio = result.j3 / result.shuffled;
  return result;
}

}  // namespace kith
