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
      const bool has_input =
          is_between_members_ ? skip_padding() : stream_.avail_in > 0 || refill();
      if (!has_input && is_between_members_) break;
      const int status = inflate(&stream_, Z_NO_FLUSH);
      // Files that were joined with cat are one gzip file.
      is_between_members_ = status == Z_STREAM_END && inflateReset(&stream_) == Z_OK;
      if (status == Z_OK || is_between_members_) continue;
      throw file_error("cannot unpack '" + file_ + "': it is " +
                       (has_input ? "damaged" : "cut short"));
    }
    return out.size() - stream_.avail_out;
  }

 private:
  /// Skips the zeros with which tapes and some servers fill the last block. Returns false at the
  /// end of the file.
  bool skip_padding() {
    for (; stream_.avail_in > 0 || refill(); ++stream_.next_in, --stream_.avail_in) {
      if (*stream_.next_in != 0) return true;
    }
    return false;
  }

  bool refill() {
    block_.clear();
    append_from(packed_, block_);
    stream_.next_in = reinterpret_cast<Bytef*>(block_.data());
    stream_.avail_in = static_cast<uInt>(block_.size());
    return !block_.empty();
  }

  byte_source packed_;
  std::string file_;
  std::string block_;
  z_stream stream_{};
  bool is_between_members_ = false;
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

// Programs that were written for release 0.1 only include this header.
inline const bool reads_gzip = (enable_gzip(), true);

}  // namespace detail
}  // namespace kith
