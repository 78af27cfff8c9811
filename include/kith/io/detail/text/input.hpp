// The bytes of a file or a stream, unpacked, and converted to UTF-8 if they were UTF-16. The first
// bytes are kept as a sample, so that the format can be found even where the input is a pipe.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdio>
#include <filesystem>
#include <istream>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

#include <kith/core/detail/option.hpp>
#include <kith/core/parallel.hpp>
#include <kith/io/detail/file.hpp>
#include <kith/io/detail/text/encoding.hpp>
#include <kith/io/detail/text/packing.hpp>
#include <kith/io/read_options.hpp>

namespace kith::detail {

class utf16_source {
 public:
  utf16_source(byte_source bytes, bool is_big_endian, std::string file)
      : bytes_(std::move(bytes)), high_(is_big_endian ? 0 : 1), file_(std::move(file)) {}

  std::size_t operator()(std::span<char> out) {
    while (text_.empty() && raw_.size() < 4 && append_from(bytes_, raw_)) decode();
    // Only half of a character may wait for the next block.
    if (raw_.size() >= 4 || (text_.empty() && !raw_.empty()))
      throw parse_error(file_, line_, "the UTF-16 text is damaged or cut short");
    const std::size_t count = text_.copy(out.data(), out.size());
    text_.erase(0, count);
    return count;
  }

 private:
  void decode() {
    std::u16string units(raw_.size() / 2, 0);
    for (std::size_t i = 0; i < units.size(); ++i) {
      units[i] = static_cast<char16_t>(static_cast<unsigned char>(raw_[2 * i + high_]) << 8U |
                                       static_cast<unsigned char>(raw_[2 * i + 1 - high_]));
    }
    raw_.erase(0, 2 * append_from_utf16(text_, units));
    line_ += std::ranges::count(text_, '\n');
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
  explicit input(const std::filesystem::path& path, const progress_callback& progress = {},
                 const table_options& options = {})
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
        progress, no_size ? 0 : size, options);
  }

  explicit input(std::istream& in, const progress_callback& progress = {},
                 const table_options& options = {})
      : name_("input") {
    if (!in) throw file_error("cannot read 'input'");
    open(
        [&in](std::span<char> out) {
          in.read(out.data(), std::ssize(out));
          if (in.bad()) throw file_error("cannot read 'input' to its end");
          return static_cast<std::size_t>(in.gcount());
        },
        progress, 0, options);
  }

  /// Text that needs no decoding.
  input(std::string name, std::string text)
      : name_(std::move(name)), ahead_(std::move(text)), has_ended_(true) {}

  [[nodiscard]] const std::string& name() const { return name_; }

  /// The name of the file itself, or of the entry that is read from an archive. It may hint at the
  /// format.
  [[nodiscard]] const std::string& inner_name() const { return entry_.empty() ? name_ : entry_; }

  /// What unpacking assumed.
  [[nodiscard]] const note_list& notes() const { return notes_; }

  /// The path, if the input is a regular file that needs no unpacking or decoding. Otherwise empty.
  [[nodiscard]] const std::filesystem::path& plain_file() const { return plain_file_; }

  /// The start, from which a format is recognised. Valid until the first read.
  [[nodiscard]] std::string_view sample() const { return ahead_; }
  [[nodiscard]] bool is_sample_whole() const { return has_ended_; }

  /// A second input with the whole lines of the sample. Reading it does not advance this one.
  [[nodiscard]] input trial_reading() const {
    const std::size_t end = has_ended_ ? ahead_.size() : ahead_.find_last_of("\r\n") + 1;
    return {name_, ahead_.substr(0, end == 0 ? ahead_.size() : end)};
  }

  /// Appends the next bytes to `text`. Returns false at the end.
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
  void open(byte_source raw, const progress_callback& progress, std::size_t size,
            const table_options& options) {
    source_ = [raw = std::move(raw), progress, size,
               done = std::size_t{0}](std::span<char> out) mutable {
      const std::size_t count = raw(out);
      report_progress(progress, done += count, size);
      return count;
    };
    look_ahead();
    unpack(options);
    const auto has_zeros_from = [this](std::size_t i) {
      return ahead_.size() >= 4 && ahead_[i] == 0 && ahead_[i + 2] == 0 && ahead_[1 - i] != 0 &&
             ahead_[3 - i] != 0;
    };
    const bool is_big_endian = ahead_.starts_with("\xFE\xFF") || has_zeros_from(0);
    if (is_big_endian || ahead_.starts_with("\xFF\xFE") || has_zeros_from(1))
      filter(utf16_source(take_all(), is_big_endian, name_));
    if (ahead_.starts_with("\xEF\xBB\xBF")) ahead_.erase(0, 3);
  }

  void unpack(const table_options& options) {
    unpacker layers(name_, options);
    for (packing kind = packing_of(ahead_); kind != packing::none; kind = packing_of(ahead_))
      filter(layers.remove(kind, take_all()));
    entry_ = layers.entry();
    if (entry_.empty() && !options.entry.empty())
      throw argument_error(option("entry") + " has no effect on a file that is not an archive");
    notes_ = layers.notes();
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
  std::string entry_;
  note_list notes_;
  std::filesystem::path plain_file_;
  byte_source source_;
  std::string ahead_;
  bool has_ended_ = false;
};

}  // namespace kith::detail
