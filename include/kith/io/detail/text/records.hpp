// Lines as fields: the one place that splits at separators, and knows quotes and comments.
//
// Without a separator, a line that holds a tab is split at tabs, so that names may hold spaces, and
// any other at spaces. A field may be quoted as in CSV.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/text.hpp>
#include <kith/graph/detail/name_list.hpp>
#include <kith/io/detail/text/line_reader.hpp>
#include <kith/io/detail/text/python_dict.hpp>
#include <kith/io/detail/text/words.hpp>

namespace kith::detail {

inline constexpr std::string_view no_break_space = "\xC2\xA0";

/// Removes the blanks at both ends, including no-break spaces.
inline std::string_view trimmed(std::string_view text) {
  for (text = without_blanks(text); text.starts_with(no_break_space);)
    text = without_blanks(text.substr(2));
  while (text.ends_with(no_break_space)) text = without_blanks(text.substr(0, text.size() - 2));
  return text;
}

/// By default a name may begin with # or %.
inline bool is_comment(std::string_view line, comment_rule rule = comment_rule::spaced) {
  if (rule == comment_rule::none || (!line.starts_with('#') && !line.starts_with('%')))
    return false;
  const std::size_t after_marks = line.find_first_not_of(line.front());
  return rule == comment_rule::any || after_marks == std::string_view::npos ||
         line[after_marks] == ' ';
}

/// Appends `name` so that it reads back as one field with the same bytes. It is also quoted if it
/// holds one of `special`.
inline void append_field(std::string& out, std::string_view name, std::string_view special = "") {
  const bool is_plain = !name.empty() && name.find_first_of("\t\r\n\"") == std::string_view::npos &&
                        name.find_first_of(special) == std::string_view::npos &&
                        trimmed(name) == name && !is_comment(name) &&
                        !name.starts_with("\xEF\xBB\xBF") && !name.ends_with(';') &&
                        !name.ends_with('}') && packing_of(name) == packing::none;
  if (is_plain) {
    out += name;
    return;
  }
  out += '"';
  for (const char c : name) out.append(c == '"' ? 2 : 1, c);
  out += '"';
}

/// A line's fields, without the empty ones at its end.
struct record {
  std::span<const std::string_view> fields;
  std::string_view text;  ///< The whole line, if it has no quotes.
  std::size_t line = 0;
  bool is_split_at_spaces = false;
};

/// The options, and what the start of a file shows beyond them.
struct table_dialect : table_options {
  table_dialect(table_options given = {}) : table_options(std::move(given)) {}

  bool ends_in_semicolon = false;  ///< It closes a line, and is no part of the last field.
  bool has_dicts = false;          ///< A line's last field may be networkx's {'weight': 2}.
};

class record_reader {
 public:
  record_reader(input& in, std::size_t longest_line, const table_dialect& options = {})
      : lines_(in, longest_line, options),
        chosen_(options.separator),
        comments_(options.comments),
        ends_in_semicolon_(options.ends_in_semicolon),
        has_dicts_(options.has_dicts) {}

  /// Moves to the next line that is neither blank nor a comment. False at the end.
  KITH_FLATTEN bool next() {
    for (std::string_view line; lines_.next(line);) {
      // Files that were joined each bring their own byte-order mark.
      if (line.starts_with("\xEF\xBB\xBF")) line.remove_prefix(3);
      while (line.starts_with(' ')) line.remove_prefix(1);
      text_ = line;
      while (!text_.empty() && is_blank(text_.back())) text_.remove_suffix(1);
      if (text_.empty() || is_comment(text_, comments_)) continue;
      line_ = lines_.line();
      fields_.clear();
      if (ends_in_semicolon_ || has_dicts_) take_tail(line);
      if (std::ranges::find(text_, '"') == text_.end()) {
        split_plain();
      } else {
        split_quoted(line);
      }
      while (!fields_.empty() && fields_.back().empty()) fields_.pop_back();
      if (!dict_.empty()) fields_.emplace_back(dict_);
      if (!fields_.empty()) return true;
    }
    return false;
  }

  /// Valid until next().
  [[nodiscard]] record current() const { return {fields_, text_, line_, separator_ == ' '}; }
  [[nodiscard]] std::span<const std::string_view> fields() const { return fields_; }
  [[nodiscard]] std::size_t line() const { return line_; }
  [[nodiscard]] const line_reader& lines() const { return lines_; }
  [[nodiscard]] line_reader& lines() { return lines_; }
  [[noreturn]] void fail(const message& problem) const { lines_.fail(line_, problem); }

