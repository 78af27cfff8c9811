// Reads a table whose rows are names and then a time or a rating.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/core/detail/option.hpp>
#include <kith/io/detail/name_interner.hpp>
#include <kith/io/detail/tables/table_layout.hpp>
#include <kith/io/detail/text/time_column.hpp>
#include <kith/io/log_table.hpp>

namespace kith::detail {

inline constexpr std::string_view user_headings =
    "user userid uid username customer customerid member account person node vertex name id";

inline table_kind interaction_kind() {
  return {
      {source_headings, target_headings}, time_headings, value_kind::time, "two names and a time"};
}

inline table_kind visit_kind() {
  return {{user_headings}, time_headings, value_kind::time, "a name and a time"};
}

inline table_kind rating_kind() {
  return {{user_headings,
           "item itemid artistid artist movieid movie productid product bookid book songid song"},
          "rating score stars weight count plays value",
          value_kind::rating,
          "a user, an item and a rating"};
}

struct log_rows {
  std::array<std::vector<vertex>, 2> names{};  ///< As the interners number them.
  std::vector<double> values{};
  note_list notes{};
};

class log_reader {
 public:
  /// One interner for each column of names.
  log_reader(input& in, const log_options& options, table_kind kind,
             std::array<name_interner*, 2> names)
      : kind_(std::move(kind)),
        table_(with_separator(in, options.table, row_shape::even)),
        layout_(table_layout_finder(in, table_, kind_).result()),
        reader_(in, longest_edge_line, table_),
        times_(options.times, table_),
        decimals_(table_),
        names_(names) {
    if (!has_header() && !layout_.held.empty()) layout_.held.pop_back();
    rows_.notes = in.notes();
    rows_.notes.add(layout_.notes);
  }

  log_rows read() && {
    for (std::size_t row = 0; reader_.next(); ++row) {
      if (row < layout_.held.size()) continue;
      if (has_header() && std::ranges::equal(reader_.fields(), layout_.held.back().fields))
        continue;
      add(reader_.current());
    }
    decimals_.finish(reader_.lines());
    if (has_times()) rows_.values = std::move(times_).finish(reader_.lines());
    account_for_top();
    reader_.lines().add_notes(rows_.notes);
    if (!has_values()) rows_.notes.add("there is no column of ratings, so each is 1");
    if (lines_with_more_ > 0)
      rows_.notes.add("ignored the other columns on " + to_text(lines_with_more_) +
                      " of the lines");
    return std::move(rows_);
  }

 private:
  [[nodiscard]] bool has_values() const { return layout_.value.has_value(); }
  [[nodiscard]] bool has_times() const { return kind_.value == value_kind::time; }
  [[nodiscard]] bool has_header() const { return layout_.sign != header_sign::none; }

  void add(const record& row) {
    const std::size_t value = layout_.value.value_or(0);
    if (row.fields.size() <= std::max(value, std::ranges::max(layout_.names))) {
      reader_.fail(std::string("expected ") + kind_.expected + ", found only " +
                   in_quotes(row.text.empty() ? row.fields[0] : row.text));
    }
    const std::size_t spill = has_times() ? add_time(row, value) : 0;
    if (!has_times()) add_rating(row, value);
    for (std::size_t i = 0; i < kind_.names(); ++i) {
      const std::size_t place = layout_.names[i] + (layout_.names[i] > value ? spill : 0);
      if (place >= row.fields.size() || row.fields[place].empty()) reader_.fail("a name is empty");
      rows_.names.at(i).push_back(names_.at(i)->intern(row.fields[place]));
    }
    lines_with_more_ += row.fields.size() > kind_.names() + (has_values() ? 1 : 0) + spill ? 1 : 0;
  }

  /// A date and its time of day are several fields where spaces separate, or in two columns.
  /// Returns the number of extra fields that the time took.
  std::size_t add_time(const record& row, std::size_t place) {
    const std::size_t most =
        std::min<std::size_t>(row.fields.size() - place, row.is_split_at_spaces ? 7 : 2);
    for (std::size_t words = most; words > 1; --words) {
      std::string text(row.fields[place]);
      for (const std::string_view word : row.fields.subspan(place + 1, words - 1))
        (text += ' ') += word;
      const std::string_view last = row.fields[place + words - 1];
      const bool ends_in_clock = last.find(':') != std::string_view::npos && is_digit(last[0]) &&
                                 !is_number(row.fields[place]);
      if (!ends_in_clock && !is_spelled_date(text, words, last)) continue;
      times_.add(text, row.line, reader_.lines());
      return words - 1;
    }
    times_.add(row.fields[place], row.line, reader_.lines());
    return 0;
  }

  /// Plain numbers are columns, and not the parts of a date, unless a month's name is among them.
  static bool is_spelled_date(const std::string& text, std::size_t words, std::string_view last) {
    const bool ends_in_count = is_integer(last) && words == 2;
    return !ends_in_count && text.find_first_not_of("0123456789.- ") != std::string::npos &&
           parse_date(text);
  }

  void add_rating(const record& row, std::size_t place) {
    if (!has_values()) {
      rows_.values.push_back(1);
      return;
    }
    const auto value = decimals_.read(row.fields[place], row.line);
    if (!value || !(std::abs(*value) <= 1e100))
      reader_.fail("the rating " + in_quotes(row.fields[place]) +
                   " is not a number from -1e100 to 1e100");
    if (table_.separator == ',' && has_header() && row.fields.size() > layout_.headings.size())
      reader_.fail(
          "the line has more fields than the header; a rating with a decimal comma needs quotes");
    rows_.values.push_back(*value);
  }

  /// Adds notes on the title and the header. A row whose name appears again is not a header, but a
  /// row with a bad value.
  void account_for_top() {
    const bool is_guess = layout_.sign > header_sign::well_known;
    for (const kept_record& row : layout_.held) {
      const bool is_header = has_header() && &row == &layout_.held.back();
      const bool comes_again = names_[0]->contains(row[layout_.names[0]]) ||
                               (kind_.names() > 1 && names_[1]->contains(row[layout_.names[1]]));
      if (comes_again && (is_guess || !is_header)) {
        reader_.lines().fail(
            row.line, shown(row) + " is not " + kind_.expected +
                          ", yet its names appear again below; correct the line, or use " +
                          option("header", true) + " if it is a header or " + option("skip") +
                          " if it is a title");
      }
      if (!is_header || is_guess)
        rows_.notes.add("passed over " + shown(row) + (is_header ? " as a header" : " as a title"));
    }
  }

  table_kind kind_;
  table_dialect table_;
  table_layout layout_;
  record_reader reader_;
  time_column times_;
  decimal_reader decimals_;
  std::array<name_interner*, 2> names_;
  log_rows rows_;
  std::size_t lines_with_more_ = 0;
};

}  // namespace kith::detail
