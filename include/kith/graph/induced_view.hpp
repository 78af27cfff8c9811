/// @file
/// The subgraph that some vertices induce in a graph, without a copy of its edges.
#pragma once

#include <cstddef>
#include <ranges>
#include <unordered_map>
#include <utility>
#include <vector>

#include <kith/graph/csr_graph.hpp>
#include <kith/graph/seeds.hpp>
#include <kith/graph/weights.hpp>

namespace kith {

/// A graph that has some chosen vertices of another graph, and all the edges between them.
///
/// The k chosen vertices are renumbered from 0 to k - 1 in ascending order, so the view is a
/// kith::indexed_graph even if `G` is not. Translate seeds with index_of() and answers with
/// original(). The graph must outlive the view and must not change.
///
/// The view filters the edges each time that they are read. If you read it many times, copy it once
/// with simple_graph_of().
template <local_graph G>
class induced_view {
 public:
  using vertex_type = vertex;            ///< A vertex of the view.
  static constexpr bool indexed = true;  ///< The vertices are the numbers from 0 to k - 1.

  /// Makes the view of `vertices`, which may be any range or braced list.
  ///
  /// @throws unknown_vertex if the graph can tell that it lacks one of the vertices.
  /// @complexity Linear in the number of vertices and the sum of their degrees in `graph`.
  induced_view(const G& graph, const seeds_of<G>& vertices)
      : graph_(&graph), originals_(vertices.vertices()), degrees_(vertices.size()) {
    for (vertex v = 0; v < originals_.size(); ++v) {
      detail::require_vertex(graph, originals_[v]);
      numbers_.emplace(originals_[v], v);
    }
    detail::prefetch(graph, originals_);
    for (vertex v = 0; v < originals_.size(); ++v) {
      for (const auto& [u, weight] : weighted_neighbors(v)) {
        ++degrees_[v];
        volume_ += weight;
      }
    }
  }

  /// Refuses a temporary graph, which would be destroyed before the view is used.
  induced_view(const G&& graph, const seeds_of<G>& vertices) = delete;

  /// Returns the vertex of the underlying graph that the view's vertex `v` stands for.
  ///
  /// @pre `v < vertex_count()`
  [[nodiscard]] const vertex_t<G>& original(vertex v) const { return originals_[v]; }

  /// Returns the view's number for a vertex of the underlying graph.
  ///
  /// @throws unknown_vertex if that vertex was not chosen.
  [[nodiscard]] vertex index_of(const vertex_of<G>& original) const {
    const vertex_t<G>& v = original;
    const auto found = numbers_.find(v);
    if (found == numbers_.end()) {
      throw unknown_vertex(detail::describe_vertex(v) + " is not in the view");
    }
    return found->second;
  }

  /// Returns k, the number of chosen vertices.
  [[nodiscard]] std::size_t vertex_count() const { return originals_.size(); }

  /// Returns the sum of the weights of the view's edges, where each edge counts at both of its
  /// ends.
  [[nodiscard]] double total_volume() const { return volume_; }

  /// Returns whether the underlying graph has weights.
  [[nodiscard]] bool has_weights() const { return kith::has_weights(*graph_); }

  /// Returns the number of edges from `v` to other vertices of the view.
  ///
  /// @pre `v < vertex_count()`
  [[nodiscard]] std::size_t degree(vertex v) const { return degrees_[v]; }

  /// Returns a range of the neighbours of `v` in the view. The range refers to this view.
  ///
  /// @pre `v < vertex_count()`
  /// @complexity Reading the range is linear in the vertex's degree in the underlying graph.
  [[nodiscard]] auto neighbors(vertex v) const { return std::views::keys(weighted_neighbors(v)); }

  /// Returns a range of `std::pair<vertex, double>`: each of neighbors(), with its edge's weight.
  /// It has the same precondition and cost as neighbors().
  [[nodiscard]] auto weighted_neighbors(vertex v) const {
    const auto is_inside = [this](const auto& edge) {
      const auto& [u, weight] = edge;
      return numbers_.contains(u);
    };
    const auto renumbered = [this](const auto& edge) {
      const auto& [u, weight] = edge;
      return std::pair<vertex, double>(index_of(u), weight);
    };
    return kith::weighted_neighbors(*graph_, originals_[v]) | std::views::filter(is_inside) |
           std::views::transform(renumbered);
  }

 private:
  const G* graph_;
  std::vector<vertex_t<G>> originals_;
  std::unordered_map<vertex_t<G>, vertex> numbers_;
  std::vector<std::size_t> degrees_;
  double volume_ = 0;
};

template <local_graph G>
inline constexpr bool detail::is_sound<induced_view<G>> = detail::is_sound<G>;

/// Makes induced_view a kith::indexed_graph with weights and a total volume.
template <local_graph G>
struct graph_traits<induced_view<G>> : detail::member_traits<induced_view<G>> {};

}  // namespace kith
