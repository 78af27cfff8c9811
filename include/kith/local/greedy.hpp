// Greedy growth, from Ngonmang's thesis, chapter 4: while some shell vertex would raise the set's
// quality, the best one joins. It reads the edges of the set, and no further than its shell.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/graph/seeds.hpp>
#include <kith/local/detail/shell_buckets.hpp>

namespace kith {

/// Which of several equally good vertices join.
enum class tie_rule {
  lowest,
  all,
  connected,  ///< The lowest, and those joined to it through tied vertices.
};

/// The defaults are those of bme0b.
template <growth_quality Quality = quality_l_tilde>
struct greedy_options {
  Quality quality{};
  tie_rule ties = tie_rule::all;
  /// Refuse a best vertex that does not raise the internal term, and review the members at the end.
  bool confirm = true;
  std::size_t max_size = 0;  ///< Seeds included; 0 for no limit.

  /// A preset with a limit, as in `kith::luo.up_to(100)`.
  [[nodiscard]] constexpr greedy_options up_to(std::size_t size) const {
    return {quality, ties, confirm, size};
  }
};

inline constexpr greedy_options<quality_r> clauset{.ties = tie_rule::lowest, .confirm = false};
inline constexpr greedy_options<quality_m> luo{.ties = tie_rule::lowest, .confirm = false};
inline constexpr greedy_options<quality_l> chen{.ties = tie_rule::lowest};
inline constexpr greedy_options<quality_l> bme0a{};
inline constexpr greedy_options<quality_l_tilde> bme0b{};
inline constexpr greedy_options<quality_t> bme1{};

/// `members` is empty, with stop_reason::no_community, if the review confirms none of the seeds.
template <vertex_like V>
struct grown_community : community<V> {
  std::vector<V> grown{};      ///< The set before the review, in the order of joining.
  std::vector<V> confirmed{};  ///< Those of it that passed.

  friend bool operator==(const grown_community&, const grown_community&) = default;
};

namespace detail {

template <local_graph G, growth_quality Quality>
class greedy_growth {
 public:
  greedy_growth(const G& graph, const seeds_of<G>& seeds, const greedy_options<Quality>& options,
                workspace& space)
      : options_(&options), state_(graph, require_seeds(graph, seeds), space), shell_(space) {
    shell_->clear();
  }

  [[nodiscard]] growth_state<G>& state() { return state_; }

  /// Adds or refuses the best vertices. False once no vertex would raise the quality.
  bool step(std::size_t room) {
    refile_changed();
    const quality_ratio now = options_->quality(state_.terms());
    if (!find_best_buckets(now)) return false;
    choose_among_tied();

    // All are judged against the same set, and keep the depths that they have now.
    joining_.clear();
    for (const slot s : chosen_) {
      const shell_link& link = state_.at(s).link;
      shell_->remove(s);
      if (!options_->confirm || exceeds(quality_with(link).internal, now.internal)) {
        joining_.emplace_back(s, link.depth);
      } else {
        is_refused_[s] = 1;
      }
    }
    joining_.resize(std::min(joining_.size(), room));
    for (const auto& [s, depth] : joining_) state_.add(s, depth);
    return true;
  }

  [[nodiscard]] bool is_confirmed(slot s) {
    if (!options_->confirm) return true;
    const set_terms& set = state_.terms();
    if (!exceeds(per_member(set.inner, set.size), state_.at(s).link.inner)) return true;
    const quality_ratio with = options_->quality(set);
    const quality_ratio without = options_->quality(state_.terms_without(s));
    return exceeds(with.internal, without.internal) && !exceeds(with.external, without.external);
  }

 private:
  using bucket_id = shell_buckets::bucket_id;

  static constexpr double margin = 1e-11;
  static constexpr std::size_t most_scanned = 256;

  [[nodiscard]] auto by_higher_vertex() {
    return
        [&rows = state_.rows()](slot a, slot b) { return rows.vertex_at(b) < rows.vertex_at(a); };
  }

  [[nodiscard]] quality_ratio quality_with(const shell_link& link) const {
    return options_->quality(state_.terms().with(link));
  }

  /// Without what the quality never reads, so that more vertices share a bucket.
  static shell_link essence_of(shell_link link) {
    if constexpr (requires { requires !Quality::uses_border; })
      link.closed_strength = link.closed = 0;
    if constexpr (requires { requires !Quality::uses_depth; }) {
      link.shallow_inner = link.deep_inner = link.depth = 0;
    }
    return link;
  }

  void refile_changed() {
    is_refused_.resize(state_.rows().size());
    for (const slot s : state_.changed()) {
      if (state_.at(s).is_member || is_refused_[s] != 0) continue;
      shell_->file(s, essence_of(state_.at(s).link), by_higher_vertex());
    }
    state_.changed().clear();
  }

