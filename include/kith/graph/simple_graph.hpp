/// @file
/// Makes a graph that kith can use from one that has loops, repeated edges, one-way edges or
/// unusable weights. Use it when a method throws kith::graph_error, or to turn a list of edges into
/// a graph.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <ranges>
#include <tuple>
#include <utility>
#include <vector>

#include <kith/graph/builder.hpp>
#include <kith/graph/detail/faults.hpp>
#include <kith/graph/directed.hpp>

namespace kith {

/// What simple_graph_of() had to change. For a sound graph, it equals `simple_graph_report{}`.
struct simple_graph_report {
  /// The number of repeated entries that were merged into an earlier entry for the same edge.
  std::size_t repeats = 0;

  /// The number of edges that only one end listed. It is 0 for a source without directions, such as
  /// a range of edges.
  std::size_t one_way = 0;

  /// The number of entries that were dropped because they join a vertex to itself.
  std::size_t loops = 0;

  /// The number of entries that were dropped because their weight is not from 1e-100 to 1e100.
  std::size_t bad_weights = 0;

  /// The number of entries that were dropped because they name a vertex that is not in the graph.
  std::size_t unknown_ends = 0;

  /// Whether the source was taken for a Laplacian matrix, so that its signs were changed. Such a
  /// matrix is positive on its diagonal and negative elsewhere.
  bool is_laplacian = false;

  /// Compares all the fields.
  friend bool operator==(const simple_graph_report&, const simple_graph_report&) = default;
};

/// The result of simple_graph_of().
struct simple_graph {
  csr_graph graph{};             ///< The sound copy.
  simple_graph_report report{};  ///< How the copy differs from its source.
};

namespace detail {

/// Collects entries, and drops and counts the faulty ones. A caller gives it either directed arcs,
/// one row after another, or undirected edges, but not both.
class simplifier {
 public:
  explicit simplifier(std::size_t vertex_count) : builder_(vertex_count), count_(vertex_count) {}

  bool reverses = false;  ///< Whether the source lists the arcs that enter each vertex.

  /// Numbers that are negative in the caller's type arrive as large ones, and are dropped.
  void add_arc(std::uint64_t from, std::uint64_t to, double weight) {
    if (std::exchange(row_, from) != from) end_row();
    if (add_edge(from, to, weight)) targets_.push_back(static_cast<vertex>(to));
  }

  /// Returns whether the entry is kept.
  bool add_edge(std::uint64_t u, std::uint64_t v, double weight) {
    if (u >= count_ || v >= count_) {
      ++report_.unknown_ends;
    } else if (u == v) {
      ++report_.loops;
    } else if (!is_usable_weight(weight)) {
      ++report_.bad_weights;
    } else {
      if (reverses) std::swap(u, v);
      // A graph whose weights are all 1 is stored without them.
      if (weight == 1) {
        builder_.add_edge(static_cast<vertex>(u), static_cast<vertex>(v));
      } else {
        builder_.add_edge(static_cast<vertex>(u), static_cast<vertex>(v), weight);
      }
      return true;
    }
    return false;
  }

  /// Makes the graph large enough to have `v`, and returns it. Throws graph_error.
  template <std::integral V>
  std::uint64_t include(V v) {
    if (std::cmp_less(v, 0) || std::cmp_greater_equal(v, most_vertices)) {
      throw graph_error("an edge names " + describe_vertex(v) +
                        ", but a number must be from 0 to " + to_text(most_vertices - 1));
    }
    count_ = std::max(count_, static_cast<std::size_t>(v) + 1);
    return static_cast<std::uint64_t>(v);
  }

  [[nodiscard]] simple_graph finish(const build_options& options) {
    end_row();
    builder_.include_vertices(count_);
    built_graph built = builder_.build(options);
    if (distinct_arcs_ > 0) {
      report_.one_way = 2 * built.graph.edge_count() - distinct_arcs_;
    } else {
      report_.repeats = built.report.folded;
    }
    return {std::move(built.graph), report_};
  }

 private:
  void end_row() {
    const std::size_t listed = targets_.size();
    sort_distinct(targets_);
    report_.repeats += listed - targets_.size();
    distinct_arcs_ += targets_.size();
    targets_.clear();
  }

