// Which rows at the top of a table of edges, events or ratings may be a title and a header.
//
// The decision is final only at the end of the file, since the best sign that a row is data is that
// its names appear again.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <kith/io/detail/tables/headings.hpp>
#include <kith/io/detail/text/dates.hpp>
#include <kith/io/detail/text/decimals.hpp>

namespace kith::detail {

enum class value_kind { weight, time, rating };

/// A row is one or two names, and a value.
struct table_kind {
  std::vector<std::string_view> name_headings;  ///< The well-known headings of each name.
  std::string_view value_headings;
  value_kind value;
  const char* expected;

  [[nodiscard]] std::size_t names() const { return name_headings.size(); }
};

inline table_kind edge_kind() {
  return {{source_headings, target_headings}, weight_headings, value_kind::weight, "two names"};
}

/// The columns of the names, if the row has a well-known heading for each.
inline std::optional<std::vector<std::size_t>> well_known_names(const kept_record& row,
                                                                const table_kind& kind) {
  std::vector<std::size_t> places;
  for (const std::string_view headings : kind.name_headings) {
    const auto place = column_headed(row, headings);
    if (!place) return std::nullopt;
    places.push_back(*place);
  }
  // One word alone is too often a name, or part of a title.
  if (places.size() == 1 && !column_headed(row, kind.value_headings)) return std::nullopt;
  return places;
}

enum class header_sign {
  certain,             ///< The user said so, or it could hardly be a row of data.
  well_known,          ///< Source and Target, or the like.
  words_over_numbers,  ///< Words above integers. It counts if all later names are integers.
  unlike_the_rest,     ///< A word over numbers, or headings such as node1 and node2.
  none,
};

struct table_header {
  std::size_t rows = 0;  ///< What may be a title, then what may be the header.
  header_sign sign = header_sign::none;
};

class header_finder {
 public:
  /// Every row of data is expected to have names at `names`, and a digit at `value`.
  header_finder(std::span<const kept_record> rows, const table_kind& kind,
                std::span<const std::size_t> names, std::optional<std::size_t> value)
      : rows_(rows), top_(top_of(rows)), kind_(&kind), names_(names), value_(value) {}

  /// Precondition: there is a row.
  [[nodiscard]] table_header find(bool is_promised) const {
    table_header found = find_well_known().value_or(guess());
    if (is_promised) found.sign = header_sign::certain;
    return found;
  }

 private:
  [[nodiscard]] std::optional<table_header> find_well_known() const {
    for (std::size_t i = 0; i < top_.size(); ++i) {
      if (is_dimacs_header(top_[i])) return table_header{i + 1, header_sign::certain};
      const auto names = well_known_names(top_[i], *kind_);
      // A title such as "Mail from Ann to Bob" has the words, but not the shape, of a header.
      if (!names || (i + 1 < rows_.size() && top_[i].is_split_at_spaces &&
                     (!rows_.back().is_split_at_spaces ||
                      top_[i].fields.size() > rows_.back().fields.size() + 1)))
        continue;
      return table_header{i + 1, std::ranges::equal(*names, names_) ? header_sign::well_known
                                                                    : header_sign::certain};
    }
    return std::nullopt;
  }

  /// As in "p edge 8 13", above rows such as "e 1 2".
  [[nodiscard]] bool is_dimacs_header(const kept_record& row) const {
    return row.fields.size() == 4 && row[0] == "p" && !is_number(row[1]) && is_integer(row[2]) &&
           is_among(rows_.back()[0], "e a") && is_integer(rows_.back()[1]);
  }

  [[nodiscard]] table_header guess() const {
    std::size_t first = 0;
    while (first + 1 < top_.size() && is_title_like(top_[first])) ++first;
    if (heads_an_index(first)) return {first + 1, header_sign::certain};
    if (value_) {
      std::size_t end = first;
      while (end < std::min(top_.size(), rows_.size() - 1) && lacks_value(top_[end])) ++end;
      return end > first ? table_header{end, header_sign::unlike_the_rest}
                         : table_header{first + 1};
    }
    if (const std::size_t rows = rows_above_integers(); rows > 0)
      return {rows, header_sign::words_over_numbers};
    if (const std::size_t rows = rows_above_a_column_of_numbers(first); rows > 0)
      return {rows, header_sign::unlike_the_rest};
    return {first + 1,
            has_usual_headings(first) ? header_sign::unlike_the_rest : header_sign::none};
  }

