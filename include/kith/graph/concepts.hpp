// What kith asks of a graph, and the functions through which it asks.
#pragma once

#include <concepts>
#include <cstddef>
#include <limits>
#include <ranges>
#include <span>
#include <string>
#include <utility>

#include <kith/core/detail/memory.hpp>
#include <kith/core/error.hpp>
#include <kith/core/result.hpp>

namespace kith {

/// Specialise this to make G a graph. All members are static, and take the graph first.
///
///   required   vertex_type, neighbors(g, v), degree(g, v)
///   optional   vertex_count(g), total_volume(g)   in constant time
///              indexed = true                     the vertices are 0 to vertex_count(g) - 1
///              weighted_neighbors(g, v)           a range of (vertex, weight) pairs
///              has_weights(g)                     false where every weight is 1
///              strength(g, v)                     the sum of v's weights, in constant time
///              contains(g, v)                     lets kith refuse an unknown seed
///              prefetch(g, vertices)              their neighbours or degrees are read next
///
/// The graph must be undirected and simple, with positive weights. A method throws graph_error if
/// it reads a part that is not. A range stays valid while it is held, and a const graph can be read
/// from several threads.
template <class G>
struct graph_traits {};

template <class G>
using vertex_t = typename graph_traits<G>::vertex_type;

namespace detail {

/// Checked first, so that a compiler stops here, and shows the advice.
template <class G>
concept has_graph_traits = requires {
  typename vertex_t<G>;  // No graph: include its adapter, or specialise kith::graph_traits.
};

}  // namespace detail

/// A graph that can be explored from a vertex outwards.
template <class G>
concept local_graph = detail::has_graph_traits<G> && vertex_like<vertex_t<G>> &&
                      requires(const G& g, const vertex_t<G>& v) {
                        { graph_traits<G>::neighbors(g, v) } -> std::ranges::input_range;
                        { graph_traits<G>::degree(g, v) } -> std::convertible_to<std::size_t>;
                      };

namespace detail {

template <class G>
concept counts_vertices = local_graph<G> && requires(const G& g) {
  { graph_traits<G>::vertex_count(g) } -> std::convertible_to<std::size_t>;
};

template <class G>
concept knows_volume = local_graph<G> && requires(const G& g) {
  { graph_traits<G>::total_volume(g) } -> std::convertible_to<double>;
};

template <class G>
concept offers_weights = local_graph<G> && requires(const G& g, const vertex_t<G>& v) {
  { graph_traits<G>::weighted_neighbors(g, v) } -> std::ranges::input_range;
};

template <class G>
concept prefetches = local_graph<G> && requires(const G& g, std::span<const vertex_t<G>> vertices) {
  graph_traits<G>::prefetch(g, vertices);
};

/// A graph of this type cannot be at fault, so its edges are read without a check.
template <class G>
inline constexpr bool is_sound = false;

/// Its degrees are counts of its edges, so they cost a pass and cannot be wrong.
template <class G>
inline constexpr bool counts_own_degrees = false;

[[noreturn]] inline void refuse_narrow_vertices(std::size_t count, std::size_t highest) {
  throw graph_error("the graph has " + std::to_string(count) +
                    " vertices, but its type of vertex ends at " + std::to_string(highest) +
                    "; use a wider type");
}

}  // namespace detail

/// A graph whose vertices are 0 to vertex_count(g) - 1.
template <class G>
concept indexed_graph =
    detail::counts_vertices<G> && std::integral<vertex_t<G>> && graph_traits<G>::indexed;

template <local_graph G>
decltype(auto) neighbors(const G& graph, const vertex_t<G>& v) {
  return graph_traits<G>::neighbors(graph, v);
}

template <local_graph G>
std::size_t degree(const G& graph, const vertex_t<G>& v) {
  return static_cast<std::size_t>(graph_traits<G>::degree(graph, v));
}

/// Throws graph_error if the type of vertex is too narrow to number them all.
template <detail::counts_vertices G>
std::size_t vertex_count(const G& graph) {
  const auto count = static_cast<std::size_t>(graph_traits<G>::vertex_count(graph));
  if constexpr (indexed_graph<G> && !detail::is_sound<G> && sizeof(vertex_t<G>) < sizeof count) {
    constexpr std::size_t highest = std::numeric_limits<vertex_t<G>>::max();
    if (count > highest + 1) [[unlikely]]
      detail::refuse_narrow_vertices(count, highest);
  }
  return count;
}

namespace detail {

/// False only where the graph can tell that it has no such vertex.
template <local_graph G>
bool may_contain(const G& graph, const vertex_t<G>& v) {
  if constexpr (indexed_graph<G>) {
    if (std::cmp_less(v, 0) || std::cmp_greater_equal(v, kith::vertex_count(graph))) return false;
  }
  if constexpr (requires { graph_traits<G>::contains(graph, v); }) {
    return graph_traits<G>::contains(graph, v);
  }
  return true;
}

template <local_graph G>
void prefetch(const G& graph, std::span<const vertex_t<G>> vertices) {
  if constexpr (prefetches<G>) graph_traits<G>::prefetch(graph, vertices);
}

template <local_graph G>
using row_t = decltype(kith::neighbors(std::declval<const G&>(), std::declval<vertex_t<G>>()));

/// Neighbours are arrays in memory, which cost nothing to ask for twice.
template <class G>
concept has_array_rows = indexed_graph<G> && std::ranges::contiguous_range<row_t<G>> &&
                         std::ranges::borrowed_range<row_t<G>>;

/// Starts loading v's neighbours into the cache.
template <local_graph G>
void prefetch_row(const G& graph, const vertex_t<G>& v) {
  if constexpr (has_array_rows<G>) {
    const auto& row = kith::neighbors(graph, v);
    prefetch_memory(std::ranges::data(row));
    prefetch_memory(std::ranges::data(row) + std::ranges::size(row) / 2);
    prefetch_memory(std::ranges::data(row) + std::ranges::size(row));
  }
}

template <indexed_graph G>
auto all_vertices(const G& graph) {
  // The count itself may be past the type's range, as with 65,536 vertices of 16 bits.
  return std::views::transform(std::views::iota(std::size_t{0}, kith::vertex_count(graph)),
                               [](std::size_t v) { return static_cast<vertex_t<G>>(v); });
}

/// Traits for kith's own graph classes, which offer the same things as member functions.
template <class G>
struct member_traits {
  using vertex_type = typename G::vertex_type;
  static constexpr bool indexed = G::indexed;

  static auto neighbors(const G& g, const vertex_type& v) { return g.neighbors(v); }
  static std::size_t degree(const G& g, const vertex_type& v) { return g.degree(v); }
  static auto weighted_neighbors(const G& g, const vertex_type& v) {
    return g.weighted_neighbors(v);
  }
  static bool has_weights(const G& g) { return g.has_weights(); }

  static double strength(const G& g, const vertex_type& v)
    requires requires { g.strength(v); }
  {
    return g.strength(v);
  }
  static std::size_t vertex_count(const G& g)
    requires requires { g.vertex_count(); }
  {
    return g.vertex_count();
  }
  static double total_volume(const G& g)
    requires requires { g.total_volume(); }
  {
    return g.total_volume();
  }
};

}  // namespace detail
}  // namespace kith
