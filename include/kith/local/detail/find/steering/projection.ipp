// The definitions for <kith/local/detail/find/steering/projection.hpp>.
#pragma once

#include <cmath>
#include <numeric>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/sort_by_score.hpp>
#include <kith/graph/builder.hpp>
#include <kith/graph/detail/rows.hpp>
#include <kith/local/detail/find/steering/projection.hpp>

namespace kith::detail {

/// Measures the similarity of two vertices of one side. Each neighbour that they share counts by
/// the square of its inverse document frequency, so that a rare neighbour counts more. The sum is
/// divided by the other vertex's total, or else a vertex with many edges would be similar to
/// everything.
class shared_neighbors {
 public:
  shared_neighbors(std::size_t side_size, const csr_arrays& shared)
      : shared_(shared),
        squared_idf_(shared_.size()),
        totals_(side_size),
        rows_(side_size),
        sums_(side_size) {
    const double heaviest = shared.weights.empty() ? 1 : std::ranges::max(shared.weights);
    for (const double weight : shared.weights)
      root_weights_.push_back(std::sqrt(weight / heaviest));
    std::vector<vertex> rarest_first(shared_.size());
    std::iota(rarest_first.begin(), rarest_first.end(), 0);
    sort_by_score(rarest_first,
                  [&](vertex across) { return -static_cast<double>(shared_.degree(across)); });
    for (const vertex across : rarest_first) add_neighbor(across);
  }

  /// Returns the at most `count` vertices that are most similar to `v`, best first.
  ranking<vertex> most_alike(vertex v, std::size_t count) {
    // This bounds the work per vertex. The rarest neighbours are read first, so those that are left
    // out are the most common ones, which say the least and cost the most.
    constexpr std::size_t most_edges = 30'000;
    ranking<vertex> similar;
    std::size_t edges = 0;
    for (const auto& [across, root_weight] : rows_[v]) {
      if (edges > most_edges) break;
      edges += shared_.degree(across);
      for (auto arc = shared_.offsets[across]; arc < shared_.offsets[across + 1]; ++arc) {
        const vertex u = shared_.targets[arc];
        const double more = squared_idf_[across] * root_weight * root_weights_[arc];
        if (sums_[u] == 0 && more > 0 && u != v) similar.push_back({u});
        sums_[u] += more;
      }
    }
    sums_[v] = 0;
    for (auto& [u, score] : similar) score = std::exchange(sums_[u], 0) / totals_[u];
    // In a tie, each vertex takes those whose numbers follow its own, so that none becomes a hub.
    const auto is_better = [v](const scored<vertex>& a, const scored<vertex>& b) {
      return a.score != b.score ? a.score > b.score : a.vertex - v < b.vertex - v;
    };
    const auto last =
        similar.begin() + static_cast<std::ptrdiff_t>(std::min(count, similar.size()));
    std::partial_sort(similar.begin(), last, similar.end(), is_better);
    similar.erase(last, similar.end());
    return similar;
  }

 private:
  void add_neighbor(vertex across) {
    if (shared_.degree(across) < 2) return;  // No two vertices share it.
    const double idf = std::log(static_cast<double>(totals_.size() + 1) /
                                static_cast<double>(shared_.degree(across)));
    squared_idf_[across] = idf * idf;
    double sum = 0;
    for (auto arc = shared_.offsets[across]; arc < shared_.offsets[across + 1]; ++arc)
      sum += root_weights_[arc];
    for (auto arc = shared_.offsets[across]; arc < shared_.offsets[across + 1]; ++arc) {
      rows_[shared_.targets[arc]].emplace_back(across, root_weights_[arc]);
      totals_[shared_.targets[arc]] += squared_idf_[across] * root_weights_[arc] * sum;
    }
  }

  rows_view shared_;
  std::vector<double> root_weights_;  // For each edge, the square root of its relative weight.
  std::vector<double> squared_idf_;   // For each vertex of the other side.
  std::vector<double> totals_;        // These last three are for each vertex of this side.
  std::vector<std::vector<std::pair<vertex, double>>> rows_;
  std::vector<double> sums_;
};

KITH_INLINE csr_graph join_most_alike(std::size_t side_size, const csr_arrays& shared) {
  // This many edges per vertex are enough to hold a large community together.
  constexpr std::size_t most_alike = 20;
  // A member of a small community would fill that number with outsiders. So an edge needs this
  // share of the similarity of one of the vertex's best matches. The value was chosen by trial.
  constexpr double least_share = 0.2;
  // That match is the third best, so that one or two near copies of the vertex do not set the bar.
  constexpr std::size_t reference_place = 2;
  shared_neighbors similarity(side_size, shared);
  graph_builder builder(side_size);
  for (vertex v = 0; v < side_size; ++v) {
    const ranking<vertex> best = similarity.most_alike(v, most_alike);
    for (const auto& [u, score] : best) {
      if (score >= least_share * best[std::min(reference_place, best.size() - 1)].score)
        builder.add_edge(v, u);
    }
  }
  return builder.build().graph;
}

}  // namespace kith::detail
