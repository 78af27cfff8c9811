#include <kith/graph/csr_view.hpp>
#include <kith/graph/detail/rows.hpp>
#include <kith/graph/nested.hpp>

#include "support/catch.hpp"

TEST_CASE("a range of rows is copied in order, with its weights") {
  const std::vector<int> offsets = {0, 2, 4, 6};
  const std::vector<int> targets = {1, 2, 2, 0, 1, 0};
  const std::vector<double> weights = {5, 6, 7, 5, 7, 6};
  const kith::csr_view triangle(offsets, targets, weights);

  const auto rows = kith::detail::copy_rows(triangle, 1, 3);
  CHECK(rows.offsets == std::vector<std::uint64_t>{0, 2, 4});
  CHECK(rows.targets == std::vector<kith::vertex>{0, 2, 0, 1});
  CHECK(rows.weights == std::vector<double>{5, 7, 6, 7});
  CHECK(kith::detail::copy_rows(triangle, 3, 3).offsets == std::vector<std::uint64_t>{0});
}

TEST_CASE("copying rows refuses the faults in those rows, and in no others") {
  const std::vector<std::vector<int>> graph = {{1}, {0}, {3, 3}, {2, 2}, {4}};
  CHECK_NOTHROW(kith::detail::copy_rows(graph, 0, 2));
  CHECK_FAILS(kith::detail::copy_rows(graph, 2, 3), kith::graph_error, "lists vertex 3 twice");
  CHECK_FAILS(kith::detail::copy_rows(graph, 4, 5), kith::graph_error, "has a loop");
}
