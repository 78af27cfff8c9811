// The numbers of one column, which may be written with a decimal comma.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include <kith/core/detail/option.hpp>
#include <kith/io/detail/text/line_reader.hpp>
#include <kith/io/detail/text/words.hpp>

namespace kith::detail {

/// The Unicode minus sign, which typesetters and some locales use.
inline constexpr std::string_view minus_sign = "\xE2\x88\x92";

/// Reads a number whose decimal mark is `decimal`. The other mark may only separate groups of three
/// digits.
inline std::optional<double> parse_decimal(std::string_view text, char decimal) {
  const char grouping = decimal == ',' ? '.' : ',';
  const std::size_t whole = std::min(text.find(decimal), text.size());
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] != grouping) {
      plain += text[i] == decimal ? '.' : text[i];
    } else if (i == 0 || i > whole || (whole - i) % 4 != 0 || text.starts_with('0') ||
               text.find(grouping) > 4) {
      return std::nullopt;
    }
  }
  return parse_number<double>(plain);
}

inline bool is_number(std::string_view text) {
  return !text.empty() && is_digit(text.back()) &&
         (parse_decimal(text, '.') || parse_decimal(text, ','));
}

/// The comma in 1,234 could mark decimals or thousands, so the column as a whole must settle it.
class decimal_reader {
 public:
  explicit decimal_reader(const table_options& options) : given_(options.decimal) {
    // A spreadsheet turns to semicolons because its decimal mark is the comma.
    favours_comma_ = options.separator == ';';
  }

  std::optional<double> read(std::string_view text, std::size_t line) {
    if (text.starts_with(minus_sign))
      return read('-' + std::string(text.substr(minus_sign.size())), line);
    if (given_ != 0) return parse_decimal(text, given_);
    if (text.find(',') == std::string_view::npos &&
        (!point_.text.empty() || text.find('.') == std::string_view::npos)) {
      return parse_number<double>(text);
    }
    const auto with_comma =
        text.find(',') == std::string_view::npos ? std::nullopt : parse_decimal(text, ',');
    const auto with_point = parse_decimal(text, '.');
    if (with_comma) {
      comma_.remember(text, line);
      favours_comma_ = favours_comma_ || !with_point;
    } else if (with_point) {
      point_.remember(text, line);
    }
    return with_comma ? with_comma : with_point;
  }

  void finish(const line_reader& lines) const {
    if (comma_.text.empty()) return;
    if (!point_.text.empty()) {
      lines.fail(comma_.line, in_quotes(comma_.text) + " here and " + in_quotes(point_.text) +
                                  " on line " + to_text(point_.line) +
                                  " cannot both have a decimal mark; " + option("decimal", ',') +
                                  " or " + option("decimal", '.') + " settles it");
    }
    if (!favours_comma_) {
      lines.fail(comma_.line, "the comma in " + in_quotes(comma_.text) +
                                  " could mark decimals or thousands; " + option("decimal", ',') +
                                  " or " + option("decimal", '.') + " settles it");
    }
  }

 private:
  struct first_sight {
    std::string text;
    std::size_t line = 0;

    void remember(std::string_view seen, std::size_t at) {
      if (text.empty()) *this = {std::string(seen), at};
    }
  };

  char given_;
  bool favours_comma_ = false;
  first_sight comma_;
  first_sight point_;
};

}  // namespace kith::detail
