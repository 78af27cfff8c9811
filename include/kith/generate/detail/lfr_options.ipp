// The definitions for <kith/generate/lfr_options.hpp>.
#pragma once

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/option.hpp>
#include <kith/generate/lfr_options.hpp>
#include <kith/graph/csr_graph.hpp>

namespace kith {

KITH_INLINE void validate(const lfr_options& options) {
  using detail::require;
  using detail::require_between;
  const std::size_t n = options.vertices;
  require_between<std::size_t>("vertices", n, 2, detail::most_generated_vertices);
  require_between<std::size_t>("max_degree", options.max_degree, 1, n - 1);
  require_between("mean_degree", options.mean_degree, 1.0, static_cast<double>(options.max_degree));
  const double edges = options.mean_degree * static_cast<double>(n) / 2;
  require(edges <= static_cast<double>(detail::most_generated_edges), "the number of edges",
          "at most " + to_text(detail::most_generated_edges), edges);
  require_between("mixing", options.mixing, 0.0, 1.0);
  require_between<std::size_t>("max_community", options.max_community, 2, n);
  require_between<std::size_t>("min_community", options.min_community, 2, options.max_community);
  require_between<std::size_t>("overlapping", options.overlapping, 0, n);
  require_between<std::size_t>("memberships", options.memberships, 1, 64);
  require_between("degree_exponent", options.degree_exponent, 0.0, 10.0);
  require_between("size_exponent", options.size_exponent, 0.0, 10.0);

  const std::size_t places = detail::membership_count(options);
  const std::size_t fewest = (places + options.max_community - 1) / options.max_community;
  if (fewest * options.min_community > places) {
    throw argument_error("no communities of " + to_text(options.min_community) + " to " +
                         to_text(options.max_community) + " vertices add up to " + to_text(places) +
                         " memberships; widen the range from " + detail::option("min_community") +
                         " to " + detail::option("max_community"));
  }
}

}  // namespace kith
