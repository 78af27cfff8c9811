// The definitions for <kith/sets/clique.hpp>.
#pragma once

#include <algorithm>
#include <bit>
#include <numeric>
#include <ranges>

#include <kith/core/detail/linkage.hpp>
#include <kith/sets/clique.hpp>

namespace kith::detail {

KITH_INLINE clique_search::clique_search(const csr_graph& graph)
    : graph_(&graph), place_(graph.vertex_count(), no_slot) {
  std::vector<vertex> order(graph.vertex_count());
  std::iota(order.begin(), order.end(), 0U);
  std::ranges::stable_sort(order, [this](vertex a, vertex b) { return comes_first(a, b); });
  for (const vertex v : order) {
    if (graph.degree(v) >= best_.size()) search_from(v);
  }
  std::ranges::sort(best_);
}

inline void clique_search::search_from(vertex last) {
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

inline std::vector<std::pair<slot, std::size_t>> clique_search::colored(bits open) const {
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

inline void clique_search::extend(bits open) {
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

}  // namespace kith::detail
