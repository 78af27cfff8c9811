// The definitions for <kith/sets/clique.hpp>.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <ranges>
#include <utility>

#include <kith/graph/cover.hpp>
#include <kith/sets/clique.hpp>

namespace kith::detail {

class clique_search {
 public:
  explicit clique_search(const rows_view& graph) : graph_(graph), place_(graph.size(), no_slot) {}

  std::vector<vertex> run() && {
    std::vector<vertex> order;
    number_in_order(order, graph_.size());
    sort_by_degree(order);
    for (const vertex v : order) {
      if (graph_.degree(v) >= best_.size()) search_from(v);
    }
    sort_distinct(best_);
    return std::move(best_);
  }

 private:
  using bits = std::vector<std::uint64_t>;

  // The problem is NP-hard, so a neighbourhood made to be difficult must not hold a query for ever.
  static constexpr std::size_t most_branches = 200'000;

  [[nodiscard]] bool comes_first(vertex a, vertex b) const {
    return graph_.degree(a) != graph_.degree(b) ? graph_.degree(a) > graph_.degree(b) : a < b;
  }

  void sort_by_degree(std::vector<vertex>& some) const {
    std::sort(some.begin(), some.end(), [this](vertex a, vertex b) { return comes_first(a, b); });
  }

  static void flip(bits& set, std::size_t i) { set[i / 64] ^= std::uint64_t{1} << (i % 64); }

  void search_from(vertex last) {
    candidates_.clear();
    for (const vertex u : graph_.row(last)) {
      if (comes_first(u, last)) candidates_.push_back(u);
    }
    if (candidates_.size() < best_.size() || branches_ > most_branches) return;
    sort_by_degree(candidates_);

    bits all((candidates_.size() + 63) / 64);
    adjacent_.assign(candidates_.size(), all);
    for (slot i = 0; i < candidates_.size(); ++i) place_[candidates_[i]] = i;
    for (slot i = 0; i < candidates_.size(); ++i) {
      flip(all, i);
      for (const vertex u : graph_.row(candidates_[i])) {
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

  rows_view graph_;
  std::vector<slot> place_;
  std::vector<vertex> candidates_;
  std::vector<bits> adjacent_;
  std::vector<vertex> current_;
  std::vector<vertex> best_;
  std::size_t branches_ = 0;
};

KITH_INLINE std::vector<vertex> search_clique(const rows_view& graph) {
  return clique_search(graph).run();
}

}  // namespace kith::detail