 private:
  /// Takes a closing semicolon and a dict off the end of the line, and keeps the dict.
  KITH_NEVER_INLINE void take_tail(std::string_view& line) {
    std::size_t end = text_.size() - (ends_in_semicolon_ && text_.ends_with(';') ? 1 : 0);
    const std::size_t start = has_dicts_ ? start_of_dict(text_.substr(0, end)) : end;
    dict_ = start < end ? text_.substr(start, end - start) : "";
    end = std::min(start, end);
    if (end == text_.size()) return;
    while (end > 0 && is_blank(text_[end - 1])) --end;
    line = text_ = text_.substr(0, end);
  }

  /// Skips spaces, and also tabs unless they are the separator.
  void skip_blanks(std::string_view& rest) const {
    while (rest.starts_with(' ') || (separator_ != '\t' && rest.starts_with('\t')))
      rest.remove_prefix(1);
  }

  void choose_separator(bool has_tab) {
    separator_ = chosen_;
    if (chosen_ == 0) separator_ = has_tab ? '\t' : ' ';
  }

  void split_plain() {
    choose_separator(std::ranges::find(text_, '\t') != text_.end());
    std::string_view rest = text_;
    for (skip_blanks(rest); !rest.empty();) fields_.push_back(take_plain(rest));
  }

  /// Takes a field and its separator off the front of `rest`.
  std::string_view take_plain(std::string_view& rest) const {
    const auto length =
        static_cast<std::size_t>((separator_ == ' ' ? std::ranges::find_if(rest, is_blank)
                                                    : std::ranges::find(rest, separator_)) -
                                 rest.begin());
    const std::string_view field = trimmed(rest.substr(0, length));
    rest.remove_prefix(std::min(length + 1, rest.size()));
    skip_blanks(rest);
    return field;
  }

  /// `rest` keeps its trailing spaces, which may be inside a quote that goes on in the next line.
  KITH_NEVER_INLINE void split_quoted(std::string_view rest) {
    unquoted_ = {};
    choose_separator(has_tab_outside_quotes(text_));
    text_ = {};
    for (skip_blanks(rest); !rest.empty();) {
      if (rest.starts_with('"')) {
        unquoted_.push_back(take_quoted(rest));
      } else {
        unquoted_.push_back(take_plain(rest));
      }
    }
    for (std::size_t i = 0; i < unquoted_.size(); ++i) fields_.push_back(unquoted_[i]);
  }

  static bool has_tab_outside_quotes(std::string_view line) {
    bool inside = false;
    char previous = ' ';
    for (const char c : line) {
      if (c == '\t' && !inside) return true;
      // A quote in the middle of a plain field, as in 5" disk, opens nothing.
      if (c == '"' && (inside || previous == ' ' || previous == '"')) inside = !inside;
      previous = c;
    }
    return false;
  }

  std::string take_quoted(std::string_view& rest) {
    std::string field;
    rest.remove_prefix(1);
    while (true) {
      const std::size_t quote = rest.find('"');
      field += rest.substr(0, quote);
      if (quote == std::string_view::npos) {
        field += lines_.ending();
        lines_.require_length(unquoted_.byte_count() + field.size(), line_);
        if (!lines_.next(rest)) fail("a quote is never closed");
        continue;
      }
      rest.remove_prefix(quote + 1);
      if (!rest.starts_with('"')) break;
      field += '"';
      rest.remove_prefix(1);
    }
    skip_separator_after(field, rest);
    return field;
  }

  void skip_separator_after(const std::string& field, std::string_view& rest) {
    const bool had_blank = !rest.empty() && is_blank(rest.front());
    while (rest.starts_with(' ')) rest.remove_prefix(1);
    if (chosen_ == 0 && rest.starts_with('\t')) separator_ = '\t';
    skip_blanks(rest);
    if (separator_ != ' ' && rest.starts_with(separator_)) {
      rest.remove_prefix(1);
      skip_blanks(rest);
    } else if (!rest.empty() && (!had_blank || separator_ != ' ')) {
      fail("text follows the quoted " + in_quotes(field) +
           "; put a separator between fields, and double a quote inside a quoted name");
    }
  }

  line_reader lines_;
  char chosen_;
  comment_rule comments_;
  bool ends_in_semicolon_;
  bool has_dicts_;
  std::string dict_;
  std::vector<std::string_view> fields_;
  name_list unquoted_;
  std::string_view text_;
  std::size_t line_ = 0;
  char separator_ = '\t';
};

}  // namespace kith::detail
