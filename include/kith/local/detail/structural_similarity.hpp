// The structural similarity of an edge is the cosine of the angle between the rows of its two ends,
// where each end also has a loop. Without weights, that is the number of vertices that the two
// closed neighbourhoods share, divided by the geometric mean of their sizes.
//
// The formula is here. Its two users differ in how they find the dot product of the rows:
// edge_similarity.hpp reads the graph for one edge at a time, and the default method counts
// the triangles of all the candidates' edges at once.
#pragma once

#include <cmath>
#include <concepts>

namespace kith::detail {

/// One over the length of the row of a vertex whose edges and loop all weigh 1.
template <std::floating_point Real>
Real unweighted_row_scale(Real degree) {
  return 1 / std::sqrt(degree + 1);
}

/// `scale` and `other_scale` are one over the lengths of the two rows.
template <std::floating_point Real>
Real structural_similarity(Real dot_product, Real scale, Real other_scale) {
  return dot_product * (scale * other_scale);
}

}  // namespace kith::detail
