/// @file
/// Reading files that are compressed with gzip. It needs zlib: link the CMake target `kith::zlib`.
///
/// Call enable_gzip() at the start of the program. Including this header also enables gzip, but
/// that does not work if the linker drops the object file that includes it.
#pragma once

#include <zlib.h>

#include <cstddef>
#include <memory>
#include <new>
#include <span>
#include <string>
#include <utility>

#include <kith/io/detail/text/input.hpp>

namespace kith::detail {

/// zlib's gzread takes only a file descriptor, and these bytes may come from a stream or an
/// archive.
class gzip_source {
 public:
  gzip_source(byte_source packed, std::string file)
      : packed_(std::move(packed)), file_(std::move(file)) {
    constexpr int with_gzip_header = 16;
    if (inflateInit2(&stream_, MAX_WBITS + with_gzip_header) != Z_OK) throw std::bad_alloc();
  }
  ~gzip_source() { inflateEnd(&stream_); }
  gzip_source(const gzip_source&) = delete;
  gzip_source& operator=(const gzip_source&) = delete;

  std::size_t read(std::span<char> out) {
    stream_.next_out = reinterpret_cast<Bytef*>(out.data());
    stream_.avail_out = static_cast<uInt>(out.size());
    while (stream_.avail_out == out.size()) {
      const bool has_input = !block_.empty() || append_from(packed_, block_);
      if (stream_.total_in == 0) {
        if (!has_input) break;
        // Tapes and some servers fill the last block with zeros.
        if (block_.erase(0, block_.find_first_not_of('\0')).empty()) continue;
      }
      stream_.next_in = reinterpret_cast<Bytef*>(block_.data());
      stream_.avail_in = static_cast<uInt>(block_.size());
      int status = inflate(&stream_, Z_NO_FLUSH);
      block_.erase(0, block_.size() - stream_.avail_in);
      // Files that were joined with cat are one gzip file.
      if (status == Z_STREAM_END) status = inflateReset(&stream_);
      if (status == Z_OK) continue;
      throw file_error("cannot unpack '" + file_ + "': it is " +
                       (has_input ? "damaged" : "cut short"));
    }
    return out.size() - stream_.avail_out;
  }

 private:
  byte_source packed_;
  std::string file_;
  std::string block_;
  z_stream stream_{};
};

}  // namespace kith::detail

namespace kith {

/// Makes the readers of graphs, communities, rankings, trials and logs unpack gzip files. It
/// affects the whole program, and a second call changes nothing.
///
/// @pre No other thread is reading a file.
inline void enable_gzip() {
  detail::gunzip = [](detail::byte_source packed, const std::string& file) -> detail::byte_source {
    const auto source = std::make_shared<detail::gzip_source>(std::move(packed), file);
    return [source](std::span<char> out) { return source->read(out); };
  };
}

namespace detail {

// Including the header enables the reader too.
inline const bool reads_gzip = (enable_gzip(), true);

}  // namespace detail
}  // namespace kith
