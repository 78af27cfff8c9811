#pragma once

#include <string_view>

/// Local community detection: the library's whole public interface.
namespace kith {

// CMakeLists.txt reads this line.
inline constexpr std::string_view version = "0.2.0";

}  // namespace kith
