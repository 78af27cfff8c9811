// The seeds of a query.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <limits>
#include <ranges>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

#include <kith/core/detail/require.hpp>
#include <kith/core/detail/text.hpp>
#include <kith/core/error.hpp>
#include <kith/graph/concepts.hpp>

namespace kith {
namespace detail {

/// Throws unknown_vertex for an integer that V cannot hold.
template <vertex_like V, std::convertible_to<V> Given>
V to_vertex(const Given& given) {
  if constexpr (std::integral<V> && std::integral<Given>) {
    if (!std::in_range<V>(+given))
      throw unknown_vertex(describe_vertex(+given) + " is not in the graph");
  }
  return static_cast<V>(given);
}

template <std::integral V>
class checked_vertex {
 public:
  checked_vertex() = default;

  template <std::convertible_to<V> Given>
  checked_vertex(const Given& given) : vertex_(to_vertex<V>(given)) {}

  operator const V&() const { return vertex_; }

 private:
  V vertex_ = 0;
};

template <vertex_like V>
struct vertex_parameter : std::type_identity<V> {};

template <vertex_like V>
  requires std::integral<V>
struct vertex_parameter<V> : std::type_identity<checked_vertex<V>> {};

/// Divides by the largest, so that no sum overflows, and keeps each above 0. Drops equal weights.
inline void make_relative(std::vector<double>& weights) {
  if (weights.empty()) return;
  const auto [least, most] = std::ranges::minmax(weights);
  if (least == most) weights.clear();
  for (double& weight : weights)
    weight = std::max(weight / most, std::numeric_limits<double>::min());
}

}  // namespace detail

/// One vertex as a parameter. Callers need not name it: a vertex converts, and so does an integer
/// of any type, which throws unknown_vertex rather than be narrowed to another vertex.
template <local_graph G>
using vertex_of = typename detail::vertex_parameter<vertex_t<G>>::type;

/// Distinct vertices in ascending order, so that neither the order of seeds nor a repeat changes an
/// answer. Callers need not name it: any range of vertices, or a braced list, converts.
template <vertex_like V>
class seed_set {
 public:
  seed_set(std::initializer_list<V> seeds) : seed_set(std::span(seeds)) {}

  template <std::integral Other>
    requires std::integral<V>
  seed_set(std::initializer_list<Other> seeds) : seed_set(std::span(seeds)) {}

  template <std::ranges::input_range Range>
    requires std::convertible_to<std::ranges::range_value_t<Range>, V>
  seed_set(const Range& seeds) {
    for (const std::ranges::range_value_t<Range>& seed : seeds)
      vertices_.push_back(detail::to_vertex<V>(seed));
    detail::sort_distinct(vertices_);
  }

  /// Seeds that count in proportion to their weights, one for each. The walks and
  /// rank_by_proximity take them, and other methods throw unless all are equal. Throws
  /// argument_error unless each weight is positive and finite, and a repeated seed has only one.
  static seed_set weighted(const std::vector<V>& seeds, const std::vector<double>& weights) {
    detail::require(weights.size() == seeds.size(), "the number of seed weights",
                    "that of the seeds, " + to_text(seeds.size()), weights.size());
    seed_set set(seeds);
    set.weights_.resize(set.size());
    for (std::size_t i = 0; i < seeds.size(); ++i) {
      detail::require_positive("a seed's weight", weights[i]);
      double& kept =
          set.weights_[std::ranges::lower_bound(set.vertices_, seeds[i]) - set.vertices_.begin()];
      if (kept != 0 && kept != weights[i])
        throw argument_error(detail::describe_vertex(seeds[i]) + " has two different weights");
      kept = weights[i];
    }
    detail::make_relative(set.weights_);
    return set;
  }

  /// In the order of vertices(), as shares of the largest. Empty if all seeds count alike.
  [[nodiscard]] const std::vector<double>& weights() const { return weights_; }

  [[nodiscard]] const std::vector<V>& vertices() const { return vertices_; }
  [[nodiscard]] std::size_t size() const { return vertices_.size(); }
  [[nodiscard]] const V& operator[](std::size_t i) const { return vertices_[i]; }

  [[nodiscard]] bool contains(const V& v) const {
    return std::binary_search(vertices_.begin(), vertices_.end(), v);
  }

 private:
  std::vector<V> vertices_;
  std::vector<double> weights_;
};

template <local_graph G>
using seeds_of = seed_set<vertex_t<G>>;

namespace detail {

template <local_graph G>
void require_vertex(const G& graph, const vertex_t<G>& v) {
  if (!may_contain(graph, v)) throw unknown_vertex(describe_vertex(v) + " is not in the graph");
}

/// Returns them. They may have weights.
template <local_graph G>
std::span<const vertex_t<G>> require_any_seeds(const G& graph, const seeds_of<G>& seeds) {
  if (seeds.size() == 0) throw argument_error("no seeds: give at least one vertex");
  for (const auto& seed : seeds.vertices()) require_vertex(graph, seed);
  return seeds.vertices();
}

/// Returns them, for a method in which all seeds count alike.
template <local_graph G>
std::span<const vertex_t<G>> require_seeds(const G& graph, const seeds_of<G>& seeds) {
  if (!seeds.weights().empty()) {
    throw argument_error(
        "this method cannot weigh its seeds; the walks and the rankings by proximity can");
  }
  return require_any_seeds(graph, seeds);
}

}  // namespace detail
}  // namespace kith