  graph_builder builder_;
  std::size_t count_;
  simple_graph_report report_;
  std::uint64_t row_ = 0;
  std::vector<vertex> targets_;  // The targets that row_ has listed so far.
  std::size_t distinct_arcs_ = 0;
};

/// An adaptor specialises this for the types of its library, with a static `copy(source, options)`.
/// Those types need not satisfy kith's graph concepts.
template <class Source>
struct foreign_source {};

template <class Source>
concept is_foreign_source = requires(const Source& source, const build_options& options) {
  { foreign_source<Source>::copy(source, options) } -> std::same_as<simple_graph>;
};

template <class Edge>
concept edge_tuple = requires { std::tuple_size<Edge>::value; } &&
                     (std::tuple_size<Edge>::value == 2 || std::tuple_size<Edge>::value == 3) &&
                     std::integral<std::remove_cvref_t<std::tuple_element_t<0, Edge>>> &&
                     std::integral<std::remove_cvref_t<std::tuple_element_t<1, Edge>>>;

template <class Source>
concept edge_tuple_range =
    std::ranges::input_range<const Source> && edge_tuple<std::ranges::range_value_t<const Source>>;

template <indexed_graph G>
simple_graph simple_copy_of_rows(const G& graph, const build_options& options) {
  simplifier copy(kith::vertex_count(graph));
  for (const auto v : all_vertices(graph)) {
    if (!may_contain(graph, v)) continue;
    if constexpr (offers_arcs<G>) {
      if (options.directed && kith::is_directed(graph)) {
        for (const auto& [u, weight] : graph_traits<G>::out_arcs(graph, v))
          copy.add_arc(v, u, weight);
        continue;
      }
    }
    for_each_listed_edge(graph, v, true, [&](const vertex_t<G>& u, double weight) {
      copy.add_arc(v, may_contain(graph, u) ? static_cast<std::uint64_t>(u) : most_vertices,
                   weight);
    });
  }
  return copy.finish(options);
}

template <edge_tuple_range Edges>
simple_graph simple_copy_of_edges(const Edges& edges, const build_options& options) {
  simplifier copy(0);
  for (const auto& edge : edges) {
    using std::get;
    double weight = 1;
    if constexpr (std::tuple_size_v<std::ranges::range_value_t<const Edges>> == 3)
      weight = static_cast<double>(get<2>(edge));
    copy.add_edge(copy.include(get<0>(edge)), copy.include(get<1>(edge)), weight);
  }
  return copy.finish(options);
}

}  // namespace detail

/// A type that simple_graph_of() can copy. It is one of these:
///
/// - a kith::indexed_graph, which need not be sound;
/// - a range of pairs or tuples, `(u, v)` or `(u, v, weight)`, where `u` and `v` are integers;
/// - any Boost graph, directed or not, if `<kith/graph/boost.hpp>` is included;
/// - any sparse Eigen matrix or expression, if `<kith/graph/eigen.hpp>` is included.
template <class Source>
concept graph_source =
    detail::is_foreign_source<Source> || indexed_graph<Source> || detail::edge_tuple_range<Source>;

/// Returns a simple copy of `source`, with a report of what was changed.
///
/// The vertices keep their numbers. Boost vertices that are not integers are numbered in the order
/// of `vertices(source)`, and a matrix that is not square is padded. An edge that is listed several
/// times, from either end, gets the largest of its weights. With repeat_rule::sum it gets their
/// sum, so a matrix A becomes A plus its transpose. With build_options::directed, the copy keeps
/// each entry as an arc, which in a matrix goes from the row to the column.
///
/// @throws graph_error if a vertex number is too large for a csr_graph, or if a range of edges has
/// a negative vertex number.
/// @complexity O(n + e log d), for e entries in the source and at most d entries at one vertex.
template <graph_source Source>
simple_graph simple_graph_of(const Source& source, const build_options& options = {}) {
  if constexpr (detail::is_foreign_source<Source>) {
    return detail::foreign_source<Source>::copy(source, options);
  } else if constexpr (indexed_graph<Source>) {
    return detail::simple_copy_of_rows(source, options);
  } else {
    return detail::simple_copy_of_edges(source, options);
  }
}

}  // namespace kith
