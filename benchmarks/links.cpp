// Common neighbours of all pairs, and the best hundred, against a sparse product.
#include <kith/predict/detail/link_scorer.hpp>
#include <kith/predict/links.hpp>

#include "harness.hpp"
#include "inputs.hpp"
#include "memory_watch.hpp"

namespace bench {
namespace {

/// Of the scores of the pairs without an edge.
double sum_with_kith(const kith::csr_graph& graph) {
  const kith::detail::link_groups none;
  const kith::detail::link_scorer scorer(graph, kith::link_metric::cn, none);
  kith::detail::link_scorer::scratch scratch;
  double sum = 0;
  for (kith::vertex a = 0; a < graph.vertex_count(); ++a)
    scorer.for_each_score(a, a + 1, kith::detail::pair_choice::unlinked, 0, scratch,
                          [&](kith::vertex /*b*/, double score) { sum += score; });
  return sum;
}

/// Only the product is timed. Of Eigen's two, the pruning one is a choice for those who know it.
void square_with_eigen(benchmark::State& state, const kith::csr_graph& graph, bool prunes) {
  const sparse_matrix adjacency = adjacency_matrix(graph);
  sparse_matrix square;
  for ([[maybe_unused]] const auto step : state)
    square = prunes ? sparse_matrix((adjacency * adjacency).pruned())
                    : sparse_matrix(adjacency * adjacency);
  require_same(sum_with_kith(graph),
               (square.sum() - graph.total_volume() - square.cwiseProduct(adjacency).sum()) / 2);
}

void top_with_kith(benchmark::State& state, const kith::csr_graph& graph,
                   kith::link_metric metric) {
  const memory_watch memory;
  for ([[maybe_unused]] const auto step : state)
    benchmark::DoNotOptimize(kith::predict_links(graph, {.method = {metric}, .run = {1}}));
  state.counters["megabytes"] = memory.peak_bytes() / 1e6;
}

}  // namespace

void add_links() {
  for (const std::string graph : graph_names) {
    const std::string name = "links/" + graph;
    add(name + "/all", [graph](auto& state) {
      const kith::csr_graph& rows = input_named(graph).graph;
      for ([[maybe_unused]] const auto step : state) benchmark::DoNotOptimize(sum_with_kith(rows));
    });
    add(name + "/top", [graph](auto& state) {
      top_with_kith(state, input_named(graph).graph, kith::link_metric::cn);
    });
    add(name + "/top_ra1", [graph](auto& state) {
      top_with_kith(state, input_named(graph).graph, kith::link_metric::ra1);
    });
  }
  for (const bool prunes : {false, true}) {
    const std::string name = prunes ? "links/dblp/eigen_pruned" : "links/dblp/eigen";
    add(name,
        [prunes](auto& state) { square_with_eigen(state, input_named("dblp").graph, prunes); });
    add_ratio(name, "links/dblp/all", 2);
    add_ratio(name, "links/dblp/top", 2);
  }
}

}  // namespace bench
