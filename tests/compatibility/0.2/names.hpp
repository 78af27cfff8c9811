// What names.cpp and names_mpi.cpp call kith with. Their calls are compiled and linked but never
// run, so an argument needs only a type.
#pragma once

#include <cstddef>
#include <ranges>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include <kith/graph/concepts.hpp>
#include <kith/graph/csr_graph.hpp>

// A later release may add a field or deprecate a name.
#if defined(__GNUC__)
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
#endif

// Clang only warns of designators that are out of order.
#if defined(__clang__)
#pragma clang diagnostic error "-Wreorder-init-list"
#endif

namespace pin {

/// Always null. No optimiser can know that, so none drops the calls that depend on it.
inline void* volatile nowhere = nullptr;

template <class T>
T& variable() noexcept {
  return *static_cast<T*>(nowhere);
}

template <class T>
const T& value() noexcept {
  return variable<T>();
}

template <class T>
T&& temporary() noexcept {
  return std::move(variable<T>());
}

template <class T>
consteval T constant(T known) {
  return known;
}

/// Takes whatever converts to T.
template <class T>
void gives(const std::type_identity_t<T>& /*result*/) {}

/// Takes a variable of type T.
template <class T>
void holds(std::type_identity_t<T>& /*field*/) {}

template <class V, std::ranges::input_range Row>
void gives_vertices(Row&& row) {
  for (const auto& v : row) gives<V>(v);
}

template <class V, std::ranges::input_range Row>
void gives_weighted_vertices(Row&& row) {
  for (const auto& [v, weight] : row) {
    gives<V>(v);
    gives<double>(weight);
  }
}

/// A user's graph, with the least that a local_graph needs.
struct own_graph {
  std::vector<std::string> row;
};

/// A user's graph, with the least that an indexed_graph needs.
struct own_indexed_graph {
  std::vector<std::vector<kith::vertex>> rows;
};

}  // namespace pin

template <>
struct kith::graph_traits<pin::own_graph> {
  using vertex_type = std::string;

  static const auto& neighbors(const pin::own_graph& g, const std::string& /*v*/) { return g.row; }
  static std::size_t degree(const pin::own_graph& g, const std::string& /*v*/) {
    return g.row.size();
  }
};

template <>
struct kith::graph_traits<pin::own_indexed_graph> {
  using vertex_type = kith::vertex;
  static constexpr bool indexed = true;

  static const auto& neighbors(const pin::own_indexed_graph& g, vertex_type v) { return g.rows[v]; }
  static std::size_t degree(const pin::own_indexed_graph& g, vertex_type v) {
    return g.rows[v].size();
  }
  static std::size_t vertex_count(const pin::own_indexed_graph& g) { return g.rows.size(); }
};
