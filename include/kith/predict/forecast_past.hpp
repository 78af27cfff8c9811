/// @file
/// The methods and options of a forecast. forecast.hpp describes how the methods work.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>

#include <kith/core/name_table.hpp>
#include <kith/graph/cover.hpp>
#include <kith/learn/logistic.hpp>
#include <kith/predict/circles.hpp>
#include <kith/predict/timeline.hpp>

namespace kith {

/// A method that predicts the next snapshot, or the communities in it.
enum class forecaster {
  last,  ///< The baseline, which predicts that the last snapshot repeats.
  /// Scores a pair by a weighted sum of its past edges and of the similarity of its two users'
  /// communities. This is equation 6.4 of Ngonmang's thesis. Hill climbing finds the weight.
  similarity,
  supervised,  ///< Scores a pair with a classifier.
  /// Scores the possible members of each user's community with a classifier. It predicts only
  /// communities, and no interactions.
  direct,
  automatic,  ///< `supervised`, but `last` for the communities of a cumulative timeline.
};

namespace detail {

inline constexpr auto forecaster_rows = std::to_array<named_value<forecaster>>({
    {"auto", forecaster::automatic},
    {"last", forecaster::last},
    {"similarity", forecaster::similarity},
    {"supervised", forecaster::supervised},
    {"direct", forecaster::direct},
});

}  // namespace detail

/// The name of each forecaster, as the manual and the tool write it.
inline constexpr name_table<forecaster> forecaster_names("forecast method",
                                                         detail::forecaster_rows);

/// The options of forecast_interactions(), forecast_communities() and evaluate_forecasts().
struct forecast_options {
  /// The method that makes the forecast.
  forecaster method = forecaster::automatic;
  /// The number of past snapshots from which a model predicts, from 1 to 1000. If the timeline is
  /// too short, the model uses one snapshot fewer than the timeline has.
  std::size_t memory = 3;
  /// The method that finds a user's community. It gets each graph without its weights.
  circle_method circle = by_ioloco();
  /// Trains the classifier of the supervised and the direct method. The thesis uses by_svm().
  learner learn = by_logistic_regression();
  /// An optional extra feature for the supervised method, such as how similar the profiles of two
  /// users are. It must be safe to call from several threads at once.
  std::function<double(vertex, vertex)> attribute_similarity{};
  /// A common neighbour that has more edges than this does not make a pair a candidate.
  std::size_t max_degree = 1000;
  /// The largest number of training examples, at least 4. Each class gets at most half of them.
  std::size_t max_rows = 2000;
  /// The number of random starts of the similarity model's hill climbing, from 1 to 10,000.
  std::size_t restarts = 5;
  /// The random seed of the training sample, the learner and the hill climbing.
  std::uint64_t random_seed = 1;
  /// The threads, the progress callback and the memory limit.
  run_options run{};
};

/// Checks the options.
///
/// @throws argument_error if a number is out of range, or if `circle` or `learn` is empty.
inline void validate(const forecast_options& options) {
  detail::require_between<std::size_t>("memory", options.memory, 1, 1000);
  detail::require_circle_method(options.circle);
  if (!options.learn) throw argument_error("the learner of the forecast is empty");
  detail::require(options.max_rows >= 4, "max_rows", "at least 4", options.max_rows);
  detail::require_between<std::size_t>("restarts", options.restarts, 1, 10'000);
  validate(options.run);
}

}  // namespace kith
