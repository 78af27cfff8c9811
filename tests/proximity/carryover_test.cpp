#include <kith/proximity/carryover.hpp>

#include <kith/graph/simple_graph.hpp>
#include <kith/proximity/rank.hpp>

#include "support/slow_walks.hpp"
#include "support/vector_widths.hpp"

using namespace support;

namespace {

/// The scores and the number of rounds, rescaling in each round as the paper does.
std::pair<Eigen::VectorXd, std::size_t> slow_carryover(const kith::csr_graph& graph, vertex source,
                                                       const kith::carryover_options& options) {
  const Eigen::MatrixXd mean = step_matrix(graph).transpose();
  Eigen::VectorXd scores = start_vector(graph, {source});
  Eigen::VectorXd reached = scores;
  for (Eigen::Index i = 0; i < mean.rows(); ++i) reached = (reached + mean * reached).cwiseSign();
  for (std::size_t round = 1;; ++round) {
    Eigen::VectorXd next = mean * scores;
    const double lowest = (next + 9 * (1 - reached.array()).matrix()).minCoeff();
    if (lowest > 1 - 1e-14) return {reached, round};
    next = (next.array() - lowest) / (1 - lowest) * reached.array();
    next[source] = 1;
    const double moved = (next - scores).cwiseAbs().maxCoeff();
    if (moved < options.tolerance || round == options.max_rounds) return {next, round};
    scores = next;
  }
}

}  // namespace

TEST_CASE("the carryover opinion equals the literal rounds, alone and in blocks") {
  const int seed = GENERATE(range(1, 25));
  const auto graph = random_graph(seed, seed % 2 == 0);
  const vertices sources =
      random_seeds(graph, std::min<std::size_t>(graph.vertex_count(), 20), seed);
  const kith::carryover_options options{.max_rounds = seed % 3 == 0 ? 5U : 300U};
  std::vector<kith::carryover_result<vertex>> in_blocks(sources.size());
  kith::carryover_from_each(
      graph, sources, [&](std::size_t i, auto found) { in_blocks[i] = std::move(found); }, options);

  for (std::size_t i = 0; i < sources.size(); ++i) {
    const auto slow = slow_carryover(graph, sources[i], options);
    const auto alone = kith::carryover(graph, sources[i], options);
    check_scores(alone.scores, slow.first, 1e-11);
    if (graph.degree(sources[i]) > 0) CHECK(alone.rounds == slow.second);
    CHECK((!alone.hit_round_limit || alone.rounds == options.max_rounds));
    // Single precision may stop a round apart.
    check_scores(in_blocks[i].scores, slow.first, 2 * options.tolerance);
  }
}

TEST_CASE("a star from its centre scores 1 throughout, and a run cut short says so") {
  const auto found = kith::carryover(star(3), 0);
  CHECK(found.scores == kith::ranking<vertex>{{0, 1}, {1, 1}, {2, 1}, {3, 1}});
  CHECK_FALSE(found.hit_round_limit);
  CHECK(kith::carryover(path(30), 0, {.max_rounds = 3}).hit_round_limit);
  CHECK_FAILS(kith::carryover(path(3), 0, {0}), kith::argument_error, "tolerance");
}

TEST_CASE("of several failures the lowest source's comes out, and progress counts all sources") {
  // A path on 1 to 40, whose sources end in different rounds, and an edge from 0 to 41.
  std::vector<std::pair<vertex, vertex>> edges = {{0, 41}};
  for (vertex v = 1; v < 40; ++v) edges.emplace_back(v, v + 1);
  const auto graph = kith::simple_graph_of(edges).graph;
  const vertices sources = run_of(0, 42);
  const int threads = GENERATE(1, 3);
  for (const std::size_t lowest : {0U, 1U, 5U, 20U, 41U}) {
    const auto fail = [&](std::size_t i, const auto& /*found*/) {
      if (i >= lowest) throw kith::data_error("source " + std::to_string(i) + " failed");
    };
    CHECK_FAILS(kith::carryover_from_each(graph, sources, fail, {}, {threads}), kith::data_error,
                "source " + std::to_string(lowest) + " failed");
  }

  const auto ignore = [](std::size_t /*i*/, const auto& /*found*/) {};
  std::size_t calls = 0;
  bool is_in_step = true;
  const auto count = [&](std::size_t done, std::size_t total) {
    is_in_step = done == ++calls && total == sources.size() && is_in_step;
    return true;
  };
  kith::carryover_from_each(graph, sources, ignore, {}, {threads, count});
  CHECK((is_in_step && calls == sources.size()));

  calls = 0;
  const auto cancel = [&](std::size_t done, std::size_t /*total*/) { return (calls = done) < 10; };
  CHECK_THROWS_AS(kith::carryover_from_each(graph, sources, ignore, {}, {threads, cancel}),
                  kith::cancelled);
  CHECK(calls < sources.size());
}

TEST_CASE("several seeds' opinions combine by minimum and by geometric mean") {
  const auto graph = kith::generate_gnm({60, 200, 1});
  const vertices seeds = random_seeds(graph, GENERATE(2, 20), 1);
  Eigen::ArrayXXd opinions(60, seeds.size());
  const kith::carryover_options fine{.tolerance = 1e-9};
  for (Eigen::Index i = 0; i < opinions.cols(); ++i)
    opinions.col(i) = slow_carryover(graph, seeds[i], fine).first;
  const auto scores_by = [&](kith::combination rule) {
    return by_vertex(
        kith::rank_by_proximity(
            graph, seeds,
            {.measure = kith::proximity::carryover, .carryover = fine, .combine = rule})
            .scores);
  };
  auto lowest = scores_by(kith::combination::minimum);
  auto mean = scores_by(kith::combination::geometric_mean);
  for (vertex v = 0; v < 60; ++v) {
    CHECK_THAT(lowest[v], close_to(opinions.row(v).minCoeff(), 1e-10));
    if (std::ranges::count(seeds, v) == 0)
      CHECK_THAT(mean[v], close_to(std::exp(opinions.row(v).log().mean()), 1e-10));
  }
}

TEST_CASE("an opinion has the same bits in any lane, at any vector width, and in any numbering") {
  const bool is_large = GENERATE(false, true);
  const auto graph = is_large ? ring_of_cliques(8500, 4) : random_graph(5, true);
  const kith::carryover_options options{.max_rounds = is_large ? 3U : 100U};
  const auto opinions = [&](const vertices& sources) {
    std::vector<kith::ranking<vertex>> found(sources.size());
    kith::carryover_from_each(
        graph, sources, [&](std::size_t i, auto each) { found[i] = std::move(each.scores); },
        options);
    return std::vector(found.end() - 4, found.end());
  };
  const auto count = static_cast<vertex>(std::min<std::size_t>(graph.vertex_count(), 64));
  if (is_large) {
    CHECK((opinions(run_of(0, count)) == opinions(run_of(count - 4, 4))));
  } else {
    check_same_at_each_width([&] { return opinions(run_of(0, count)); });
  }
}
