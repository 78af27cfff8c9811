// Graphs in a store. Link kith::redis.
// graph_shard.hpp, mpi_batch.hpp and parallel_graph.hpp need MPI, so include them by name.
#pragma once

#include <kith/distributed/store.hpp>
#include <kith/distributed/store_edit.hpp>
#include <kith/distributed/store_loading.hpp>
#include <kith/distributed/store_options.hpp>
#include <kith/distributed/store_records.hpp>
#include <kith/distributed/stored_graph.hpp>
