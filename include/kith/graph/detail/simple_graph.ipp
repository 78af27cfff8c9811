// The definitions for <kith/graph/simple_graph.hpp>.
#pragma once

#include <kith/core/detail/linkage.hpp>
#include <kith/graph/simple_graph.hpp>

namespace kith::detail {

inline bool simplifier::keep(std::uint64_t u, std::uint64_t v, double weight) {
  if (u >= count_ || v >= count_) {
    ++report_.unknown_ends;
  } else if (u == v) {
    ++report_.loops;
  } else if (!is_usable_weight(weight)) {
    ++report_.bad_weights;
  } else {
    // A graph whose weights are all 1 is stored without them.
    if (weight == 1) {
      builder_.add_edge(static_cast<vertex>(u), static_cast<vertex>(v));
    } else {
      builder_.add_edge(static_cast<vertex>(u), static_cast<vertex>(v), weight);
    }
    return true;
  }
  return false;
}

inline void simplifier::end_row() {
  const std::size_t listed = targets_.size();
  sort_distinct(targets_);
  report_.repeats += listed - targets_.size();
  distinct_arcs_ += targets_.size();
  targets_.clear();
}

KITH_INLINE void simplifier::add_arc(std::uint64_t from, std::uint64_t to, double weight) {
  if (std::exchange(row_, from) != from) end_row();
  if (keep(from, to, weight)) targets_.push_back(static_cast<vertex>(to));
}

KITH_INLINE void simplifier::add_edge(std::uint64_t u, std::uint64_t v, double weight) {
  keep(u, v, weight);
}

KITH_INLINE simple_graph simplifier::finish(const build_options& options) {
  end_row();
  builder_.include_vertices(count_);
  built_graph built = builder_.build(options);
  if (distinct_arcs_ > 0) {
    report_.one_way = 2 * built.graph.edge_count() - distinct_arcs_;
  } else {
    report_.repeats = built.report.folded;
  }
  return {std::move(built.graph), report_};
}

}  // namespace kith::detail
