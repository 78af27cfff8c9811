#include <array>
#include <numeric>
#include <tuple>

#include <kith/graph/components.hpp>
#include <kith/graph/csr_view.hpp>
#include <kith/graph/eigen.hpp>
#include <kith/graph/nested.hpp>
#include <kith/local/batch.hpp>
#include <kith/local/egomunities.hpp>
#include <kith/local/ioloco.hpp>
#include <kith/local/unfold.hpp>
#include <kith/proximity/carryover.hpp>
#include <kith/proximity/path_counts.hpp>

#include "support/catch.hpp"
#include "support/graphs.hpp"

using namespace support;
using kith::simple_graph_of;
using kith::simple_graph_report;

namespace {

Eigen::SparseMatrix<double> sparse_of(const std::vector<std::vector<double>>& rows) {
  Eigen::SparseMatrix<double> matrix(std::ssize(rows), std::ssize(rows[0]));
  for (int i = 0; i < matrix.rows(); ++i) {
    for (int j = 0; j < matrix.cols(); ++j) {
      if (rows[i][j] != 0) matrix.insert(i, j) = rows[i][j];
    }
  }
  return matrix;
}

}  // namespace

TEST_CASE("simple_graph_of says what it folded and dropped") {
  const auto rows = simple_graph_of(std::vector<std::vector<int>>{{1, 2, 1, 0}, {2, 0, 7}, {}, {}});
  CHECK(rows.graph == cliques({{0, 1, 2}}, 4));
  CHECK(rows.report ==
        simple_graph_report{.repeats = 1, .one_way = 2, .loops = 1, .unknown_ends = 1});
  CHECK(simple_graph_of(path(3)).report == simple_graph_report{});

  const auto pairs = simple_graph_of(std::vector<std::pair<long, int>>{{3, 1}, {1, 3}, {2, 2}});
  CHECK(pairs.graph == graph_of({{1, 3}}));
  CHECK(pairs.report == simple_graph_report{.repeats = 1, .loops = 1});
  const std::vector<std::tuple<int, int, float>> weighted = {{0, 1, 2}, {1, 0, 3}, {1, 2, 0}};
  CHECK(simple_graph_of(weighted).graph.strength(0) == 3);
  CHECK(simple_graph_of(weighted, {kith::repeat_rule::sum}).graph.strength(0) == 5);
  CHECK(simple_graph_of(weighted).report.bad_weights == 1);
  CHECK(simple_graph_of(weighted).graph.vertex_count() == 3);
  for (const std::int64_t end : {std::int64_t{-1}, std::int64_t{1} << 32}) {
    const std::vector<std::array<std::int64_t, 2>> edges = {{0, end}};
    CHECK_FAILS(simple_graph_of(edges), kith::graph_error, "vertex " + std::to_string(end));
  }
}

TEST_CASE("simple_graph_of takes a triangle, a Laplacian, an expression and any shape") {
  const auto whole = sparse_of({{0, 1, 0}, {1, 0, 1}, {0, 1, 0}});
  const auto lower = simple_graph_of(whole.triangularView<Eigen::Lower>());
  CHECK(lower.graph == path(2));
  CHECK(lower.report == simple_graph_report{.one_way = 2});
  CHECK(simple_graph_of(whole * 2).graph.total_volume() == 8);
  const auto laplacian = simple_graph_of(sparse_of({{1, -1, 0}, {-1, 2, -1}, {0, -1, 1}}));
  CHECK(laplacian.graph == path(2));
  CHECK(laplacian.report == simple_graph_report{.loops = 3, .is_laplacian = true});
  const auto signs = simple_graph_of(sparse_of({{1, 1, -1}, {1, 1, 1}, {-1, 1, 1}}));
  CHECK(signs.graph == path(2));
  CHECK(signs.report == simple_graph_report{.loops = 3, .bad_weights = 2});
  CHECK(simple_graph_of(sparse_of({{0, 1, 0}, {0, 0, 1}})).graph == path(2));
  CHECK(simple_graph_of(sparse_of({{0, 0}, {1, 0}, {0, 1}})).graph == path(2));
}

TEST_CASE("a wider integer is never narrowed to another vertex") {
  const auto graph = path(3);
  const std::int64_t wide = (std::int64_t{1} << 32) + 1;
  const std::string message = "vertex 4294967297 is not in the graph";
  CHECK_FAILS(kith::count_paths(graph, wide), kith::unknown_vertex, message);
  CHECK_FAILS(kith::carryover(graph, wide), kith::unknown_vertex, message);
  CHECK_FAILS(kith::ioloco(graph, wide), kith::unknown_vertex, message);
  CHECK_FAILS(kith::unfold(graph, wide), kith::unknown_vertex, message);
  CHECK_FAILS(kith::egomunities(graph, wide), kith::unknown_vertex, message);
  CHECK_FAILS(kith::grow_community(graph, {wide}), kith::unknown_vertex, message);
  CHECK_FAILS(kith::masked_view(graph).mask(0, wide), kith::unknown_vertex, message);
  CHECK(kith::count_paths(graph, std::int64_t{1}).vertices.size() == 4);
}

TEST_CASE("vertices of 16 bits number 65,536, and no more") {
  std::vector<int> offsets(65'537, 1);
  offsets.front() = 0;
  offsets.back() = 2;
  const std::vector<std::uint16_t> targets = {65'535, 0};
  CHECK(simple_graph_of(kith::csr_view(offsets, targets)).graph == graph_of({{0, 65'535}}));
  CHECK(kith::connected_components(kith::csr_view(offsets, targets)).count == 65'535);
  offsets.push_back(2);
  CHECK_FAILS(kith::connected_components(kith::csr_view(offsets, targets)), kith::graph_error,
              "65537 vertices, but its type of vertex ends at 65535");
}

TEST_CASE("the scratch memory of a batch's threads can be released") {
  using scratch = std::shared_ptr<int>;
  const auto token = std::make_shared<int>();
  const auto keep_token = [&](vertex v) {
    *kith::detail::lease<scratch>(kith::thread_workspace()) = token;
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
    return v;
  };
  kith::run_batch(run_of(0, 50), keep_token, {.threads = 2});
  std::thread(keep_token, 0).join();
  CHECK(token.use_count() > 1);
  kith::release_thread_workspaces();
  CHECK(token.use_count() == 1);
}
