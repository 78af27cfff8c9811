/// @file
/// Attributes from an Eigen matrix that has one row per vertex.
#pragma once

#include <cmath>
#include <concepts>

#include <Eigen/SparseCore>

#include <kith/graph/attributes.hpp>

namespace kith {

/// Copies a dense or sparse matrix as one column, in linear time. A sparse matrix without negative
/// values, or a dense one of 0 and 1, counts tags, which are named by their numbers from 0. Any
/// other is an embedding, or a number if it has one column. A value that is not finite is missing.
template <class Matrix>
vertex_attributes attributes_of(const Eigen::EigenBase<Matrix>& matrix, const std::string& name) {
  constexpr bool is_sparse = std::derived_from<Matrix, Eigen::SparseMatrixBase<Matrix>>;
  using copy = std::conditional_t<is_sparse, Eigen::SparseMatrix<float, Eigen::RowMajor>,
                                  Eigen::Matrix<float, -1, -1, Eigen::RowMajor>>;
  const copy rows = matrix.derived().template cast<float>();
  const auto width = static_cast<std::uint32_t>(rows.cols());
  bool counts = width > 1;
  for (Eigen::Index v = 0; v < rows.rows(); ++v) {
    for (Eigen::InnerIterator<copy> x(rows, v); x; ++x)
      counts = counts && !(x.value() < 0 || (!is_sparse && x.value() > 0 && x.value() != 1));
  }
  const auto kind = width == 1 ? attribute_kind::number : attribute_kind::embedding;
  vertex_attributes all{{{name, counts ? attribute_kind::tags : kind, 0, width}}, {}, {0}, {}, {}};
  for (std::uint32_t i = 0; i < width; ++i) all.features.push_back(counts ? std::to_string(i) : "");
  for (Eigen::Index v = 0; v < rows.rows(); ++v) {
    for (Eigen::InnerIterator<copy> x(rows, v); x; ++x) {
      if (!std::isfinite(x.value()) || (counts && x.value() == 0)) continue;
      all.entries.push_back(static_cast<std::uint32_t>(x.index()));
      all.values.push_back(x.value());
    }
    all.offsets.push_back(all.entries.size());
  }
  return all;
}

}  // namespace kith
