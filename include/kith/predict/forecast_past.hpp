// What a forecast may look at: the latest snapshots, and each user's community in them.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include <kith/core/name_table.hpp>
#include <kith/graph/cover.hpp>
#include <kith/learn/logistic.hpp>
#include <kith/predict/circles.hpp>
#include <kith/predict/timeline.hpp>

namespace kith {

enum class forecaster {
  last,        ///< The baseline: the last snapshot repeats.
  similarity,  ///< Equation 6.4, fitted by hill climbing.
  supervised,  ///< A classifier of pairs.
  direct,      ///< A classifier of memberships. It predicts communities, and no interactions.
};

namespace detail {

inline constexpr auto forecaster_rows = std::to_array<named_value<forecaster>>({
    {"last", forecaster::last},
    {"similarity", forecaster::similarity},
    {"supervised", forecaster::supervised},
    {"direct", forecaster::direct},
});

}  // namespace detail

/// The name of each forecaster, as the manual and the tool write it.
inline constexpr name_table<forecaster> forecaster_names("forecast method",
                                                         detail::forecaster_rows);

struct forecast_options {
  forecaster method = forecaster::supervised;
  std::size_t memory = 3;  ///< How many snapshots a model looks back.
  circle_method circle = by_ioloco();
  learner learn = by_logistic_regression();  ///< The thesis has by_svm().
  /// How alike two users' own attributes are, as one more feature of the supervised model.
  std::function<double(vertex, vertex)> attribute_similarity{};
  std::size_t max_degree = 1000;  ///< A common neighbour with more edges proposes no pairs.
  std::size_t max_rows = 2000;  ///< A classifier learns from at most this many, half of each class.
  std::size_t restarts = 5;     ///< Of the hill climbing.
  std::uint64_t random_seed = 1;
  run_options run{};
};

void validate(const forecast_options& options);

namespace detail {

/// Communities are found without weights, since a predicted graph has none.
cover circles_in(const csr_graph& graph, const forecast_options& options);

struct moment {
  csr_graph graph;
  cover circles;  ///< Of each user, who is in it.
};

/// Oldest first.
using past_view = std::span<const moment>;

/// The snapshots before the last `held_back`: as many as a model looks at, and one to learn from.
std::vector<moment> moments_of(const timeline& series, std::size_t held_back,
                               const forecast_options& options);

bool is_known(past_view past, vertex v);

/// Learns from equally many of each class, and then allows for their true shares.
class balanced_model {
 public:
  /// features_of(i) is asked only for the rows of the sample. `what` is plural.
  balanced_model(const std::vector<bool>& labels,
                 const std::function<std::vector<double>(std::size_t)>& features_of,
                 const forecast_options& options, const std::string& what);

  [[nodiscard]] double chance(std::span<const double> features) const;

 private:
  classifier model_;
  std::array<double, 2> stands_for_{};
};

}  // namespace detail
}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/predict/detail/forecast_past.ipp>
#endif
