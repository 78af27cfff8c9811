// The commands that partition the graph across the ranks.
#include <kith/distributed/parallel_graph.hpp>
#include <kith/io/ranking_list.hpp>

#include "mpi/mpi_team.hpp"
#include "queries/checkpoint.hpp"
#include "support/common.hpp"
#include "support/output.hpp"

namespace cli {
namespace {

/// The flags that these commands share, and the opening of the graph as one shard per rank.
struct sharded_command {
  struct job {
    const kith::graph_shard& shard;
    const kith::vertex_names& names;
    std::vector<kith::vertex> seeds;
    output& out;  ///< On any rank but the leader, it prints nothing.
    bool as_json;
    bool leads;
  };

  command flags;
  team* workers;
  graph_input graph{};
  common_flags common{};
  std::string seed{};
  kith::global_pagerank_options pagerank{};
  kith::common_neighbor_options neighbors{};

  void run(const std::function<void(const job&)>& work) const {
    kith::validate(pagerank);
    kith::validate(neighbors);
    output out(workers->leads() ? common.output : "");
    const source net = graph.open(flags);
    const auto seeds = seed.empty() ? std::vector<kith::vertex>() : net.names.ids({seed});
    const kith::graph_shard shard =
        net.visit([](const auto& whole) { return kith::graph_shard(MPI_COMM_WORLD, whole); });
    workers->meet([&] { return fingerprint_of(net, graph.path); });
    work({shard, net.names, seeds, out, common.json, workers->leads()});
  }
};

using sharded_job = sharded_command::job;

void print_components(const sharded_job& job) {
  kith::cover components = kith::cover_of(kith::connected_components(job.shard));
  if (!job.leads) return;
  kith::sort_cover(components);
  if (job.as_json) {
    job.out.print(names_of(components, job.names));
  } else {
    kith::write_communities(job.out.stream(), components, job.names);
  }
  job.out.finish();
}

void print_distances(const sharded_job& job) {
  const std::vector<double> distances = kith::shortest_distances(job.shard, job.seeds[0]);
  if (!job.leads) return;
  table_writer table(job.out, {"vertex", "distance"}, job.as_json);
  for (kith::vertex v = 0; v < distances.size(); ++v)
    table.add({job.names[v], std::isfinite(distances[v]) ? json(distances[v]) : json()});
  table.finish();
}

void print_pagerank(const sharded_job& job, const kith::global_pagerank_options& options) {
  const auto ranked = kith::rank_by_global_pagerank(job.shard, options);
  if (!job.leads) return;
  if (job.as_json) {
    job.out.print(to_json(ranked, job.names));
  } else {
    kith::write_ranking(job.out.stream(), ranked, job.names);
  }
  job.out.finish();
}

void print_degrees(const sharded_job& job) {
  const auto counts = kith::degree_distribution(job.shard);
  if (!job.leads) return;
  table_writer table(job.out, {"degree", "vertices"}, job.as_json);
  for (const auto& [degree, count] : counts) table.add({degree, count});
  table.finish();
}

void print_common_neighbors(const sharded_job& job, const kith::common_neighbor_options& options) {
  table_writer table(job.out, {"source", "target", "common_neighbors"}, job.as_json);
  const auto print = [&](std::span<const kith::neighbor_count> counts) {
    for (const auto& [from, to, count] : counts) table.add({job.names[from], job.names[to], count});
  };
  kith::count_common_neighbors(job.shard, print, options);
  if (job.leads) table.finish();
}

}  // namespace

void add_whole_graph_commands(program& tool, team& workers) {
  const auto add = [&](const std::string& name, const std::string& summary,
                       const std::string& more_flags,
                       const std::function<void(const sharded_job&, const sharded_command&)>&
                           work) {
    auto self = std::make_shared<sharded_command>(sharded_command{
        tool.add_command(name, summary,
                         "mpirun -n 8 kith-mpi " + name + " links.kith" + more_flags),
        &workers});
    self->graph.declare(self->flags);
    self->common.declare(self->flags);
    self->flags.section("Options");
    self->flags.on_run([self, name, work] {
      if (name != "distances")
        self->flags.refuse({"--weighted", "--repeats"}, "on " + name + ", which ignores weights");
      if (name == "distances" && self->seed.empty()) throw usage_error("distances needs a --seed");
      self->run([&](const sharded_job& job) { work(job, *self); });
    });
    return self;
  };
  add("components", "Print the connected components, largest first", "",
      [](const auto& job, const auto&) { print_components(job); });
  add("degrees", "Print how many vertices have each degree", "",
      [](const auto& job, const auto&) { print_degrees(job); });

  auto self = add("distances", "Print each vertex's distance from a seed; weights are lengths",
                  " --seed Helium", [](const auto& job, const auto&) { print_distances(job); });
  self->flags.text("--seed", "NAME", self->seed, "The vertex to start from");

  self = add("pagerank", "Rank all vertices by PageRank", "",
             [](const auto& job, const auto& given) { print_pagerank(job, given.pagerank); });
  self->flags.number("--damping", self->pagerank.damping,
                     "The probability that the walk follows an edge, and does not jump");
  self->flags.number("--tolerance", self->pagerank.tolerance,
                     "The largest error allowed, summed over all scores");

  self =
      add("common-neighbors", "Print every pair's number of common neighbours", " --min-count 5",
          [](const auto& job, const auto& given) { print_common_neighbors(job, given.neighbors); });
  self->flags.number("--min-count", self->neighbors.min_count,
                     "Leave out pairs with fewer common neighbours");
  self->flags.number("--max-degree", self->neighbors.max_degree,
                     "Do not count a vertex of higher degree as a common neighbour");
}

}  // namespace cli
