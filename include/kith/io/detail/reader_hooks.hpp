// Where the readers that need another library are found, in a program that has them.
#pragma once

#include <kith/io/detail/text/input.hpp>
#include <kith/io/network.hpp>

namespace kith::detail {

/// Set by enable_xml().
inline network (*read_xml)(input&, const read_options&) = nullptr;

/// Set by enable_json().
inline network (*read_json)(input&, const read_options&) = nullptr;

}  // namespace kith::detail
