// Raghavan, Albert and Kumara, "Near linear time algorithm to detect community structures in
// large-scale networks".
//
// A vertex keeps its label while that is among the heaviest around it. Each change then adds to the
// weight inside communities, so the method always ends.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include <kith/core/detail/pace.hpp>
#include <kith/core/detail/tally.hpp>
#include <kith/graph/components.hpp>
#include <kith/partition/detail/visit_queue.hpp>

namespace kith {

struct label_propagation_options {
  std::uint64_t random_seed = 1;
  run_options run{};
};

inline void validate(const label_propagation_options& options) {
  validate(options.run);
}

namespace detail {

class label_spread {
 public:
  partition run(const rows_view& graph, const label_propagation_options& options) {
    validate(options);
    quick_random random(options.random_seed);
    pulse progress(options.run);
    number_in_order(labels_, graph.size());
    ties_.reset(graph.size());
    for (queue_.fill(graph.size(), random); !queue_.empty(); progress.beat()) {
      const vertex v = queue_.pop(graph, labels_);
      if (!relabel(graph, v, random)) continue;
      for (const vertex u : graph.row(v)) {
        if (labels_[u] != labels_[v]) queue_.push(u);
      }
    }
    // A label can survive in two places that nothing joins.
    return components_by(graph, sets_,
                         [this](vertex u, vertex v) { return labels_[u] == labels_[v]; });
  }

 private:
  bool relabel(const rows_view& graph, vertex v, quick_random& random) {
    ties_.clear();
    graph.for_each(v, [this](vertex u, double weight) { ties_.add(labels_[u], weight); });
    double most = 0;
    for (const std::uint32_t label : ties_.keys()) most = std::max(most, ties_[label]);
    if (nearly_equal(ties_[labels_[v]], most)) return false;
    std::uint64_t tied = 0;
    for (const std::uint32_t label : ties_.keys()) {
      if (ties_[label] == most && random.below(++tied) == 0) labels_[v] = label;
    }
    return true;
  }

  std::vector<std::uint32_t> labels_;
  tally<double> ties_;
  visit_queue queue_;
  disjoint_sets sets_;
};

}  // namespace detail

/// Connected communities, in which no vertex has more weight to another than to its own. In about
/// O(edges). Throws argument_error or cancelled.
template <indexed_graph G>
partition label_propagation(const G& graph, const label_propagation_options& options = {},
                            workspace& space = thread_workspace()) {
  const csr_graph& rows = detail::as_csr(graph);
  return detail::with_scratch<detail::label_spread>(
      rows, space, [&](detail::label_spread& spread) { return spread.run(rows, options); });
}

}  // namespace kith
