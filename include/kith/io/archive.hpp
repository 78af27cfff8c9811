/// @file
/// Reading files that are packed with zip, tar, bzip2, xz or zstd. It needs libarchive: link the
/// CMake target `kith::archive`.
#pragma once

#include <memory>
#include <span>
#include <utility>

#include <kith/io/detail/text/archive_reader.hpp>

namespace kith {

/// Makes the readers of graphs, communities, rankings, trials and logs unpack zip, tar, bzip2, xz
/// and zstd files. It affects the whole program, and a second call changes nothing.
///
/// @pre No other thread is reading a file.
inline void enable_archives() {
  detail::open_archive = [](detail::packed_file file) -> detail::unpacked_file {
    const auto reader = std::make_shared<detail::archive_reader>(std::move(file));
    return {[reader](std::span<char> out) { return reader->read(out); }, reader->entry(),
            reader->notes()};
  };
}

}  // namespace kith
