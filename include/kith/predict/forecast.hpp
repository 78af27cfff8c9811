/// @file
/// Predicts the next snapshot of a timeline, and each user's community in it.
///
/// There are two ways to do this. The indirect way predicts which pairs of users will interact, and
/// then finds the communities in that predicted graph. The direct way asks a classifier who will be
/// in each user's community. Both are from sections 6.4 and 6.5 of Blaise Ngonmang, "Detection and
/// dynamic of local communities in large social networks" (2014).
///
/// Each model learns by predicting the latest snapshot from the snapshots before it, so it needs no
/// labelled data. Scoring all pairs would take quadratic time. The models therefore score only the
/// candidate pairs: those that have interacted recently, and those that in the last snapshot have a
/// common neighbour or have one user in the community of the other.
#pragma once

#include <optional>
#include <vector>

#include <kith/predict/forecast_past.hpp>
#include <kith/predict/link_metrics.hpp>

namespace kith {

/// The answer of forecast_interactions().
struct interaction_forecast {
  /// The predicted edges, best first. There are at most as many as the last snapshot has. In a
  /// cumulative timeline, they are all the edges of the last snapshot, and at most as many new
  /// edges as that snapshot added.
  std::vector<predicted_link> links{};
  /// The graph of the predicted edges, without weights.
  csr_graph graph{};
  /// The weight that the similarity model gave to past edges, from 0 to 1. Similar communities got
  /// the rest. It is empty for the other methods.
  std::optional<double> alpha{};
};

/// Returns the predicted edges of the snapshot that follows `series`.
///
/// @throws argument_error if an option is invalid, if the method is forecaster::direct, or if the
///   snapshots differ in their number of vertices.
/// @throws data_error if there are fewer than two snapshots (forecaster::last needs only one), or
///   if a classifier has fewer than two training examples of a class.
/// @throws limit_error if the candidate pairs need more memory than `options.run` allows.
/// @throws cancelled if the progress callback returns false.
/// @complexity A model calls `options.circle` once per user in each of the last `memory + 1`
///   snapshots. It then scores the candidate pairs, of which common neighbours give
///   O(the sum of the squared degrees). forecaster::last takes linear time.
interaction_forecast forecast_interactions(const timeline& series,
                                           const forecast_options& options = {});

/// Returns each user's predicted community in the snapshot that follows `series`. Element `v` has
/// the members of the community of user `v` in ascending order, including `v`. A user who has no
/// edge in the snapshots that the method reads is predicted to be alone.
///
/// It throws what forecast_interactions() throws, but it accepts forecaster::direct.
///
/// @complexity That of forecast_interactions(), plus one call of `options.circle` per user. The
///   direct method instead classifies the recent members and neighbours of each user's community.
std::vector<std::vector<vertex>> forecast_communities(const timeline& series,
                                                      const forecast_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/predict/detail/forecast.ipp>
#endif
