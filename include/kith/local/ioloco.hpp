// IOLoCo, from Ngonmang's thesis, section 4.4: find a community of the start, hide its edges, and
// search again until the start has none left. The graph is neither changed nor copied.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

#include <kith/core/detail/disjoint_sets.hpp>
#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/require.hpp>
#include <kith/core/parallel.hpp>
#include <kith/graph/masked_view.hpp>
#include <kith/local/greedy.hpp>

namespace kith {

struct ioloco_options {
  std::size_t min_size = 3;
  /// Merge communities that share more than this part of the smaller one; from 0 to 1.
  std::optional<double> merge_overlap{};
  std::size_t max_rounds = 1000;
  progress_callback progress{};  ///< Counts the start's edges, as rounds hide them.
};

inline void validate(const ioloco_options& options) {
  detail::require_between("merge_overlap", options.merge_overlap.value_or(0), 0.0, 1.0);
  detail::require(options.max_rounds > 0, "max_rounds", "at least 1", options.max_rounds);
}

/// Greedy growth as a round of IOLoCo. Letting all tied vertices join at once would weld together
/// communities that are alike, so only connected ones do.
template <growth_quality Quality = quality_l_tilde>
struct greedy_round {
  greedy_options<Quality> options{};

  template <local_graph G>
  grown_community<vertex_t<G>> operator()(const G& graph, const seeds_of<G>& start,
                                          workspace& space) const {
    greedy_options<Quality> apart = options;
    if (apart.ties == tie_rule::all) apart.ties = tie_rule::connected;
    return grow_community(graph, start, apart, space);
  }
};

template <growth_quality Quality>
greedy_round(greedy_options<Quality>) -> greedy_round<Quality>;

/// Takes the graph with some edges hidden and the start, and perhaps a workspace; returns a
/// community, or anything else with `members`.
template <class F, class G>
concept round_method =
    std::invocable<const F&, const masked_view<G>&, const seeds_of<G>&> ||
    std::invocable<const F&, const masked_view<G>&, const seeds_of<G>&, workspace&>;

namespace detail {

/// Merges the connected components of "overlap by more than `threshold`". Members ascend.
template <vertex_like V>
std::vector<std::vector<V>> merge_overlapping(std::vector<std::vector<V>> sets,
                                              const std::optional<double>& threshold) {
  if (!threshold) return sets;
  disjoint_sets groups(sets.size());
  std::unordered_map<V, std::vector<slot>> holders;
  for (slot i = 0; i < sets.size(); ++i) {
    std::vector<std::size_t> shared(i);
    for (const V& v : sets[i]) {
      for (const slot earlier : holders[v]) ++shared[earlier];
      holders[v].push_back(i);
    }
    for (slot j = 0; j < i; ++j) {
      if (exceeds(
              per_member(static_cast<double>(shared[j]), std::min(sets[i].size(), sets[j].size())),
              *threshold)) {
        groups.unite(i, j);
      }
    }
  }
  std::vector<std::vector<V>> merged(sets.size());
  for (slot i = 0; i < sets.size(); ++i) {
    std::vector<V>& into = merged[groups.find(i)];
    into.insert(into.end(), sets[i].begin(), sets[i].end());
  }
  std::erase(merged, std::vector<V>());
  for (std::vector<V>& members : merged) members = seed_set<V>(members).vertices();
  return merged;
}

/// The graph as the rounds so far have left it.
template <local_graph G>
class ioloco_rounds {
 public:
  using V = vertex_t<G>;

  ioloco_rounds(const G& graph, V start) : view_(graph), start_(std::move(start)) {}

  [[nodiscard]] const masked_view<G>& view() const { return view_; }
  [[nodiscard]] bool is_done() const { return view_.degree(start_) == 0; }

  /// Hides a round's edges, always at least one of the start's. Returns the set with the start, in
  /// ascending order, if the start is in it or is tied to it as well as its mean member.
  std::optional<std::vector<V>> finish_round(std::vector<V> found, const std::vector<V>& grown) {
    const std::size_t size = found.size();
    const bool is_member = std::ranges::count(found, start_) != 0;
    found.push_back(start_);
    const seed_set<V> with_start(found);

    const std::size_t degree_before = view_.degree(start_);
    const std::size_t hidden = view_.mask_within(with_start);
    const std::size_t own_edges = degree_before - view_.degree(start_);
    if (own_edges == 0) hide_more_of_start(grown);
    if (is_member || (own_edges > 0 && own_edges * size >= 2 * (hidden - own_edges)))
      return with_start.vertices();
    return std::nullopt;
  }

 private:
  void hide_more_of_start(const seed_set<V>& grown) {
    std::vector<V> around;
    for_each_neighbor(view_, start_, [&](const V& u) { around.push_back(u); });
    const V lowest = std::ranges::min(around);
    std::erase_if(around, [&](const V& u) { return !grown.contains(u); });
    if (around.empty()) around.push_back(lowest);
    std::sort(around.begin(), around.end());
    for (const V& u : around) view_.mask(start_, u);
  }

  masked_view<G> view_;
  V start_;
};

}  // namespace detail

/// The communities of `ego`, in the order found. `method` is any local method, bme0b by default.
/// Each round reads all the start's edges. Throws argument_error, unknown_vertex or cancelled.
template <local_graph G, round_method<G> Method = greedy_round<>>
ego_communities<vertex_t<G>> ioloco(const G& graph, const vertex_of<G>& ego,
                                    const ioloco_options& options = {}, const Method& method = {},
                                    workspace& space = thread_workspace()) {
  using V = vertex_t<G>;
  const V& start = ego;
  validate(options);
  detail::require_vertex(graph, start);
  detail::ioloco_rounds<G> rounds(graph, start);
  const seeds_of<G> seeds{start};
  const auto search = [&] {
    if constexpr (std::invocable<const Method&, const masked_view<G>&, const seeds_of<G>&,
                                 workspace&>) {
      return method(rounds.view(), seeds, space);
    } else {
      return method(rounds.view(), seeds);
    }
  };

  std::vector<std::vector<V>> sets;
  for (std::size_t round = 0; round < options.max_rounds && !rounds.is_done(); ++round) {
    const auto found = search();
    std::optional<std::vector<V>> kept;
    if constexpr (requires { found.confirmed; }) {
      kept = rounds.finish_round(found.confirmed, found.grown);
    } else {
      kept = rounds.finish_round(found.members, found.members);
    }
    if (kept && kept->size() >= options.min_size && std::ranges::count(sets, *kept) == 0) {
      sets.push_back(std::move(*kept));
    }
    const std::size_t edges = kith::degree(graph, start);
    detail::report_progress(options.progress, edges - rounds.view().degree(start), edges);
  }
  sets = detail::merge_overlapping(std::move(sets), options.merge_overlap);

  ego_communities<V> all{.hit_round_limit = !rounds.is_done()};
  for (std::vector<V>& members : sets) {
    const auto place = std::ranges::find(members, start);
    std::rotate(members.begin(), place, place + 1);
    all.communities.push_back({std::move(members)});
  }
  return all;
}

KITH_PREBUILT(ioloco<csr_graph, greedy_round<>>);

}  // namespace kith
