// Compressed files and archives: how each is recognised, and how far it may expand.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include <kith/core/error.hpp>
#include <kith/core/text.hpp>
#include <kith/io/detail/text/byte_source.hpp>
#include <kith/io/detail/text/words.hpp>
#include <kith/io/read_options.hpp>

namespace kith::detail {

enum class packing { none, gzip, bzip2, xz, zstd, zip, tar, old_workbook };

inline packing packing_of(std::string_view start) {
  const auto has_at = [start](std::size_t place, std::string_view mark) {
    return start.size() > place && start.substr(place).starts_with(mark);
  };
  if (has_at(0, "\x1F\x8B")) return packing::gzip;
  if (has_at(0, "BZh") && (has_at(4, "1AY&SY") || has_at(4, "\x17rE8P"))) return packing::bzip2;
  if (has_at(0, "\xFD\x37zXZ")) return packing::xz;
  if (has_at(0, "\x28\xB5\x2F\xFD") || has_at(0, "P*M\x18")) return packing::zstd;
  if (has_at(0, "PK\x03\x04") || has_at(0, "PK\x05\x06")) return packing::zip;
  if (has_at(0, "\xD0\xCF\x11\xE0")) return packing::old_workbook;
  return start.size() > 512 && start[256] == 0 && has_at(257, "ustar") ? packing::tar
                                                                       : packing::none;
}

inline bool is_named_as_packed(const std::filesystem::path& path) {
  return is_among(lower_case(path.extension().string()), ".gz .bz2 .xz .zst .zip");
}

/// The ending of a file's name in lower case, after removing an ending of compression such as .gz.
inline std::string plain_ending(std::filesystem::path path) {
  if (is_named_as_packed(path)) path.replace_extension();
  return lower_case(path.extension().string());
}

struct packed_file {
  packing kind;
  byte_source bytes;
  std::string name;
  std::string entry;  ///< The one that is wanted, or empty.
  /// A zip is held whole, so its reader counts here the bytes that it has really used.
  std::shared_ptr<std::uint64_t> used;
};

struct unpacked_file {
  byte_source bytes;
  std::string entry{};
  note_list notes{};
};

/// Set by enable_gzip().
inline byte_source (*gunzip)(byte_source packed, const std::string& file) = nullptr;

/// Set by enable_archives().
inline unpacked_file (*open_archive)(packed_file) = nullptr;

/// Takes the layers off a file, and holds each to one limit: a multiple of the file's own bytes.
class unpacker {
 public:
  unpacker(std::string file, const table_options& options)
      : file_(std::move(file)), wanted_(options.entry), max_expansion_(options.max_expansion) {}

  byte_source remove(packing kind, byte_source packed) {
    require_readable(kind);
    if (layers_++ == 0 && kind != packing::zip) packed = counted(std::move(packed));
    if (kind == packing::gzip) return limited(gunzip(std::move(packed), file_));
    unpacked_file inner =
        open_archive({kind, std::move(packed), file_, entry_.empty() ? wanted_ : "", used_});
    if (!inner.entry.empty()) entry_ = std::move(inner.entry);
    notes_.add(inner.notes);
    return limited(std::move(inner.bytes));
  }

  [[nodiscard]] const std::string& entry() const { return entry_; }
  [[nodiscard]] const note_list& notes() const { return notes_; }

 private:
  /// Enough for a gzipped file in a gzipped tar.
  static constexpr std::size_t most_layers = 3;
  /// Small files may be very regular, and cost little whatever they hold.
  static constexpr std::uint64_t always_allowed = std::uint64_t{32} << 20U;

  void require_readable(packing kind) const {
    const auto refuse = [this](bool is_at_fault, const char* problem) {
      if (is_at_fault) throw parse_error(file_, 1, problem);
    };
    refuse(kind == packing::old_workbook, "the file is a workbook; save the sheet as CSV");
    refuse(layers_ == most_layers || (layers_ > 0 && kind == packing::zip),
           "the file holds one archive inside another; unpack it first");
    refuse(kind == packing::gzip && gunzip == nullptr,
           "the file is compressed; unpack it with gunzip, or build with kith::zlib and call "
           "enable_gzip()");
    refuse(kind == packing::zip && open_archive == nullptr,
           "the file is a zip archive or a workbook; unpack it, or save the sheet as CSV, or build "
           "with kith::archive and call enable_archives()");
    refuse(kind != packing::gzip && open_archive == nullptr,
           "the file is an archive (bzip2, xz, zstd or tar); unpack it first, or build with "
           "kith::archive and call enable_archives()");
  }

  [[nodiscard]] byte_source counted(byte_source bytes) const {
    return [bytes = std::move(bytes), used = used_](std::span<char> out) {
      const std::size_t count = bytes(out);
      *used += count;
      return count;
    };
  }

  [[nodiscard]] byte_source limited(byte_source bytes) const {
    return [bytes = std::move(bytes), used = used_, file = file_, most = max_expansion_,
            given = std::uint64_t{0}](std::span<char> out) mutable {
      const std::size_t count = bytes(out);
      given += count;
      if (given > always_allowed && given / std::max<std::uint64_t>(*used, 1) >= most) {
        throw limit_error("'" + file + "' unpacks to more than " + to_text(most) +
                              " times its size, which is the limit",
                          "max_expansion");
      }
      return count;
    };
  }

  std::string file_;
  std::string wanted_;
  std::size_t max_expansion_;
  std::shared_ptr<std::uint64_t> used_ = std::make_shared<std::uint64_t>(0);
  std::size_t layers_ = 0;
  std::string entry_;
  note_list notes_;
};

}  // namespace kith::detail
