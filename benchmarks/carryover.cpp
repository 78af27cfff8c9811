// One round of the carryover opinion for sixteen sources, and whole unfoldings.
#include <chrono>
#include <map>

#include <kith/io/graph_file.hpp>
#include <kith/local/unfold.hpp>
#include <kith/proximity/detail/carryover/carryover_rounds.hpp>

#include "harness.hpp"
#include "inputs.hpp"
#include "support/data_path.hpp"

namespace bench {
namespace {

constexpr int lanes = 16;

const kith::csr_graph& giant_component(const std::string& name) {
  static std::map<std::string, kith::csr_graph> known;
  if (known.contains(name)) return known.at(name);
  const kith::csr_graph& graph = input_named(name).graph;
  const kith::vertex hub = std::ranges::max(kith::detail::all_vertices(graph), {},
                                            [&](kith::vertex v) { return graph.degree(v); });
  return known[name] = kith::detail::copy_component(graph, hub, kith::thread_workspace()).graph;
}

/// The graph is laid out as for this many sources, and that time is given beside the round's.
void round_with_kith(benchmark::State& state, const kith::csr_graph& graph, std::size_t sources) {
  static std::map<std::pair<std::size_t, std::size_t>,
                  std::pair<kith::detail::carryover_graph, double>>
      known;
  const std::pair key(graph.vertex_count(), sources);
  if (!known.contains(key)) {
    const auto start = std::chrono::steady_clock::now();
    kith::detail::carryover_graph laid_out = kith::detail::lay_out(graph, sources);
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    known.try_emplace(key, std::move(laid_out), taken.count());
  }
  state.counters["layout_s"] = known.at(key).second;
  kith::detail::carryover_rounds<float, lanes> rounds;
  rounds.start(known.at(key).first);
  const seed_list starts = random_vertices(graph, lanes);
  for (std::size_t lane = 0; lane < lanes; ++lane) rounds.begin(lane, starts[lane]);
  for ([[maybe_unused]] const auto step : state) rounds.advance();
}

/// In single precision too, and only the product: the rescaling is left out.
void round_with_eigen(benchmark::State& state, const kith::csr_graph& graph) {
  Eigen::SparseMatrix<float, Eigen::RowMajor> mean = adjacency_matrix(graph).cast<float>();
  for (kith::vertex v = 0; v < graph.vertex_count(); ++v)
    mean.row(v) /= static_cast<float>(graph.degree(v));
  const Eigen::MatrixXf now = Eigen::MatrixXf::Constant(mean.rows(), lanes, 0.5F);
  Eigen::MatrixXf next = now;
  for ([[maybe_unused]] const auto step : state) {
    for (int lane = 0; lane < lanes; ++lane) next.col(lane).noalias() = mean * now.col(lane);
    benchmark::ClobberMemory();
  }
}

void unfold_pages(benchmark::State& state, const kith::csr_graph& graph) {
  const seed_list egos = random_vertices(graph, 100);
  std::size_t next = 0;
  for ([[maybe_unused]] const auto step : state)
    benchmark::DoNotOptimize(kith::unfold(graph, egos[next++ % egos.size()]));
}

}  // namespace

void add_carryover() {
  for (const std::string graph : graph_names) {
    const std::string name = "carryover/" + graph;
    for (const std::size_t sources : {16, 64}) {
      const std::string own = name + "/kith_" + std::to_string(sources) + "_sources";
      add(own, [=](auto& state) { round_with_kith(state, giant_component(graph), sources); });
      add_ratio(name + "/eigen", own, 8);
    }
    add(name + "/eigen", [=](auto& state) { round_with_eigen(state, giant_component(graph)); });
  }
  add("unfold/wikispeedia", [](auto& state) {
    unfold_pages(state, kith::read_graph(support::data_path() / "wikispeedia/edges.txt").graph);
  });
  for (const std::string graph : {"facebook", "haverford", "hubs"})
    add("unfold/" + graph, [=](auto& state) { unfold_pages(state, input_named(graph).graph); });
  add("unfold/dblp", [](auto& state) {
    unfold_pages(state, input_named("dblp").graph);
  })->Iterations(1);
}

}  // namespace bench
