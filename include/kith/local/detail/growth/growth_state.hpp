// A set, its border and its shell, kept up to date as vertices join. The terms that the set would
// have with any one shell vertex added then take constant time.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/graph/detail/local_rows.hpp>
#include <kith/local/growth_quality.hpp>

namespace kith::detail {

/// All that a shell vertex would change by joining. Equal links give equal terms.
struct shell_link {
  double inner = 0;
  double strength = 0;
  double closed_strength = 0;  ///< The strength of the members whose only outer edge leads here.
  std::uint32_t closed = 0;    ///< The number of those members.
  std::uint32_t depth = 0;
  double shallow_inner = 0;  ///< `inner`, by the depths of the members at the other ends.
  double deep_inner = 0;
  std::uint32_t inner_edges = 0;
  std::uint32_t degree = 0;

  friend bool operator==(const shell_link&, const shell_link&) = default;
};

struct growth_vertex {
  shell_link link{};
  /// For a member, the XOR of its outer neighbours' slots, which is the slot itself when only one
  /// is left. Before the vertex joins, it is the XOR of its neighbours in the set.
  slot outer_slots = 0;
  bool is_member = false;

  [[nodiscard]] std::uint32_t outer_edges() const { return link.degree - link.inner_edges; }
};

/// What one vertex's joining adds to each term.
struct terms_change {
  double inner = 0;
  double outer = 0;
  double border_inner = 0;
  double shallow_inner = 0;
  double deep_outer = 0;
  std::ptrdiff_t border_size = 0;
  std::ptrdiff_t outer_edges = 0;
};

KITH_ALWAYS_INLINE terms_change change_by(const shell_link& link) {
  const bool is_border = link.inner_edges < link.degree;
  const double leaving = is_border ? link.strength - link.inner : 0;
  const double reach = 1.0 + link.depth;
  return {.inner = 2 * link.inner,
          .outer = leaving - link.inner,
          .border_inner = (is_border ? 2 : 1) * link.inner - link.closed_strength,
          .shallow_inner = link.shallow_inner + link.inner / reach,
          .deep_outer = leaving * reach - link.deep_inner,
          .border_size = (is_border ? 1 : 0) - std::ptrdiff_t{link.closed},
          .outer_edges = link.degree - 2 * std::ptrdiff_t{link.inner_edges}};
}

/// The terms, with the count that tells when the outer ones are exactly 0.
struct set_terms : growth_terms {
  std::size_t outer_edges = 0;

  /// With a `sign` of -1, the change is undone.
  [[nodiscard]] KITH_ALWAYS_INLINE set_terms after(const terms_change& change, int sign = 1) const {
    set_terms next = *this;
    next.size += sign;
    next.inner += sign * change.inner;
    next.outer += sign * change.outer;
    next.border_inner += sign * change.border_inner;
    next.shallow_inner += sign * change.shallow_inner;
    next.deep_outer += sign * change.deep_outer;
    next.border_size += sign * change.border_size;
    next.outer_edges += sign * change.outer_edges;
    if (next.outer_edges == 0) next.outer = next.deep_outer = next.border_inner = 0;
    return next;
  }

  [[nodiscard]] KITH_ALWAYS_INLINE set_terms with(const shell_link& link) const {
    return after(change_by(link));
  }
};

/// The part of a graph that a growth has read. It hides the type of the graph, so that each quality
/// is compiled once for all the graphs and views whose vertices have the type V.
template <vertex_like V>
class growth_rows {
 public:
  struct row {
    std::span<const slot> targets;
    std::span<const double> weights;  ///< Empty if all are 1.

    template <std::invocable<slot, double> Visit>
    void for_each(const Visit& visit) const {
      if (weights.empty()) {
        for (const slot to : targets) visit(to, 1.0);
      } else {
        for (std::size_t i = 0; i < targets.size(); ++i) visit(targets[i], weights[i]);
      }
    }
  };

  virtual ~growth_rows() = default;

  /// Gives a slot to each new neighbour. The row is valid until the next call.
  virtual row read(slot s) = 0;
  /// Resets `all` from slot `first` on, to vertices of this depth that have no edge to a member.
  virtual void describe(slot first, std::uint32_t depth, std::span<growth_vertex> all) const = 0;
  /// See local_rows::require_sound.
  virtual void require_sound() const = 0;

  std::span<const V> vertices;  ///< By slot. The seeds are first.
  std::size_t edge_count = 0;
  bool may_have_faults = true;
};

template <local_graph G>
class growth_rows_of final : public growth_rows<vertex_t<G>> {
 public:
  growth_rows_of(const G& graph, std::span<const vertex_t<G>> seeds, workspace& space)
      : rows_(graph, seeds, space), weights_(space) {
    this->vertices = seeds;
    this->may_have_faults = !is_sound<G>;
  }

  typename growth_rows<vertex_t<G>>::row read(slot s) override {
    const std::span<const slot> targets = rows_.row(s);
    this->vertices = {&rows_.vertex_at(0), rows_.size()};
    this->edge_count = rows_.edge_count();
    weights_->clear();
    if (kith::has_weights(rows_.graph()))
      rows_.for_each(s, [this](slot /*to*/, double weight) { weights_->push_back(weight); });
    return {targets, *weights_};
  }

