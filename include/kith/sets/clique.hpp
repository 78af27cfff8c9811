// The largest clique at some seeds.
//
// Each vertex is tried as the lowest-degree member of the clique, which leaves it few enough
// candidates for rows of bits. Those are searched by branch and bound, with a greedy colouring as
// the bound (Tomita and Seki).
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

/// The seeds, then the largest clique among the vertices joined to all of them. Weights play no
/// part. After 200,000 branches the search settles for the largest so far.
/// Throws argument_error or unknown_vertex.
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
