#include <Eigen/LU>

#include <kith/proximity/heat_kernel.hpp>
#include <kith/proximity/lexrank.hpp>
#include <kith/proximity/pagerank.hpp>
#include <kith/proximity/push.hpp>
#include <kith/proximity/sweep.hpp>

#include "support/slow_walks.hpp"

using namespace support;

namespace {

Eigen::MatrixXd by_row(const kith::walk_embedding<vertex>& embedding, std::size_t n) {
  Eigen::MatrixXd all =
      Eigen::MatrixXd::Zero(static_cast<Eigen::Index>(n), embedding.probabilities.cols());
  all(embedding.vertices, Eigen::seqN(0, all.cols())) = embedding.probabilities;
  return all;
}

/// Each score is at most the exact one, and short of it by at most tolerance x degree.
void check_within(const kith::ranking<vertex>& scores, const Eigen::VectorXd& exact,
                  const kith::csr_graph& graph, const vertices& seeds, double tolerance) {
  double edges = 0;
  double strength = 0;
  for (const vertex v : seeds) {
    edges += static_cast<double>(graph.degree(v));
    strength += graph.strength(v);
  }
  auto found = by_vertex(scores);
  for (vertex v = 0; v < exact.size(); ++v) {
    const double degree =
        graph.degree(v) == 0 || edges == 0 ? 1 : graph.strength(v) * edges / strength;
    CHECK(found[v] <= exact[v] + 1e-13);
    CHECK(found[v] >= exact[v] - tolerance * degree - 1e-13);
  }
}

using ranker = std::function<kith::ranking<vertex>(const kith::csr_graph&, const vertices&)>;

std::vector<ranker> all_rankers() {
  return {
      [](const auto& g, const auto& s) { return kith::rank_by_pagerank(g, s); },
      [](const auto& g, const auto& s) { return kith::rank_by_lexrank(g, s); },
      [](const auto& g, const auto& s) { return kith::per_degree(g, kith::rank_by_push(g, s)); },
      [](const auto& g, const auto& s) {
        return kith::per_degree(g, kith::rank_by_heat_kernel(g, s));
      }};
}

}  // namespace

TEST_CASE("the embedding and PageRank equal dense products") {
  const int seed = GENERATE(range(1, 30));
  const auto graph = random_graph(seed, seed % 2 == 0);
  const vertices seeds = random_seeds(graph, 1 + seed % 4, seed);
  const int steps = 1 + seed % 7;
  const Eigen::MatrixXd expected = dense_embedding(graph, seeds, steps);
  CHECK(by_row(kith::embed_walks(graph, seeds, {steps}), graph.vertex_count()).isApprox(expected));

  const Eigen::VectorXd start = start_vector(graph, seeds);
  Eigen::VectorXd scores = start;
  for (int t = 0; t < steps; ++t) scores = 0.3 * start + 0.7 * step_matrix(graph) * scores;
  check_scores(kith::rank_by_pagerank(graph, seeds, {steps, 0.7}), scores);
}

TEST_CASE("two cliques embed as their closed forms say") {
  // Cliques of c1 = 8 and c2 = 6 share k = 2 vertices. Without loops a vertex of the first alone
  // has degree c1 - 1, a shared one c1 + c2 - k - 1, and no walk stays where it is.
  const auto graph = cliques({{0, 1, 2, 3, 4, 5, 6, 7}, {6, 7, 8, 9, 10, 11}});
  const double first = 1.0 / 7;
  const double shared = 1.0 / 11;
  const double second = 1.0 / 5;
  const auto check_row = [&](vertex seed, vertex v, double p1, double p2) {
    const Eigen::MatrixXd rows = by_row(kith::embed_walks(graph, {seed}, {2}), 12);
    CHECK_THAT(rows(v, 0), close_to(p1));
    CHECK_THAT(rows(v, 1), close_to(p2));
  };
  check_row(0, 1, first, first * (4 * first + 2 * shared));
  check_row(0, 6, first, first * (5 * first + shared));
  check_row(0, 8, 0, first * 2 * shared);
  check_row(6, 1, shared, shared * (5 * first + shared));
  check_row(6, 7, shared, shared * (6 * first + 4 * second));
  check_row(6, 8, shared, shared * (3 * second + shared));
}

TEST_CASE("converged PageRank has its known values, by steps and by push") {
  const auto check_both = [](const kith::csr_graph& graph, const Eigen::VectorXd& expected) {
    check_scores(kith::rank_by_pagerank(graph, {0}, {.steps = 200}), expected, 5e-7);
    check_scores(kith::rank_by_push(graph, {0}, {.tolerance = 1e-12}), expected, 5e-7);
  };
  check_both(path(2), Eigen::Vector3d(0.345270, 0.459459, 0.195270));
  check_both(graph_of({{0, 1}, {2, 3}}), Eigen::Vector4d(0.540541, 0.459459, 0, 0));
  check_both(graph_of({{1, 2}}), Eigen::Vector3d(1, 0, 0));
}

