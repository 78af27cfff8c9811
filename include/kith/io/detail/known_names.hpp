// Names in a file that must be vertices of a graph that is already read.
#pragma once

#include <string_view>

#include <kith/core/error.hpp>
#include <kith/graph/detail/nearest_names.hpp>
#include <kith/graph/names.hpp>

namespace kith::detail {

/// The vertex called `name`, or a parse_error at the reader's line.
template <class Reader>
  requires requires(const Reader& reader) { reader.fail(""); }
vertex id_on_line(const Reader& reader, const vertex_names& names, std::string_view name) {
  try {
    return names.id(name);
  } catch (const unknown_vertex& problem) {
    reader.fail(problem.what());
  }
}

}  // namespace kith::detail
