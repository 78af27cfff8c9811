// The definitions for <kith/learn/nearest_neighbors.hpp>.
#pragma once

#include <algorithm>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/learn/detail/scaling.hpp>
#include <kith/learn/nearest_neighbors.hpp>

namespace kith {

KITH_INLINE learner by_nearest_neighbors(const nearest_neighbor_options& options) {
  detail::require(options.neighbors > 0, "neighbors", "at least 1", options.neighbors);
  return [options](const dataset& data, const learning_context& /*context*/) -> classifier {
    detail::require_members(data, 1, "learning");
    const auto scale = std::make_shared<const detail::rank_scaling>(data);
    const auto known = std::make_shared<const dataset>(scale->applied_to(data));
    return [options, scale, known](std::span<const double> features) {
      const std::vector<double> point = (*scale)(features);
      std::vector<std::pair<double, std::size_t>> distances(known->rows.size());
      for (std::size_t i = 0; i < distances.size(); ++i) {
        const std::vector<double>& other = known->rows[i].features;
        double sum = 0;
        for (std::size_t j = 0; j < point.size(); ++j)
          sum += (point[j] - other[j]) * (point[j] - other[j]);
        distances[i] = {sum, i};
      }
      const auto nearest =
          std::span(distances).first(std::min(options.neighbors, distances.size()));
      std::partial_sort(distances.begin(), distances.begin() + std::ssize(nearest),
                        distances.end());

      std::vector<double> votes(known->classes.size());
      double total = 0;
      std::size_t place = 0;
      for (const auto& [distance, i] : nearest) {
        for (std::size_t copy = 0; copy < known->rows[i].copies && place < options.neighbors;
             ++copy) {
          const double vote = 1 / static_cast<double>(++place);
          votes[known->rows[i].label] += vote;
          total += vote;
        }
      }
      for (double& share : votes) share /= total;
      return votes;
    };
  };
}

}  // namespace kith
