/// @file
/// The graph format that the ending of a file's name stands for.
#pragma once

#include <filesystem>

#include <kith/io/read_options.hpp>

namespace kith {

/// Returns the format that the ending of `path` suggests, without opening the file. Case is
/// ignored, and so is an ending of compression: `links.GML.gz` gives graph_format::gml.
///
/// @return The format, or graph_format::automatic if the ending is unknown.
/// @complexity Linear in the length of the path.
graph_format format_for(std::filesystem::path path);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/io/detail/detect_format.ipp>
#endif
