/// @file
/// A graph in a store, in the form that every method takes. graph_store::open makes one.
///
/// Rows are fetched when a method reads them, and are kept in a cache of limited size. A round trip
/// to the servers costs far more than a row does. So the methods announce the rows that they will
/// read next, and all of these are fetched in one round trip.
#pragma once

#include <cstddef>
#include <memory>
#include <mutex>
#include <optional>
#include <ranges>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>

#include <kith/distributed/detail/bytes.hpp>
#include <kith/distributed/detail/row_cache.hpp>
#include <kith/graph/detail/symmetry.hpp>
#include <kith/io/network.hpp>

namespace kith {
namespace detail {

/// A range of neighbours that keeps its row alive, even if the cache drops the row.
class held_row : public std::ranges::view_interface<held_row> {
 public:
  held_row() = default;
  explicit held_row(row_cache::shared_row row) : targets_(row->targets), row_(std::move(row)) {}

  [[nodiscard]] const vertex* begin() const { return targets_.data(); }
  [[nodiscard]] const vertex* end() const { return targets_.data() + targets_.size(); }

 private:
  std::span<const vertex> targets_;
  row_cache::shared_row row_;
};

class stored_names : public name_store {
 public:
  explicit stored_names(std::shared_ptr<row_cache> cache) : cache_(std::move(cache)) {}

  [[nodiscard]] std::size_t size() const override { return cache_->source().totals().vertices; }
  [[nodiscard]] bool is_remote() const override { return true; }
  [[nodiscard]] std::optional<vertex> look_up(std::string_view name) const override {
    return cache_->source().look_up(name);
  }
  void prefetch(std::span<const vertex> vertices) const override { cache_->prefetch(vertices); }

  [[nodiscard]] std::string_view operator[](std::size_t v) const override {
    const std::scoped_lock lock(mutex_);
    if (!given_.contains(v)) given_.emplace(v, cache_->row(static_cast<vertex>(v))->name);
    return given_[v];
  }

 private:
  std::shared_ptr<row_cache> cache_;
  mutable std::mutex mutex_;
  mutable std::unordered_map<std::size_t, std::string> given_;
};

}  // namespace detail

/// A stored graph as it was when it was opened. It is an indexed_graph.
///
/// The vertices are numbered in the order of their names, as read_graph numbers them. Copies share
/// one cache, and any number of threads may read.
///
/// A member that needs a row takes constant time if the row is in the cache, and one round trip
/// otherwise. It throws unknown_vertex for a vertex that is not in the graph. It throws store_error
/// if the store cannot serve the row, or if the row has changed since the graph was opened.
class stored_graph {
 public:
  using vertex_type = vertex;            ///< A vertex is a 32-bit number.
  static constexpr bool indexed = true;  ///< The vertices are 0 to `vertex_count() - 1`.

  /// Is for kith's own use. Call graph_store::open instead.
  explicit stored_graph(std::shared_ptr<detail::row_cache> cache)
      : cache_(std::move(cache)), totals_(&cache_->source().totals()) {}

  /// Returns the number of vertices.
  [[nodiscard]] std::size_t vertex_count() const { return totals_->vertices; }
  /// Returns the number of pairs that have an edge of any type.
  [[nodiscard]] std::size_t edge_count() const { return totals_->edges; }
  /// Returns the sum of the strengths of all vertices.
  [[nodiscard]] double total_volume() const { return totals_->volume; }
  /// Returns true if the stored graph has weights and store_options::weighted is set.
  [[nodiscard]] bool has_weights() const { return totals_->has_weights; }

  /// Returns the number of neighbours of v. It needs v's row.
  [[nodiscard]] std::size_t degree(vertex v) const { return cache_->row(v)->targets.size(); }
  /// Returns the sum of the weights of v's edges, or its degree in a graph without weights. It
  /// needs v's row.
  [[nodiscard]] double strength(vertex v) const { return cache_->row(v)->strength; }
  /// Returns the neighbours of v in ascending order. It needs v's row, and the range keeps that row
  /// alive even if the cache drops it.
  [[nodiscard]] detail::held_row neighbors(vertex v) const {
    return detail::held_row(cache_->row(v));
  }

