/// @file
/// Lets kith read the graphs of Boost.Graph without copying them. Link the target `kith::boost`.
///
/// With this header, you can pass these types to any method as they are:
///
/// - an `adjacency_list` with `vecS` vertices and `undirectedS` or `bidirectionalS` edges;
/// - a `compressed_sparse_row_graph` that holds each edge in both directions;
/// - a `filtered_graph` of either.
///
/// Their vertex descriptors are kith's vertices. An interior `edge_weight_t` property gives the
/// weights, and bundled properties are ignored.
///
/// Wrap the graph in a kith::boost_view if its vertex descriptors are not integers, as with `listS`
/// or a `grid_graph`, or if its weights are in a bundle or in another property map. Copy it with
/// kith::simple_graph_of() if it is `directedS`, or has loops or parallel edges.
///
/// A `bidirectionalS` graph is directed, as `<kith/graph/directed.hpp>` describes. Reading the
/// neighbours or the degree of one of its vertices sorts that vertex's arcs.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <ranges>
#include <string>
#include <utility>
#include <vector>

#include <kith/core/error.hpp>
#include <kith/graph/detail/boost_edges.hpp>

namespace kith {

/// Makes a `boost::adjacency_list` with `vecS` vertices and `undirectedS` or `bidirectionalS`
/// edges a kith::indexed_graph. Any other `adjacency_list` does not compile, and the message says
/// what to do.
template <class... Parameters>
struct graph_traits<boost::adjacency_list<Parameters...>>
    : detail::boost_traits_for<boost::adjacency_list<Parameters...>> {
  static_assert(!detail::is_directed_list<boost::adjacency_list<Parameters...>>,
                "kith: a directedS graph cannot list the arcs into a vertex; use "
                "boost::bidirectionalS or boost::undirectedS, or copy the graph with "
                "kith::simple_graph_of, or use kith::boost_view if it holds every edge in both "
                "directions");
};

/// Makes a `boost::compressed_sparse_row_graph` a kith::indexed_graph. Boost has no undirected form
/// of this graph, so it must hold each edge in both directions.
template <class... Parameters>
struct graph_traits<boost::compressed_sparse_row_graph<Parameters...>>
    : detail::boost_traits<boost::compressed_sparse_row_graph<Parameters...>> {};

/// Makes a `boost::filtered_graph` with integer vertices a kith::indexed_graph. A hidden vertex
/// keeps its number and counts as a vertex without edges, but it cannot be a seed.
template <class... Parameters>
struct graph_traits<boost::filtered_graph<Parameters...>>
    : detail::boost_traits_for<boost::filtered_graph<Parameters...>> {
  /// Returns the number of vertices, hidden or not. Every method asks for it first.
  ///
  /// @throws graph_error if the filter is over a `directedS` `adjacency_list`.
  static std::size_t vertex_count(const boost::filtered_graph<Parameters...>& g) {
    if (detail::is_directed_list<boost::filtered_graph<Parameters...>>) {
      throw graph_error(
          "the filtered_graph is over a directed graph that is not bidirectionalS; "
          "kith::simple_graph_of(graph) makes a sound copy; kith::boost_view reads it in place if "
          "it holds every edge in both directions");
    }
    return num_vertices(g);
  }
};

/// Presents any Boost graph as a kith::indexed_graph, with the weights of any property map.
///
/// @code
/// const kith::boost_view view(roads, get(boost::vertex_index, roads), get(&road::traffic, roads));
/// const auto found = kith::find_community(view, {view.index_of(start)});
/// for (const std::size_t v : found.members) std::cout << roads[view.descriptor(v)].name << '\n';
/// @endcode
///
/// The vertices of the view are the indices of the Boost vertices. The graph must be undirected or
/// `bidirectionalS`, or hold each edge in both directions. The graph must outlive the view, and its
/// vertices, edges, indices and weights must not change. The view stores one descriptor per vertex,
/// and no edges.
///
/// @tparam G A Boost graph that offers `vertices`, `num_vertices`, `out_edges` and `out_degree`.
/// @tparam IndexMap A readable property map from a vertex descriptor to its index.
/// @tparam WeightMap A readable property map from an edge descriptor to its weight.
template <detail::boost_graph G, std::copyable IndexMap,
          std::copyable WeightMap = decltype(detail::interior_weights(std::declval<const G&>()))>
class boost_view {
 public:
  /// A vertex of the view, which is the index of a Boost vertex.
  using vertex_type = std::size_t;

  /// A vertex of the Boost graph.
  using descriptor_type = typename G::vertex_descriptor;

  /// The vertices are the numbers from 0 to n - 1.
  static constexpr bool indexed = true;

  /// Makes a view whose weights come from a property map, such as a member of a bundle.
  ///
  /// @throws graph_error unless `index` gives each vertex a different number from 0 to n - 1.
  /// @complexity O(n + m).
  boost_view(const G& graph, IndexMap index, WeightMap weights)
      : graph_(&graph), index_(index), weights_(weights), descriptors_(num_vertices(graph)) {
    using boost::vertices;  // Else anything of the user's with that name would hide it.
    present_.resize(descriptors_.size());
    for (const auto descriptor : boost::make_iterator_range(vertices(graph))) {
      const std::size_t v = index_of(descriptor);
      if (v >= present_.size() || present_[v]) {
        throw graph_error("the index map must number the vertices from 0, once each, but gives " +
                          std::to_string(v) + (v < present_.size() ? " twice" : ""));
      }
      present_[v] = true;
      descriptors_[v] = descriptor;
      if constexpr (detail::is_bidirectional<G>)
        is_directed_ = is_directed_ || !returns_all_arcs(v);
    }
    for (std::size_t v = 0; v < present_.size(); ++v) {
      for (const auto& [u, weight] : weighted_neighbors(v)) volume_ += weight;
    }
  }

