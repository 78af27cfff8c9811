/// @file
/// Local tightness expansion, from Huang, Sun, Liu, Song and Weninger, "Towards online
/// multiresolution community detection in large-scale networks".
///
/// Each edge counts by how similar the neighbourhoods of its two ends are, so an edge inside a
/// community counts for more than an edge between two. The shell is the set of non-members that
/// have an edge to a member. The shell vertex that is most similar to the members is tried next. It
/// joins if it makes the set tighter, which means that it raises the similarity inside the set
/// relative to the similarity that leaves it.
///
/// Each similarity costs the reading of a neighbourhood. The similarities of a vertex's outer edges
/// are therefore added up only until they are enough to refuse that vertex.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/require.hpp>
#include <kith/local/detail/growth/edge_similarity.hpp>
#include <kith/local/detail/growth/rising_queue.hpp>
#include <kith/local/greedy.hpp>
#include <kith/sets/clique.hpp>

namespace kith {

/// The options of expand_by_tightness().
struct tightness_options {
  /// The paper's alpha, which is above 0. A higher value gives smaller communities.
  double resolution = 1;
  /// Whether to start from the largest_clique() that contains the seeds, instead of the seeds
  /// alone.
  bool from_clique = false;
  /// The growth stops at this many members, or 0 for no limit. The seeds count, but are always
  /// kept.
  std::size_t max_size = 0;
};

/// Checks that the resolution is positive and finite.
/// @throws argument_error if it is not.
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
    lists_->queue.reset(start.size());
    for (slot s = 0; s < start.size(); ++s) add(s);
    if (start.size() == 1) return;
    // Adding one vertex of the start has queued the later ones, which are members by now.
    lists_->queue.reset(rows_.size());
    for (auto s = static_cast<slot>(start.size()); s < rows_.size(); ++s) enqueue(s);
  }

  [[nodiscard]] std::vector<V>& members() { return members_; }
  [[nodiscard]] bool has_candidates() const { return !lists_->queue.empty(); }

  /// A vertex that is refused is tried again whenever another of its neighbours joins.
  void try_next() {
    const slot s = lists_->queue.pop(by_lower_vertex());
    if (would_tighten(s)) add(s);
  }

 private:
  struct vertex_state {
    double inner = 0;        // Its similarity to the members.
    double total_known = 0;  // At most its similarity to all its neighbours.
    bool is_member = false;
  };

  struct lists {
    std::vector<vertex_state> vertices;
    std::vector<std::size_t> leaving;
    rising_queue queue;
  };

  [[nodiscard]] auto by_lower_vertex() const {
    return [this](slot a, slot b) { return rows_.vertex_at(a) < rows_.vertex_at(b); };
  }

  /// Returns the edges from s to non-members. The list is valid until the next call.
  std::span<const std::size_t> edges_leaving(slot s) {
    const auto [first, last] = rows_.read(s);
    lists_->vertices.resize(rows_.size());
    std::vector<std::size_t>& leaving = lists_->leaving;
    if (last - first > leaving.size()) leaving.resize(last - first);
    std::size_t count = 0;
    for (std::size_t e = first; e < last; ++e) {
      leaving[count] = e;
      count += lists_->vertices[rows_.target(e)].is_member ? 0 : 1;
    }
    return std::span(leaving).first(count);
  }

  /// The gain, outer / inner - (resolution outer(s) - inner(s)) / (2 inner(s)), must be above 0.
  bool would_tighten(slot s) {
    if (inner_ == 0) return true;
    const vertex_state state = lists_->vertices[s];
    const double limit = state.inner * (1 + (2 * outer_ / inner_ + 1) / resolution_);
    if (!exceeds(limit, state.total_known)) return false;

    double total = state.inner;
    const std::span<const std::size_t> leaving = edges_leaving(s);
    for (const std::size_t e : leaving) total += similarity_.least(s, e);
    // Going somewhat past the limit saves doing it all again each time that the limit rises.
    constexpr double overshoot = 1.3;
    const double enough = total < limit ? overshoot * limit : 0;
    for (std::size_t i = 0; i < leaving.size() && total < enough; ++i)
      total += similarity_.of(s, leaving[i]) - similarity_.least(s, leaving[i]);
    lists_->vertices[s].total_known = total;
    return exceeds(limit, total);
  }

  /// The key is rounded to a float, so that rounding noise does not decide a tie.
  KITH_ALWAYS_INLINE void enqueue(slot s) {
    lists_->queue.raise(s, static_cast<float>(lists_->vertices[s].inner), by_lower_vertex());
  }

  void add(slot s) {
    const std::span<const std::size_t> leaving = edges_leaving(s);
    auto& vertices = lists_->vertices;
    lists_->queue.make_room(rows_.size());
    vertices[s].is_member = true;
    members_.push_back(rows_.vertex_at(s));
    inner_ += 2 * vertices[s].inner;
    outer_ -= vertices[s].inner;
    for (const std::size_t e : leaving) {
      const slot to = rows_.target(e);
      const double similarity = similarity_.of(s, e);
      outer_ += similarity;
      vertices[to].inner += similarity;
      enqueue(to);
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

/// Returns the seeds, followed by the other members in the order in which they joined. It uses the
/// weights of edges.
/// @throws argument_error if there are no seeds, if they have weights, or if an option is out of
///   range.
/// @throws unknown_vertex if a seed is not in the graph.
/// @throws graph_error if it finds a fault in the edges that it reads.
/// @complexity It reads the edges of the members, of the shell and of the shell's neighbours. The
///   similarity of one edge takes up to O(the degrees of its ends), so hubs make it slow.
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
  const bool is_alone =
      std::ranges::all_of(start, [&](const auto& v) { return kith::degree(graph, v) == 0; });
  while (growth.members().size() < limit && growth.has_candidates()) growth.try_next();
  if (growth.members().size() == limit)
    return {std::move(growth.members()), stop_reason::size_reached};
  return {std::move(growth.members()),
          is_alone ? stop_reason::nothing_reached : stop_reason::boundary};
}

KITH_PREBUILT(expand_by_tightness<csr_graph>);

}  // namespace kith
