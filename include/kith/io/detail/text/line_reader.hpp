// An input as numbered lines of UTF-8.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/option.hpp>
#include <kith/core/error.hpp>
#include <kith/io/detail/text/input.hpp>
#include <kith/io/read_options.hpp>

namespace kith::detail {

inline constexpr std::size_t longest_edge_line = std::size_t{1} << 20U;
inline constexpr std::size_t longest_list_line = std::size_t{1} << 28U;

inline std::string windows_1252_note(const std::string& file) {
  return "'" + file +
         "' is not UTF-8, and was read as Windows-1252; convert it first if it has another code "
         "page";
}

/// Lines end in LF, CRLF or CR.
class line_reader {
 public:
  line_reader(input& in, std::size_t longest_line, const table_options& options = {})
      : in_(&in), longest_line_(longest_line), encoding_(options.encoding) {
    std::string_view skipped;
    while (line_ < options.skip && next(skipped)) {
    }
  }

  /// Gives the next line without its end, valid until the next call. False after the last.
  bool next(std::string_view& text) {
    std::size_t length = find_line_end(0);
    // A line end that closes the buffer may be the CR of a CRLF.
    while (start_ + length + 1 >= buffer_.size() && length <= longest_line_ && read_block()) {
      length = find_line_end(length);
    }
    if (start_ == buffer_.size()) return false;
    ++line_;
    require_length(length, line_);

    const std::string_view rest = std::string_view(buffer_).substr(start_);
    ending_ = rest.substr(length, rest.substr(length).starts_with("\r\n") ? 2 : 1);
    if (ending_.starts_with('\0'))
      fail(line_, "a zero byte shows that the file is binary, or is UTF-32");
    start_ += length + ending_.size();
    text = rest.substr(0, length);
    if (std::exchange(seen_bits_, 0) >= 0x80) decode(text);
    return true;
  }

  /// Calls take(a, b) for the next lines, up to `most`, while each is two runs of digits with one
  /// `separator` between them. It stops early at the end of a block. Returns how many it took.
  template <std::invocable<std::string_view, std::string_view> Take>
  KITH_FLATTEN std::size_t take_digit_pairs(char separator, std::size_t most, const Take& take) {
    const auto digits_at = [](const char* first) {
      const char* last = first;
      while (*last >= '0' && *last <= '9') ++last;
      return std::string_view(first, last);
    };
    const char* line = buffer_.c_str() + start_;
    std::size_t count = 0;
    for (; count < most; ++count) {
      const std::string_view first = digits_at(line);
      if (first.empty() || line[first.size()] != separator) break;
      const std::string_view second = digits_at(line + first.size() + 1);
      const char* end = second.data() + second.size();
      if (*end == '\r') ++end;
      if (second.empty() || *end != '\n' || std::cmp_greater(end - line, longest_line_)) break;
      take(first, second);
      line = end + 1;
    }
    start_ = line - buffer_.c_str();
    line_ += count;
    return count;
  }

  [[nodiscard]] std::string_view ending() const { return ending_; }
  [[nodiscard]] std::size_t line() const { return line_; }
  [[nodiscard]] const std::string& file() const { return in_->name(); }

  void add_notes(note_list& notes) const {
    if (legacy_line_ != 0) notes.add(windows_1252_note(file()));
  }

  void require_length(std::size_t length, std::size_t line) const {
    if (length > longest_line_) fail_on_length(line);
  }

  [[noreturn]] KITH_NEVER_INLINE void fail(std::size_t line, const message& problem) const {
    throw parse_error(file(), std::max<std::size_t>(line, 1), problem);
  }
  [[noreturn]] void fail(const message& problem) const { fail(line_, problem); }

 private:
  [[noreturn]] KITH_NEVER_INLINE void fail_on_length(std::size_t line) const {
    fail(line, "the line is longer than " + std::to_string(longest_line_) +
                   " bytes, or a quote in it is never closed");
  }

  std::size_t find_line_end(std::size_t length) {
    // The zero that ends every std::string stops the search at the end of the buffer.
    const char* line = buffer_.c_str() + start_;
    unsigned bits = seen_bits_;
    while (line[length] != '\n' && line[length] != '\r' && line[length] != '\0')
      bits |= static_cast<unsigned char>(line[length++]);
    seen_bits_ = bits;
    return length;
  }

  KITH_NEVER_INLINE void decode(std::string_view& text) {
    if (encoding_ != text_encoding::windows_1252) {
      const bool is_valid = is_utf8(text);
      if (!is_valid && encoding_ == text_encoding::utf8) fail("the line is not UTF-8");
      (is_valid ? utf8_line_ : legacy_line_) = line_;
      // In a mixture of encodings, one name could become two vertices.
      if (utf8_line_ != 0 && legacy_line_ != 0) {
        fail("line " + to_text(utf8_line_) + " is UTF-8 and line " + to_text(legacy_line_) +
             " is not; convert the file to one encoding, or use " +
             enum_option("encoding", "text_encoding", "windows-1252"));
      }
      if (is_valid) return;
    }
    text = decoded_ = from_windows_1252(text);
  }

  KITH_NEVER_INLINE bool read_block() {
    buffer_.erase(0, std::exchange(start_, 0));
    return in_->append_to(buffer_);
  }

  input* in_;
  std::size_t longest_line_;
  text_encoding encoding_;
  std::string buffer_;
  std::string decoded_;
  std::string_view ending_;
  std::size_t start_ = 0;
  std::size_t line_ = 0;
  unsigned seen_bits_ = 0;
  std::size_t utf8_line_ = 0;  // The last of each kind that is not ASCII.
  std::size_t legacy_line_ = 0;
};

}  // namespace kith::detail
