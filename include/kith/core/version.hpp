/// @file
/// The version of the library.
#pragma once

#include <string_view>

/// Holds the whole public interface of the library.
namespace kith {

// CMakeLists.txt and docs/reference.sh read the version from this file.
/// The version of this copy of kith, as "major.minor.patch".
inline constexpr std::string_view version = "0.3.0";

}  // namespace kith