  bool find_best_buckets(const quality_ratio& now) {
    tied_.clear();
    quality_ratio best = now;
    const auto consider = [&](std::size_t bucket) {
      const auto b = static_cast<bucket_id>(bucket);
      const quality_ratio here = quality_with(shell_->link(b));
      // Most are plainly worse, which takes no division to see.
      if (here.internal * best.external * (1 + margin) < best.internal * here.external) return;
      if (exceeds(here, best)) {
        best = here;
        tied_.assign(1, b);
      } else if (!tied_.empty() && !exceeds(best, here)) {
        tied_.push_back(b);
      }
    };

    constexpr bool is_monotone = requires { requires Quality::is_monotone; };
    if (is_monotone && shell_->live().size() > most_scanned) {
      const auto hope = [this](const terms_change& change) {
        return value_of(options_->quality(state_.terms().after(change)));
      };
      shell_->bounds().search(
          hope, [&] { return value_of(best) * (1 - margin); }, consider);
    } else {
      std::ranges::for_each(shell_->live(), consider);
    }
    return !tied_.empty();
  }

  static double value_of(const quality_ratio& quality) {
    return quality.external > 0 ? quality.internal / quality.external
                                : std::numeric_limits<double>::infinity();
  }

  /// In ascending order of vertices.
  void choose_among_tied() {
    const auto is_higher = by_higher_vertex();
    chosen_.clear();
    if (options_->ties == tie_rule::all) {
      for (const bucket_id b : tied_) shell_->append_all(b, chosen_);
    } else {
      slot lowest = shell_->lowest(tied_.front(), is_higher);
      for (const bucket_id b : tied_)
        lowest = std::max(lowest, shell_->lowest(b, is_higher), is_higher);
      chosen_.push_back(lowest);
      if (options_->ties == tie_rule::connected) choose_connected();
    }
    std::sort(chosen_.rbegin(), chosen_.rend(), is_higher);
  }

  void choose_connected() {
    shell_->remove(chosen_.front());
    for (std::size_t next = 0; next < chosen_.size(); ++next) {
      for (const local_edge& edge : state_.rows().row(chosen_[next])) {
        if (std::ranges::count(tied_, shell_->bucket_of(edge.to)) == 0) continue;
        shell_->remove(edge.to);
        chosen_.push_back(edge.to);
      }
    }
  }

  const greedy_options<Quality>* options_;
  growth_state<G> state_;
  lease<shell_buckets> shell_;
  std::vector<std::uint8_t> is_refused_;
  std::vector<bucket_id> tied_;
  std::vector<slot> chosen_;
  std::vector<std::pair<slot, std::uint32_t>> joining_;
};

inline std::size_t size_limit(std::size_t max_size) {
  return max_size == 0 ? std::numeric_limits<std::size_t>::max() : max_size;
}

}  // namespace detail

/// Uses weights. Takes a preset, such as kith::clauset, or options with a quality of your own.
/// Throws argument_error or unknown_vertex.
template <local_graph G, growth_quality Quality = quality_l_tilde>
grown_community<vertex_t<G>> grow_community(const G& graph, const seeds_of<G>& seeds,
                                            const greedy_options<Quality>& options = {},
                                            workspace& space = thread_workspace()) {
  detail::greedy_growth<G, Quality> growth(graph, seeds, options, space);
  auto& state = growth.state();
  const std::size_t limit = detail::size_limit(options.max_size);
  grown_community<vertex_t<G>> found;
  if (state.terms().outer_edges == 0) found.stop = stop_reason::nothing_reached;
  while (state.terms().size < limit && growth.step(limit - state.terms().size)) {
  }
  if (state.terms().size >= limit) found.stop = stop_reason::size_reached;

  bool holds_a_seed = false;
  for (const detail::slot s : state.members()) {
    const vertex_t<G>& v = found.grown.emplace_back(state.rows().vertex_at(s));
    const bool is_confirmed = growth.is_confirmed(s);
    if (is_confirmed) found.confirmed.push_back(v);
    if (is_confirmed || s < seeds.size()) found.members.push_back(v);
    holds_a_seed = holds_a_seed || (is_confirmed && s < seeds.size());
  }
  if (!holds_a_seed) {
    found.members.clear();
    found.stop = stop_reason::no_community;
  }
  return found;
}

KITH_PREBUILT(grow_community<csr_graph, quality_r>);
KITH_PREBUILT(grow_community<csr_graph, quality_m>);
KITH_PREBUILT(grow_community<csr_graph, quality_l>);
KITH_PREBUILT(grow_community<csr_graph, quality_l_tilde>);
KITH_PREBUILT(grow_community<csr_graph, quality_t>);

}  // namespace kith
