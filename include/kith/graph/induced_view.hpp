// The subgraph on some of a graph's vertices, with no copy of its edges.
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

/// The chosen vertices are numbered 0 to k - 1 in ascending order, so the view is an indexed_graph
/// even where G is not. The graph must outlive the view.
template <local_graph G>
class induced_view {
 public:
  using vertex_type = vertex;
  static constexpr bool indexed = true;

  /// O(the vertices' degrees). Throws unknown_vertex.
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
  induced_view(const G&& graph, const seeds_of<G>& vertices) = delete;

  /// The graph's vertex for one of the view's.
  [[nodiscard]] const vertex_t<G>& original(vertex v) const { return originals_[v]; }

  /// The view's vertex for one of the graph's. Throws unknown_vertex.
  [[nodiscard]] vertex index_of(const vertex_of<G>& original) const {
    const vertex_t<G>& v = original;
    const auto found = numbers_.find(v);
    if (found == numbers_.end()) {
      throw unknown_vertex(detail::describe_vertex(v) + " is not in the view");
    }
    return found->second;
  }

  [[nodiscard]] std::size_t vertex_count() const { return originals_.size(); }
  [[nodiscard]] double total_volume() const { return volume_; }
  [[nodiscard]] bool has_weights() const { return kith::has_weights(*graph_); }
  [[nodiscard]] std::size_t degree(vertex v) const { return degrees_[v]; }
  [[nodiscard]] auto neighbors(vertex v) const { return std::views::keys(weighted_neighbors(v)); }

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

template <local_graph G>
struct graph_traits<induced_view<G>> : detail::member_traits<induced_view<G>> {};

}  // namespace kith
