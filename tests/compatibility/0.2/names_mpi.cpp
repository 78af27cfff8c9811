// Uses every new public name that needs MPI. pin_names.py wrote this file.
#include <kith/distributed/parallel_graph.hpp>  // It must come before any other use of Boost.Graph.

#include <vector>

#include <kith/distributed/graph_shard.hpp>
#include <kith/distributed/mpi_batch.hpp>

#include "names.hpp"

namespace pin {
namespace {

void use_distributed_parallel_graph() {
  gives<std::vector<double>>(kith::shortest_distances(value<kith::graph_shard>(),
                                                      value<kith::vertex_of<kith::csr_graph>>()));
  gives<std::vector<double>>(
      kith::shortest_distances(value<kith::graph_shard>(), value<kith::vertex>()));
  gives<kith::ranking<kith::vertex>>(kith::rank_by_global_pagerank(
      value<kith::graph_shard>(), value<kith::global_pagerank_options>()));
  gives<kith::ranking<kith::vertex>>(kith::rank_by_global_pagerank(value<kith::graph_shard>()));
  gives<kith::ranking<kith::vertex>>(
      kith::rank_by_global_pagerank(value<kith::graph_shard>(), {.damping = value<double>()}));
}

void use_all() {
  use_distributed_parallel_graph();
}

}  // namespace
}  // namespace pin

int main() {
  if (pin::nowhere != nullptr) pin::use_all();
}
