// Lists the maximal cliques by Bron and Kerbosch's search with a pivot. The search starts once from
// each vertex, and extends the clique only with neighbours of higher degree. Even a hub has few of
// those, so each search is small.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <iterator>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/pace.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith::detail {

/// In this order, each vertex has few neighbours that come after it.
inline bool has_lower_degree(const rows_view& graph, vertex a, vertex b) {
  return std::pair(graph.degree(a), a) < std::pair(graph.degree(b), b);
}

/// Both lists are ascending. If one is much longer, it is searched and not read through.
inline void intersect(std::span<const vertex> a, std::span<const vertex> b,
                      std::vector<vertex>& out) {
  if (a.size() > b.size()) std::swap(a, b);
  out.clear();
  if (b.size() < 16 * a.size()) {
    std::ranges::set_intersection(a, b, std::back_inserter(out));
  } else {
    std::ranges::copy_if(a, std::back_inserter(out),
                         [&](vertex v) { return std::ranges::binary_search(b, v); });
  }
}

class maximal_clique_search {
 public:
  struct limits {
    std::size_t min_size;
    double steps;    ///< Of the search, and of comparing later the cliques that share a vertex.
    double members;  ///< In all the cliques.
  };

  /// Lists those of at least the limits' size, unless it passes a limit and returns false.
  bool list(const rows_view& graph, const limits& allowed, pulse& progress, cover& cliques) {
    graph_ = graph;
    left_ = allowed;
    cliques_ = &cliques;
    progress_ = &progress;
    counts_.assign(graph.size(), 0);
    for (vertex v = 0; v < graph.size() && is_within_limits(); ++v) {
      level& root = level_at(1);
      root.open.clear();
      root.done.clear();
      for (const vertex u : graph.row(v))
        (has_lower_degree(graph, v, u) ? root.open : root.done).push_back(u);
      current_.assign(1, v);
      extend();
    }
    return is_within_limits();
  }

 private:
  /// The vertices joined to all of the current clique.
  struct level {
    std::vector<vertex> open;
    std::vector<vertex> done;  // Every clique with one of these is listed elsewhere.
    std::vector<vertex> branches;
  };

  [[nodiscard]] bool is_within_limits() const { return left_.steps >= 0 && left_.members >= 0; }

  level& level_at(std::size_t depth) {
    if (levels_.size() <= depth) levels_.resize(depth + 1);
    return levels_[depth];
  }

  void record() {
    sort_distinct(cliques_->emplace_back(current_));
    for (const vertex v : current_) left_.steps -= counts_[v]++;
    left_.members -= static_cast<double>(current_.size());
  }

  /// The vertex with the most open neighbours, which need no branch of their own.
  vertex pivot_of(const level& here) {
    vertex best = here.open.front();
    std::size_t most = 0;
    for (const auto* list : {&here.done, &here.open}) {
      const std::size_t possible = here.open.size() - (list == &here.open ? 1 : 0);
      for (auto u = list->begin(); u != list->end() && most < possible; ++u) {
        intersect(here.open, graph_.row(*u), shared_);
        left_.steps -= static_cast<double>(here.open.size());
        if (shared_.size() <= most) continue;
        best = *u;
        most = shared_.size();
      }
    }
    return best;
  }

  void extend() {
    progress_->beat();
    level& here = level_at(current_.size());
    if (current_.size() + here.open.size() < left_.min_size) return;
    if (here.open.empty()) {
      if (here.done.empty()) record();
      return;
    }
    intersect(here.open, graph_.row(pivot_of(here)), shared_);
    here.branches.clear();
    std::ranges::set_difference(here.open, shared_, std::back_inserter(here.branches));
    level& below = level_at(current_.size() + 1);
    for (const vertex v : here.branches) {
      if (!is_within_limits()) return;
      intersect(here.open, graph_.row(v), below.open);
      intersect(here.done, graph_.row(v), below.done);
      current_.push_back(v);
      extend();
      current_.pop_back();
      here.open.erase(std::ranges::lower_bound(here.open, v));
      here.done.insert(std::ranges::lower_bound(here.done, v), v);
    }
  }

  rows_view graph_;
  limits left_{};
  cover* cliques_ = nullptr;
  pulse* progress_ = nullptr;
  std::deque<level> levels_;  // A deque, so that growing it moves no level that is in use.
  std::vector<vertex> current_;
  std::vector<vertex> shared_;
  std::vector<std::uint32_t> counts_;
};

}  // namespace kith::detail
