/// @file
/// Finds all the pairs of similar sets, without comparing every pair.
///
/// Each set lists its rarest members first. Two sets that share enough members must share one of
/// the first few in each list. Only those first members are therefore indexed and looked up, and
/// only among the sets whose size allows a match. Few sets contain a rare member, so few pairs are
/// left to compare. The method is from Bayardo, Ma and Srikant, "Scaling up all pairs similarity
/// search".
#pragma once

#include <kith/core/parallel.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/workspace.hpp>

namespace kith {

/// The options of similarity_graph().
struct similarity_options {
  /// Two sets are joined if their Jaccard similarity is at least this value, from 1e-6 to 1.
  double min_jaccard = 0.2;
  /// The threads, the progress callback and the memory limit.
  run_options run{};
};

/// Checks the options.
///
/// @throws argument_error if one of them is out of range.
void validate(const similarity_options& options);

/// Returns the graph whose vertex i stands for `sets[i]`, and whose edges join the similar sets.
/// The weight of an edge is the Jaccard similarity of its two sets. The order of the members does
/// not matter, and a repeated member counts once.
///
/// @throws argument_error if an option is out of range.
/// @throws graph_error if there are more sets than a graph can have vertices.
/// @throws limit_error if the edges need more memory than run_options::max_gigabytes.
/// @throws cancelled if the progress callback returns false.
/// @complexity One comparison for each pair of sets that share one of their rarest members. At
/// worst that is every pair.
csr_graph similarity_graph(const cover& sets, const similarity_options& options = {},
                           workspace& space = thread_workspace());

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/sets/detail/similar_sets.ipp>
#endif
