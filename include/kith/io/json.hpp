/// @file
/// Reading graphs from JSON: the node-link data of networkx and D3, and the elements of Cytoscape.
/// It needs nlohmann/json: link the CMake target `kith::json`. Writing JSON does not need this
/// header.
#pragma once

#include <kith/io/detail/formats/json_reader.hpp>
#include <kith/io/detail/reader_hooks.hpp>
#include <kith/io/graph_file.hpp>

namespace kith {

/// Makes read_graph and read_communities accept JSON. It affects the whole program, and a second
/// call changes nothing.
///
/// @pre No other thread is reading a file.
inline void enable_json() {
  detail::read_json = [](detail::input& in, const read_options& options) {
    return detail::json_reader(in, options).read();
  };
}

}  // namespace kith
