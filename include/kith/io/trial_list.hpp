// Fixed queries. A line is the line of a community in its own file, counted from 0, then its seeds.
#pragma once

#include <filesystem>
#include <istream>
#include <vector>

#include <kith/core/trial.hpp>
#include <kith/io/community_list.hpp>

namespace kith {

/// `truth` is as read_communities gave it. Throws file_error or parse_error.
std::vector<trial<vertex>> read_trials(const std::filesystem::path& path, const vertex_names& names,
                                       const community_list& truth);

std::vector<trial<vertex>> read_trials(std::istream& in, const vertex_names& names,
                                       const community_list& truth);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/io/detail/trial_list.ipp>
#endif
