// What the start of a table says about all of it: its separator, and its first rows.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/core/detail/option.hpp>
#include <kith/io/detail/text/records.hpp>

namespace kith::detail {

/// A record that owns its text.
struct kept_record {
  std::vector<std::string> fields;
  std::string text;
  std::size_t line;
  bool is_split_at_spaces;

  explicit kept_record(const record& row)
      : fields(row.fields.begin(), row.fields.end()),
        text(row.text),
        line(row.line),
        is_split_at_spaces(row.is_split_at_spaces) {}

  /// Returns a field, or an empty text if the row has too few.
  [[nodiscard]] std::string_view operator[](std::size_t i) const {
    return i < fields.size() ? fields[i] : std::string_view();
  }
};

/// The first rows, from a trial reading. It stops silently at an error, which the real reading
/// reports.
inline std::vector<kept_record> first_records(const input& in, const table_dialect& options,
                                              std::size_t most = 2000) {
  input sample = in.trial_reading();
  std::vector<kept_record> rows;
  try {
    for (record_reader reader(sample, longest_list_line, options);
         rows.size() < most && reader.next();)
      rows.emplace_back(reader.current());
  } catch (const parse_error&) {
    return rows;
  }
  return rows;
}

/// The comments above the first row.
inline std::vector<std::string> opening_comments(const input& in) {
  input sample = in.trial_reading();
  line_reader lines(sample, longest_list_line);
  std::vector<std::string> comments;
  for (std::string_view line; lines.next(line) && comments.size() < 100;) {
    line = without_blanks(line);
    if (line.empty()) continue;
    if (!is_comment(line)) break;
    comments.push_back(
        lower_case(without_blanks(line.substr(std::min(line.find(' '), line.size())))));
  }
  return comments;
}

/// The comment by which a writer says that every row is an edge, whatever it looks like.
inline constexpr std::string_view no_header_comment = "no header";

inline bool declares_no_header(const input& in) {
  return std::ranges::count(opening_comments(in), no_header_comment) != 0;
}

/// The outlines of the first lines that hold data. In an outline each quoted part is replaced by
/// one quote, so that the separators inside it do not count.
inline std::vector<std::string> outlines_of(const input& in, const table_options& options) {
  input sample = in.trial_reading();
  line_reader lines(sample, longest_list_line, options);
  std::vector<std::string> outlines;
  bool is_inside = false;
  for (std::string_view line; outlines.size() < 500 && lines.next(line);) {
    line = without_blanks(line);
    if (!is_inside && (line.find_first_not_of(",; \t") == std::string_view::npos ||
                       is_comment(line, options.comments)))
      continue;
    std::string& outline = is_inside ? outlines.back() : outlines.emplace_back();
    for (const char c : line) {
      const bool opens = outline.empty() || std::string_view(" \t,;|\"").find(outline.back()) !=
                                                std::string_view::npos;
      if (!is_inside) outline += c;
      if (c == '"' && (is_inside || opens)) is_inside = !is_inside;
    }
  }
  return outlines;
}

/// Whether the line is two names separated by spaces, and then a number with a decimal comma, or
/// networkx's {attributes}.
inline bool has_spaced_ends(std::string_view outline) {
  const auto words = words_of(outline);
  const auto is_plain = [](std::string_view word) {
    return word.find_first_of(",;") == std::string_view::npos;
  };
  return words.size() >= 3 && is_plain(words[0]) && is_plain(words[1]) &&
         (words[2].starts_with('{') ||
          (is_digit(words[2].back()) &&
           words[2].find_first_not_of("0123456789+-.,eE") == std::string_view::npos &&
           std::ranges::count(words[2], ',') <= 1 && !words[2].starts_with(',')));
}

/// As in "1,2 3,4": two names that hold the mark, or three that it separates?
inline bool is_marked_on_both_sides(std::string_view outline, char mark) {
  const auto words = words_of(outline);
  return words.size() >= 2 &&
         std::ranges::all_of(std::span(words).first(2), [mark](std::string_view word) {
           return word.find(mark, 1) < word.size() - 1 && !word.ends_with(mark);
         });
}

/// Whether every row has two fields or more, or some may have one.
enum class row_shape { even, ragged };

/// Finds whether the lines end in a semicolon or a Python dict, and takes these off the outlines.
inline void find_line_tails(std::vector<std::string>& outlines, table_dialect& dialect) {
  const auto is_closed = [](const std::string& outline) {
    return outline.find(';') == outline.size() - 1;
  };
  dialect.ends_in_semicolon = dialect.separator != ';' &&
                              2 * std::ranges::count_if(outlines, is_closed) > std::ssize(outlines);
  for (std::string& outline : outlines) {
    if (dialect.ends_in_semicolon && outline.ends_with(';')) outline.pop_back();
    const std::size_t dict = start_of_dict(outline);
    if (dict == std::string::npos) continue;
    dialect.has_dicts = true;
    outline.erase(dict) += "{}";
  }
}

/// Returns the options with the separator settled. In the result, 0 means tabs or spaces.
inline table_dialect with_separator(const input& in, const table_options& given, row_shape shape) {
  table_dialect options = given;
  validate(options);
  // Excel may name the separator in a first line such as sep=;
  const std::string_view start = in.sample();
  if (start.starts_with("sep=") && start.find_first_of("\r\n") == 5) {
    if (options.separator == 0) options.separator = start[4];
    options.skip = std::max<std::size_t>(options.skip, 1);
  }
  std::vector<std::string> outlines = outlines_of(in, options);
  if (!declares_no_header(in)) find_line_tails(outlines, options);
  if (options.separator != 0) return options;

  const auto lines_with = [&](char mark) {
    return static_cast<std::size_t>(
        std::ranges::count_if(outlines, [mark](const std::string& outline) {
          return outline.find(mark) != std::string::npos &&
                 (mark == '\t' || !has_spaced_ends(outline));
        }));
  };
  const std::size_t enough =
      shape == row_shape::ragged ? 1 : std::max<std::size_t>((outlines.size() + 1) / 2, 1);
  if (lines_with('\t') >= enough) return options;
  const char mark = lines_with(';') >= lines_with(',') ? ';' : ',';
  if (lines_with(mark) < enough) return options;
  if (shape == row_shape::even && std::ranges::all_of(outlines, [mark](const auto& outline) {
        return is_marked_on_both_sides(outline, mark);
      })) {
    throw parse_error(in.name(), 1,
                      "in lines such as " + in_quotes(outlines[0]) + ", either spaces or '" + mark +
                          "' could separate the names; " + option("separator") + " settles it");
  }
  options.separator = mark;
  return options;
}

}  // namespace kith::detail
