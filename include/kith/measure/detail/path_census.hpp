// Distances and betweenness from one breadth-first search a vertex (Brandes, "A faster algorithm
// for betweenness centrality"), and triangles. For small graphs; weights play no part.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/error.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith::detail {

struct path_census {
  std::vector<std::uint64_t> pairs_at{};  ///< For each distance, how many pairs are that far apart.
  std::vector<double> node_betweenness{};  ///< As shares of the pairs of other vertices.
  std::vector<double> edge_betweenness{};  ///< As shares of all pairs. The edges ascend.

  [[nodiscard]] double diameter() const { return static_cast<double>(pairs_at.size() - 1); }
};

class path_counter {
 public:
  /// O(vertices * edges). Pairs that no path joins are passed over.
  static path_census count(const rows_view& graph) {
    path_counter counter(graph);
    for (vertex source = 0; source < graph.size(); ++source) {
      counter.search_from(source);
      counter.share_out(source);
    }
    return counter.finish();
  }

 private:
  /// An arc of a shortest path.
  struct step {
    vertex from;
    std::uint32_t arc;
  };

  explicit path_counter(const rows_view& graph)
      : graph_(graph), steps_(graph.targets.size() / 2 + 1), arc_loads_(graph.targets.size()) {
    if (graph.targets.size() > most_vertices) throw graph_error("the community has too many edges");
    census_.pairs_at.assign(1, 0);
    census_.node_betweenness.resize(graph.size());
  }

  void search_from(vertex source) {
    distances_.assign(graph_.size(), no_label);
    distances_[source] = 0;
    order_.assign(1, source);
    step* next_step = steps_.data();
    for (std::size_t head = 0; head < order_.size(); ++head) {
      const vertex v = order_[head];
      const std::uint32_t further = distances_[v] + 1;
      // Once all are reached, the farthest lead nowhere.
      if (order_.size() == graph_.size() && further > distances_[order_.back()]) break;
      const auto last = static_cast<std::uint32_t>(graph_.offsets[v + 1]);
      for (auto arc = static_cast<std::uint32_t>(graph_.offsets[v]); arc < last; ++arc) {
        const vertex u = graph_.targets[arc];
        const std::uint32_t known = distances_[u];
        if (known == no_label) {
          distances_[u] = further;
          order_.push_back(u);
        }
        *next_step = {v, arc};
        next_step += known >= further ? 1 : 0;
      }
    }
    step_count_ = next_step - steps_.data();
    census_.pairs_at.resize(
        std::max<std::size_t>(census_.pairs_at.size(), distances_[order_.back()] + 1));
    for (const vertex v : order_) census_.pairs_at[distances_[v]] += v > source ? 1 : 0;
  }

  void share_out(vertex source) {
    const auto steps = std::span(steps_).first(step_count_);
    paths_.assign(graph_.size(), 0);
    paths_[source] = 1;
    for (const auto& [from, arc] : steps) paths_[graph_.targets[arc]] += paths_[from];
    // What one path to a vertex carries: its share of that vertex, and of all beyond.
    carried_.resize(graph_.size());
    for (const vertex v : order_) carried_[v] = 1 / paths_[v];
    for (auto each = steps.rbegin(); each != steps.rend();) {
      const vertex from = each->from;
      double beyond = 0;
      for (; each != steps.rend() && each->from == from; ++each) {
        const double load = carried_[graph_.targets[each->arc]];
        arc_loads_[each->arc] += paths_[from] * load;
        beyond += load;
      }
      carried_[from] += beyond;
      if (from != source) census_.node_betweenness[from] += paths_[from] * beyond;
    }
  }

  path_census finish() {
    const double n = graph_.size();
    for (double& load : census_.node_betweenness) load /= std::max(1.0, (n - 1) * (n - 2));
    // Each pair crosses an edge once in each direction, so one arc has the whole load.
    for (vertex v = 0; v < graph_.size(); ++v) {
      for (auto arc = graph_.offsets[v]; arc < graph_.offsets[v + 1]; ++arc) {
        if (graph_.targets[arc] > v)
          census_.edge_betweenness.push_back(arc_loads_[arc] / (n * (n - 1) / 2));
      }
    }
    if (!std::ranges::all_of(arc_loads_, [](double load) { return std::isfinite(load); })) {
      throw graph_error("the community has too many shortest paths to count: over 1e308");
    }
    return std::move(census_);
  }

  rows_view graph_;
  path_census census_;
  std::vector<step> steps_;
  std::size_t step_count_ = 0;
  std::vector<double> arc_loads_;
  std::vector<std::uint32_t> distances_;
  std::vector<vertex> order_;
  std::vector<double> paths_;
  std::vector<double> carried_;
};

struct triangle_census {
  double triangles = 0;
  double wedges = 0;  ///< Paths of two edges.

  [[nodiscard]] double transitivity() const { return wedges == 0 ? 0 : 3 * triangles / wedges; }
};

/// In a bit for each pair of vertices.
inline triangle_census count_triangles(const rows_view& graph) {
  const std::size_t words = (graph.size() + 63) / 64;
  std::vector<std::uint64_t> lower(graph.size() * words);
  std::uint64_t triangles = 0;
  double wedges = 0;
  for (vertex v = 0; v < graph.size(); ++v) {
    const auto degree = static_cast<double>(graph.degree(v));
    wedges += degree * (degree - 1) / 2;
    for (const vertex u : graph.row(v)) {
      if (u > v) break;
      for (std::size_t w = 0; w <= u / 64; ++w)
        triangles += std::popcount(lower[v * words + w] & lower[u * words + w]);
      lower[v * words + u / 64] |= std::uint64_t{1} << (u % 64);
    }
  }
  return {static_cast<double>(triangles), wedges};
}

}  // namespace kith::detail
