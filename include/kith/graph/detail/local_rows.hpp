// A copy of the part of a graph that a growing community has reached. Its vertices are known by
// their slots (see slot_map.hpp), and each row is read from the graph only once.
#pragma once

#include <concepts>
#include <cstddef>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

#include <kith/graph/detail/slot_map.hpp>
#include <kith/graph/weights.hpp>

namespace kith::detail {

/// Edges are known by their positions, which stay valid as more rows are read.
struct edge_range {
  std::size_t first = 0;
  std::size_t last = 0;
};

template <local_graph G>
class local_rows {
 public:
  using V = vertex_t<G>;

  /// The vertices in `first` get the slots 0, 1, 2 and so on. Precondition: they are distinct.
  local_rows(const G& graph, std::span<const V> first, workspace& space)
      : graph_(&graph),
        slots_(make_slot_map(graph, space)),
        stored_(space),
        has_weights_(kith::has_weights(graph)) {
    stored_->weights.clear();
    stored_->rows.assign(first.size(), {});
    for (const V& v : first) slots_.insert(v);
    detail::prefetch(graph, first);
  }

  [[nodiscard]] const G& graph() const { return *graph_; }
  [[nodiscard]] std::size_t size() const { return slots_.size(); }
  [[nodiscard]] const V& vertex_at(slot s) const { return slots_.vertices()[s]; }
  [[nodiscard]] slot find(const V& v) const { return slots_.find(v); }
  [[nodiscard]] std::size_t edge_count() const { return edge_count_; }
  [[nodiscard]] slot target(std::size_t edge) const { return stored_->targets[edge]; }
  [[nodiscard]] double weight(std::size_t edge) const {
    return has_weights_ ? stored_->weights[edge] : 1;
  }

  /// Returns the edges of `s`. The first call reads them, and gives a slot to each new neighbour.
  edge_range read(slot s) {
    if (stored_->rows[s].is_read()) return stored_->rows[s].edges;
    const std::size_t first = edge_count();
    const std::size_t known = size();
    append_edges(V(vertex_at(s)));
    detail::prefetch(*graph_, slots_.vertices().subspan(known));
    stored_->rows.resize(size());
    stored_->rows[s].edges = {first, edge_count()};
    if constexpr (!is_sound<G>) check_against_others(s);
    return stored_->rows[s].edges;
  }

  /// Returns the neighbours of `s`. The span is valid until another row is read.
  std::span<const slot> row(slot s) {
    const auto [first, last] = read(s);
    return std::span(stored_->targets).subspan(first, last - first);
  }

  /// Calls visit(neighbour, weight), which must not read another row.
  template <std::invocable<slot, double> Visit>
  void for_each(slot s, const Visit& visit) {
    const auto [first, last] = read(s);
    const slot* targets = stored_->targets.data();
    if (has_weights_) {
      for (std::size_t e = first; e < last; ++e) visit(targets[e], stored_->weights[e]);
    } else {
      for (std::size_t e = first; e < last; ++e) visit(targets[e], 1.0);
    }
  }

  /// Makes the slow, exact check of all the rows that have been read. Throws graph_error at a
  /// fault.
  void require_sound() const {
    std::vector<V> known;
    for (slot s = 0; s < size(); ++s) {
      if (stored_->rows[s].is_read()) known.push_back(vertex_at(s));
    }
    require_sound_edges(*graph_, known);
  }

 private:
  struct plain_row {
    static constexpr std::size_t unread = ~std::size_t{0};
    edge_range edges{unread, 0};

    [[nodiscard]] bool is_read() const { return edges.first != unread; }
  };

  struct watched_row : plain_row {
    double listed_by = 0;  // The checksum of the rows that list this vertex.
    slot last_lister = 0;  // The code of the last row that listed it.
    slot code = 0;         // Its slot plus one, or 0 until its row is read.
  };

  struct storage {
    std::vector<slot> targets;    // Longer than edge_count_, so that it is seldom resized.
    std::vector<double> weights;  // Empty where all are 1.
    std::vector<std::conditional_t<is_sound<G>, plain_row, watched_row>> rows;
  };

  void append_edges(const V& v) {
    std::vector<slot>& targets = stored_->targets;
    const auto make_room = [&](std::size_t more) {
      if (edge_count_ + more > targets.size()) targets.resize(2 * (edge_count_ + more));
    };
    if constexpr (is_sound<G> && has_array_rows<G>) {
      if (!has_weights_) {
        const std::span<const V> row = kith::neighbors(*graph_, v);
        make_room(row.size());
        slots_.insert_all(row, targets.data() + edge_count_);
        edge_count_ += row.size();
        return;
      }
    }
    for_each_edge(*graph_, v, true, [&](const V& u, double weight) {
      make_room(1);
      targets[edge_count_++] = slots_.insert(u);
      if (has_weights_) stored_->weights.push_back(weight);
    });
  }

  /// Checks that the edges between `s` and the rows read before it are the same from both sides.
  /// Each side is summed up as a checksum: the sum of each edge's weight times the code of its
  /// other end.
  void check_against_others(slot s) {
    watched_row* rows = stored_->rows.data();
    const slot code = rows[s].code = s + 1;
    const auto [first, last] = rows[s].edges;
    double lists = 0;
    for (std::size_t e = first; e < last; ++e) {
      watched_row& other = rows[target(e)];
      if (std::exchange(other.last_lister, code) == code) refuse_edges(*graph_, vertex_at(s));
      lists += weight(e) * other.code;
      other.listed_by += weight(e) * code;
    }
    if (!are_close(lists, rows[s].listed_by, weight_tolerance)) require_sound();
  }

  const G* graph_;
  slot_map<G> slots_;
  lease<storage> stored_;
  bool has_weights_;
  std::size_t edge_count_ = 0;
};

}  // namespace kith::detail
