// The largest clique at some seeds.
//
// Each vertex is tried as the lowest-degree member of the clique, which leaves it few enough
// candidates for rows of bits. Those are searched by branch and bound, with a greedy colouring as
// the bound (Tomita and Seki).
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <ranges>
#include <utility>
#include <vector>

#include <kith/graph/detail/subgraph.hpp>

namespace kith {
namespace detail {

class clique_search {
 public:
  explicit clique_search(const csr_graph& graph)
      : graph_(&graph), place_(graph.vertex_count(), no_slot) {
    std::vector<vertex> order(graph.vertex_count());
    std::iota(order.begin(), order.end(), 0U);
    std::ranges::stable_sort(order, [this](vertex a, vertex b) { return comes_first(a, b); });
    for (const vertex v : order) {
      if (graph.degree(v) >= best_.size()) search_from(v);
    }
    std::ranges::sort(best_);
  }

  [[nodiscard]] const std::vector<vertex>& best() const { return best_; }

 private:
  using bits = std::vector<std::uint64_t>;

  // The problem is NP-hard, so a neighbourhood made to be difficult must not hold a query for ever.
  static constexpr std::size_t most_branches = 200'000;

  [[nodiscard]] bool comes_first(vertex a, vertex b) const {
    return graph_->degree(a) != graph_->degree(b) ? graph_->degree(a) > graph_->degree(b) : a < b;
  }

  static void flip(bits& set, std::size_t i) { set[i / 64] ^= std::uint64_t{1} << (i % 64); }

  void search_from(vertex last) {
    candidates_.clear();
    for (const vertex u : graph_->neighbors(last)) {
      if (comes_first(u, last)) candidates_.push_back(u);
    }
    if (candidates_.size() < best_.size() || branches_ > most_branches) return;
    std::ranges::sort(candidates_, [this](vertex a, vertex b) { return comes_first(a, b); });

    bits all((candidates_.size() + 63) / 64);
    adjacent_.assign(candidates_.size(), all);
    for (slot i = 0; i < candidates_.size(); ++i) place_[candidates_[i]] = i;
    for (slot i = 0; i < candidates_.size(); ++i) {
      flip(all, i);
      for (const vertex u : graph_->neighbors(candidates_[i])) {
        if (place_[u] != no_slot) flip(adjacent_[i], place_[u]);
      }
    }
    for (const vertex u : candidates_) place_[u] = no_slot;
    current_ = {last};
    extend(std::move(all));
  }

  /// Each of `open` with its colour, lowest colours first. A clique holds each colour at most once.
  [[nodiscard]] std::vector<std::pair<slot, std::size_t>> colored(bits open) const {
    std::vector<std::pair<slot, std::size_t>> colors;
    for (std::size_t color = 1; std::ranges::any_of(open, [](auto word) { return word != 0; });
         ++color) {
      bits allowed = open;
      for (std::size_t word = 0; word < allowed.size(); ++word) {
        while (allowed[word] != 0) {
          const auto i = static_cast<slot>(64 * word + std::countr_zero(allowed[word]));
          colors.emplace_back(i, color);
          flip(open, i);
          flip(allowed, i);
          for (std::size_t w = word; w < allowed.size(); ++w) allowed[w] &= ~adjacent_[i][w];
        }
      }
    }
    return colors;
  }

  void extend(bits open) {
    if (current_.size() > best_.size()) best_ = current_;
    if (++branches_ > most_branches) return;
    const auto colors = colored(open);
    for (const auto& [i, color] : std::views::reverse(colors)) {
      if (current_.size() + color <= best_.size()) return;
      bits shared = open;
      for (std::size_t w = 0; w < shared.size(); ++w) shared[w] &= adjacent_[i][w];
      current_.push_back(candidates_[i]);
      extend(std::move(shared));
      current_.pop_back();
      flip(open, i);
    }
  }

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

}  // namespace kith
