// The paper's whole 101 x 101 grid for one seed of each of a few queries, given its path counts.
#include <kith/proximity/detail/paths/learn.hpp>
#include <kith/proximity/path_counts.hpp>

#include "harness.hpp"
#include "inputs.hpp"
#include "support/slow_learning.hpp"

namespace bench {
namespace {

namespace detail = kith::detail;

struct seed_table {
  Eigen::MatrixXd counts;
  std::vector<std::size_t> degrees;
  std::size_t seeds;
  std::size_t negatives;

  [[nodiscard]] detail::labelled_counts labelled() const {
    return {counts, degrees, seeds, 0, negatives};
  }
};

std::vector<seed_table> tables_for(const input& from, std::size_t seeds) {
  std::vector<seed_table> tables;
  for (const auto& query : random_queries(from, 8, seeds)) {
    detail::frontier<kith::csr_graph> reached(from.graph, query, kith::thread_workspace());
    auto paths = detail::count_paths_on(from.graph, reached, 0, {}, kith::thread_workspace());
    std::vector<std::size_t> degrees(paths.vertices.size());
    std::ranges::transform(paths.vertices, degrees.begin(),
                           [&](kith::vertex v) { return from.graph.degree(v); });
    tables.push_back({std::move(paths.counts), degrees, seeds, from.graph.vertex_count() - seeds});
  }
  return tables;
}

kith::parameter_grid whole_grid() {
  return detail::resolve_grid({.search = kith::grid_search::exhaustive},
                              kith::proximity::non_backtracking, true);
}

void with_kith(benchmark::State& state, const input& from, std::size_t seeds) {
  const auto tables = tables_for(from, seeds);
  const auto grid = whole_grid();
  for ([[maybe_unused]] const auto step : state) {
    for (const seed_table& table : tables) {
      benchmark::DoNotOptimize(detail::learn_parameters(table.labelled(), grid));
    }
  }
}

void with_sorting(benchmark::State& state, const input& from, std::size_t seeds) {
  const auto tables = tables_for(from, seeds);
  const auto grid = whole_grid();
  std::vector<detail::learned_parameters> winners(tables.size());
  for ([[maybe_unused]] const auto step : state) {
    for (std::size_t i = 0; i < tables.size(); ++i) {
      winners[i] = support::learn_by_sorting(tables[i].labelled(), grid);
    }
  }
  for (std::size_t i = 0; i < tables.size(); ++i) {
    const auto ours = detail::learn_parameters(tables[i].labelled(), grid);
    require_same(ours.parameters.alpha, winners[i].parameters.alpha);
    require_same(ours.parameters.beta, winners[i].parameters.beta);
  }
}

}  // namespace

void add_grid() {
  for (const std::string graph : graph_names) {
    for (const std::size_t seeds : {3, 30}) {
      const std::string name = "grid/" + graph + "/" + std::to_string(seeds) + "_seeds";
      add(name + "/kith", [=](auto& state) { with_kith(state, input_named(graph), seeds); });
      add(name + "/sorting", [=](auto& state) { with_sorting(state, input_named(graph), seeds); });
      add_ratio(name + "/sorting", name + "/kith", 50);
    }
  }
}

}  // namespace bench
