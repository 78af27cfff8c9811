// Spanning trees and information centrality, from one factorisation of the Laplacian.
//
// Without one vertex's row and column it is positive definite, and its determinant counts the
// spanning trees. With G its inverse, and zeros for that vertex, the resistance between i and j is
// G(i, i) + G(j, j) - 2 G(i, j). So only the diagonal of G and the sums of its rows are needed.
//
// These are templates so that only their callers pay for compiling the factorisations.
#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <vector>

#include <Eigen/Cholesky>
#include <Eigen/SparseCholesky>

#include <kith/graph/detail/rows.hpp>

namespace kith::detail {

struct laplacian_census {
  double log_tree_share = 0;  ///< Of the spanning trees that a clique would have.
  /// Stephenson and Zelen's: 1 over the mean resistance to all.
  std::vector<double> information{};
};

template <std::floating_point Real>
struct grounded_inverse {
  using matrix = Eigen::Matrix<Real, Eigen::Dynamic, Eigen::Dynamic>;
  using column = Eigen::Matrix<Real, Eigen::Dynamic, 1>;

  column pivots;
  column diagonal;
  column row_sums;

  /// O(size cubed).
  void solve_dense(const Eigen::SparseMatrix<Real>& laplacian) {
    const Eigen::Index size = laplacian.rows();
    const Eigen::LLT<matrix> solver(laplacian);
    const matrix& factor = solver.matrixLLT();
    pivots = factor.diagonal().cwiseAbs2();
    row_sums = solver.solve(matrix::Ones(size, 1));
    // The inverse of the factor is triangular too, so each band of columns starts lower.
    diagonal.resize(size);
    constexpr Eigen::Index band = 128;
    for (Eigen::Index first = 0; first < size; first += band) {
      const Eigen::Index rest = size - first;
      matrix columns = matrix::Identity(rest, std::min(band, rest));
      factor.bottomRightCorner(rest, rest)
          .template triangularView<Eigen::Lower>()
          .solveInPlace(columns);
      diagonal.segment(first, columns.cols()) = columns.colwise().squaredNorm();
    }
  }

  /// By Takahashi's recurrence, which needs the inverse only where the factor has an entry.
  void solve_sparse(const Eigen::SparseMatrix<Real>& laplacian) {
    const Eigen::Index size = laplacian.rows();
    const Eigen::SimplicialLDLT<Eigen::SparseMatrix<Real>> solver(laplacian);
    pivots = solver.vectorD();
    row_sums = solver.solve(column::Ones(size));
    const Eigen::SparseMatrix<Real>& lower = solver.matrixL().nestedExpression();
    const auto* rows = lower.innerIndexPtr();
    const Real* values = lower.valuePtr();
    matrix inverse(size, size);
    for (Eigen::Index j = size; j-- > 0;) {
      const Eigen::Index first = lower.outerIndexPtr()[j];
      const Eigen::Index last = lower.outerIndexPtr()[j + 1];
      inverse(j, j) = 1 / pivots[j];
      for (Eigen::Index i = first; i < last; ++i) {
        Real sum = 0;
        for (Eigen::Index k = first; k < last; ++k) sum -= values[k] * inverse(rows[k], rows[i]);
        inverse(rows[i], j) = inverse(j, rows[i]) = sum;
        inverse(j, j) -= values[i] * sum;
      }
    }
    diagonal = solver.permutationPinv() * column(inverse.diagonal());
  }
};

/// Adds one connected graph.
template <std::floating_point Real>
void add_laplacian_census(const rows_view& graph, laplacian_census& census) {
  const vertex last = graph.size() - 1;
  if (last == 0) {
    census.information.push_back(0);
    return;
  }
  // Only the lower triangle is read.
  Eigen::SparseMatrix<Real> laplacian(last, last);
  for (vertex v = 0; v < last; ++v) {
    laplacian.startVec(v);
    laplacian.insertBack(v, v) = static_cast<Real>(graph.degree(v));
    for (const vertex u : graph.row(v)) {
      if (v < u && u < last) laplacian.insertBack(u, v) = -1;
    }
  }
  laplacian.finalize();
  grounded_inverse<Real> inverse;
  // Past a mean degree of ten, the factor tends to fill up.
  if (graph.targets.size() <= 10 * std::size_t{graph.size()}) {
    inverse.solve_sparse(laplacian);
  } else {
    inverse.solve_dense(laplacian);
  }

  const auto n = static_cast<Real>(graph.size());
  Real log_share = -(n - 2) * std::log(n);
  for (const Real pivot : inverse.pivots) log_share += std::log(pivot);
  const bool is_clique = graph.targets.size() == graph.size() * std::size_t{last};
  census.log_tree_share += is_clique ? 0 : log_share;
  const Real trace = inverse.diagonal.sum();
  for (vertex v = 0; v < last; ++v) {
    census.information.push_back(n / (n * inverse.diagonal[v] + trace - 2 * inverse.row_sums[v]));
  }
  census.information.push_back(n / trace);
}

}  // namespace kith::detail
