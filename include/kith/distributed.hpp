/// @file
/// Graphs that are kept in Redis or Redis Cluster. Link `kith::redis`.
///
/// Start with graph_store. docs/store.md is the guide. The headers graph_shard.hpp, mpi_batch.hpp
/// and parallel_graph.hpp need MPI, so include them by name.
#pragma once

#include <kith/distributed/store.hpp>
#include <kith/distributed/store_edit.hpp>
#include <kith/distributed/store_export.hpp>
#include <kith/distributed/store_loading.hpp>
#include <kith/distributed/store_options.hpp>
#include <kith/distributed/store_records.hpp>
#include <kith/distributed/stored_graph.hpp>
