// The definitions for <kith/measure/features.hpp>.
#pragma once

#include <numeric>
#include <utility>

#include <kith/graph/components.hpp>
#include <kith/graph/detail/inducer.hpp>
#include <kith/measure/detail/laplacian.hpp>
#include <kith/measure/detail/path_census.hpp>
#include <kith/measure/detail/quartiles.hpp>
#include <kith/measure/features.hpp>

namespace kith::detail {

KITH_INLINE void require_describable(std::size_t size, std::size_t max_size,
                                     const std::string& which) {
  if (size <= max_size) return;
  throw limit_error(
      which + " has " + to_text(size) + " vertices, past the limit of " + to_text(max_size),
      "max_size");
}

template <std::floating_point Real>
std::vector<double> built_in_features(const csr_graph& inside, std::vector<double> fringe,
                                      workspace& space) {
  const auto n = static_cast<double>(inside.vertex_count());
  const auto m = static_cast<double>(inside.edge_count());
  const double cut = std::accumulate(fringe.begin(), fringe.end(), 0.0);
  const path_census paths = path_counter::count(inside);
  const triangle_census triangles = count_triangles(inside);
  std::vector<double> degrees(inside.vertex_count());
  for (vertex v = 0; v < degrees.size(); ++v) degrees[v] = static_cast<double>(inside.degree(v));

  laplacian_census laplacian;
  inducer parts;
  csr_arrays part;
  for (const auto& members : cover_of(connected_components(rows_view(inside), space))) {
    parts.induce(inside, members, part);
    add_laplacian_census<Real>(part, laplacian);
  }

  std::vector<double> values = {n,
                                m,
                                paths.diameter(),
                                n < 2 ? 0 : m / (n * (n - 1) / 2),
                                cut + m == 0 ? 1 : cut / (cut + 2 * m),
                                triangles.transitivity(),
                                n < 3 ? 0 : triangles.triangles / (n * (n - 1) * (n - 2) / 6),
                                laplacian.log_tree_share};
  for (const five_numbers& five :
       {quartiles_of_counts(paths.pairs_at), quartiles_of(paths.edge_betweenness),
        quartiles_of(paths.node_betweenness), quartiles_of(std::move(fringe)),
        quartiles_of(std::move(degrees)), quartiles_of(std::move(laplacian.information))}) {
    values.insert(values.end(), five.begin(), five.end());
  }
  return values;
}

}  // namespace kith::detail
