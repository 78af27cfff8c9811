// kith's own graph: compressed sparse rows, in 8 bytes an edge and 8 a vertex. Weights add 16 an
// edge and 8 a vertex. Make one with graph_builder, a reader or a generator. It never changes, so
// copies share their memory.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include <kith/graph/detail/memo.hpp>
#include <kith/graph/weights.hpp>

namespace kith {

using vertex = std::uint32_t;

namespace detail {

inline constexpr std::size_t most_vertices = std::numeric_limits<vertex>::max() - 1;

inline std::uint64_t pair_count(std::uint64_t vertices) {
  return vertices == 0 ? 0 : vertices * (vertices - 1) / 2;
}

inline double pairs_among(std::size_t vertices) {
  return static_cast<double>(pair_count(vertices));
}

/// Rows of targets, with a weight beside each or none at all.
struct csr_arrays {
  std::vector<std::uint64_t> offsets{};
  std::vector<vertex> targets{};
  std::vector<double> weights{};
};

struct csr_spans {
  std::span<const std::uint64_t> offsets{};
  std::span<const vertex> targets{};
  std::span<const double> weights{};
  std::span<const double> strengths{};  ///< Empty without weights.
  double volume = 0;
};

/// Owns rows that lie in a file, and throws before a damaged part of them is used.
class row_guard {
 public:
  virtual ~row_guard() = default;
  virtual void check_degree(vertex v) const = 0;
  virtual void check_row(vertex v) const = 0;
  virtual void check_all() const = 0;

  mutable graph_memo memo;
};

}  // namespace detail

class csr_graph {
 public:
  using vertex_type = vertex;
  static constexpr bool indexed = true;

  csr_graph() = default;

  /// Precondition: the rows are sorted and symmetric, without loops or repeats.
  explicit csr_graph(detail::csr_arrays arrays);

  csr_graph(const detail::csr_spans& rows, std::shared_ptr<const detail::row_guard> guard)
      : rows_(rows), guard_(std::move(guard)) {}

  ~csr_graph() = default;
  csr_graph(const csr_graph&) = default;
  csr_graph& operator=(const csr_graph&) = default;
  csr_graph(csr_graph&& other) noexcept { *this = std::move(other); }
  csr_graph& operator=(csr_graph&& other) noexcept {
    rows_ = std::exchange(other.rows_, {});
    guard_ = std::exchange(other.guard_, {});
    owned_ = std::exchange(other.owned_, {});
    return *this;
  }

  [[nodiscard]] std::size_t vertex_count() const {
    return rows_.offsets.empty() ? 0 : rows_.offsets.size() - 1;
  }
  [[nodiscard]] std::size_t edge_count() const { return rows_.targets.size() / 2; }
  [[nodiscard]] bool has_weights() const { return !rows_.weights.empty(); }

  /// The sum of all strengths: twice the number of edges, without weights.
  [[nodiscard]] double total_volume() const { return rows_.volume; }

  [[nodiscard]] std::size_t degree(vertex v) const {
    if (guard_) [[unlikely]]
      guard_->check_degree(v);
    return rows_.offsets[v + 1] - rows_.offsets[v];
  }

  [[nodiscard]] double strength(vertex v) const {
    const std::size_t edges = degree(v);
    return has_weights() ? rows_.strengths[v] : static_cast<double>(edges);
  }

  /// In ascending order.
  [[nodiscard]] std::span<const vertex> neighbors(vertex v) const {
    if (guard_) [[unlikely]]
      guard_->check_row(v);
    return rows_.targets.subspan(rows_.offsets[v], rows_.offsets[v + 1] - rows_.offsets[v]);
  }

  [[nodiscard]] auto weighted_neighbors(vertex v) const {
    const auto row = neighbors(v);
    return detail::zip_weights(row,
                               has_weights() ? rows_.weights.data() + rows_.offsets[v] : nullptr);
  }

  // The first of these on a snapshot checks all of it.
  [[nodiscard]] std::span<const std::uint64_t> offsets() const { return whole().offsets; }
  [[nodiscard]] std::span<const vertex> targets() const { return whole().targets; }
  [[nodiscard]] std::span<const double> weights() const { return whole().weights; }

  /// Empties the graph, so that the next one can be built in its memory unless a copy shares that.
  friend detail::csr_arrays take_rows(csr_graph& graph) {
    const auto owned = std::exchange(graph, {}).owned_;
    return owned.use_count() == 1 ? std::move(owned->arrays) : detail::csr_arrays();
  }

  /// For kith's own use.
  friend detail::graph_memo* memo_of(const csr_graph& graph) {
    if (graph.guard_) return &graph.guard_->memo;
    return graph.owned_ ? &graph.owned_->memo : nullptr;
  }

  friend bool operator==(const csr_graph& a, const csr_graph& b) {
    return a.vertex_count() == b.vertex_count() &&
           (a.vertex_count() == 0 || std::ranges::equal(a.offsets(), b.offsets())) &&
           std::ranges::equal(a.targets(), b.targets()) &&
           std::ranges::equal(a.weights(), b.weights());
  }

 private:
  struct owned_rows {
    detail::csr_arrays arrays;
    std::vector<double> strengths;
    detail::graph_memo memo;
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

template <>
struct graph_traits<csr_graph> : detail::member_traits<csr_graph> {};

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/graph/detail/csr_graph.ipp>
#endif
