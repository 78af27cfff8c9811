// The similarity of each edge among the candidates, and a greedy growth that follows it.
//
// The ends of an edge inside a community usually share neighbours, and the ends of an edge between
// two communities usually do not. So an edge's similarity is its weight times its structural
// similarity. A walk or a growth that follows these similarities leaves a community less easily
// than one that follows the weights.
//
// This is not the exact measure of edge_similarity.hpp: only common neighbours among the candidates
// are counted, and their weights are ignored. In the names of features, which the model file fixes,
// "tie" stands for this similarity.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include <Eigen/Core>

#include <kith/local/detail/find/evidence/order.hpp>
#include <kith/local/detail/find/evidence/triangles.hpp>
#include <kith/local/detail/structural_similarity.hpp>

namespace kith::detail {

struct candidate_similarities {
  /// The similarity of each edge, in the order of candidate_graph::targets.
  std::vector<float> by_edge{};
  /// For each vertex, the sum over its edges. Edges that leave the candidates are estimated.
  std::vector<float> totals{};
  /// For each vertex, an estimate of the share of its pairs of neighbours that are linked.
  std::vector<float> clustering{};
};

inline candidate_similarities similarities_of(const candidate_graph& graph) {
  candidate_similarities similarities{triangles_by_edge(graph)};
  std::vector<float> scale(graph.size());
  float mean_scale = 0;
  for (const vertex v : graph.vertices()) {
    scale[v] = unweighted_row_scale(graph.degrees[v]);
    mean_scale += scale[v] / static_cast<float>(graph.size());
  }
  for (const vertex v : graph.vertices()) {
    float* const by_edge = similarities.by_edge.data();
    const float triangles =
        graph.sum_over_edges(v, 0.0F, [=](std::uint64_t e) { return by_edge[e]; });
    // Two closed neighbourhoods also share the two ends of the edge, which gives the 2.
    const float total = graph.sum_over_edges(v, 0.0F, [&, own = scale[v]](std::uint64_t e) {
      return by_edge[e] = structural_similarity(graph.weights[e] * (by_edge[e] + 2), own,
                                                scale[graph.targets[e]]);
    });
    const auto inside = static_cast<float>(graph.edges_of(v).size());
    float outside = graph.strengths[v] - (graph.has_weights ? 0 : inside);
    if (graph.has_weights) {
      for (const auto e : graph.edges_of(v)) outside -= graph.weights[e];
    }
    const float usual_common = 2 + triangles / (2 * inside + 1);
    similarities.totals.push_back(total +
                                  std::max(outside, 0.0F) * usual_common * scale[v] * mean_scale);
    similarities.clustering.push_back(triangles / std::max(inside * (graph.degrees[v] - 1), 1.0F));
  }
  return similarities;
}

/// An order of the candidates that starts with the seeds. The next vertex is always the one with
/// the highest pull, as in tightness expansion. The pull of a vertex is the similarity of its edges
/// to the earlier vertices, divided by the square root of its total. `pull` holds it for the moment
/// at which the vertex joined.
struct similarity_growth {
  std::vector<vertex> order{};
  std::vector<float> pull{};
};

/// A priority queue for scores that only rise. It keeps the highest score of each block of about
/// sqrt(count) scores. Raising a score takes no branch, and finding the highest reads two short
/// arrays.
class rising_scores {
 public:
  explicit rising_scores(std::size_t count)
      : shift_((static_cast<unsigned>(std::bit_width(count)) + 1) / 2),
        peaks_(Eigen::ArrayXf::Zero(static_cast<Eigen::Index>(count >> shift_) + 1)),
        scores_(Eigen::ArrayXf::Zero(peaks_.size() << shift_)) {}

  void raise(vertex v, float score) {
    scores_[v] = score;
    peaks_[v >> shift_] = std::max(peaks_[v >> shift_], score);
  }

  /// Returns the lowest vertex with the highest score, and sets its score to 0. The result is empty
  /// if no score is above 0.
  std::optional<scored<vertex>> take_highest() {
    const float highest = peaks_.maxCoeff();
    if (!(highest > 0)) return std::nullopt;
    const auto run = std::find(peaks_.begin(), peaks_.end(), highest) - peaks_.begin();
    float* const found =
        std::find(&scores_[run << shift_], scores_.data() + scores_.size(), highest);
    *found = 0;
    peaks_[run] = scores_.segment(run << shift_, Eigen::Index{1} << shift_).maxCoeff();
    return scored<vertex>{static_cast<vertex>(found - scores_.data()), highest};
  }

 private:
  unsigned shift_;
  Eigen::ArrayXf peaks_;
  Eigen::ArrayXf scores_;
};

KITH_FLATTEN inline similarity_growth grow_by_similarity(
    const candidate_graph& graph, const candidate_similarities& similarities) {
  similarity_growth growth{.pull = std::vector<float>(graph.size())};
  std::vector<float> inner(graph.size());
  // A vertex that has joined is divided by this, so that it is never pulled again.
  constexpr float joined = -1;
  std::vector<float> divisors(graph.size());
  for (const vertex v : graph.vertices()) divisors[v] = std::sqrt(similarities.totals[v]);
  rising_scores pulls(graph.size());
  const auto join = [&](vertex v) {
    growth.order.push_back(v);
    divisors[v] = joined;
    for (const auto e : graph.edges_of(v)) {
      const vertex u = graph.targets[e];
      pulls.raise(u, (inner[u] += similarities.by_edge[e]) / divisors[u]);
    }
  };
  for (const vertex seed : graph.seeds) divisors[seed] = joined;
  for (const vertex seed : graph.seeds) join(seed);
  while (const auto best = pulls.take_highest()) {
    growth.pull[best->vertex] = static_cast<float>(best->score);
    join(best->vertex);
  }
  for (const vertex v : graph.vertices()) {
    if (divisors[v] != joined) growth.order.push_back(v);
  }
  return growth;
}

}  // namespace kith::detail
