/// @file
/// What kith requires of a graph, and the functions through which it reads one.
///
/// A type becomes a graph when kith::graph_traits is specialised for it, so the type itself needs
/// no change and no copy. There are two concepts. A kith::local_graph can only be explored outwards
/// from a vertex, which is all that a local method needs. A kith::indexed_graph also numbers its
/// vertices from 0, which the methods for whole graphs need.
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

/// Tells kith how to read a graph of type `G`. Specialise it to use a type of your own.
///
/// @code
/// template <>
/// struct kith::graph_traits<my_graph> {
///   using vertex_type = int;
///   static const std::vector<int>& neighbors(const my_graph& g, int v) { return g.rows[v]; }
///   static std::size_t degree(const my_graph& g, int v) { return g.rows[v].size(); }
/// };
/// @endcode
///
/// All the functions are static. Below, `g` is a `const G&` and `v` is one of its vertices. Three
/// members are required, and they make `G` a kith::local_graph:
///
/// - `vertex_type` is the type of a vertex. It must be kith::vertex_like.
/// - `neighbors(g, v)` returns an input range that holds each neighbour of `v` once, in any order.
/// - `degree(g, v)` returns the length of that range. It should take constant time.
///
/// The other members are optional, and kith uses those that it finds:
///
/// - `vertex_count(g)` returns the number of vertices, in constant time.
/// - `static constexpr bool indexed = true` says that the vertices are the integers from 0 to
///   `vertex_count(g) - 1`. It makes `G` a kith::indexed_graph.
/// - `weighted_neighbors(g, v)` returns the same neighbours as a range of (neighbour, weight)
///   pairs. Without it, every edge has the weight 1.
/// - `has_weights(g)` returns false if every weight is 1, so that kith need not read the weights.
/// - `strength(g, v)` returns the sum of the weights of the edges at `v`, in constant time.
/// - `total_volume(g)` returns the sum of the strengths of all vertices, in constant time. Without
///   weights, this is twice the number of edges.
/// - `contains(g, v)` returns whether any value `v` is a vertex, so that kith can refuse an unknown
///   seed. Unless the graph is indexed, kith also calls it for each neighbour that it reads.
/// - `prefetch(g, vertices)` receives a `std::span` of the vertices whose neighbours or degrees
///   kith reads next. A remote graph can then fetch them all in one request.
/// - `out_arcs(g, v)` and `in_arcs(g, v)` return the arcs that leave and enter `v`, as ranges of
///   (other end, weight) pairs. They make the graph directed, unless `is_directed(g)` returns
///   false. All the other members then describe its ties, which `<kith/graph/directed.hpp>`
///   defines.
///
/// kith::local_graph states the rules that these functions must follow.
template <class G>
struct graph_traits {};

/// The type of the vertices of a graph of type `G`.
template <class G>
using vertex_t = typename graph_traits<G>::vertex_type;

namespace detail {

/// This is checked first, so that a compiler's error message quotes the advice in the line below.
template <class G>
concept has_graph_traits = requires {
  typename vertex_t<G>;  // No graph: include its adapter, or specialise kith::graph_traits.
};

}  // namespace detail

/// A graph that can be explored outwards from a vertex. It need not know how many vertices it has,
/// or be able to list them.
///
/// graph_traits<G> must offer `vertex_type`, `neighbors(g, v)` and `degree(g, v)`. A compiler
/// cannot check what these mean, so the type must also keep these rules:
///
/// - The graph is undirected: if `u` lists `v`, then `v` lists `u`, with the same weight.
/// - The graph is simple: no vertex lists itself, or lists a neighbour twice.
/// - Each neighbour is a vertex of the graph, and each weight is from 1e-100 to 1e100.
/// - The degree of a vertex is the number of neighbours that it lists.
/// - The graph does not change while a method reads it.
/// - A range of neighbours stays valid for as long as it is held, even while others are read.
/// - Several threads can read a const graph at the same time.
///
/// kith calls a graph that keeps the first four rules *sound*. A method checks these rules in the
/// part of the graph that it reads, and throws graph_error if it finds a fault. Such a check cannot
/// see every fault; validate() can check a whole graph.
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

/// Whether every graph of this type is sound, so that its edges can be read without checks.
template <class G>
inline constexpr bool is_sound = false;

/// Whether this type finds a degree by counting the edges. Such a degree is slow to get and cannot
/// be wrong, so it is not checked.
template <class G>
inline constexpr bool counts_own_degrees = false;

[[noreturn]] inline void refuse_narrow_vertices(std::size_t count, std::size_t highest) {
  throw graph_error("the graph has " + std::to_string(count) +
                    " vertices, but its type of vertex ends at " + std::to_string(highest) +
                    "; use a wider type");
}

}  // namespace detail

/// A kith::local_graph whose vertices are the integers from 0 to n - 1.
///
/// graph_traits<G> must also offer `vertex_count(g)`, which returns n, and `indexed = true`. Its
/// `vertex_type` must be an integer type that can hold n - 1. The methods for whole graphs and the
/// writers need this concept. Local methods are faster with it, because they can keep their state
/// in arrays instead of hash tables.
template <class G>
concept indexed_graph =
    detail::counts_vertices<G> && std::integral<vertex_t<G>> && graph_traits<G>::indexed;

/// Returns a range of the neighbours of `v`, in the order in which the graph lists them.
///
/// @pre `v` is a vertex of the graph.
template <local_graph G>
decltype(auto) neighbors(const G& graph, const vertex_t<G>& v) {
  return graph_traits<G>::neighbors(graph, v);
}

/// Returns the number of edges at `v`, whatever their weights.
///
/// @pre `v` is a vertex of the graph.
/// @complexity That of the graph's own function. It is constant, except for a
/// `boost::filtered_graph`, which counts the edges.
template <local_graph G>
std::size_t degree(const G& graph, const vertex_t<G>& v) {
  return static_cast<std::size_t>(graph_traits<G>::degree(graph, v));
}

/// Returns false if the graph has no weights, or says that all of them are 1. It does not read the
/// weights, so they may all be 1 even if it returns true.
template <local_graph G>
bool has_weights(const G& graph) {
  if constexpr (requires { graph_traits<G>::has_weights(graph); }) {
    return detail::offers_weights<G> && graph_traits<G>::has_weights(graph);
  } else {
    return detail::offers_weights<G>;
  }
}

/// Returns the number of vertices of a graph whose graph_traits offer `vertex_count`.
///
/// @throws graph_error if the graph is indexed and its type of vertex is too narrow to number all
/// the vertices, or if it is a matrix that is not square.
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

/// Returns false only if the graph can tell that it has no such vertex.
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

/// A graph that keeps the neighbours of each vertex in an array, so that asking for them again
/// costs nothing.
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
  static auto is_directed(const G& g)
    requires requires { g.is_directed(); }
  {
    return g.is_directed();
  }
  static auto out_arcs(const G& g, const vertex_type& v)
    requires requires { g.out_arcs(v); }
  {
    return g.out_arcs(v);
  }
  static auto in_arcs(const G& g, const vertex_type& v)
    requires requires { g.in_arcs(v); }
  {
    return g.in_arcs(v);
  }
};

}  // namespace detail
}  // namespace kith
