// Takes the edges of a list as pairs of names, and numbers the names a batch at a time.
//
// Looking a name up is mostly waiting for memory. In a batch the lookups overlap, and a second
// thread can do them while the first reads on.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/core/parallel.hpp>
#include <kith/io/detail/collector.hpp>
#include <kith/io/detail/name_interner.hpp>

namespace kith::detail {

class edge_batches {
 public:
  edge_batches(name_interner& names, graph_collector& graph) : names_(&names), graph_(&graph) {}

  /// The two ends are added in turn, and then the edge.
  void add_end(std::string_view name) { filling_.ends.push_back(name); }
  void add_edge(read_weight weight) { filling_.weights.push_back(weight); }

  /// Calls read_row, which may add an edge, until it returns false. Then it passes the remaining
  /// edges to the collector.
  template <std::predicate ReadRow>
  void read_all(int threads, const ReadRow& read_row) {
    bool has_more = true;
    const auto fill = [&] {
      while (has_more && filling_.weights.size() < most_edges &&
             filling_.ends.byte_count() < most_bytes)
        has_more = read_row();
    };
    fill();
    while (has_more) {  // NOLINT(bugprone-infinite-loop): fill changes it.
      std::swap(filling_, full_);
      side_by_side(threads, fill, [this] { file(full_); });
    }
    flush();
  }

  void flush() { file(filling_); }

  /// Whether a later edge has had one of the first two names.
  [[nodiscard]] bool has_first_edge_come_again() const { return has_first_come_again_; }

 private:
  static constexpr std::size_t most_edges = 16'384;
  static constexpr std::size_t most_bytes = std::size_t{1} << 20U;

  struct alignas(64) batch {
    name_interner::batch ends;
    std::vector<read_weight> weights;
  };

  void file(batch& edges) {
    names_->intern_all(edges.ends, numbers_);
    bool has_come_again = has_first_come_again_;
    for (std::size_t i = 0; i < edges.weights.size(); ++i) {
      const vertex u = numbers_[2 * i];
      const vertex v = numbers_[2 * i + 1];
      graph_->add_edge(u, v, edges.weights[i]);
      has_come_again = has_come_again || (filed_ + i > 0 && std::min(u, v) < 2);
    }
    has_first_come_again_ = has_come_again;
    filed_ += edges.weights.size();
    edges.weights.clear();
  }

  batch filling_;
  batch full_;
  name_interner* names_;
  graph_collector* graph_;
  std::vector<vertex> numbers_;
  std::size_t filed_ = 0;
  bool has_first_come_again_ = false;
};

}  // namespace kith::detail
