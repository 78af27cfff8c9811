// The exact structural similarity of the edges that a query asks for, as tightness expansion needs
// it. In a weighted graph, the loop of a vertex has the mean weight of its edges.
#pragma once

#include <cmath>
#include <cstddef>
#include <unordered_map>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/graph/detail/local_rows.hpp>
#include <kith/local/detail/growth/common_neighbors.hpp>
#include <kith/local/detail/structural_similarity.hpp>

namespace kith::detail {

/// An edge is given by the slot that it leaves and its position in `rows`. Values are remembered.
template <local_graph G>
class edge_similarity {
 public:
  edge_similarity(local_rows<G>& rows, workspace& space)
      : rows_(&rows), common_(rows, space), known_(space) {
    known_->ends.clear();
    known_->edges.clear();
    known_->marks.clear();
  }

  /// A lower bound: the similarity if the ends had no common neighbour. Without weights, it needs
  /// only their degrees.
  KITH_ALWAYS_INLINE double least(slot from, std::size_t edge) {
    const end_sums near_end = sums_at(from);
    const end_sums far_end = sums_at(rows_->target(edge));
    return structural_similarity(rows_->weight(edge) * (near_end.loop + far_end.loop),
                                 near_end.scale, far_end.scale);
  }

  /// It is cheapest to ask for all the edges of one vertex one after another.
  double of(slot from, std::size_t edge) {
    if (edge >= known_->edges.size()) known_->edges.resize(rows_->edge_count());
    if (known_->edges[edge] == 0) {
      const slot to = rows_->target(edge);
      known_->edges[edge] =
          least(from, edge) +
          structural_similarity(common_weight(from, to), sums_at(from).scale, sums_at(to).scale);
    }
    return known_->edges[edge];
  }

 private:
  using V = vertex_t<G>;

  struct end_sums {
    double loop = 0;
    double scale = 0;  // One over the length of the row.
  };

  struct storage {
    std::vector<end_sums> ends;
    std::vector<double> edges;
    std::vector<double> marks;  // The marked vertex's weight to each slot, one place on.
  };

  KITH_ALWAYS_INLINE end_sums sums_at(slot s) {
    const std::vector<end_sums>& ends = known_->ends;
    return s < ends.size() && ends[s].scale != 0 ? ends[s] : work_out_sums(s);
  }

  end_sums work_out_sums(slot s) {
    known_->ends.resize(rows_->size());
    end_sums& sums = known_->ends[s];
    const G& graph = rows_->graph();
    const V& v = rows_->vertex_at(s);
    const auto degree = static_cast<double>(kith::degree(graph, v));
    if constexpr (!is_sound<G>) {
      if (degree == 0) rows_->require_sound();
    }
    if (!kith::has_weights(graph)) return sums = {1, unweighted_row_scale(degree)};
    const double mean = kith::strength(graph, v) / degree;
    double squares = 1;
    for_each_edge(graph, v, true,
                  [&](const V&, double weight) { squares += weight / mean * (weight / mean); });
    return sums = {mean, 1 / (mean * std::sqrt(squares))};
  }

  void mark(slot s) {
    std::vector<double>& marks = known_->marks;
    marks.resize(rows_->size() + 1);
    if (marked_ == s) return;
    if (marked_ != no_slot) {
      for (const slot to : rows_->row(marked_)) marks[to + 1] = 0;
    }
    marked_ = s;
    rows_->for_each(s, [&](slot to, double weight) {
      marks[to + 1] = weight;
      prefetch_row(rows_->graph(), rows_->vertex_at(to));
    });
  }

  /// The sum, over common neighbours, of the product of the two weights.
  double common_weight(slot from, slot to) {
    const G& graph = rows_->graph();
    if (!kith::has_weights(graph)) {
      if (const auto count = common_.count(from, to)) return *count;
    }
    const V far_end = rows_->vertex_at(to);
    double sum = 0;
    constexpr std::size_t hub_factor = 64;
    constexpr std::size_t lookup_overhead = 8;  // In edges, so that a tiny row makes no false hub.
    // Reading a hub again for each of its small neighbours would be quadratic.
    if (kith::degree(graph, far_end) > hub_factor * (rows_->row(from).size() + lookup_overhead) &&
        !hubs_.try_emplace(to).second) {
      auto& hub = hubs_[to];
      if (hub.empty())
        for_each_edge(graph, far_end, true, [&](const V& u, double w) { hub.emplace(u, w); });
      rows_->for_each(from, [&](slot neighbor, double weight) {
        const auto found = hub.find(rows_->vertex_at(neighbor));
        if (found != hub.end()) sum += weight * found->second;
      });
      return sum;
    }
    mark(from);
    const double* marks = known_->marks.data();
    // no_slot + 1 is 0, where nothing is ever marked.
    for_each_edge(graph, far_end, true, [&](const V& u, double weight) {
      sum += weight * marks[slot{rows_->find(u) + 1}];
    });
    return sum;
  }

  local_rows<G>* rows_;
  common_neighbors<G> common_;
  lease<storage> known_;
  slot marked_ = no_slot;
  std::unordered_map<slot, std::unordered_map<V, double>> hubs_;
};

}  // namespace kith::detail
