// Reads the edges, the arcs and the weights of the graphs of Boost.Graph.
#pragma once

#include <concepts>
#include <cstddef>
#include <iterator>
#include <optional>
#include <ranges>
#include <type_traits>
#include <unordered_map>
#include <utility>

#include <boost/functional/hash.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/filtered_graph.hpp>

#include <kith/graph/directed.hpp>
#include <kith/graph/simple_graph.hpp>
#include <kith/graph/weights.hpp>

namespace kith::detail {

template <class G>
concept boost_graph = requires { typename G::vertex_descriptor; };

template <class G>
struct edge_properties : std::type_identity<boost::no_property> {};

/// Boost's own trait does not compile for a graph without properties, such as a grid_graph, so it
/// is used only where it does. An adaptor has the properties of the graph that it holds in m_g.
template <class G>
  requires requires { typename G::edge_property_type; } || requires(const G& graph) { graph.m_g; }
struct edge_properties<G> : boost::edge_property_type<G> {};

/// The edge_property_type of this graph is always no_property, so its template argument is used.
template <class Direction, class Vertex, class Edge, class... More>
struct edge_properties<boost::compressed_sparse_row_graph<Direction, Vertex, Edge, More...>>
    : std::type_identity<Edge> {};

template <class G>
inline constexpr bool has_interior_weights =
    boost::lookup_one_property<typename edge_properties<G>::type, boost::edge_weight_t>::found;

template <class G, class EdgeFilter, class VertexFilter>
inline constexpr bool has_interior_weights<boost::filtered_graph<G, EdgeFilter, VertexFilter>> =
    has_interior_weights<std::remove_const_t<G>>;

/// The weight map of a graph that has none.
struct unit_weights {
  template <std::copyable Edge>
  friend double get(unit_weights /*map*/, const Edge& /*edge*/) {
    return 1;
  }
};

template <boost_graph G>
auto interior_weights(const G& graph) {
  if constexpr (has_interior_weights<G>) {
    return get(boost::edge_weight, graph);
  } else {
    return unit_weights{};
  }
}

/// Returns whether a filtered_graph hides the vertex. Boost still counts such a vertex, and still
/// lists its edges.
template <boost_graph G>
bool is_hidden(const G& graph, typename G::vertex_descriptor v) {
  if constexpr (requires { graph.m_vertex_pred(v); }) {
    return !graph.m_vertex_pred(v) || is_hidden(graph.m_g, v);
  }
  return false;
}

/// Wraps an iterator of Boost's as a C++20 iterator. C++20 requires default construction and
/// assignment, which some of Boost's iterators lack.
template <std::copy_constructible Iterator, std::copyable Value>
class boost_iterator {
 public:
  using value_type = Value;
  using difference_type = std::ptrdiff_t;

  boost_iterator() = default;
  explicit boost_iterator(const Iterator& at) : at_(at) {}

  Value operator*() const { return *at_.value(); }
  boost_iterator& operator++() {
    ++at_.value();
    return *this;
  }
  boost_iterator operator++(int) {
    boost_iterator before = *this;
    ++*this;
    return before;
  }
  friend bool operator==(const boost_iterator&, const boost_iterator&) = default;

 private:
  std::optional<Iterator> at_;
};

/// `listed` are edges of `v`.
template <boost_graph G, std::copy_constructible Iterator>
auto unless_hidden(const G& graph, typename G::vertex_descriptor v,
                   const std::pair<Iterator, Iterator>& listed) {
  using iterator = std::conditional_t<std::forward_iterator<Iterator>, Iterator,
                                      boost_iterator<Iterator, typename G::edge_descriptor>>;
  const auto& [first, last] = listed;
  return std::ranges::subrange(iterator(is_hidden(graph, v) ? last : first), iterator(last));
}

template <boost_graph G>
auto visible_edges(const G& graph, typename G::vertex_descriptor v) {
  return unless_hidden(graph, v, out_edges(v, graph));
}

template <class G>
inline constexpr bool is_bidirectional =
    std::is_convertible_v<typename G::directed_category, boost::bidirectional_tag>;

template <boost_graph G>
struct boost_traits {
  using vertex_type = typename G::vertex_descriptor;
  using edge_type = typename G::edge_descriptor;
  static constexpr bool indexed = true;

  static_assert(std::integral<vertex_type>,
                "kith: this Boost graph's vertices are not numbers; wrap it in kith::boost_view");

  static std::size_t vertex_count(const G& g) { return num_vertices(g); }
  static std::size_t degree(const G& g, vertex_type v) {
    return is_hidden(g, v) ? 0 : out_degree(v, g);
  }
  static bool contains(const G& g, vertex_type v) { return !is_hidden(g, v); }

