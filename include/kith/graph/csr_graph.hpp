/// @file
/// kith's own graph type, which the readers and the generators return.
///
/// It stores compressed sparse rows (CSR): one array holds the neighbours of vertex 0, then those
/// of vertex 1, and so on. A second array says where the *row* of each vertex starts. Graph methods
/// spend most of their time waiting for memory, and this layout is small and is read in order.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include <kith/graph/detail/memo.hpp>
#include <kith/graph/weights.hpp>

namespace kith {

/// A vertex of a csr_graph: a number from 0 to n - 1. A graph has at most 2^32 - 2 vertices.
using vertex = std::uint32_t;

namespace detail {

inline constexpr std::size_t most_vertices = std::numeric_limits<vertex>::max() - 1;

inline std::uint64_t pair_count(std::uint64_t vertices) {
  return vertices == 0 ? 0 : vertices * (vertices - 1) / 2;
}

inline double pairs_among(std::size_t vertices) {
  return static_cast<double>(pair_count(vertices));
}

/// Compressed sparse rows. `weights` is either empty or as long as `targets`.
struct csr_arrays {
  std::vector<std::uint64_t> offsets{};
  std::vector<vertex> targets{};
  std::vector<double> weights{};

  friend bool operator==(const csr_arrays&, const csr_arrays&) = default;
};

/// The arcs of a directed graph, by their sources and by their targets.
struct arc_arrays {
  csr_arrays out{};
  csr_arrays in{};
};

inline auto weighted_row(const csr_arrays& rows, vertex v) {
  const auto first = rows.offsets[v];
  return zip_weights(std::span(rows.targets).subspan(first, rows.offsets[v + 1] - first),
                     rows.weights.empty() ? nullptr : rows.weights.data() + first);
}

struct csr_spans {
  std::span<const std::uint64_t> offsets{};
  std::span<const vertex> targets{};
  std::span<const double> weights{};
  std::span<const double> strengths{};  ///< Empty without weights.
  double volume = 0;
};

/// Owns rows that are mapped from a file, and throws before a damaged part of them is used.
class row_guard {
 public:
  virtual ~row_guard() = default;
  virtual void check_degree(vertex v) const = 0;
  virtual void check_row(vertex v) const = 0;
  virtual void check_all() const = 0;

  mutable graph_memo memo;
};

}  // namespace detail

/// An undirected, simple graph that never changes. It is a kith::indexed_graph.
///
/// Get one from graph_builder, read_graph(), simple_graph_of() or a generator. It is always sound,
/// so methods read it without checks. It takes 8 bytes per edge and 8 per vertex. Weights add 16
/// bytes per edge and 8 per vertex. Copies share their memory, so copying takes constant time.
///
/// A graph that was built or read with the option `directed` also keeps its arcs, and its edges are
/// their ties. See `<kith/graph/directed.hpp>`. An arc takes 8 bytes, or 24 with weights.
///
/// A graph that was opened from a snapshot file checks each part of the file when that part is
/// first read. Any function that reads its vertices or edges can then throw file_error.
class csr_graph {
 public:
  using vertex_type = vertex;            ///< The type of a vertex.
  static constexpr bool indexed = true;  ///< The vertices are the numbers from 0 to n - 1.

  /// Makes a graph without vertices.
  csr_graph() = default;

  /// Takes over finished rows. It is for kith's own use: call graph_builder::build() instead.
  ///
  /// @pre The rows are sorted and symmetric, and have no loops or repeated neighbours.
  /// @complexity Constant without weights, and O(n + m) with them.
  explicit csr_graph(detail::csr_arrays arrays, detail::arc_arrays arcs = {})
      : owned_(std::make_shared<owned_rows>()) {
    owned_->arcs = std::move(arcs);
    owned_->arrays = std::move(arrays);
    rows_ = {owned_->arrays.offsets, owned_->arrays.targets, owned_->arrays.weights};
    rows_.volume = static_cast<double>(rows_.targets.size());
    if (!has_weights()) return;
    owned_->strengths.resize(vertex_count());
    for (vertex v = 0; v < vertex_count(); ++v) {
      const auto row = rows_.weights.subspan(rows_.offsets[v], degree(v));
      owned_->strengths[v] = std::accumulate(row.begin(), row.end(), 0.0);
    }
    rows_.strengths = owned_->strengths;
    rows_.volume = std::accumulate(rows_.strengths.begin(), rows_.strengths.end(), 0.0);
  }

  /// Refers to the rows of a snapshot. It is for kith's own use: call read_graph() instead.
  csr_graph(const detail::csr_spans& rows, std::shared_ptr<const detail::row_guard> guard)
      : rows_(rows), guard_(std::move(guard)) {}

  /// Frees the memory, unless a copy still shares it.
  ~csr_graph() = default;

  /// Makes a copy that shares the memory of the original.
  csr_graph(const csr_graph&) = default;

  /// Makes this graph share the memory of another.
  csr_graph& operator=(const csr_graph&) = default;

  /// Takes over the memory of `other`, which is left without vertices.
  csr_graph(csr_graph&& other) noexcept { *this = std::move(other); }

  /// Takes over the memory of `other`, which is left without vertices.
  csr_graph& operator=(csr_graph&& other) noexcept {
    rows_ = std::exchange(other.rows_, {});
    guard_ = std::exchange(other.guard_, {});
    owned_ = std::exchange(other.owned_, {});
    return *this;
  }

  /// Returns n, the number of vertices.
  [[nodiscard]] std::size_t vertex_count() const {
    return rows_.offsets.empty() ? 0 : rows_.offsets.size() - 1;
  }

