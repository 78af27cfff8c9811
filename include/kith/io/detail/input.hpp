// The bytes of a file or a stream: unpacked, in UTF-8 if they were UTF-16, and open to a look
// ahead.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdio>
#include <filesystem>
#include <functional>
#include <istream>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

#include <kith/core/parallel.hpp>
#include <kith/io/detail/encoding.hpp>
#include <kith/io/detail/file.hpp>

namespace kith::detail {

/// Fills some of the buffer, and returns how much: 0 at the end.
using byte_source = std::function<std::size_t(std::span<char>)>;

/// Set by <kith/io/gzip.hpp>.
inline byte_source (*gunzip)(byte_source packed, const std::string& file) = nullptr;

inline constexpr std::size_t input_block = std::size_t{1} << 16U;

/// `first`, then what `rest` gives, if there is one.
inline byte_source source_after(std::string first, byte_source rest = {}) {
  return [first = std::move(first), rest = std::move(rest),
          done = std::size_t{0}](std::span<char> out) mutable {
    if (done == first.size()) return rest ? rest(out) : 0;
    const std::size_t count = first.copy(out.data(), out.size(), done);
    done += count;
    return count;
  };
}

/// Appends a block. False at the end.
inline bool append_from(const byte_source& source, std::string& text) {
  const std::size_t kept = text.size();
  text.resize(kept + input_block);
  text.resize(kept + source(std::span(text).subspan(kept)));
  return text.size() > kept;
}

class utf16_source {
 public:
  utf16_source(byte_source bytes, bool is_big_endian, std::string file)
      : bytes_(std::move(bytes)), high_(is_big_endian ? 0 : 1), file_(std::move(file)) {}

  std::size_t operator()(std::span<char> out) {
    while (text_.empty()) {
      if (!append_from(bytes_, raw_)) {
        if (!raw_.empty()) fail();
        return 0;
      }
      decode();
    }
    const std::size_t count = text_.copy(out.data(), out.size());
    text_.erase(0, count);
    return count;
  }

 private:
  [[nodiscard]] char32_t unit_at(std::size_t i) const {
    return static_cast<unsigned char>(raw_[i + high_]) * 256U +
           static_cast<unsigned char>(raw_[i + 1 - high_]);
  }

  void decode() {
    std::size_t i = 0;
    for (; i + 2 <= raw_.size(); i += 2) {
      char32_t c = unit_at(i);
      if (is_surrogate(c)) {
        if (i + 4 > raw_.size()) break;
        const char32_t low = unit_at(i += 2);
        if (c >= 0xDC00 || low < 0xDC00 || !is_surrogate(low)) fail();
        c = 0x10000 + ((c - 0xD800) << 10U) + (low - 0xDC00);
      }
      line_ += c == '\n' ? 1 : 0;
      append_utf8(text_, c);
    }
    raw_.erase(0, i);
  }

  [[noreturn]] void fail() const {
    throw parse_error(file_, line_, "the UTF-16 text is damaged or cut short");
  }

  byte_source bytes_;
  std::size_t high_;
  std::string file_;
  std::string raw_;
  std::string text_;
  std::size_t line_ = 1;
};

class input {
 public:
  /// "-" is standard input.
  explicit input(const std::filesystem::path& path, const progress_callback& progress = {})
      : name_(path == "-" ? "standard input" : path.string()) {
    std::shared_ptr<std::FILE> file(stdin, [](std::FILE* /*not_ours*/) {});
    std::error_code no_size;
    std::size_t size = 0;
    if (path != "-") {
      std::FILE* opened = std::fopen(name_.c_str(), "rb");
      if (opened == nullptr) fail_on_file("read", path);
      file.reset(opened, [](std::FILE* ours) { std::fclose(ours); });
      size = std::filesystem::file_size(path, no_size);
      if (!no_size) plain_file_ = path;
    }
    open(
        [file, path](std::span<char> out) {
          const std::size_t count = std::fread(out.data(), 1, out.size(), file.get());
          if (std::ferror(file.get()) != 0) fail_on_file("read", path);
          return count;
        },
        progress, no_size ? 0 : size);
  }