  static auto neighbors(const G& g, vertex_type v) {
    return std::views::transform(visible_edges(g, v),
                                 [&g](const edge_type& edge) { return target(edge, g); });
  }

  static auto weighted_neighbors(const G& g, vertex_type v)
    requires has_interior_weights<G>
  {
    return std::views::transform(visible_edges(g, v), [&g](const edge_type& edge) {
      return std::pair<vertex_type, double>(target(edge, g), get(interior_weights(g), edge));
    });
  }
};

/// The ties of a vertex are merged from its arcs each time that they are read.
template <boost_graph G>
struct boost_arc_traits : boost_traits<G> {
  using vertex_type = typename G::vertex_descriptor;
  using edge_type = typename G::edge_descriptor;

  static auto out_arcs(const G& g, vertex_type v) {
    return std::views::transform(visible_edges(g, v), [&g](const edge_type& arc) {
      return std::pair<vertex_type, double>(target(arc, g), get(interior_weights(g), arc));
    });
  }

  static auto in_arcs(const G& g, vertex_type v) {
    return std::views::transform(unless_hidden(g, v, in_edges(v, g)), [&g](const edge_type& arc) {
      return std::pair<vertex_type, double>(source(arc, g), get(interior_weights(g), arc));
    });
  }

  static edge_row<vertex_type> weighted_neighbors(const G& g, vertex_type v) {
    return ties_of(sorted_arcs<vertex_type>(out_arcs(g, v)),
                   sorted_arcs<vertex_type>(in_arcs(g, v)));
  }

  static auto neighbors(const G& g, vertex_type v) {
    return std::views::keys(weighted_neighbors(g, v));
  }
  static std::size_t degree(const G& g, vertex_type v) { return weighted_neighbors(g, v).size(); }
};

template <boost_graph G>
using boost_traits_for =
    std::conditional_t<is_bidirectional<G>, boost_arc_traits<G>, boost_traits<G>>;

/// Whether the graph cannot list the arcs into a vertex.
template <class G>
inline constexpr bool is_directed_list = false;

template <class... Parameters>
inline constexpr bool is_directed_list<boost::adjacency_list<Parameters...>> =
    !boost::is_undirected_graph<boost::adjacency_list<Parameters...>>::value &&
    !is_bidirectional<boost::adjacency_list<Parameters...>>;

template <class G, class EdgeFilter, class VertexFilter>
inline constexpr bool is_directed_list<boost::filtered_graph<G, EdgeFilter, VertexFilter>> =
    is_directed_list<std::remove_const_t<G>>;

template <class... Parameters>
inline constexpr bool counts_own_degrees<boost::filtered_graph<Parameters...>> = true;

template <class... Parameters>
inline constexpr bool counts_own_degrees<boost::adjacency_list<Parameters...>> =
    is_bidirectional<boost::adjacency_list<Parameters...>>;

/// Returns a function that numbers the vertices. An integer is its own number. Any other vertex is
/// numbered by its position in vertices(graph).
template <boost_graph G>
auto vertex_numbers(const G& graph) {
  using descriptor = typename G::vertex_descriptor;
  if constexpr (std::integral<descriptor>) {
    return [](descriptor v) { return static_cast<std::size_t>(v); };
  } else {
    using boost::vertices;
    std::unordered_map<descriptor, std::size_t, boost::hash<descriptor>> places;
    for (const auto v : boost::make_iterator_range(vertices(graph)))
      places.emplace(v, places.size());
    return [places = std::move(places)](const descriptor& v) { return places.at(v); };
  }
}

template <boost_graph G>
  requires requires(const G& graph, typename G::vertex_descriptor v) { out_edges(v, graph); }
struct foreign_source<G> {
  static simple_graph copy(const G& graph, build_options options) {
    using boost::edges;
    using boost::vertices;
    const auto number_of = vertex_numbers(graph);
    const auto weights = interior_weights(graph);
    simplifier copy(num_vertices(graph));
    if constexpr (boost::is_undirected_graph<G>::value) {
      options.directed = false;
      for (const auto& edge : boost::make_iterator_range(edges(graph))) {
        copy.add_edge(number_of(source(edge, graph)), number_of(target(edge, graph)),
                      get(weights, edge));
      }
    } else {
      for (const auto& v : boost::make_iterator_range(vertices(graph))) {
        for (const auto& edge : visible_edges(graph, v))
          copy.add_arc(number_of(v), number_of(target(edge, graph)), get(weights, edge));
      }
    }
    return copy.finish(options);
  }
};

}  // namespace kith::detail
