// Uses every public name that needs MPI. pin_names.py wrote this file.
#include <kith/distributed/parallel_graph.hpp>  // It must come before any other use of Boost.Graph.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <span>
#include <string>
#include <vector>

#include <mpi.h>

#include <kith/distributed/graph_shard.hpp>
#include <kith/distributed/mpi_batch.hpp>

#include "names.hpp"

namespace pin {
namespace {

void use_distributed_graph_shard() {
  gives<kith::graph_shard>(value<kith::graph_shard>());
  gives<kith::graph_shard>(kith::graph_shard(value<kith::graph_shard>()));
  gives<kith::graph_shard>(kith::graph_shard(temporary<kith::graph_shard>()));
  variable<kith::graph_shard>() = value<kith::graph_shard>();
  variable<kith::graph_shard>() = temporary<kith::graph_shard>();
  gives<kith::graph_shard>(kith::graph_shard(value<MPI_Comm>(), value<kith::csr_graph>()));
  gives<kith::graph_shard>({value<MPI_Comm>(), value<kith::csr_graph>()});
  static_assert(requires {
    gives<kith::graph_shard>(kith::graph_shard(value<MPI_Comm>(), value<own_indexed_graph>()));
  });
  gives<MPI_Comm>(value<kith::graph_shard>().ranks());
  gives<std::size_t>(value<kith::graph_shard>().vertex_count());
  gives<std::size_t>(value<kith::graph_shard>().block());
  gives<kith::vertex>(value<kith::graph_shard>().first());
  gives<std::map<std::size_t, std::size_t>>(kith::degree_distribution(value<kith::graph_shard>()));
  gives<kith::common_neighbor_options>(value<kith::common_neighbor_options>());
  gives<kith::common_neighbor_options>({value<std::size_t>(), value<std::size_t>()});
  gives<kith::common_neighbor_options>(
      {.min_count = value<std::size_t>(), .max_degree = value<std::size_t>()});
  gives<kith::common_neighbor_options>(kith::common_neighbor_options());
  gives<kith::common_neighbor_options>(
      kith::common_neighbor_options(value<kith::common_neighbor_options>()));
  gives<kith::common_neighbor_options>(
      kith::common_neighbor_options(temporary<kith::common_neighbor_options>()));
  variable<kith::common_neighbor_options>() = value<kith::common_neighbor_options>();
  variable<kith::common_neighbor_options>() = temporary<kith::common_neighbor_options>();
  holds<std::size_t>(variable<kith::common_neighbor_options>().min_count);
  holds<std::size_t>(variable<kith::common_neighbor_options>().max_degree);
  kith::validate(value<kith::common_neighbor_options>());
  gives<kith::neighbor_count>(value<kith::neighbor_count>());
  gives<kith::neighbor_count>(
      {value<kith::vertex>(), value<kith::vertex>(), value<std::uint32_t>()});
  gives<kith::neighbor_count>({.from = value<kith::vertex>(),
                               .to = value<kith::vertex>(),
                               .count = value<std::uint32_t>()});
  gives<kith::neighbor_count>(kith::neighbor_count());
  gives<kith::neighbor_count>(kith::neighbor_count(value<kith::neighbor_count>()));
  gives<kith::neighbor_count>(kith::neighbor_count(temporary<kith::neighbor_count>()));
  variable<kith::neighbor_count>() = value<kith::neighbor_count>();
  variable<kith::neighbor_count>() = temporary<kith::neighbor_count>();
  holds<kith::vertex>(variable<kith::neighbor_count>().from);
  holds<kith::vertex>(variable<kith::neighbor_count>().to);
  holds<std::uint32_t>(variable<kith::neighbor_count>().count);
  gives<bool>(value<kith::neighbor_count>() == variable<kith::neighbor_count>());
  kith::count_common_neighbors(value<kith::graph_shard>(),
                               value<std::function<void(std::span<const kith::neighbor_count>)>>(),
                               value<kith::common_neighbor_options>());
  kith::count_common_neighbors(value<kith::graph_shard>(),
                               value<std::function<void(std::span<const kith::neighbor_count>)>>());
  kith::count_common_neighbors(value<kith::graph_shard>(),
                               value<std::function<void(std::span<const kith::neighbor_count>)>>(),
                               {.min_count = value<std::size_t>()});
}

void use_distributed_mpi_batch() {
  gives<kith::mpi_batch_options>(value<kith::mpi_batch_options>());
  gives<kith::mpi_batch_options>({value<std::size_t>(), value<kith::run_options>()});
  gives<kith::mpi_batch_options>(
      {.first = value<std::size_t>(), .run = value<kith::run_options>()});
  gives<kith::mpi_batch_options>(kith::mpi_batch_options());
  gives<kith::mpi_batch_options>(kith::mpi_batch_options(value<kith::mpi_batch_options>()));
  gives<kith::mpi_batch_options>(kith::mpi_batch_options(temporary<kith::mpi_batch_options>()));
  variable<kith::mpi_batch_options>() = value<kith::mpi_batch_options>();
  variable<kith::mpi_batch_options>() = temporary<kith::mpi_batch_options>();
  holds<std::size_t>(variable<kith::mpi_batch_options>().first);
  holds<kith::run_options>(variable<kith::mpi_batch_options>().run);
  kith::stream_mpi_batch(
      value<MPI_Comm>(), value<std::size_t>(), value<std::function<std::string(std::size_t)>>(),
      value<std::function<void(std::size_t, std::string)>>(), value<kith::mpi_batch_options>());
  kith::stream_mpi_batch(value<MPI_Comm>(), value<std::size_t>(),
                         value<std::function<std::string(std::size_t)>>(),
                         value<std::function<void(std::size_t, std::string)>>());
  kith::stream_mpi_batch(
      value<MPI_Comm>(), value<std::size_t>(), value<std::function<std::string(std::size_t)>>(),
      value<std::function<void(std::size_t, std::string)>>(), {.first = value<std::size_t>()});
}

void use_distributed_parallel_graph() {
  gives<kith::global_pagerank_options>(value<kith::global_pagerank_options>());
  gives<kith::global_pagerank_options>({value<double>(), value<double>()});
  gives<kith::global_pagerank_options>({.damping = value<double>(), .tolerance = value<double>()});
  gives<kith::global_pagerank_options>(kith::global_pagerank_options());
  gives<kith::global_pagerank_options>(
      kith::global_pagerank_options(value<kith::global_pagerank_options>()));
  gives<kith::global_pagerank_options>(
      kith::global_pagerank_options(temporary<kith::global_pagerank_options>()));
  variable<kith::global_pagerank_options>() = value<kith::global_pagerank_options>();
  variable<kith::global_pagerank_options>() = temporary<kith::global_pagerank_options>();
  holds<double>(variable<kith::global_pagerank_options>().damping);
  holds<double>(variable<kith::global_pagerank_options>().tolerance);
  kith::validate(value<kith::global_pagerank_options>());
  gives<kith::partition>(kith::connected_components(value<kith::graph_shard>()));
  gives<std::vector<double>>(
      kith::shortest_distances(value<kith::graph_shard>(), value<kith::vertex>()));
  gives<std::vector<double>>(
      kith::global_pagerank(value<kith::graph_shard>(), value<kith::global_pagerank_options>()));
  gives<std::vector<double>>(kith::global_pagerank(value<kith::graph_shard>()));
  gives<std::vector<double>>(
      kith::global_pagerank(value<kith::graph_shard>(), {.damping = value<double>()}));
}

void use_all() {
  use_distributed_graph_shard();
  use_distributed_mpi_batch();
  use_distributed_parallel_graph();
}

}  // namespace
}  // namespace pin

int main() {
  if (pin::nowhere != nullptr) pin::use_all();
}
