/// @file
/// The largest clique that contains some seeds.
///
/// Only the common neighbours of the seeds can be in it. Each of those is tried as the clique's
/// member of lowest degree. That leaves so few candidates that their edges fit in rows of bits,
/// where one instruction intersects 64 of them.
///
/// The candidates are searched by branch and bound, as Tomita and Seki do. A greedy colouring gives
/// the upper bound, because a clique has at most one vertex of each colour.
#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/graph/detail/subgraph.hpp>

namespace kith {
namespace detail {

class clique_search {
 public:
  explicit clique_search(const csr_graph& graph);

  [[nodiscard]] const std::vector<vertex>& best() const { return best_; }

 private:
  using bits = std::vector<std::uint64_t>;

  // The problem is NP-hard, so a neighbourhood made to be difficult must not hold a query for ever.
  static constexpr std::size_t most_branches = 200'000;

  [[nodiscard]] bool comes_first(vertex a, vertex b) const {
    return graph_->degree(a) != graph_->degree(b) ? graph_->degree(a) > graph_->degree(b) : a < b;
  }

  static void flip(bits& set, std::size_t i) { set[i / 64] ^= std::uint64_t{1} << (i % 64); }

  void search_from(vertex last);

  /// Each of `open` with its colour, lowest colours first. A clique holds each colour at most once.
  [[nodiscard]] std::vector<std::pair<slot, std::size_t>> colored(bits open) const;

  void extend(bits open);

  const csr_graph* graph_;
  std::vector<slot> place_;
  std::vector<vertex> candidates_;
  std::vector<bits> adjacent_;
  std::vector<vertex> current_;
  std::vector<vertex> best_;
  std::size_t branches_ = 0;
};

}  // namespace detail

/// Returns the seeds, followed by the largest clique among the vertices that are adjacent to all of
/// the seeds. The seeds need not be adjacent to each other. The weights of the edges are ignored.
///
/// The problem is NP-hard, so the search stops after 200,000 branches, and returns the largest
/// clique that it has found by then.
///
/// @throws argument_error if there are no seeds.
/// @throws unknown_vertex if a seed is not in the graph.
/// @complexity Linear in the degrees of the seeds and of their common neighbours, plus the search.
template <local_graph G>
std::vector<vertex_t<G>> largest_clique(const G& graph, const seeds_of<G>& seeds,
                                        workspace& space = thread_workspace()) {
  detail::require_seeds(graph, seeds);
  const auto around = detail::copy_common_neighbors(graph, seeds, space);
  const detail::clique_search search(around.graph);
  std::vector<vertex_t<G>> members = seeds.vertices();
  for (const vertex v : search.best()) members.push_back(around.vertices[v]);
  return members;
}

KITH_PREBUILT(largest_clique<csr_graph>);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/sets/detail/clique.ipp>
#endif
