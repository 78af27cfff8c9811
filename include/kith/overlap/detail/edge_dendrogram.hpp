// Single-linkage clustering of a graph's edges, by how alike the far ends of two adjacent edges
// are.
//
// The edges at one vertex need only their own spanning tree, which Sibson's SLINK builds an edge at
// a time. So the pairs of edges are each seen once and never stored.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include <kith/core/detail/pace.hpp>
#include <kith/core/detail/tally.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith::detail {

/// Two edges, numbered in ascending order, that are in one cluster from this similarity down.
struct edge_link {
  double similarity;
  std::uint32_t a;
  std::uint32_t b;
};

class edge_dendrogram {
 public:
  /// Most similar first. O(the sum of the squares of the degrees).
  std::span<const edge_link> build(const rows_view& graph, pulse& progress) {
    graph_ = graph;
    describe_vertices();
    parents_.resize(graph.targets.size());
    heights_.resize(graph.targets.size());
    edge_of_arc_.resize(graph.targets.size());
    seen_.assign(graph.size(), 0);
    similarities_.resize(graph.size());
    std::uint32_t edges = 0;
    for (vertex v = 0; v < graph.size(); ++v) {
      compare_with_earlier(v);
      for (auto arc = graph.offsets[v]; arc < graph.offsets[v + 1]; ++arc) {
        const vertex centre = graph.targets[arc];
        if (centre > v)
          edge_of_arc_[arc] = edge_of_arc_[graph.offsets[centre] + seen_[centre]] = edges++;
        progress.beat(seen_[centre]);
        add_edge_at(centre);
      }
    }
    links_.clear();
    for (vertex v = 0; v < graph.size(); ++v) {
      for (auto arc = graph.offsets[v]; arc + 1 < graph.offsets[v + 1]; ++arc) {
        links_.push_back(
            {heights_[arc], edge_of_arc_[arc], edge_of_arc_[graph.offsets[v] + parents_[arc]]});
      }
    }
    std::ranges::sort(links_, std::greater{}, &edge_link::similarity);
    return links_;
  }

 private:
  static constexpr double unlinked = -1;

  /// A vertex is the vector of its weights, with their mean at itself.
  void describe_vertices() {
    means_.resize(graph_.size());
    squares_.resize(graph_.size());
    for (vertex v = 0; v < graph_.size(); ++v) {
      means_[v] =
          graph_.strength(v) / static_cast<double>(std::max<std::size_t>(graph_.degree(v), 1));
      squares_[v] = means_[v] * means_[v];
      graph_.for_each(v, [&](vertex /*u*/, double weight) { squares_[v] += weight * weight; });
    }
  }

  /// Tanimoto's coefficient, which without weights is the Jaccard similarity of closed
  /// neighbourhoods.
  void compare_with_earlier(vertex v) {
    products_.reset(graph_.size());
    graph_.for_each(v, [&](vertex centre, double weight) {
      if (centre < v) products_.add(centre, weight * (means_[v] + means_[centre]));
      const std::uint64_t first = graph_.offsets[centre];
      for (auto arc = first; arc < first + seen_[centre]; ++arc) {
        products_.add(graph_.targets[arc], weight * graph_.weight(arc));
      }
    });
    for (const vertex u : products_.keys()) {
      similarities_[u] = products_[u] / (squares_[v] + squares_[u] - products_[u]);
    }
  }

  /// One step of SLINK: each earlier edge points at the last edge of the cluster that it next
  /// joins.
  void add_edge_at(vertex centre) {
    const std::uint32_t last = seen_[centre]++;
    const auto parents = std::span(parents_).subspan(graph_.offsets[centre], last + 1);
    const auto heights = std::span(heights_).subspan(graph_.offsets[centre], last + 1);
    const auto row = graph_.row(centre);
    parents[last] = last;
    heights[last] = unlinked;
    nearest_.resize(last + 1);
    for (std::uint32_t i = 0; i < last; ++i) nearest_[i] = similarities_[row[i]];
    for (std::uint32_t i = 0; i < last; ++i) {
      const double to_new = nearest_[i];
      nearest_[parents[i]] = std::max(nearest_[parents[i]], std::min(heights[i], to_new));
      parents[i] = heights[i] <= to_new ? last : parents[i];
      heights[i] = std::max(heights[i], to_new);
    }
    for (std::uint32_t i = 0; i < last; ++i) {
      parents[i] = heights[i] <= heights[parents[i]] ? last : parents[i];
    }
  }

  rows_view graph_;
  std::vector<double> means_;
  std::vector<double> squares_;
  std::vector<double> similarities_;
  std::vector<std::uint32_t> seen_;  // How many of each vertex's edges are in its tree.
  std::vector<std::uint32_t> parents_;
  std::vector<double> heights_;
  std::vector<std::uint32_t> edge_of_arc_;
  std::vector<double> nearest_;
  tally<double> products_;
  std::vector<edge_link> links_;
};

}  // namespace kith::detail
