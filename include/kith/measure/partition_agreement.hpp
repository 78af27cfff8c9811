/// @file
/// Measures how well two partitions of the same vertices agree. All three measures come from the
/// numbers of vertices that pairs of communities share, so only the pairs that share a vertex are
/// visited.
#pragma once

#include <kith/graph/cover.hpp>

namespace kith {

/// The answer of compare_partitions(). Each score is 1 for equal partitions, even if both are
/// empty.
struct partition_agreement {
  /// Normalised mutual information: the mutual information divided by the mean of the two
  /// entropies.
  double nmi = 1;
  /// The adjusted Rand index of Hubert and Arabie. It is about 0 for partitions that agree only by
  /// chance.
  double adjusted_rand = 1;
  /// The modified accuracy of Papadakis et al.: (acc - 1/k) / (1 - 1/k) for k true communities, or
  /// acc itself if k is 1. Here acc is the mean Jaccard similarity of the true communities to their
  /// partners. The most similar communities are paired first, and each has at most one partner.
  double acc_m = 1;
};

/// Returns the scores of the found partition against the true one.
///
/// @throws argument_error if the two have different numbers of vertices, or if a label is not below
/// its partition's count.
/// @complexity O(vertices * log(vertices)).
partition_agreement compare_partitions(const partition& found, const partition& truth);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/measure/detail/partition_agreement.ipp>
#endif