  /// Makes a view whose weights are the interior `edge_weight_t` property. If the graph has no such
  /// property, the view has no weights.
  ///
  /// @throws graph_error unless `index` gives each vertex a different number from 0 to n - 1.
  /// @complexity O(n + m).
  boost_view(const G& graph, IndexMap index)
      : boost_view(graph, index, detail::interior_weights(graph)) {}

  /// Refuses a temporary graph, which would be destroyed before the view is used.
  boost_view(const G&& graph, IndexMap index) = delete;

  /// Refuses a temporary graph, which would be destroyed before the view is used.
  boost_view(const G&& graph, IndexMap index, WeightMap weights) = delete;

  /// Returns the Boost vertex that has the index `v`. Use it to translate the members of an answer.
  ///
  /// @pre `v < vertex_count()`, and no filter hides that vertex.
  [[nodiscard]] descriptor_type descriptor(std::size_t v) const { return descriptors_[v]; }

  /// Returns the index of a Boost vertex. Use it to translate a seed.
  [[nodiscard]] std::size_t index_of(descriptor_type v) const { return get(index_, v); }

  /// Returns n, the number of vertices. Like Boost, it counts those that a `filtered_graph` hides.
  [[nodiscard]] std::size_t vertex_count() const { return descriptors_.size(); }

  /// Returns the sum of the weights of all edges, where each edge counts at both of its ends.
  [[nodiscard]] double total_volume() const { return volume_; }

  /// Returns whether the view has a weight map or is directed. If not, every edge has the weight 1.
  [[nodiscard]] bool has_weights() const {
    return is_directed_ || !std::same_as<WeightMap, detail::unit_weights>;
  }

  /// Returns whether the graph is `bidirectionalS`, and has an arc without a reverse arc of the
  /// same weight. Otherwise the two arcs of a pair are one undirected edge.
  [[nodiscard]] bool is_directed() const { return is_directed_; }

  /// Returns a range of pairs: the target and the weight of each arc from `v`.
  [[nodiscard]] auto out_arcs(std::size_t v) const {
    return std::views::transform(edges_at(v), [this](const edge_type& edge) {
      return std::pair<std::size_t, double>(index_of(target(edge, *graph_)), get(weights_, edge));
    });
  }

  /// Returns the same for the arcs into `v`, with their sources. It needs a `bidirectionalS` graph.
  [[nodiscard]] detail::edge_row<std::size_t> in_arcs(std::size_t v) const
    requires detail::is_bidirectional<G>
  {
    if (!present_[v]) return {};
    const auto arcs =
        detail::unless_hidden(*graph_, descriptors_[v], in_edges(descriptors_[v], *graph_));
    return detail::sorted_arcs<std::size_t>(
        std::views::transform(arcs, [this](const edge_type& arc) {
          return std::pair<std::size_t, double>(index_of(source(arc, *graph_)), get(weights_, arc));
        }));
  }

  /// Returns the number of edges at `v`, which is 0 for a hidden vertex.
  ///
  /// @pre `v < vertex_count()`
  /// @complexity That of the graph's `out_degree`, or of sorting the arcs if the view is directed.
  [[nodiscard]] std::size_t degree(std::size_t v) const {
    if (is_directed_) return static_cast<std::size_t>(std::ranges::distance(weighted_neighbors(v)));
    return present_[v] ? out_degree(descriptors_[v], *graph_) : 0;
  }

  /// Returns a range of the indices of the neighbours of `v`. It refers to this view.
  ///
  /// @pre `v < vertex_count()`
  [[nodiscard]] auto neighbors(std::size_t v) const {
    return std::views::keys(weighted_neighbors(v));
  }

  /// Returns a range of pairs: each of neighbors(), with its edge's weight as a `double`.
  ///
  /// @pre `v < vertex_count()`
  [[nodiscard]] auto weighted_neighbors(std::size_t v) const {
    if constexpr (detail::is_bidirectional<G>) {
      auto out = detail::sorted_arcs<std::size_t>(out_arcs(v));
      return is_directed_ ? detail::ties_of(out, in_arcs(v)) : std::move(out);
    } else {
      return out_arcs(v);
    }
  }

 private:
  using edge_type = typename G::edge_descriptor;
  using edge_range = decltype(detail::visible_edges(std::declval<const G&>(), descriptor_type()));

  [[nodiscard]] edge_range edges_at(std::size_t v) const {
    return present_[v] ? detail::visible_edges(*graph_, descriptors_[v]) : edge_range();
  }

  [[nodiscard]] bool returns_all_arcs(std::size_t v) const {
    return std::ranges::equal(detail::sorted_arcs<std::size_t>(out_arcs(v)), in_arcs(v),
                              [](const auto& a, const auto& b) {
                                return a.first == b.first &&
                                       detail::are_close(a.second, b.second,
                                                         detail::weight_tolerance);
                              });
  }

  const G* graph_;
  IndexMap index_;
  WeightMap weights_;
  std::vector<descriptor_type> descriptors_;
  std::vector<bool> present_;  // False for the vertices that a filtered_graph hides.
  double volume_ = 0;
  bool is_directed_ = false;
};

template <detail::boost_graph G, std::copyable IndexMap, std::copyable WeightMap>
inline constexpr bool detail::counts_own_degrees<boost_view<G, IndexMap, WeightMap>> = true;

/// Makes boost_view a kith::indexed_graph with weights and a total volume.
template <detail::boost_graph G, std::copyable IndexMap, std::copyable WeightMap>
struct graph_traits<boost_view<G, IndexMap, WeightMap>>
    : detail::member_traits<boost_view<G, IndexMap, WeightMap>> {};

}  // namespace kith
