// Local tightness expansion, of Huang, Sun, Liu, Song and Weninger, "Towards online multiresolution
// community detection in large-scale networks". An edge counts by how alike its ends'
// neighbourhoods are. The shell vertex most like the set is tried next, and joins if that tightens
// the set.
//
// Similarities cost a neighbourhood each, so a vertex's outer ones are added up only until they
// are enough to refuse it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/require.hpp>
#include <kith/local/detail/edge_similarity.hpp>
#include <kith/local/greedy.hpp>
#include <kith/sets/clique.hpp>

namespace kith {

struct tightness_options {
  double resolution = 1;     ///< The paper's alpha. Higher values give smaller communities.
  bool from_clique = false;  ///< Start from the seeds and their largest_clique.
  std::size_t max_size = 0;  ///< Seeds included; 0 for no limit.
};

inline void validate(const tightness_options& options) {
  detail::require_positive("resolution", options.resolution);
}

namespace detail {

template <local_graph G>
class tightness_growth {
 public:
  using V = vertex_t<G>;

  tightness_growth(const G& graph, std::span<const V> start, double resolution, workspace& space)
      : rows_(graph, start, space),
        similarity_(rows_, space),
        lists_(space),
        resolution_(resolution) {
    lists_->vertices.assign(start.size(), {});
    lists_->queue.clear();
    for (slot s = 0; s < start.size(); ++s) add(s);
  }

  [[nodiscard]] std::vector<V>& members() { return members_; }
  [[nodiscard]] bool has_candidates() const { return !lists_->queue.empty(); }

  /// A vertex that is refused is tried again whenever another of its neighbours joins.
  void try_next() {
    auto& queue = lists_->queue;
    std::pop_heap(queue.begin(), queue.end(), comes_later());
    const slot s = queue.back().who;
    const bool is_current = queue.back().inner_edges == lists_->vertices[s].inner_edges;
    queue.pop_back();
    if (is_current && !lists_->vertices[s].is_member && would_tighten(s)) add(s);
  }

 private:
  struct vertex_state {
    double inner = 0;        // Its similarity to the members.
    double total_known = 0;  // At most its similarity to all its neighbours.
    std::uint32_t inner_edges = 0;
    bool is_member = false;
  };

  struct candidate {
    float inner;  // Rounded, so that noise leaves a tie to the lower vertex.
    slot who;
    std::uint32_t inner_edges;
  };

  struct lists {
    std::vector<vertex_state> vertices;
    std::vector<candidate> queue;
  };

  [[nodiscard]] auto comes_later() const {
    return [this](const candidate& a, const candidate& b) {
      return a.inner != b.inner ? a.inner < b.inner
                                : rows_.vertex_at(b.who) < rows_.vertex_at(a.who);
    };
  }

  [[nodiscard]] bool is_member(slot s) const {
    return s < lists_->vertices.size() && lists_->vertices[s].is_member;
  }

  /// The gain, outer / inner - (resolution outer(s) - inner(s)) / (2 inner(s)), must be above 0.
  bool would_tighten(slot s) {
    if (inner_ == 0) return true;
    vertex_state& state = lists_->vertices[s];
    const double limit = state.inner * (1 + (2 * outer_ / inner_ + 1) / resolution_);
    if (!exceeds(limit, state.total_known)) return false;

    const auto [first, last] = rows_.read(s);
    double total = state.inner;
    for (const bool exactly : {false, true}) {
      for (std::size_t e = first; e < last && exceeds(limit, total); ++e) {
        if (is_member(rows_.edge(e).to)) continue;
        total += exactly ? similarity_.of(s, e) - similarity_.least(s, e) : similarity_.least(s, e);
      }
    }
    state.total_known = total;
    return exceeds(limit, total);
  }

  void add(slot s) {
    const auto [first, last] = rows_.read(s);
    auto& vertices = lists_->vertices;
    vertices.resize(rows_.size());
    vertices[s].is_member = true;
    members_.push_back(rows_.vertex_at(s));
    inner_ += 2 * vertices[s].inner;
    outer_ -= vertices[s].inner;
    for (std::size_t e = first; e < last; ++e) {
      const slot to = rows_.edge(e).to;
      if (vertices[to].is_member) continue;
      const double alike = similarity_.of(s, e);
      outer_ += alike;
      vertices[to].inner += alike;
      lists_->queue.push_back(
          {static_cast<float>(vertices[to].inner), to, ++vertices[to].inner_edges});
      std::push_heap(lists_->queue.begin(), lists_->queue.end(), comes_later());
    }
  }

  local_rows<G> rows_;
  edge_similarity<G> similarity_;
  lease<lists> lists_;
  double resolution_;
  std::vector<V> members_;
  double inner_ = 0;
  double outer_ = 0;
};

}  // namespace detail

/// Uses weights. Reads the set, its shell and the shell's neighbours.
/// Throws argument_error or unknown_vertex.
template <local_graph G>
community<vertex_t<G>> expand_by_tightness(const G& graph, const seeds_of<G>& seeds,
                                           const tightness_options& options = {},
                                           workspace& space = thread_workspace()) {
  validate(options);
  detail::require_seeds(graph, seeds);
  const std::size_t limit = std::max(detail::size_limit(options.max_size), seeds.size());
  auto start = options.from_clique ? largest_clique(graph, seeds, space) : seeds.vertices();
  start.resize(std::min(start.size(), limit));

  detail::tightness_growth<G> growth(graph, start, options.resolution, space);
  const bool is_alone = start.size() == seeds.size() && !growth.has_candidates();
  while (growth.members().size() < limit && growth.has_candidates()) growth.try_next();
  if (growth.members().size() == limit)
    return {std::move(growth.members()), stop_reason::size_reached};
  return {std::move(growth.members()),
          is_alone ? stop_reason::nothing_reached : stop_reason::boundary};
}

KITH_PREBUILT(expand_by_tightness<csr_graph>);

}  // namespace kith
