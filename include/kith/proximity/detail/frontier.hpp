// The product of the adjacency matrix and a sparse vector, for every method that spreads outwards
// from seeds.
//
// A slot is the number that a query gives to a vertex when it first meets it. Vectors are indexed
// by slot, so they are only as long as the list of vertices reached. While a step crosses few
// edges, it looks up the slot at the end of each edge. When it crosses a large part of an indexed
// graph, it adds into an array with one entry per vertex instead, and looks each slot up once
// afterwards.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>
#include <vector>

#include <kith/core/detail/memory.hpp>
#include <kith/graph/detail/slot_map.hpp>
#include <kith/graph/weights.hpp>
#include <kith/graph/workspace.hpp>
#include <kith/proximity/detail/spread_checks.hpp>

namespace kith::detail {

template <local_graph G>
class frontier {
 public:
  using V = vertex_t<G>;

  /// `first` get the slots 0, 1, 2, ... Precondition: they are distinct.
  frontier(const G& graph, std::span<const V> first, workspace& space)
      : graph_(&graph), slots_(make_slot_map(graph, space)), scratch_(space) {
    for (const V& v : first) slots_.insert(v);
    if constexpr (!is_sound<G>) scratch_->checks.restart();
  }

  /// In slot order. Valid until the next spread.
  [[nodiscard]] std::span<const V> vertices() const { return slots_.vertices(); }
  [[nodiscard]] std::size_t size() const { return slots_.size(); }
  [[nodiscard]] slot find(const V& v) const { return slots_.find(v); }

  slot insert(const V& v) { return slots_.insert(v); }

  /// The edges that all spreads so far have crossed.
  [[nodiscard]] std::size_t edges_crossed() const { return edges_crossed_; }

  /// Tells a graph that prefetches that the vertices with a value are about to be read.
  void announce([[maybe_unused]] std::span<const double> values) const {
    if constexpr (prefetches<G>) {
      std::vector<V> coming;
      for (slot s = 0; s < values.size(); ++s) {
        if (values[s] != 0) coming.push_back(vertices()[s]);
      }
      detail::prefetch(*graph_, coming);
    }
  }

  /// to = A from, with an entry for every slot. `from` is not negative, and may be short.
  void spread(std::span<const double> from, std::vector<double>& to, edge_weights weights) {
    const std::size_t edges = list_senders(from);
    edges_crossed_ += edges;
    slots_.reserve(size() + edges);
    const bool use_weights = weights == edge_weights::use;
    bool is_dense = false;
    if constexpr (indexed_graph<G>) {
      is_dense = edges > kith::vertex_count(*graph_) / dense_divisor;
      if (is_dense) spread_dense(from, to, use_weights);
    }
    if (!is_dense) spread_sparse(from, to, edges, use_weights);
    if constexpr (!is_sound<G>)
      scratch_->checks.check_product(*graph_, vertices(), scratch_->senders, from, to, weights);
  }

 private:
  /// A dense step passes over all n vertices, so it is used only above n / 2 edges.
  static constexpr std::size_t dense_divisor = 2;

  struct buffers {
    std::vector<slot> senders;
    std::vector<V> targets;
    std::vector<double> amounts;
    std::vector<slot> slots;
    lazy_array<double> dense;
    spread_checks checks;
  };

  /// Returns their total degree.
  std::size_t list_senders(std::span<const double> from) {
    auto& senders = scratch_->senders;
    senders.resize(from.size());
    std::size_t count = 0;
    for (slot s = 0; s < from.size(); ++s) {
      senders[count] = s;
      count += from[s] != 0 ? 1 : 0;
    }
    senders.resize(count);

    announce(from);
    std::size_t edges = 0;
    for (const slot s : senders) {
      const std::size_t degree = kith::degree(*graph_, vertices()[s]);
      if constexpr (!is_sound<G>) {
        if (degree >= most_neighbors(*graph_)) refuse_edges(*graph_, vertices()[s]);
      }
      edges += degree;
    }
    return edges;
  }

  /// Calls receive(neighbour, amount) for each edge of each sender. Their rows are far apart, so
  /// each is requested some way ahead.
  template <std::invocable<V, double> Receive>
  void send(std::span<const double> from, bool use_weights, const Receive& receive) const {
    constexpr std::size_t rows_ahead = 16;
    const std::span<const slot> senders = scratch_->senders;
    if constexpr (!is_sound<G>) scratch_->checks.start_spread(size());
    for (std::size_t i = 0; i < senders.size() + rows_ahead; ++i) {
      if (i < senders.size()) prefetch_row(*graph_, vertices()[senders[i]]);
      if (i < rows_ahead) continue;
      const slot s = senders[i - rows_ahead];
      const double value = from[s];
      const auto cross = [&](const V& u, double weight) { receive(u, weight * value); };
      if constexpr (is_sound<G>) {
        for_each_edge(*graph_, vertices()[s], use_weights, cross);
      } else {
        scratch_->checks.read(*graph_, s, vertices()[s], use_weights, cross);
      }
    }
  }

  /// The edges are listed first and given slots after, so that no load waits on another's miss.
  void spread_sparse(std::span<const double> from, std::vector<double>& to, std::size_t edges,
                     bool use_weights) {
    buffers& lists = *scratch_;
    if (lists.targets.size() < edges) {
      lists.targets.resize(edges);
      lists.amounts.resize(edges);
      lists.slots.resize(edges);
    }
    V* target = lists.targets.data();
    double* amount = lists.amounts.data();
    send(from, use_weights, [&](const V& u, double sent) {
      *target++ = u;
      *amount++ = sent;
    });
    slots_.insert_all({lists.targets.data(), target}, lists.slots.data());
    if constexpr (!is_sound<G>) scratch_->checks.check_repeats(*graph_, vertices(), lists.slots);
    to.assign(size(), 0);
    for (std::ptrdiff_t i = 0; i < amount - lists.amounts.data(); ++i)
      to[lists.slots[i]] += lists.amounts[i];
  }

  void spread_dense(std::span<const double> from, std::vector<double>& to, bool use_weights) {
    const std::size_t n = kith::vertex_count(*graph_);
    scratch_->dense.make_room(n);
    double* dense = scratch_->dense.data();
    std::fill_n(dense, n, 0.0);

    send(from, use_weights, [dense](V u, double sent) { dense[u] += sent; });
    if constexpr (!is_sound<G>) scratch_->checks.check_repeats(*graph_, vertices());

    to.assign(n, 0);
    for (const V v : all_vertices(*graph_)) {
      if (dense[v] != 0) to[slots_.insert(v)] = dense[v];
    }
    to.resize(size());
  }

  const G* graph_;
  slot_map<G> slots_;
  lease<buffers> scratch_;
  std::size_t edges_crossed_ = 0;
};

}  // namespace kith::detail
