/// @file
/// The methods and options of a forecast, and the past that a model reads: the latest snapshots,
/// and each user's community in them. forecast.hpp describes how the methods work.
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

/// The options of forecast_interactions(), forecast_communities() and evaluate_forecasts().
struct forecast_options {
  /// The method that makes the forecast.
  forecaster method = forecaster::supervised;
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
void validate(const forecast_options& options);

namespace detail {

/// Returns each user's community. Weights are ignored, because a predicted graph has none.
cover circles_in(const csr_graph& graph, const forecast_options& options);

struct moment {
  csr_graph graph;
  /// The community of each user, with the user in it.
  cover circles;
};

/// Consecutive snapshots, oldest first.
using past_view = std::span<const moment>;

/// Returns the snapshots before the last `held_back` ones: as many as a model reads, and one more
/// to learn from.
std::vector<moment> moments_of(const timeline& series, std::size_t held_back,
                               const forecast_options& options);

/// Returns whether the user has an edge in any of the snapshots.
bool is_known(past_view past, vertex v);

/// A classifier for a rare class. It learns from a balanced sample, and then corrects its
/// probabilities for the true shares of the two classes.
class balanced_model {
 public:
  /// Calls features_of(i) only for the rows in the sample. `what` is a plural noun for messages.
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
