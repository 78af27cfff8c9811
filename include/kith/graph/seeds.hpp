// The seeds of a query.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <ranges>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/text.hpp>
#include <kith/core/error.hpp>
#include <kith/graph/concepts.hpp>

namespace kith {

/// Distinct vertices in ascending order, so that neither the order of seeds nor a repeat changes an
/// answer. Callers need not name it: any range of vertices, or a braced list, converts.
template <vertex_like V>
class seed_set {
 public:
  seed_set(std::initializer_list<V> seeds) : seed_set(std::span(seeds)) {}

  template <std::ranges::input_range Range>
    requires std::convertible_to<std::ranges::range_value_t<Range>, V>
  seed_set(const Range& seeds) {
    for (const auto& seed : seeds) {
      if constexpr (std::integral<V> && std::integral<std::ranges::range_value_t<Range>>) {
        if (!std::in_range<V>(seed)) {
          throw unknown_vertex(detail::describe_vertex(seed) + " is not in the graph");
        }
      }
      vertices_.push_back(static_cast<V>(seed));
    }
    detail::sort_distinct(vertices_);
  }

  [[nodiscard]] const std::vector<V>& vertices() const { return vertices_; }
  [[nodiscard]] std::size_t size() const { return vertices_.size(); }
  [[nodiscard]] const V& operator[](std::size_t i) const { return vertices_[i]; }

  [[nodiscard]] bool contains(const V& v) const {
    return std::binary_search(vertices_.begin(), vertices_.end(), v);
  }

 private:
  std::vector<V> vertices_;
};

template <local_graph G>
using seeds_of = seed_set<vertex_t<G>>;

namespace detail {

template <local_graph G>
void require_vertex(const G& graph, const vertex_t<G>& v) {
  if (!may_contain(graph, v)) throw unknown_vertex(describe_vertex(v) + " is not in the graph");
}

/// Returns them.
template <local_graph G>
std::span<const vertex_t<G>> require_seeds(const G& graph, const seeds_of<G>& seeds) {
  if (seeds.size() == 0) throw argument_error("no seeds: give at least one vertex");
  for (const auto& seed : seeds.vertices()) require_vertex(graph, seed);
  return seeds.vertices();
}

}  // namespace detail
}  // namespace kith
