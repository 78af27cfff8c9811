// A graph in a store, as every method takes it. graph_store::open makes one.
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

/// Keeps its row alive, whatever becomes of the cache.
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

/// The graph as it was when it was opened, with its vertices numbered as a reader would. A read
/// throws store_error rather than show a later change. Copies share one cache, and any number of
/// threads may read.
class stored_graph {
 public:
  using vertex_type = vertex;
  static constexpr bool indexed = true;

  explicit stored_graph(std::shared_ptr<detail::row_cache> cache)
      : cache_(std::move(cache)), totals_(&cache_->source().totals()) {}

  [[nodiscard]] std::size_t vertex_count() const { return totals_->vertices; }
  [[nodiscard]] std::size_t edge_count() const { return totals_->edges; }
  [[nodiscard]] double total_volume() const { return totals_->volume; }
  [[nodiscard]] bool has_weights() const { return totals_->has_weights; }

  [[nodiscard]] std::size_t degree(vertex v) const { return cache_->row(v)->targets.size(); }
  [[nodiscard]] double strength(vertex v) const { return cache_->row(v)->strength; }
  [[nodiscard]] detail::held_row neighbors(vertex v) const {
    return detail::held_row(cache_->row(v));
  }

  [[nodiscard]] auto weighted_neighbors(vertex v) const {
    const auto row = cache_->row(v);
    return std::views::transform(std::views::iota(std::size_t{0}, row->targets.size()),
                                 [row](std::size_t i) {
                                   return std::pair<vertex, double>(
                                       row->targets[i], row->weights.empty() ? 1 : row->weights[i]);
                                 });
  }

  /// Reads those that the cache lacks in one round of requests.
  void prefetch(std::span<const vertex> vertices) const { cache_->prefetch(vertices); }

  /// A name that it gives is valid as long as the graph or the result lives, and is kept that long.
  [[nodiscard]] vertex_names names() const { return {names_, totals_->has_numeric_names}; }

  /// The same, except that the names go with the result. A long run that takes a new one now and
  /// then stays in bounded memory.
  [[nodiscard]] vertex_names temporary_names() const {
    return {std::make_shared<const detail::stored_names>(cache_), totals_->has_numeric_names};
  }

  [[nodiscard]] std::size_t cached_bytes() const { return cache_->bytes(); }

  /// The same text as long as the graph is neither edited nor loaded again.
  [[nodiscard]] const std::string& edition() const { return totals_->edition; }

  /// All of it, in memory.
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

  /// For kith's own use.
  friend detail::graph_memo* memo_of(const stored_graph& graph) { return graph.memo_.get(); }

 private:
  std::shared_ptr<detail::row_cache> cache_;
  const detail::stored_totals* totals_;
  std::shared_ptr<const detail::stored_names> names_ =
      std::make_shared<detail::stored_names>(cache_);
  std::shared_ptr<detail::graph_memo> memo_ = std::make_shared<detail::graph_memo>();
};

template <>
inline constexpr bool detail::counts_own_degrees<stored_graph> = true;

template <>
struct graph_traits<stored_graph> : detail::member_traits<stored_graph> {
  static void prefetch(const stored_graph& g, std::span<const vertex> vertices) {
    g.prefetch(vertices);
  }
};

}  // namespace kith