TEST_CASE("push and the heat kernel stay within their tolerance of dense solutions") {
  const int seed = GENERATE(range(1, 25));
  const double tolerance = GENERATE(1e-2, 1e-4, 1e-9);
  const auto graph = random_graph(seed, seed % 2 == 0);
  const vertices seeds = random_seeds(graph, 1 + seed % 3, seed);
  const Eigen::MatrixXd step = step_matrix(graph);
  const Eigen::VectorXd start = start_vector(graph, seeds);

  const Eigen::MatrixXd system = Eigen::MatrixXd::Identity(step.rows(), step.rows()) - 0.85 * step;
  check_within(kith::rank_by_push(graph, seeds, {.tolerance = tolerance}),
               system.partialPivLu().solve(0.15 * start), graph, seeds, tolerance);

  Eigen::VectorXd term = std::exp(-4) * start;
  Eigen::VectorXd heat = term;
  for (int k = 1; k < 80; ++k) heat += term = 4.0 / k * step * term;
  check_within(kith::rank_by_heat_kernel(graph, seeds, {4, tolerance}), heat, graph, seeds,
               tolerance);
}

TEST_CASE("LexRank orders by the first step that differs by more than rounding") {
  Eigen::MatrixXd rows(4, 2);
  rows << 0.1 + 0.2, 0.1, 0.3, 0.2, 0.2, 0.9, 0.3, 0.1;
  CHECK(kith::detail::lexicographic_places(rows) == std::vector<std::size_t>{1, 0, 3, 1});

  const auto graph = random_graph(GENERATE(range(1, 15)), true);
  const Eigen::MatrixXd dense = dense_embedding(graph, {0, 1}, 3);
  const auto scores = kith::rank_by_lexrank(graph, {0, 1});
  CHECK(std::ssize(scores) == (dense.rowwise().sum().array() > 0).count());
  for (std::size_t i = 1; i < scores.size(); ++i) {
    const Eigen::Array3d gap = dense.row(scores[i - 1].vertex) - dense.row(scores[i].vertex);
    const auto decides = std::ranges::find_if(gap, [](double x) { return std::abs(x) > 1e-13; });
    CHECK((decides == gap.end() ? scores[i - 1].vertex < scores[i].vertex : *decides > 0));
  }
}

TEST_CASE("every sweep stops at a bridge, and never takes a whole clique graph") {
  const auto bridged = cliques({{0, 1, 2}, {2, 3}, {3, 4, 5}});
  const auto clique = cliques({{0, 1, 2, 3}}, 5);
  for (const ranker& rank : all_rankers()) {
    const auto found = kith::sweep(bridged, {0}, rank(bridged, {0}));
    CHECK(sorted(found.members) == vertices{0, 1, 2});
    CHECK_THAT(found.cost, close_to(1.0 / 7));
    const auto modular = kith::sweep(bridged, {0}, rank(bridged, {0}), kith::highest_modularity{});
    CHECK(modular.members == found.members);
    CHECK_THAT(modular.cost, close_to(0.25 - 6.0 / 14));
    CHECK(kith::sweep(clique, {0}, rank(clique, {0})).members == vertices{0, 1});
    CHECK(kith::sweep(clique, {4}, rank(clique, {4})).stop == kith::stop_reason::nothing_reached);
    CHECK(kith::sweep(path(1), {0}, rank(path(1), {0})).members == vertices{0});
  }
}

TEST_CASE("a sweep takes the user's objective") {
  const auto graph = path(9);
  const auto off_four = [](const kith::set_totals& set) { return set.size == 4 ? 0 : HUGE_VAL; };
  CHECK(sorted(kith::sweep(graph, {0}, kith::per_degree(graph, kith::rank_by_push(graph, {0})),
                           off_four)
                   .members) == vertices{0, 1, 2, 3});
}

TEST_CASE("scaling all weights changes no sweep") {
  const int seed = GENERATE(range(1, 15));
  const auto graph = random_graph(seed, seed % 2 == 0);
  for (const double factor : {1e-98, 0.3, 7e98}) {
    const auto scaled = reweighted(graph, [&](double weight) { return weight * factor; });
    for (const ranker& rank : all_rankers()) {
      CHECK(kith::sweep(scaled, {0, 3}, rank(scaled, {0, 3})).members ==
            kith::sweep(graph, {0, 3}, rank(graph, {0, 3})).members);
    }
  }
}

TEST_CASE("bad walk options are refused by name") {
  using kith::argument_error;
  const auto graph = path(2);
  CHECK_FAILS(kith::embed_walks(graph, {0}, {0}), argument_error, "steps must be from 1");
  CHECK_FAILS(kith::embed_walks(graph, {1'000'000}), kith::unknown_vertex, "vertex 1000000");
  CHECK_FAILS(kith::rank_by_pagerank(graph, {0}, {3, 1}), argument_error,
              "damping must be above 0");
  CHECK_FAILS(kith::rank_by_push(graph, {0}, {0, 0.1}), argument_error, "damping");
  CHECK_FAILS(kith::rank_by_push(graph, {0}, {0.5, 0}), argument_error, "tolerance");
  CHECK_FAILS(kith::rank_by_heat_kernel(graph, {0}, {-1}), argument_error, "time");
  CHECK_FAILS(kith::modularity({}), argument_error, "volume");
}
