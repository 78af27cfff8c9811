#include <kith/proximity/path_batch.hpp>

#include <kith/graph/csr_view.hpp>
#include <kith/proximity/rank.hpp>

#include "support/catch.hpp"
#include "support/slow_paths.hpp"
#include "support/vector_widths.hpp"

using namespace support;

TEST_CASE("path counts equal an enumeration, by the frontier and by the block") {
  const int seed = GENERATE(range(1, 40));
  const kith::path_options options{1 + seed % 5, seed % 3 == 0};
  const auto graph = random_graph(seed, seed % 2 == 0);
  const std::size_t n = graph.vertex_count();
  const vertices sources = random_seeds(graph, std::min<std::size_t>(n, 16), seed);
  static kith::detail::path_block block;  // Reused, so that stale rows would show.
  block.count(graph, sources, options, 2, kith::thread_workspace());

  for (std::size_t lane = 0; lane < sources.size(); ++lane) {
    const Eigen::MatrixXd expected = enumerate_paths(graph, sources[lane], options);
    const auto paths = kith::count_paths(graph, sources[lane], options);
    CHECK(to_dense(paths, n) == expected);
    CHECK(paths.counts.rowwise().sum().minCoeff() > 0);
    CHECK(to_dense(block.table<vertex>(lane, sources), n) == expected);
  }
}

TEST_CASE("many sources get the tables of single ones, whichever kernel is chosen") {
  const bool dense = GENERATE(false, true);
  const auto graph = kith::generate_gnm({2000, dense ? 60'000U : 2000U, 1});
  const kith::path_options options{.length = 4};
  const vertices sources = random_seeds(graph, 40, 1);
  kith::detail::frontier<kith::csr_graph> probe(graph, sources, kith::thread_workspace());
  kith::detail::count_paths_on(graph, probe, 0, options, kith::thread_workspace());
  REQUIRE(kith::detail::block_pays(graph, probe.edges_crossed(), options.length) == dense);

  std::vector<kith::path_counts<vertex>> tables(sources.size());
  std::size_t reported = 0;
  const auto report = [&](std::size_t done, std::size_t) { return (reported = done) > 0; };
  kith::count_paths_from_each(graph, sources,
                              [&](std::size_t i, auto table) { tables[i] = std::move(table); },
                              options, {2, report});
  CHECK(reported == sources.size());
  for (std::size_t i = 0; i < sources.size(); ++i) {
    CHECK(std::ranges::equal(std::span(tables[i].vertices).first(sources.size()), sources));
    CHECK(to_dense(tables[i], 2000) ==
          to_dense(kith::count_paths(graph, sources[i], options), 2000));
  }
}

TEST_CASE("counting refuses an unknown source and a length out of range") {
  const auto graph = path(3);
  CHECK_FAILS(kith::count_paths(graph, 4), kith::unknown_vertex, "vertex 4 is not in the graph");
  CHECK_FAILS(kith::count_paths(graph, 0, {0}), kith::argument_error,
              "length must be from 1 to 16");
  CHECK_FAILS(kith::count_paths(graph, 0, {17}), kith::argument_error, "not 17");
}

TEST_CASE(
    "a block's counts have the same bits at every vector width, also where they are rounded") {
  const auto graph = kith::generate_gnm({200, 5000, 1});
  const vertices sources = random_seeds(graph, 16, 1);
  check_same_at_each_width([&] {
    kith::detail::path_block block;
    block.count(graph, sources, {.length = 16}, 1, kith::thread_workspace());
    return block.table<vertex>(7, sources).counts;
  });
}

TEST_CASE("a summary of path counts stands for the rows of the whole table") {
  const int seed = GENERATE(range(1, 7));
  const kith::path_options options{2 + seed % 2, seed % 3 == 0};
  const auto graph = kith::generate_gnm({3000, seed < 5 ? 30'000U : 150'000U, 1});
  const vertices sources = random_seeds(graph, 5, seed);
  using kinds = std::map<std::vector<double>, std::uint64_t>;
  const auto add = [](kinds& all, const Eigen::VectorXd& counts, std::size_t degree,
                      std::uint64_t size) {
    std::vector<double> key(counts.begin(), counts.end());
    key.push_back(static_cast<double>(degree));
    if (counts.sum() > 0) all[key] += size;
  };
  kinds expected;
  const auto whole = kith::count_paths(graph, sources[2], options);
  for (Eigen::Index row = 0; row < whole.counts.rows(); ++row)
    add(expected, whole.counts.row(row), graph.degree(whole.vertices[row]), 1);
  const auto shorter =
      kith::count_paths(graph, sources[2], {options.length - 1, options.backtracking});
  const auto summary = kith::detail::path_summarizer(graph, kith::thread_workspace())
                           .extend(shorter, options.backtracking);
  REQUIRE(summary);
  kinds found;
  for (Eigen::Index row = 0; row < summary->counts.rows(); ++row)
    add(found, summary->counts.row(row), summary->degrees[row], summary->sizes[row]);
  CHECK((found == expected));
}

TEST_CASE("many seeds on a large graph learn from summaries what they learn from whole tables") {
  // On the sparser graph no summary pays, and the counts go on from the shorter paths.
  const auto graph = kith::generate_gnm({66'000, GENERATE(700'000U, 200'000U), 1});
  vertices seeds(graph.neighbors(0).begin(), graph.neighbors(0).end());
  seeds.resize(6);
  for (const vertex v : random_seeds(graph, 17, 1)) seeds.push_back(v);
  // A view is checked as it is read, so it never takes the summaries.
  const kith::csr_view view(graph.offsets(), graph.targets());
  const auto measure = GENERATE(kith::proximity::non_backtracking, kith::proximity::katz);
  CHECK(kith::rank_by_proximity(graph, seeds, {.measure = measure}).seeds ==
        kith::rank_by_proximity(view, seeds, {.measure = measure}).seeds);
}
