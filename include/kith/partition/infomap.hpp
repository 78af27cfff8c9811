/// @file
/// Infomap, which finds the partition that gives a random walk its shortest description.
///
/// A walk stays for a long time inside a good community. If each community has its own short names
/// for its vertices, the walk can then be written down in few bits. The map equation gives that
/// number of bits per step. The search is from Rosvall, Axelsson and Bergstrom, "The map equation".
/// This version has two levels, is undirected, and has no teleportation.
///
/// The search moves and merges nodes as Louvain does, and shares its code. It then moves single
/// vertices and parts of communities for as long as that pays. The connected components are always
/// a candidate too: they are best in a graph without structure, and the merges may never reach
/// them.
#pragma once

#include <cstdint>

#include <kith/core/parallel.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith {

/// The options of infomap().
struct infomap_options {
  /// The answer is the best of this many searches, from 1 to 10,000.
  int attempts = 1;
  /// Fixes every random choice, so that the same seed gives the same answer.
  std::uint64_t random_seed = 1;
  /// The progress callback. The method uses one thread.
  run_options run{};
};

/// Checks the options.
///
/// @throws argument_error if one of them is out of range.
void validate(const infomap_options& options);

namespace detail {

partition infomap(const rows_view& graph, const infomap_options& options, workspace& space);

}  // namespace detail

/// Returns a partition with a short code length, in which every community is connected.
///
/// @throws argument_error if an option is out of range.
/// @throws graph_error if the graph is not simple and undirected, or is too large.
/// @throws cancelled if the progress callback returns false.
/// @complexity About linear in the number of edges for each attempt.
template <indexed_graph G>
partition infomap(const G& graph, const infomap_options& options = {},
                  workspace& space = thread_workspace()) {
  return detail::infomap(detail::as_csr(graph), options, space);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/partition/detail/infomap.ipp>
#endif
