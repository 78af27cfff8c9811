// The communities of an LFR graph: their sizes, and who is in each.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <ranges>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/option.hpp>
#include <kith/core/detail/sort_by_score.hpp>
#include <kith/generate/detail/power_law.hpp>
#include <kith/generate/lfr_options.hpp>
#include <kith/graph/csr_graph.hpp>

namespace kith::detail {

/// Largest first, adding up to the number of memberships.
inline std::vector<std::size_t> community_sizes(const lfr_options& options, random_source& random) {
  const power_law law(static_cast<double>(options.min_community), options.max_community,
                      options.size_exponent);
  const std::size_t places = membership_count(options);
  std::vector<std::size_t> sizes;
  std::size_t total = 0;
  while (total < places) total += sizes.emplace_back(law.draw(random));
  if (sizes.size() * options.min_community > places) {
    total -= sizes.back();
    sizes.pop_back();
  }
  // The difference is shared out, a vertex at a time.
  for (std::size_t i = 0; total != places; i = (i + 1) % sizes.size()) {
    if (total > places && sizes[i] > options.min_community) {
      --sizes[i];
      --total;
    } else if (total < places && sizes[i] < options.max_community) {
      ++sizes[i];
      ++total;
    }
  }
  std::ranges::sort(sizes, std::greater{});
  return sizes;
}

/// One vertex's place in one community.
struct membership {
  static constexpr std::uint32_t nowhere = ~std::uint32_t{0};

  vertex member = 0;
  std::uint32_t degree = 0;  ///< Its edges inside that community.
  std::uint32_t community = nowhere;
};

/// The memberships of all vertices, by vertex.
class membership_table {
 public:
  /// Adds the next vertex, sharing its inner degree evenly among its communities.
  void add_vertex(std::uint32_t inner_degree, std::uint32_t communities) {
    const auto v = static_cast<vertex>(starts_.size() - 1);
    for (std::uint32_t i = 0; i < communities; ++i) {
      all_.push_back({.member = v, .degree = (inner_degree + i) / communities});
    }
    starts_.push_back(all_.size());
  }

  [[nodiscard]] std::span<const membership> all() const { return all_; }

  [[nodiscard]] bool share_a_community(vertex u, vertex v) const {
    return std::ranges::any_of(of(u), [&](const membership& m) { return is_in(v, m.community); });
  }

  /// Highest degrees first, each takes a random free place in a community large enough for it, or
  /// in the largest that still has room.
  void assign(std::span<const std::size_t> sizes, random_source& random) {
    std::vector<membership*> order;
    order.reserve(all_.size());
    for (membership& m : all_) order.push_back(&m);
    random.shuffle(order);
    sort_by_score(order, [](const auto& each) { return each->degree; });

    std::vector<std::uint32_t> free_places;
    std::uint32_t opened = 0;
    const auto open_next = [&] {
      free_places.insert(free_places.end(), sizes[opened], opened);
      ++opened;
    };
    for (std::size_t done = 0; done < order.size(); ++done) {
      membership& m = *order[done];
      while (opened < sizes.size() && (sizes[opened] > m.degree || free_places.empty()))
        open_next();
      while (!take_place(m, free_places, random) && opened < sizes.size()) open_next();
      if (m.community != membership::nowhere) continue;
      trade_place(m, free_places.back(), std::span(order).first(done));
      free_places.pop_back();
    }
  }

 private:
  [[nodiscard]] std::span<const membership> of(vertex v) const {
    return all().subspan(starts_[v], starts_[v + 1] - starts_[v]);
  }

  [[nodiscard]] bool is_in(vertex v, std::uint32_t community) const {
    return std::ranges::count(of(v), community, &membership::community) != 0;
  }

  bool take_place(membership& m, std::vector<std::uint32_t>& free_places, random_source& random) {
    constexpr int most_tries = 32;
    for (int attempt = 0; attempt < most_tries; ++attempt) {
      std::uint32_t& place = free_places[random.below(free_places.size())];
      if (is_in(m.member, place)) continue;
      m.community = std::exchange(place, free_places.back());
      free_places.pop_back();
      return true;
    }
    return false;
  }

  /// The last free places may all be in the vertex's own communities; someone else then moves.
  void trade_place(membership& m, std::uint32_t place, std::span<membership* const> placed) {
    if (!is_in(m.member, place)) {
      m.community = place;
      return;
    }
    for (membership* other : std::views::reverse(placed)) {
      if (is_in(other->member, place) || is_in(m.member, other->community)) continue;
      m.community = std::exchange(other->community, place);
      return;
    }
    throw argument_error("there are too few communities for a vertex to be in " +
                         to_text(of(m.member).size()) + " of them; lower " + option("memberships") +
                         " or " + option("max_community"));
  }

  std::vector<membership> all_;
  std::vector<std::size_t> starts_{0};
};

}  // namespace kith::detail
