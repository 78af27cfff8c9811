// A cluster of three masters with replicas, and MPI ranks, all on this machine.
#include <kith/io/graph_file.hpp>
#include <kith/local/find.hpp>
#include <kith/proximity/pagerank.hpp>
#include <kith/proximity/sweep.hpp>

#include "harness.hpp"
#include "inputs.hpp"
#include "memory_watch.hpp"
#include "support/servers.hpp"

namespace bench {
namespace {

void load_into(const support::redis_nodes& cluster, const kith::csr_graph& graph) {
  kith::graph_store(cluster.url())
      .load(graph, kith::vertex_names::numbered(graph.vertex_count()), {true});
}

void load_store(benchmark::State& state, const kith::csr_graph& graph) {
  const support::redis_nodes cluster;
  for ([[maybe_unused]] const auto step : state) load_into(cluster, graph);
  for (int i = 0; i < 3; ++i) {
    const std::string info = cluster.nodes[i].text({"INFO", "memory"});
    state.counters["master_megabytes"].value +=
        std::stod(info.substr(info.find("used_memory:") + 12)) / 1e6;
  }
}

/// With a cache of 0, each query opens the graph anew, and starts cold.
void ask_store(benchmark::State& state, double cache,
               const std::function<void(const kith::stored_graph&, const seed_list&)>& ask) {
  static const support::redis_nodes cluster;
  kith::graph_store store(cluster.url(), {.cache_megabytes = cache > 0 ? cache : 256});
  if (store.info().state != kith::store_state::ready) load_into(cluster, input_named("dblp").graph);
  kith::stored_graph graph = store.open();
  const memory_watch memory;
  double rounds = 0;
  time_queries(state, input_named("dblp"), 3, [&](const seed_list& seeds) {
    if (cache == 0) graph = store.open();
    const std::size_t before = store.rounds();
    ask(graph, seeds);
    rounds += static_cast<double>(store.rounds() - before);
  });
  state.counters["rounds"] = rounds / static_cast<double>(state.iterations());
  state.counters["megabytes"] = memory.peak_bytes() / 1e6;
}

void run_ranks(benchmark::State& state, int ranks) {
  const support::scratch_directory folder;
  const kith::csr_graph& graph = input_named("dblp").graph;
  kith::write_graph(folder.path() / "g.kith", graph,
                    kith::vertex_names::numbered(graph.vertex_count()));
  std::string queries;
  for (const kith::vertex v : random_vertices(graph, 30'000)) queries += std::to_string(v) + '\n';
  folder.write("queries", queries);
  const std::string job = "cd '" + folder.path().string() + "' && exec " + support::mpirun(ranks) +
                          "'" KITH_MPI_TOOL "' find g.kith --queries queries -o answers";
  for ([[maybe_unused]] const auto step : state) {
    if (support::process(job, SIGTERM).wait() != 0) throw std::runtime_error("kith-mpi failed");
  }
}

}  // namespace

void add_distributed() {
  for (const std::string graph : graph_names)
    add("store/" + graph + "/load", [graph](auto& state) {
      load_store(state, input_named(graph).graph);
    })->Iterations(1);
  for (const int steps : {2, 3, 4}) {
    const auto walk = [steps](const kith::stored_graph& graph, const seed_list& seeds) {
      kith::sweep(graph, seeds, kith::rank_by_pagerank(graph, seeds, {steps}));
    };
    add("store/dblp/cold_walk_" + std::to_string(steps), [walk](auto& state) {
      ask_store(state, 0, walk);
    })->Iterations(30);
  }
  const auto find = [](const kith::stored_graph& graph, const seed_list& seeds) {
    kith::find_community(graph, seeds);
  };
  for (const int cache : {0, 8, 256})
    add("store/dblp/default_cache_" + std::to_string(cache), [=](auto& state) {
      ask_store(state, cache, find);
    })->Iterations(500);
  for (const int ranks : {1, 2})
    add("mpi/ranks_" + std::to_string(ranks), [ranks](auto& state) {
      run_ranks(state, ranks);
    })->Iterations(1);
  add_ratio("mpi/ranks_1", "mpi/ranks_2", 1.7);
}

}  // namespace bench