  /// pandas and R leave the first heading empty. A row of data that only lacks its first name has
  /// a second one that is like those below.
  [[nodiscard]] bool heads_an_index(std::size_t place) const {
    const kept_record& row = rows_[place];
    const auto rest = rows_.subspan(place + 1);
    if (!row[0].empty() || row.fields.size() < 3 || (!rest.empty() && rest.back()[0].empty()))
      return false;
    if ((row[1].empty() && row[2] == "0") || (row[1] == "0" && row[2] == "1")) return true;
    return !is_number(row[1]) && std::ranges::none_of(rest, [&](const kept_record& other) {
      return !row[1].empty() && (other[0] == row[1] || other[1] == row[1]);
    });
  }

  [[nodiscard]] bool lacks_value(const kept_record& row) const {
    const std::string_view value = row[value_.value_or(0)];
    return !value.empty() && std::ranges::none_of(value, is_digit);
  }

  [[nodiscard]] bool is_title_like(const kept_record& row) const {
    if (value_ && (is_number(row[*value_]) || parse_date(row[*value_]))) return false;
    return row.fields.size() < 2 || (row.is_split_at_spaces && !rows_.back().is_split_at_spaces);
  }

  [[nodiscard]] bool has_integer_names(const kept_record& row) const {
    return std::ranges::all_of(names_, [&](std::size_t i) { return is_integer(row[i]); });
  }

  [[nodiscard]] bool has_word_names(const kept_record& row) const {
    return std::ranges::none_of(names_, [&](std::size_t i) { return is_number(row[i]); });
  }

  [[nodiscard]] std::size_t rows_above_integers() const {
    const auto has_integers = [this](const kept_record& row) { return has_integer_names(row); };
    const std::size_t above = std::ranges::find_if(top_, has_integers) - top_.begin();
    const bool fits = above > 0 && above < top_.size() && 2 * above <= rows_.size() + 1 &&
                      has_word_names(top_[above - 1]) &&
                      std::ranges::all_of(rows_.subspan(above), has_integers);
    return fits ? above : 0;
  }

  /// The number of rows down to a word that has only numbers or dates below it, and none above it.
  [[nodiscard]] std::size_t rows_above_a_column_of_numbers(std::size_t first) const {
    constexpr std::size_t most_columns = 100;
    for (std::size_t i = 0; i < std::min(rows_.back().fields.size(), most_columns); ++i) {
      const auto has_number = [i](const kept_record& row) {
        return is_number(row[i]) || (std::ranges::any_of(row[i], is_digit) && parse_date(row[i]));
      };
      const std::size_t above = std::ranges::find_if(top_.subspan(first), has_number) -
                                top_.subspan(first).begin() + first;
      if (above == first || above == top_.size()) continue;
      const auto below = rows_.subspan(above);
      const kept_record& row = top_[above - 1];
      // Where names are expected, a word among a few numbers may well be one.
      const std::size_t enough = std::ranges::count(names_, i) != 0 ? 3 : above - first;
      if (below.size() >= enough && has_word_names(row) && !is_missing(row[i]) &&
          !is_among(lower_case(row[i]), "inf -inf") &&
          std::ranges::all_of(below, [&](const auto& other) {
            return has_number(other) || (below.size() > 2 && is_missing(other[i]));
          }))
        return above;
    }
    return 0;
  }

  /// Such as node1 and node2, user and item, or the 0, 1, 2 that pandas gives unnamed columns.
  [[nodiscard]] bool has_usual_headings(std::size_t place) const {
    const kept_record& row = rows_[place];
    const auto rest = rows_.subspan(place + 1);
    if (rest.empty()) return false;
    const auto keys =
        keys_of(std::span(row.fields).first(std::min(row.fields.size(), most_judged_columns)));
    if (keys.size() > 1 && keys[0] == "0" && keys[1] == "1")
      return std::ranges::all_of(rest, [this](const auto& other) { return has_word_names(other); });
    const auto pairs = paired_headings(keys);
    if (pairs.empty()) {
      return std::ranges::all_of(
          names_, [&](std::size_t i) { return i < keys.size() && is_vertex_heading(keys[i]); });
    }
    const std::size_t a = pairs[0][0];
    const std::string stem = paired_stem(keys[a], keys[pairs[0][1]]);
    return std::ranges::none_of(
        rest, [&](const auto& other) { return heading_key(other[a]).starts_with(stem); });
  }

  std::span<const kept_record> rows_;
  std::span<const kept_record> top_;
  const table_kind* kind_;
  std::span<const std::size_t> names_;
  std::optional<std::size_t> value_;
};

}  // namespace kith::detail
