/// @file
/// Reading and writing rankings. Each line has the name of a vertex and its score.
#pragma once

#include <filesystem>
#include <istream>
#include <ostream>
#include <span>

#include <kith/graph/names.hpp>
#include <kith/io/list_style.hpp>

namespace kith {

/// Reads a ranking of the vertices of a graph with these `names`. A header is skipped. The path "-"
/// means standard input.
///
/// @return The ranking with the highest score first, whatever the order of the file is.
/// @throws file_error if the file cannot be read or unpacked.
/// @throws parse_error if a line has no finite score, or has a name that the graph lacks.
/// @throws limit_error if a compressed file unpacks to more than the default limit.
/// @complexity O(b + k log(n + k)) for b bytes and k lines.
ranking<vertex> read_ranking(const std::filesystem::path& path, const vertex_names& names);

/// Reads a ranking from a stream. The exceptions and the cost are those of reading from a path.
ranking<vertex> read_ranking(std::istream& in, const vertex_names& names);

/// Writes one line per vertex: its name, the separator of `style`, and its score at full precision.
///
/// @throws unknown_vertex if a vertex has no name.
/// @complexity Linear in the length of the output.
void write_ranking(std::ostream& out, const ranking<vertex>& scores, const vertex_names& names,
                   const list_style& style = {});

/// Calls vertex_names::prefetch for the vertices of a ranking. Call it before you print a ranking
/// in a form of your own: if the names are in a store, it saves one request per name.
///
/// @throws store_error if the names are in a store that cannot be read.
/// @complexity Linear in the length of the ranking.
void prefetch_names(std::span<const scored<vertex>> scores, const vertex_names& names);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/io/detail/ranking_list.ipp>
#endif
