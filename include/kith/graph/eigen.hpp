/// @file
/// Lets kith read a sparse Eigen matrix as the adjacency matrix of a graph, without copying it.
///
/// The matrix must be symmetric, with nothing stored on its diagonal. Every stored value is the
/// weight of an edge, so it must be positive: a stored zero is a fault. The matrix may be
/// compressed or not, and in either storage order. kith::simple_graph_of() copies any other sparse
/// matrix or expression, such as one triangle of a matrix or a Laplacian.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>

#include <Eigen/SparseCore>

#include <kith/graph/simple_graph.hpp>
#include <kith/graph/weights.hpp>

namespace kith {
namespace detail {

template <class Matrix>
concept sparse_expression =
    std::derived_from<Matrix, Eigen::SparseMatrixBase<Matrix>> && number<typename Matrix::Scalar>;

template <class Matrix>
concept sparse_storage =
    number<typename Matrix::Scalar> && requires(const Matrix& matrix) { matrix.outerIndexPtr(); };

template <sparse_storage Matrix>
struct sparse_matrix_traits {
  using matrix = Matrix;
  using vertex_type = typename Matrix::StorageIndex;
  static constexpr bool indexed = true;

  static std::size_t vertex_count(const matrix& g) {
    if (g.rows() != g.cols()) [[unlikely]]
      refuse_shape(g);
    return g.outerSize();
  }

  static std::size_t degree(const matrix& g, vertex_type v) {
    return g.isCompressed() ? g.outerIndexPtr()[v + 1] - g.outerIndexPtr()[v]
                            : g.innerNonZeroPtr()[v];
  }

  static std::span<const vertex_type> neighbors(const matrix& g, vertex_type v) {
    return {g.innerIndexPtr() + g.outerIndexPtr()[v], degree(g, v)};
  }

  static auto weighted_neighbors(const matrix& g, vertex_type v) {
    return zip_weights(neighbors(g, v), g.valuePtr() + g.outerIndexPtr()[v]);
  }

 private:
  [[noreturn]] static void refuse_shape(const matrix& g) {
    throw graph_error("a matrix of " + to_text(g.rows()) + " rows and " + to_text(g.cols()) +
                      " columns is not square; kith::simple_graph_of(matrix) pads it");
  }
};

template <sparse_storage Matrix, std::invocable<Eigen::Index, Eigen::Index, double> Visit>
void for_each_entry(const Matrix& matrix, const Visit& visit) {
  for (Eigen::Index outer = 0; outer < matrix.outerSize(); ++outer) {
    for (typename Matrix::InnerIterator entry(matrix, outer); entry; ++entry)
      visit(outer, entry.index(), static_cast<double>(entry.value()));
  }
}

/// Returns whether the matrix has the signs of a Laplacian: it has positive and negative entries,
/// the positive ones are all on the diagonal, and the negative ones are all off it.
template <sparse_storage Matrix>
bool is_laplacian(const Matrix& matrix) {
  bool has_degrees = false;
  bool has_edges = false;
  bool has_others = false;
  for_each_entry(matrix, [&](Eigen::Index i, Eigen::Index j, double value) {
    if (value > 0) (i == j ? has_degrees : has_others) = true;
    if (value < 0) (i == j ? has_others : has_edges) = true;
  });
  return has_degrees && has_edges && !has_others;
}

template <sparse_storage Matrix>
simple_graph simple_copy_of_matrix(const Matrix& matrix, const build_options& options) {
  const bool changes_sign = is_laplacian(matrix);
  simplifier copy(std::max(matrix.rows(), matrix.cols()));
  copy.reverses = !Matrix::IsRowMajor;
  for_each_entry(matrix, [&](Eigen::Index i, Eigen::Index j, double value) {
    copy.add_arc(i, j, changes_sign ? -value : value);
  });
  simple_graph simple = copy.finish(options);
  simple.report.is_laplacian = changes_sign;
  return simple;
}

template <sparse_expression Matrix>
struct foreign_source<Matrix> {
  static simple_graph copy(const Matrix& matrix, const build_options& options) {
    if constexpr (std::derived_from<Matrix, Eigen::SparseCompressedBase<Matrix>>) {
      return simple_copy_of_matrix(matrix, options);
    } else {
      return simple_copy_of_matrix(matrix.eval(), options);
    }
  }
};

}  // namespace detail

/// Makes an `Eigen::SparseMatrix` a kith::indexed_graph with weights. Its vertices have the
/// matrix's `StorageIndex` as their type.
template <detail::number Scalar, int Options, std::integral Index>
struct graph_traits<Eigen::SparseMatrix<Scalar, Options, Index>>
    : detail::sparse_matrix_traits<Eigen::SparseMatrix<Scalar, Options, Index>> {};

/// Makes an `Eigen::Map` of a sparse matrix a kith::indexed_graph with weights. kith cannot check
/// that the arrays are as long as the map says.
template <detail::sparse_storage Matrix, int Options, class Stride>
struct graph_traits<Eigen::Map<Matrix, Options, Stride>>
    : detail::sparse_matrix_traits<Eigen::Map<Matrix, Options, Stride>> {};

/// Makes an `Eigen::Ref` to a sparse matrix a kith::indexed_graph with weights.
template <detail::sparse_storage Matrix, int Options, class Stride>
struct graph_traits<Eigen::Ref<Matrix, Options, Stride>>
    : detail::sparse_matrix_traits<Eigen::Ref<Matrix, Options, Stride>> {};

}  // namespace kith