  void describe(slot first, std::uint32_t depth, std::span<growth_vertex> all) const override {
    const G& graph = rows_.graph();
    const auto met = this->vertices;
    for (slot s = first; s < met.size(); ++s) {
      all[s] = {{.strength = kith::strength(graph, met[s]),
                 .depth = depth,
                 .degree = static_cast<std::uint32_t>(kith::degree(graph, met[s]))}};
    }
  }

  void require_sound() const override {
    if constexpr (!is_sound<G>) rows_.require_sound();
  }

 private:
  local_rows<G> rows_;
  lease<std::vector<double>> weights_;
};

template <class Quality>
concept uses_border = !requires { requires !Quality::uses_border; };

template <class Quality>
concept uses_depth = !requires { requires !Quality::uses_depth; };

/// The terms that `Quality` says it never reads are not kept up, so more vertices have equal links.
template <vertex_like V, growth_quality Quality>
class growth_state {
 public:
  /// The vertices that `rows` has met so far are the seeds, and become the first members.
  growth_state(growth_rows<V>& rows, workspace& space) : rows_(&rows), lists_(space) {
    lists_->members.clear();
    const std::size_t seeds = rows.vertices.size();
    for (slot s = 0; s < seeds; ++s) add(s, rows.read(s), 0, [](slot /*changed*/) {});
  }

  [[nodiscard]] const set_terms& terms() const { return terms_; }
  [[nodiscard]] const growth_vertex& at(slot s) const { return lists_->vertices[s]; }

  /// In the order in which they joined.
  [[nodiscard]] std::span<const slot> members() const { return lists_->members; }

  /// Calls changed(t) after a change to the link of t, which may be a member. O(degree).
  /// Precondition: s is not a member, and `row` is its row.
  template <std::invocable<slot> Changed>
  KITH_FLATTEN void add(slot s, const typename growth_rows<V>::row& row, std::uint32_t depth,
                        const Changed& changed) {
    meet_new_vertices();
    growth_vertex* const vertices = lists_->vertices.data();
    growth_vertex& joining = vertices[s];
    joining.link.depth = depth;
    terms_ = terms_.with(joining.link);
    joining.is_member = true;
    lists_->members.push_back(s);

    // Members and others are treated alike where that does no harm, since a branch on which it is
    // cannot be predicted.
    const double reach = 1.0 + depth;
    slot all_neighbors = 0;
    row.for_each([&](slot to, double weight) {
      growth_vertex& other = vertices[to];
      shell_link& link = other.link;
      link.inner += weight;
      ++link.inner_edges;
      if constexpr (uses_depth<Quality>) {
        link.depth = std::min(link.depth, (depth + 1) | (0U - std::uint32_t{other.is_member}));
        link.shallow_inner += weight / reach;
        link.deep_inner += weight * reach;
      }
      if constexpr (uses_border<Quality>) {
        other.outer_slots ^= s;
        all_neighbors ^= to;
        if (other.outer_edges() == 1 && other.is_member) note_last_outer_edge(other, changed);
      }
      changed(to);
    });
    const auto is_overfull = [&](slot to) {
      return vertices[to].link.inner_edges > vertices[to].link.degree;
    };
    if (rows_->may_have_faults && std::ranges::any_of(row.targets, is_overfull))
      rows_->require_sound();
    if constexpr (uses_border<Quality>) {
      joining.outer_slots ^= all_neighbors;
      if (joining.outer_edges() == 1) note_last_outer_edge(joining, changed);
    }
  }

  /// The terms of the set less one member, all depths as they are. O(degree).
  [[nodiscard]] growth_terms terms_without(slot s) {
    const growth_vertex& leaving = at(s);
    shell_link link = leaving.link;
    link.closed_strength = link.shallow_inner = link.deep_inner = 0;
    link.closed = 0;
    if constexpr (!uses_border<Quality> && !uses_depth<Quality>)
      return terms_.after(change_by(link), -1);
    rows_->read(s).for_each([&](slot to, double weight) {
      const growth_vertex& other = at(to);
      if (!other.is_member) return;
      link.shallow_inner += weight / (1.0 + other.link.depth);
      link.deep_inner += weight * (1.0 + other.link.depth);
      if (other.outer_edges() > 0) return;
      ++link.closed;
      link.closed_strength += other.link.strength;
    });
    return terms_.after(change_by(link), -1);
  }

 private:
  struct lists {
    std::vector<growth_vertex> vertices;
    std::vector<slot> members;
  };

  KITH_NEVER_INLINE void meet_new_vertices() {
    const std::size_t count = rows_->vertices.size();
    if (count > lists_->vertices.size()) lists_->vertices.resize(2 * count);
    rows_->describe(met_, uses_depth<Quality> ? ~std::uint32_t{0} : 0, lists_->vertices);
    met_ = static_cast<slot>(count);
  }

  template <std::invocable<slot> Changed>
  void note_last_outer_edge(const growth_vertex& member, const Changed& changed) {
    // A one-way edge of a negligible weight passes the checksums, but spoils this name.
    if (member.outer_slots >= met_) rows_->require_sound();
    shell_link& last = lists_->vertices[member.outer_slots].link;
    ++last.closed;
    last.closed_strength += member.link.strength;
    changed(member.outer_slots);
  }

  growth_rows<V>* rows_;
  lease<lists> lists_;
  set_terms terms_;
  slot met_ = 0;  // The vertices past this many are left from earlier queries.
};

}  // namespace kith::detail
