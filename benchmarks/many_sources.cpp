// Non-backtracking counts from sixteen sources at once, in doubles, keeping every length. At length
// 3 most rows are still zero; at length 10 most steps are over full blocks.
#include <kith/proximity/detail/paths/path_block.hpp>

#include "harness.hpp"
#include "inputs.hpp"

namespace bench {
namespace {

using kith::detail::block_width;

void with_kith(benchmark::State& state, const kith::csr_graph& graph, int length, int threads) {
  const auto sources = random_vertices(graph, block_width);
  kith::detail::path_block block;
  const auto count = [&] {
    block.count(graph, sources, {.length = length}, threads, kith::thread_workspace());
  };
  count();
  for ([[maybe_unused]] const auto step : state) count();
}

void with_eigen(benchmark::State& state, const kith::csr_graph& graph, int length) {
  using block = Eigen::Matrix<double, Eigen::Dynamic, block_width, Eigen::RowMajor>;
  const auto sources = random_vertices(graph, block_width);
  const sparse_matrix adjacency = adjacency_matrix(graph);
  const Eigen::VectorXd degree = adjacency * Eigen::VectorXd::Ones(adjacency.rows());
  const Eigen::VectorXd onward = degree.array() - 1;
  std::vector<block> x(length + 1, block::Zero(adjacency.rows(), block_width));
  for (int lane = 0; lane < block_width; ++lane) x[0](sources[lane], lane) = 1;

  for ([[maybe_unused]] const auto step : state) {
    x[1].noalias() = adjacency * x[0];
    for (int l = 2; l <= length; ++l) {
      x[l].noalias() = -((l == 2 ? degree : onward).asDiagonal() * x[l - 2]);
      x[l].noalias() += adjacency * x[l - 1];
    }
  }
  require_same(kith::count_paths(graph, sources[0], {.length = length}).counts.col(length).sum(),
               x[length].col(0).sum());
}

}  // namespace

void add_many_sources() {
  for (const std::string graph : graph_names) {
    for (const int length : {3, 10}) {
      const std::string name = "many_sources/" + graph + "/length_" + std::to_string(length);
      add(name + "/kith",
          [=](auto& state) { with_kith(state, input_named(graph).graph, length, 1); });
      add(name + "/kith_two_threads",
          [=](auto& state) { with_kith(state, input_named(graph).graph, length, 2); });
      add(name + "/eigen",
          [=](auto& state) { with_eigen(state, input_named(graph).graph, length); });
      add_ratio(name + "/eigen", name + "/kith", 2.5);
      add_ratio(name + "/kith", name + "/kith_two_threads", 1.7);
    }
  }
}

}  // namespace bench
