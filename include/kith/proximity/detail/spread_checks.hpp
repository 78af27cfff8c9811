// What a frontier checks of a graph that may be at fault. A walk reads a row many times, so each is
// checked only the first time. Symmetry is checked on the products, and not edge by edge.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <kith/graph/detail/edges.hpp>
#include <kith/graph/detail/slot_map.hpp>
#include <kith/graph/detail/symmetry.hpp>

namespace kith::detail {

/// In a graph without faults, every degree is below this value.
template <local_graph G>
std::size_t most_neighbors(const G& graph) {
  if constexpr (indexed_graph<G>) {
    return kith::vertex_count(graph);
  } else {
    return most_vertices;
  }
}

/// Each function throws graph_error. `vertices` are the frontier's, by slot.
class spread_checks {
 public:
  void restart() {
    is_checked_.clear();
    products_.restart();
    tolerance_ = rounding_error;
  }

  void start_spread(std::size_t slots) {
    is_checked_.resize(slots);
    unordered_.clear();
    edges_ = 0;
  }

  /// As for_each_edge, for the vertex `v` in slot `s`.
  template <local_graph G, std::invocable<vertex_t<G>, double> Visit>
  void read(const G& graph, slot s, const vertex_t<G>& v, bool use_weights, const Visit& visit) {
    std::size_t count = 0;
    if (std::exchange(is_checked_[s], 1) != 0) {
      for_each_listed_edge(graph, v, use_weights, [&](const vertex_t<G>& u, double weight) {
        ++count;
        visit(u, weight);
      });
    } else {
      // A row that ascends has no repeat.
      bool ascends = indexed_graph<G>;
      [[maybe_unused]] std::int64_t last = -1;
      for_each_edge(graph, v, use_weights, [&](const vertex_t<G>& u, double weight) {
        if constexpr (indexed_graph<G>) {
          const auto number = static_cast<std::int64_t>(u);
          ascends &= std::exchange(last, number) < number;
        }
        ++count;
        visit(u, weight);
      });
      if (!ascends) unordered_.push_back({s, edges_, count});
    }
    edges_ += count;
  }

  /// `targets` has the slot at the end of each edge of this spread.
  template <local_graph G>
  void check_repeats(const G& graph, std::span<const vertex_t<G>> vertices,
                     std::span<const slot> targets) {
    for (const auto& [s, first, count] : unordered_) {
      repeats_.start_row(vertices.size());
      for (const slot target : targets.subspan(first, count)) {
        if (repeats_.is_repeat(target)) refuse_edges(graph, vertices[s]);
      }
    }
  }

  /// For a spread that kept no list of its edges.
  template <indexed_graph G>
  void check_repeats(const G& graph, std::span<const vertex_t<G>> vertices) {
    for (const unordered_row& row : unordered_) {
      const vertex_t<G> v = vertices[row.of];
      repeats_.start_row(kith::vertex_count(graph));
      for_each_listed_edge(graph, v, false, [&](vertex_t<G> u, double /*weight*/) {
        if (repeats_.is_repeat(u)) refuse_edges(graph, v);
      });
    }
  }

  template <local_graph G>
  void check_product(const G& graph, std::span<const vertex_t<G>> vertices,
                     std::span<const slot> senders, std::span<const double> from,
                     std::span<const double> to, edge_weights weights) {
    if (std::exchange(weights_, weights) != weights) products_.restart();
    if (products_.agrees(senders, from, to, tolerance_)) return;
    std::vector<vertex_t<G>> known;
    for (slot s = 0; s < is_checked_.size(); ++s) {
      if (is_checked_[s] != 0) known.push_back(vertices[s]);
    }
    require_sound_edges(graph, known);
    // The two ends of its edges only round their weights differently.
    tolerance_ = 2 * weight_tolerance;
  }

 private:
  static constexpr double rounding_error = 1e-10;

  struct unordered_row {
    slot of;
    std::size_t first;  // Among the edges of this spread.
    std::size_t count;
  };

  std::vector<std::uint8_t> is_checked_;
  std::vector<unordered_row> unordered_;
  std::size_t edges_ = 0;
  repeat_finder repeats_;
  product_symmetry products_;
  edge_weights weights_ = edge_weights::use;
  double tolerance_ = rounding_error;
};

}  // namespace kith::detail
