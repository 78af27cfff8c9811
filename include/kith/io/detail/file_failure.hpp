// The error for a file that cannot be read or written.
#pragma once

#include <cerrno>
#include <filesystem>
#include <string>
#include <system_error>

#include <kith/core/error.hpp>

namespace kith::detail {

[[noreturn]] inline void fail_on_file(const std::string& action, const std::filesystem::path& path,
                                      std::error_code cause = {errno, std::generic_category()}) {
  throw file_error("cannot " + action + " '" + path.string() + "'" +
                   (cause ? ": " + cause.message() : ""));
}

}  // namespace kith::detail
