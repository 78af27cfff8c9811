#include <kith/proximity/detail/paths/learn.hpp>

#include "support/catch.hpp"
#include "support/slow_learning.hpp"
#include "support/slow_paths.hpp"

using namespace support;
namespace detail = kith::detail;

namespace {

/// The first vertices of a random graph are the seeds, and every vertex has a row.
struct learning_case {
  Eigen::MatrixXd counts;
  std::vector<std::size_t> degrees;
  std::size_t seeds;

  explicit learning_case(int seed) : seeds(2 + seed % 12) {
    const auto graph = kith::generate_gnm({120, 150 + 9U * seed, static_cast<std::uint64_t>(seed)});
    counts = enumerate_paths(graph, 1, {.length = 4});
    for (vertex v = 0; v < graph.vertex_count(); ++v) degrees.push_back(graph.degree(v));
  }
  [[nodiscard]] detail::labelled_counts table() const { return {counts, degrees, seeds, 1, 500}; }
};

kith::parameter_grid resolved_grid(const kith::parameter_grid& grid) {
  return detail::resolve_grid(grid, kith::proximity::non_backtracking, true);
}

}  // namespace

TEST_CASE("the default grid is the paper's") {
  const auto grid = resolved_grid({});
  REQUIRE(grid.alpha.size() == 101);
  REQUIRE(grid.beta.size() == 101);
  CHECK_THAT(grid.alpha[0], close_to(0.001));
  CHECK_THAT(grid.alpha[50], close_to(std::sqrt(0.001)));
  CHECK(grid.alpha[100] == 1);
  CHECK(grid.beta[0] == 0.5);
  CHECK(grid.beta[41] == 0.705);
  CHECK(grid.length == std::vector{3});
  CHECK(grid.delta == std::vector{5.0});
}

TEST_CASE("the exhaustive search finds the winner of sorting at every point") {
  const int seed = GENERATE(range(1, 41));
  const learning_case example(seed);
  kith::parameter_grid grid{.search = kith::grid_search::exhaustive};
  if (seed % 10 != 0) {
    // Round values, at which different counts tie exactly.
    grid = {{1, 0.5, 0.25, 0.01}, {0, 0.5, 0.75, 1, 2}, {2, 3, 4}, {0, 5}, grid.search};
  }
  const auto fast = detail::learn_parameters(example.table(), resolved_grid(grid));
  const auto slow = learn_by_sorting(example.table(), resolved_grid(grid));
  CHECK(fast.auc == slow.auc);
  CHECK(fast.parameters == slow.parameters);
}

TEST_CASE("the coarse search reports its point's true AUC, and comes close to the best") {
  double shortfall = 0;
  for (int seed = 1; seed <= 40; ++seed) {
    const learning_case example(seed);
    const auto found = detail::learn_parameters(example.table(), resolved_grid({}));
    const auto there = resolved_grid({{found.parameters.alpha}, {found.parameters.beta}});
    CHECK(found.auc == learn_by_sorting(example.table(), there).auc);
    const auto whole = resolved_grid({.search = kith::grid_search::exhaustive});
    shortfall += detail::learn_parameters(example.table(), whole).auc - found.auc;
  }
  CHECK(shortfall / 40 < 0.001);
}