  explicit input(std::istream& in, const progress_callback& progress = {}) : name_("input") {
    if (!in) throw file_error("cannot read 'input'");
    open(
        [&in](std::span<char> out) {
          in.read(out.data(), std::ssize(out));
          if (in.bad()) throw file_error("cannot read 'input' to its end");
          return static_cast<std::size_t>(in.gcount());
        },
        progress, 0);
  }

  /// Text that needs no decoding.
  input(std::string name, std::string text)
      : name_(std::move(name)), ahead_(std::move(text)), has_ended_(true) {}

  [[nodiscard]] const std::string& name() const { return name_; }

  /// Empty unless the bytes are those of a regular file, as they stand.
  [[nodiscard]] const std::filesystem::path& plain_file() const { return plain_file_; }

  /// The start, from which a format is recognised. Valid until the first read.
  [[nodiscard]] std::string_view sample() const { return ahead_; }
  [[nodiscard]] bool is_sample_whole() const { return has_ended_; }

  /// The whole lines of the sample, to be read without disturbing this.
  [[nodiscard]] input rehearsal() const {
    const std::size_t end = has_ended_ ? ahead_.size() : ahead_.find_last_of("\r\n") + 1;
    return {name_, ahead_.substr(0, end == 0 ? ahead_.size() : end)};
  }

  /// Appends some more. False at the end.
  bool append_to(std::string& text) {
    if (ahead_.empty()) return !has_ended_ && append_from(source_, text);
    text += std::exchange(ahead_, {});
    return true;
  }

  std::string rest() {
    std::string text;
    while (append_to(text)) {
    }
    return text;
  }

 private:
  void open(byte_source raw, const progress_callback& progress, std::size_t size) {
    source_ = [raw = std::move(raw), progress, size,
               done = std::size_t{0}](std::span<char> out) mutable {
      const std::size_t count = raw(out);
      report_progress(progress, done += count, size);
      return count;
    };
    look_ahead();
    if (ahead_.starts_with("\x1F\x8B")) {
      if (gunzip == nullptr) {
        throw parse_error(name_, 1,
                          "the file is compressed; unpack it with gunzip, or build with kith::zlib "
                          "and <kith/io/gzip.hpp>");
      }
      filter(gunzip(take_all(), name_));
    }
    refuse_archives();
    const auto has_zeros_from = [this](std::size_t i) {
      return ahead_.size() >= 4 && ahead_[i] == 0 && ahead_[i + 2] == 0 && ahead_[1 - i] != 0 &&
             ahead_[3 - i] != 0;
    };
    const bool is_big_endian = ahead_.starts_with("\xFE\xFF") || has_zeros_from(0);
    if (is_big_endian || ahead_.starts_with("\xFF\xFE") || has_zeros_from(1))
      filter(utf16_source(take_all(), is_big_endian, name_));
    if (ahead_.starts_with("\xEF\xBB\xBF")) ahead_.erase(0, 3);
  }

  void refuse_archives() const {
    const bool is_tar =
        ahead_.size() > 512 && ahead_[256] == 0 && sample().substr(257).starts_with("ustar");
    const bool is_bzip2 = ahead_.starts_with("BZh") && ahead_.find("1AY&SY") == 4;
    if (is_bzip2 || ahead_.starts_with("\xFD\x37zXZ") || ahead_.starts_with("\x28\xB5\x2F\xFD") ||
        is_tar) {
      throw parse_error(name_, 1,
                        "the file is an archive (bzip2, xz, zstd or tar); unpack it first");
    }
    if (ahead_.starts_with("PK\x03\x04") || ahead_.starts_with("\xD0\xCF\x11\xE0")) {
      throw parse_error(
          name_, 1, "the file is a zip archive or a workbook; unpack it, or save the sheet as CSV");
    }
  }

  void look_ahead() {
    has_ended_ = false;
    while (ahead_.size() < 4 * input_block && !has_ended_)
      has_ended_ = !append_from(source_, ahead_);
  }

  byte_source take_all() {
    return source_after(std::exchange(ahead_, {}), has_ended_ ? byte_source() : std::move(source_));
  }

  void filter(byte_source filtered) {
    source_ = std::move(filtered);
    plain_file_.clear();
    look_ahead();
  }

  std::string name_;
  std::filesystem::path plain_file_;
  byte_source source_;
  std::string ahead_;
  bool has_ended_ = false;
};

}  // namespace kith::detail
