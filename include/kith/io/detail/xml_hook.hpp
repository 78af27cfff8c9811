// Where the reader of GraphML and GEXF is found, in a program that has one.
#pragma once

#include <kith/io/detail/input.hpp>
#include <kith/io/network.hpp>

namespace kith::detail {

/// Set by <kith/io/xml.hpp>.
inline network (*read_xml)(input&, const read_options&) = nullptr;

}  // namespace kith::detail