  /// Does what neighbors() does, with pairs of a neighbour and a weight. In a graph without
  /// weights, each weight is 1.
  [[nodiscard]] auto weighted_neighbors(vertex v) const {
    const auto row = cache_->row(v);
    return std::views::transform(std::views::iota(std::size_t{0}, row->targets.size()),
                                 [row](std::size_t i) {
                                   return std::pair<vertex, double>(
                                       row->targets[i], row->weights.empty() ? 1 : row->weights[i]);
                                 });
  }

  /// Fetches the rows of these vertices that the cache lacks. If they would fill more than about
  /// half of the cache, the rest are fetched in groups when their turn comes.
  ///
  /// @throws store_error as reading a row does.
  /// @complexity At most one round trip.
  void prefetch(std::span<const vertex> vertices) const { cache_->prefetch(vertices); }

  /// Returns the names of the vertices, which are fetched when they are asked for.
  ///
  /// Each name that has been read stays valid, and stays in memory, as long as the graph or the
  /// result lives. To find the vertex of a name takes one round trip, and a few more if the name is
  /// unknown.
  [[nodiscard]] vertex_names names() const { return {names_, totals_->has_numeric_names}; }

  /// Does what names() does, except that the names that have been read are freed with the result. A
  /// long run stays in bounded memory if it takes a new result for each query.
  [[nodiscard]] vertex_names temporary_names() const {
    return {std::make_shared<const detail::stored_names>(cache_), totals_->has_numeric_names};
  }

  /// Returns about how many bytes the rows in the cache take.
  [[nodiscard]] std::size_t cached_bytes() const { return cache_->bytes(); }

  /// Returns a text that identifies this version of the graph. A graph that is opened later has the
  /// same text, unless there was an edit or a new load in between.
  [[nodiscard]] const std::string& edition() const { return totals_->edition; }

  /// Copies the whole graph and its names into memory.
  ///
  /// @throws store_error as reading a row does, or if the rows are damaged.
  /// @complexity O(n + m), with up to 8,192 rows per round trip.
  [[nodiscard]] network copy() const {
    detail::csr_arrays rows{.offsets = {0}};
    detail::name_list names;
    for (vertex v = 0; v < vertex_count(); ++v) {
      const auto row = cache_->row(v);
      names.push_back(row->name);
      rows.targets.insert(rows.targets.end(), row->targets.begin(), row->targets.end());
      rows.weights.insert(rows.weights.end(), row->weights.begin(), row->weights.end());
      if (has_weights()) rows.weights.resize(rows.targets.size(), 1);
      rows.offsets.push_back(rows.targets.size());
    }
    if (detail::first_unsound_row(rows)) detail::fail_on_damage();
    return {csr_graph(std::move(rows)), {std::move(names), totals_->has_numeric_names}};
  }

  /// Returns what the methods have remembered about this graph, for kith's own use.
  friend detail::graph_memo* memo_of(const stored_graph& graph) { return graph.memo_.get(); }
  /// Returns the ids of the vertices unless they are their numbers, for kith's own use.
  friend std::span<const vertex> ids_of(const stored_graph& graph) { return graph.totals_->ids; }

 private:
  std::shared_ptr<detail::row_cache> cache_;
  const detail::stored_totals* totals_;
  std::shared_ptr<const detail::stored_names> names_ =
      std::make_shared<detail::stored_names>(cache_);
  std::shared_ptr<detail::graph_memo> memo_ = std::make_shared<detail::graph_memo>();
};

namespace detail {

template <>
inline constexpr bool counts_own_degrees<stored_graph> = true;

}  // namespace detail

/// Lets the methods read a stored_graph, and announce the rows that they will read next.
template <>
struct graph_traits<stored_graph> : detail::member_traits<stored_graph> {
  /// Calls stored_graph::prefetch.
  static void prefetch(const stored_graph& g, std::span<const vertex> vertices) {
    g.prefetch(vertices);
  }
};

}  // namespace kith
