#include <kith/proximity/heat_kernel.hpp>
#include <kith/proximity/pagerank.hpp>
#include <kith/proximity/push.hpp>
#include <kith/proximity/walk.hpp>

#include "support/arcs.hpp"
#include "support/slow_walks.hpp"

using namespace support;

namespace {

/// Column v is where a walker at v goes next.
Eigen::MatrixXd steps_along(const arc_list& arcs, kith::arc_rule rule,
                            const Eigen::VectorXd& start) {
  Eigen::MatrixXd steps = Eigen::MatrixXd::Zero(start.size(), start.size());
  for (const auto& [from, to, weight] : arcs) steps(to, from) = weight;
  const Eigen::MatrixXd back = steps.transpose();
  if (rule == kith::arc_rule::reverse) steps = back;
  if (rule == kith::arc_rule::ignore) steps = steps.cwiseMax(back) + steps.cwiseMin(back) / 2;
  for (Eigen::Index v = 0; v < start.size(); ++v) {
    const double sum = steps.col(v).sum();
    if (sum > 0) {
      steps.col(v) /= sum;
    } else if (rule == kith::arc_rule::ignore) {
      steps(v, v) = 1;
    } else {
      steps.col(v) = start;
    }
  }
  return steps;
}

}  // namespace

TEST_CASE("walks along arcs agree with a power iteration, also at dead ends") {
  const auto rule =
      GENERATE(kith::arc_rule::follow, kith::arc_rule::reverse, kith::arc_rule::ignore);
  for (std::uint64_t seed = 1; seed <= 6; ++seed) {
    CAPTURE(rule, seed);
    const arc_list arcs = random_arcs(seed, seed % 2 == 0);
    const kith::csr_graph graph = directed_graph_of(arcs);
    const vertices seeds = random_seeds(graph, 1 + seed % 3, seed);
    const Eigen::VectorXd start = start_vector(graph, seeds);
    const Eigen::MatrixXd step = steps_along(arcs, rule, start);
    Eigen::VectorXd pagerank = start;
    Eigen::VectorXd term = std::exp(-5.0) * start;
    Eigen::VectorXd heat = term;
    for (int t = 1; t <= 50; ++t) {
      pagerank = 0.5 * start + 0.5 * (step * pagerank);
      if (t == 3) check_scores(kith::rank_by_pagerank(graph, seeds, {3, 0.5, rule}), pagerank);
      heat += term = 5.0 / t * (step * term);
    }
    check_scores(kith::rank_by_push(graph, seeds, {0.5, 1e-10, rule}), pagerank, 1e-7);
    check_scores(kith::rank_by_heat_kernel(graph, seeds, {5, 1e-10, rule}), heat, 1e-7);
    const auto walked = kith::embed_walks(graph, seeds, {1, rule});
    const Eigen::VectorXd first = step * start;
    for (Eigen::Index i = 0; i < walked.probabilities.rows(); ++i)
      CHECK_THAT(walked.probabilities(i, 0), close_to(first[walked.vertices[i]]));
  }
}

TEST_CASE("a push along arcs scores a vertex however many arcs enter it") {
  arc_list arcs;
  for (vertex v = 1; v <= 500; ++v) arcs.emplace_back(v, 0, 1);
  CHECK(kith::rank_by_push(directed_graph_of(arcs), {1}, {.tolerance = 0.01}).size() == 2);
}
