/// @file
/// Reading fixed trials, so that several methods can be evaluated on the same queries.
///
/// Each line is one trial. It starts with the line number of the true community in the file of
/// communities, counted from 0. The names of the seeds follow.
#pragma once

#include <filesystem>
#include <istream>
#include <vector>

#include <kith/core/trial.hpp>
#include <kith/io/community_list.hpp>

namespace kith {

/// Reads trials for a graph with these `names`. A header is skipped. The path "-" means standard
/// input.
///
/// @return One trial per line, each with a copy of its true community.
/// @pre `truth` is as read_communities returned it.
/// @throws file_error if the file cannot be read or unpacked.
/// @throws parse_error if a line refers to no community, has no seeds, or has an unknown seed.
/// @throws limit_error if a compressed file unpacks to more than the default limit.
/// @complexity O(b log(n + c)) for b bytes and c communities, plus the size of the copies.
std::vector<trial<vertex>> read_trials(const std::filesystem::path& path, const vertex_names& names,
                                       const community_list& truth);

/// Reads trials from a stream. The exceptions and the cost are those of reading from a path.
std::vector<trial<vertex>> read_trials(std::istream& in, const vertex_names& names,
                                       const community_list& truth);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/io/detail/trial_list.ipp>
#endif