  /// Returns m, the number of edges. An edge counts once, although both of its ends list it.
  [[nodiscard]] std::size_t edge_count() const { return rows_.targets.size() / 2; }

  /// Returns whether the graph stores weights. If it does not, every edge has the weight 1.
  [[nodiscard]] bool has_weights() const { return !rows_.weights.empty(); }

  /// Returns the sum of the strengths of all vertices. Without weights, this is 2m.
  [[nodiscard]] double total_volume() const { return rows_.volume; }

  /// Returns the number of edges at `v`.
  ///
  /// @pre `v < vertex_count()`
  [[nodiscard]] std::size_t degree(vertex v) const {
    if (guard_) [[unlikely]]
      guard_->check_degree(v);
    return rows_.offsets[v + 1] - rows_.offsets[v];
  }

  /// Returns the sum of the weights of the edges at `v`. Without weights, this is the degree.
  ///
  /// @pre `v < vertex_count()`
  [[nodiscard]] double strength(vertex v) const {
    const std::size_t edges = degree(v);
    return has_weights() ? rows_.strengths[v] : static_cast<double>(edges);
  }

  /// Returns the neighbours of `v` in ascending order. The span is valid for as long as the graph
  /// or a copy of it exists.
  ///
  /// @pre `v < vertex_count()`
  [[nodiscard]] std::span<const vertex> neighbors(vertex v) const {
    if (guard_) [[unlikely]]
      guard_->check_row(v);
    return rows_.targets.subspan(rows_.offsets[v], rows_.offsets[v + 1] - rows_.offsets[v]);
  }

  /// Returns a range of `std::pair<vertex, double>`: each of neighbors(), with its edge's weight.
  ///
  /// @pre `v < vertex_count()`
  [[nodiscard]] auto weighted_neighbors(vertex v) const {
    const auto row = neighbors(v);
    return detail::zip_weights(row,
                               has_weights() ? rows_.weights.data() + rows_.offsets[v] : nullptr);
  }

  /// Returns whether the graph keeps arcs beside its edges.
  [[nodiscard]] bool is_directed() const { return owned_ && !owned_->arcs.out.offsets.empty(); }

  /// Returns a range of pairs: the target and the weight of each arc from `v`, in ascending order.
  ///
  /// @pre `is_directed()` and `v < vertex_count()`
  [[nodiscard]] auto out_arcs(vertex v) const { return detail::weighted_row(owned_->arcs.out, v); }

  /// Returns the same for the arcs into `v`, with their sources.
  [[nodiscard]] auto in_arcs(vertex v) const { return detail::weighted_row(owned_->arcs.in, v); }

  /// Returns the n + 1 positions at which the rows start and end. The row of `v` is the part of
  /// targets() from `offsets()[v]` up to `offsets()[v + 1]`. A graph without vertices may have no
  /// offsets at all.
  ///
  /// @complexity Constant. On a snapshot, the first call to this function, targets() or weights()
  /// checks the whole file, in linear time.
  [[nodiscard]] std::span<const std::uint64_t> offsets() const { return whole().offsets; }

  /// Returns the rows of all vertices, one after another. It has 2m entries.
  [[nodiscard]] std::span<const vertex> targets() const { return whole().targets; }

  /// Returns the weight of each entry of targets(), or an empty span if the graph has no weights.
  [[nodiscard]] std::span<const double> weights() const { return whole().weights; }

  /// Empties the graph, and returns its arrays for reuse unless a copy shares them. It is for
  /// kith's own use.
  friend detail::csr_arrays take_rows(csr_graph& graph) {
    const auto owned = std::exchange(graph, {}).owned_;
    return owned.use_count() == 1 ? std::move(owned->arrays) : detail::csr_arrays();
  }

  /// Returns the results that kith has cached for this graph. It is for kith's own use.
  friend detail::graph_memo* memo_of(const csr_graph& graph) {
    if (graph.guard_) return &graph.guard_->memo;
    return graph.owned_ ? &graph.owned_->memo : nullptr;
  }

  /// Returns whether the graphs have the same vertices, edges, arcs and stored weights. A graph
  /// that stores weights of 1 differs from a graph that stores none.
  ///
  /// @complexity O(n + m).
  friend bool operator==(const csr_graph& a, const csr_graph& b) {
    return a.vertex_count() == b.vertex_count() &&
           (a.vertex_count() == 0 || std::ranges::equal(a.offsets(), b.offsets())) &&
           std::ranges::equal(a.targets(), b.targets()) &&
           std::ranges::equal(a.weights(), b.weights()) && a.is_directed() == b.is_directed() &&
           (!a.is_directed() || a.owned_->arcs.out == b.owned_->arcs.out);
  }

 private:
  struct owned_rows {
    detail::csr_arrays arrays;
    std::vector<double> strengths;
    detail::graph_memo memo;
    detail::arc_arrays arcs;
  };

  [[nodiscard]] const detail::csr_spans& whole() const {
    if (guard_) guard_->check_all();
    return rows_;
  }

  detail::csr_spans rows_;
  std::shared_ptr<const detail::row_guard> guard_;
  std::shared_ptr<owned_rows> owned_;
};

template <>
inline constexpr bool detail::is_sound<csr_graph> = true;

/// Makes csr_graph a kith::indexed_graph with weights, strengths and a total volume.
template <>
struct graph_traits<csr_graph> : detail::member_traits<csr_graph> {};

}  // namespace kith
