// The two models that predict who interacts in the next snapshot. They are from section 6.5.1 of
// Ngonmang, "Detection and dynamic of local communities in large social networks".
//
// The similarity model scores a pair by a weighted sum of its past edges and of the similarity of
// its users' communities. The AUC is not differentiable, so hill climbing finds the weight. The
// supervised model gives such features to a classifier. Each model learns by predicting the latest
// snapshot from the snapshots before it.
#pragma once

#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <kith/measure/set_agreement.hpp>
#include <kith/predict/forecast_past.hpp>
#include <kith/predict/link_metrics.hpp>

namespace kith::detail {

/// Returns the candidate pairs in ascending order. These are the pairs that have interacted, and
/// the pairs that in the last snapshot have a common neighbour or have one user in the other's
/// community.
std::vector<vertex_pair> likely_pairs(past_view past, const forecast_options& options);

/// Returns whether each pair is an edge of the graph.
std::vector<bool> linked_among(const rows_view& graph, std::span<const vertex_pair> pairs);

class pair_features {
 public:
  pair_features(past_view past, const forecast_options& options);

  /// Returns the sum of the edge's strengths, and the sum of the Jaccard similarities of the two
  /// users' communities. Each snapshot counts 1 / its age.
  [[nodiscard]] std::pair<double, double> similarities(const vertex_pair& pair) const;

  [[nodiscard]] std::vector<double> features(const vertex_pair& pair) const;

 private:
  /// Returns the edge's weight on a logarithmic scale from 0 to 1, because counts have long tails.
  [[nodiscard]] double strength(std::size_t t, const vertex_pair& pair) const {
    const rows_view graph(past_[t].graph);
    if (!are_linked(graph, pair.first, pair.second)) return 0;
    return std::log1p(graph.weight(arc_of(graph, pair.first, pair.second))) / log_of_heaviest_[t];
  }

  [[nodiscard]] std::size_t common_members(std::size_t t, const vertex_pair& pair) const {
    return count_shared(past_[t].circles[pair.first], past_[t].circles[pair.second]);
  }

  [[nodiscard]] double jaccard(std::size_t t, const vertex_pair& pair, std::size_t shared) const {
    return jaccard_of_counts(shared, past_[t].circles[pair.first].size(),
                             past_[t].circles[pair.second].size());
  }

  past_view past_;
  const forecast_options* options_;
  std::vector<double> log_of_heaviest_;
};

/// Returns the alpha with the highest AUC found. Only its ratio to beta matters, so beta is 1 -
/// alpha.
double climb_alpha(std::span<const std::pair<double, double>> sums, const std::vector<bool>& labels,
                   const forecast_options& options);

struct pair_scores {
  std::vector<double> scores{};
  std::optional<double> alpha{};
};

/// Returns the snapshots from which a trained model predicts. The oldest is used only for training.
inline past_view recent(past_view past) {
  return past.subspan(1);
}

/// What both models learn from: the likely pairs before the latest snapshot, and whether each of
/// them is an edge of that snapshot.
struct training_pairs {
  std::vector<vertex_pair> pairs;
  std::vector<bool> labels;
};

/// Precondition: the past has at least two snapshots.
training_pairs training_pairs_of(past_view past, const forecast_options& options);

/// Scores `pairs` for the snapshot that follows `past`. Precondition: the method is not direct.
pair_scores score_pairs(past_view past, const training_pairs& examples,
                        std::span<const vertex_pair> pairs, forecaster method,
                        const forecast_options& options);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/predict/detail/interaction_models.ipp>
#endif
