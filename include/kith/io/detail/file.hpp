// What the library's readers and writers of files have in common.
#pragma once

#include <concepts>
#include <filesystem>
#include <ostream>

#include <kith/io/detail/file_failure.hpp>
#include <kith/io/output_file.hpp>

namespace kith::detail {

/// Calls write(stream), and replaces the file only if that succeeds.
template <std::invocable<std::ostream&> Write>
void write_whole(const std::filesystem::path& path, const Write& write) {
  output_file file(path);
  write(file.stream());
  file.commit();
}

}  // namespace kith::detail
