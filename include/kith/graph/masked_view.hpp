// A graph with some edges hidden. The graph itself is neither changed nor copied.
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

/// Has the vertices of G, and is indexed if G is. The graph must outlive the view.
template <local_graph G>
class masked_view {
 public:
  using vertex_type = vertex_t<G>;
  static constexpr bool indexed = indexed_graph<G>;

  explicit masked_view(const G& graph) : graph_(&graph) {}
  explicit masked_view(const G&& graph) = delete;

  /// Hides the edge, and says whether there was one to hide. O(the lower degree).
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

  [[nodiscard]] const G& base() const { return *graph_; }
  [[nodiscard]] bool has_weights() const { return kith::has_weights(*graph_); }

  [[nodiscard]] std::size_t vertex_count() const
    requires detail::counts_vertices<G>
  {
    return kith::vertex_count(*graph_);
  }

  [[nodiscard]] double total_volume() const
    requires detail::knows_volume<G>
  {
    return std::max(0.0, graph_traits<G>::total_volume(*graph_) - hidden_volume_);
  }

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

  [[nodiscard]] auto neighbors(const vertex_type& v) const {
    return std::views::filter(kith::neighbors(*graph_, v),
                              [hidden = &hidden_at(v)](const vertex_type& u) {
                                return !std::ranges::binary_search(*hidden, u);
                              });
  }

  [[nodiscard]] auto weighted_neighbors(const vertex_type& v) const {
    return std::views::filter(kith::weighted_neighbors(*graph_, v),
                              [hidden = &hidden_at(v)](const auto& edge) {
                                const auto& [u, weight] = edge;
                                return !std::ranges::binary_search(*hidden, u);
                              });
  }

  /// Hides every edge between two of `members`, and returns how many were not hidden yet.
  /// O(their degrees x log).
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

template <local_graph G>
struct graph_traits<masked_view<G>> : detail::member_traits<masked_view<G>> {
  static bool contains(const masked_view<G>& g, const vertex_t<G>& v) {
    return detail::may_contain(g.base(), v);
  }

  static void prefetch(const masked_view<G>& g, std::span<const vertex_t<G>> vertices)
    requires detail::prefetches<G>
  {
    detail::prefetch(g.base(), vertices);
  }
};

}  // namespace kith
