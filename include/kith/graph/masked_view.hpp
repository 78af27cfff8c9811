/// @file
/// A graph with some of its edges hidden. The graph itself is neither changed nor copied.
#pragma once

#include <algorithm>
#include <cstddef>
#include <ranges>
#include <span>
#include <unordered_map>
#include <vector>

#include <kith/graph/seeds.hpp>
#include <kith/graph/weights.hpp>

namespace kith {

/// A graph that has all the vertices of another graph, and those of its edges that are not hidden.
///
/// The vertices keep their values, and the view is a kith::indexed_graph if `G` is one. It stores
/// only the hidden edges. The graph must outlive the view and must not change. Do not hide an edge
/// while a method, another thread or a range of neighbours is reading the view.
template <local_graph G>
class masked_view {
 public:
  using vertex_type = vertex_t<G>;                   ///< The vertices are those of `G`.
  static constexpr bool indexed = indexed_graph<G>;  ///< The view is indexed if `G` is.

  /// Makes a view in which no edge is hidden yet.
  explicit masked_view(const G& graph) : graph_(&graph) {}

  /// Refuses a temporary graph, which would be destroyed before the view is used.
  explicit masked_view(const G&& graph) = delete;

  /// Hides the edge between two vertices.
  ///
  /// @return False if there is no such edge, or if it is already hidden.
  /// @throws unknown_vertex if the graph can tell that it lacks one of the vertices.
  /// @complexity Linear in the lower of the two degrees, and in the number of edges that are
  /// already hidden at the two vertices.
  bool mask(const vertex_of<G>& one_end, const vertex_of<G>& other_end) {
    const vertex_type& u = one_end;
    const vertex_type& v = other_end;
    detail::require_vertex(*graph_, u);
    detail::require_vertex(*graph_, v);
    const bool from_u = kith::degree(*graph_, u) <= kith::degree(*graph_, v);
    for (const auto& [other, weight] : kith::weighted_neighbors(*graph_, from_u ? u : v)) {
      if (other != (from_u ? v : u)) continue;
      if (std::ranges::binary_search(hidden_at(u), v)) return false;
      hidden_[u].insert(std::ranges::lower_bound(hidden_[u], v), v);
      hidden_[v].insert(std::ranges::lower_bound(hidden_[v], u), u);
      hidden_volume_ += 2 * weight;
      return true;
    }
    return false;
  }

  /// Returns the underlying graph, with all of its edges.
  [[nodiscard]] const G& base() const { return *graph_; }

  /// Returns whether the underlying graph has weights.
  [[nodiscard]] bool has_weights() const { return kith::has_weights(*graph_); }

  /// Returns the number of vertices. It exists only if the underlying graph knows that number.
  [[nodiscard]] std::size_t vertex_count() const
    requires detail::counts_vertices<G>
  {
    return kith::vertex_count(*graph_);
  }

  /// Returns the sum of the weights of the visible edges, where each edge counts at both of its
  /// ends. It exists only if the underlying graph knows its own total volume.
  [[nodiscard]] double total_volume() const
    requires detail::knows_volume<G>
  {
    return std::max(0.0, graph_traits<G>::total_volume(*graph_) - hidden_volume_);
  }

  /// Returns the number of visible edges at `v`.
  ///
  /// @pre `v` is a vertex of the graph.
  /// @throws graph_error if more edges are hidden at `v` than it has, which shows a faulty graph.
  [[nodiscard]] std::size_t degree(const vertex_type& v) const {
    const std::size_t all = kith::degree(*graph_, v);
    const std::size_t hidden = hidden_at(v).size();
    if constexpr (!detail::is_sound<G>) {
      if (hidden > all) {
        detail::require_sound_edges(*graph_, hidden_at(v));
        detail::refuse_edges(*graph_, v);
      }
    }
    return all - hidden;
  }

  /// Returns a range of the neighbours that `v` has through visible edges. It refers to this view.
  ///
  /// @pre `v` is a vertex of the graph.
  /// @complexity Reading the range takes one binary search of the hidden edges at `v` for each edge
  /// that `v` has in the underlying graph.
  [[nodiscard]] auto neighbors(const vertex_type& v) const {
    return std::views::filter(kith::neighbors(*graph_, v),
                              [hidden = &hidden_at(v)](const vertex_type& u) {
                                return !std::ranges::binary_search(*hidden, u);
                              });
  }

  /// Returns a range of pairs: each of neighbors(), with its edge's weight. It has the same
  /// precondition and cost as neighbors().
  [[nodiscard]] auto weighted_neighbors(const vertex_type& v) const {
    return std::views::filter(kith::weighted_neighbors(*graph_, v),
                              [hidden = &hidden_at(v)](const auto& edge) {
                                const auto& [u, weight] = edge;
                                return !std::ranges::binary_search(*hidden, u);
                              });
  }

  /// Hides every edge between two of `members`, which may be any range or braced list.
  ///
  /// @return The number of edges that were visible before and are now hidden.
  /// @throws unknown_vertex if the graph can tell that it lacks one of the members.
  /// @complexity O(d log d), where d is the number of members plus the sum of their degrees.
  std::size_t mask_within(const seeds_of<G>& members) {
    for (const vertex_type& v : members.vertices()) detail::require_vertex(*graph_, v);
    std::size_t ends = 0;
    vertex_set more;
    for (const vertex_type& v : members.vertices()) {
      more.clear();
      for (const auto& [u, weight] : weighted_neighbors(v)) {
        if (!members.contains(u)) continue;
        more.push_back(u);
        hidden_volume_ += weight;
      }
      ends += more.size();
      std::sort(more.begin(), more.end());
      vertex_set& hidden = hidden_[v];
      const auto added = hidden.insert(hidden.end(), more.begin(), more.end());
      std::inplace_merge(hidden.begin(), added, hidden.end());
    }
    return ends / 2;
  }

 private:
  using vertex_set = std::vector<vertex_type>;  // Ascending.

  [[nodiscard]] const vertex_set& hidden_at(const vertex_type& v) const {
    static const vertex_set none;
    const auto found = hidden_.find(v);
    return found == hidden_.end() ? none : found->second;
  }

  const G* graph_;
  std::unordered_map<vertex_type, vertex_set> hidden_;
  double hidden_volume_ = 0;
};

template <local_graph G>
inline constexpr bool detail::is_sound<masked_view<G>> = detail::is_sound<G>;

/// Makes masked_view a kith::local_graph that offers what `G` offers, except stored strengths.
template <local_graph G>
struct graph_traits<masked_view<G>> : detail::member_traits<masked_view<G>> {
  /// Returns false if the underlying graph can tell that it has no vertex `v`.
  static bool contains(const masked_view<G>& g, const vertex_t<G>& v) {
    return detail::may_contain(g.base(), v);
  }

  /// Tells the underlying graph that these vertices are read next.
  static void prefetch(const masked_view<G>& g, std::span<const vertex_t<G>> vertices)
    requires detail::prefetches<G>
  {
    detail::prefetch(g.base(), vertices);
  }
};

}  // namespace kith
