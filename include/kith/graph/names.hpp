// The names of a graph's vertices.
//
// Vertices are numbered in the order of their names, so a name is found by binary search and the
// list needs no index: it takes the names' bytes and 8 more each.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <optional>
#include <ranges>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/graph/csr_graph.hpp>
#include <kith/graph/detail/name_list.hpp>

namespace kith {

template <class Range>
concept name_range = std::ranges::input_range<Range> &&
                     std::convertible_to<std::ranges::range_reference_t<Range>, std::string_view>;

namespace detail {

/// Names that lie in a file, or on a server.
class name_store {
 public:
  virtual ~name_store() = default;
  [[nodiscard]] virtual std::size_t size() const = 0;
  [[nodiscard]] virtual std::string_view operator[](std::size_t v) const = 0;

  /// If so, each name costs a request, and the two below are used to save some.
  [[nodiscard]] virtual bool is_remote() const { return false; }
  [[nodiscard]] virtual std::optional<vertex> look_up(std::string_view /*name*/) const {
    return std::nullopt;
  }
  virtual void prefetch(std::span<const vertex> /*vertices*/) const {}
};

}  // namespace detail

/// Names in ascending order: by value when all are integers, otherwise by bytes.
class vertex_names {
 public:
  vertex_names() = default;

  /// Sorts the names and drops repeats. Number your vertices through id().
  template <name_range Range>
  explicit vertex_names(const Range& names) {
    detail::name_list given;
    for (const auto& name : names) given.push_back(name);
    numeric_ = detail::all_integers(given);
    for (const vertex v : detail::sorted_order(given, numeric_)) {
      if (size() == 0 || given[v] != names_[size() - 1]) names_.push_back(given[v]);
    }
  }

  /// Precondition: the names are distinct, and sorted as `numeric` says.
  vertex_names(detail::name_list sorted, bool numeric)
      : names_(std::move(sorted)), numeric_(numeric) {}

  vertex_names(std::shared_ptr<const detail::name_store> sorted, bool numeric)
      : stored_(std::move(sorted)), numeric_(numeric) {}

  /// "0" to "count - 1".
  static vertex_names numbered(std::size_t count);

  [[nodiscard]] std::size_t size() const { return stored_ ? stored_->size() : names_.size(); }
  [[nodiscard]] bool are_numeric() const { return numeric_; }
  [[nodiscard]] std::string_view operator[](std::size_t v) const {
    return stored_ ? (*stored_)[v] : names_[v];
  }

  /// Says that these are read next, which saves requests where the names are in a store.
  void prefetch(std::span<const vertex> vertices) const {
    if (stored_) stored_->prefetch(vertices);
  }

  /// O(log size).
  [[nodiscard]] std::optional<vertex> find(std::string_view name) const;

  /// Throws unknown_vertex, suggesting the nearest names.
  [[nodiscard]] vertex id(std::string_view name) const;

  template <name_range Range = std::initializer_list<std::string_view>>
  [[nodiscard]] std::vector<vertex> ids(const Range& names) const {
    std::vector<vertex> vertices;
    std::ranges::transform(names, std::back_inserter(vertices),
                           [this](std::string_view name) { return id(name); });
    return vertices;
  }

  friend bool operator==(const vertex_names& a, const vertex_names& b) {
    return a.size() == b.size() && std::ranges::all_of(std::views::iota(std::size_t{0}, a.size()),
                                                       [&](std::size_t v) { return a[v] == b[v]; });
  }

 private:
  [[nodiscard]] bool is_remote() const { return stored_ && stored_->is_remote(); }

  detail::name_list names_;
  std::shared_ptr<const detail::name_store> stored_;
  bool numeric_ = true;
};

namespace detail {

std::string_view name_in(const vertex_names& names, vertex v);

}  // namespace detail
}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/graph/detail/names.ipp>
#endif
