// Where the names and the value are in a table of interactions, visits or ratings, and what lies
// above its first row.
#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/io/detail/edge_header.hpp>
#include <kith/io/detail/time_column.hpp>

namespace kith::detail {

/// A row is some names, then a time or a rating.
struct log_kind {
  std::vector<std::string_view> headings;  ///< For each column, the well-known ones.
  bool has_times;
  const char* expected;

  [[nodiscard]] std::size_t names() const { return headings.size() - 1; }
};

inline constexpr std::string_view time_headings =
    "timestamp datetime date time when ts unixtime epoch seconds createdat sentat sent day year";
inline constexpr std::string_view user_headings =
    "user userid uid username customer customerid member account person node vertex name id";

inline log_kind interaction_kind() {
  return {{source_headings, target_headings, time_headings}, true, "two names and a time"};
}

inline log_kind visit_kind() {
  return {{user_headings, time_headings}, true, "a name and a time"};
}

inline log_kind rating_kind() {
  return {{user_headings,
           "item itemid artistid artist movieid movie productid product bookid book songid song",
           "rating score stars weight count plays value"},
          false,
          "a user, an item and a rating"};
}

struct log_layout {
  std::vector<std::size_t> places{};  ///< Without the last where items are listed but not rated.
  std::vector<kept_record> top{};     ///< Titles, and the header if there is one.
  bool has_header = false;
  bool is_guess = false;  ///< Only its lack of a value makes it a header.
  bool has_moved_time = false;
};

class log_layout_finder {
 public:
  log_layout_finder(const input& in, const table_options& options, const log_kind& kind)
      : kind_(&kind), rows_(first_records(in, options)) {
    layout_.places.resize(kind.headings.size());
    std::iota(layout_.places.begin(), layout_.places.end(), std::size_t{0});
    const std::size_t given = options.columns.size();
    if (given > 0) {
      require(given == kind.headings.size() || (!kind.has_times && given == kind.names()),
              "the number of columns", to_text(kind.headings.size()) + " (" + kind.expected + ")",
              given);
      const chosen_columns chosen = find_columns(in, rows_, options.columns);
      layout_.places = chosen.places;
      if (chosen.header) hold(*chosen.header + 1, true);
    }
    if (rows_.empty() || layout_.has_header) return;
    if (options.header != false && given == 0 && find_well_known()) return;
    if (given == 0) choose_columns();
    if (options.header != false) guess_header(options.header.value_or(false));
  }

  log_layout result() && { return std::move(layout_); }

 private:
  void hold(std::size_t count, bool has_header) {
    layout_.top.assign(rows_.begin(), rows_.begin() + static_cast<std::ptrdiff_t>(count));
    layout_.has_header = has_header;
  }

  /// The rows that are past any title and header.
  [[nodiscard]] std::span<const kept_record> body() const {
    return std::span(rows_).subspan(std::min(rows_.size() / 2, deepest_header));
  }

  bool find_well_known() {
    const auto top = top_of(rows_);
    for (std::size_t i = 0; i < top.size(); ++i) {
      if (top[i].is_split_at_spaces && !rows_.back().is_split_at_spaces) continue;
      std::vector<std::size_t> places;
      for (const std::string_view headings : kind_->headings) {
        const auto place = column_headed(top[i], headings);
        if (!place) break;
        places.push_back(*place);
      }
      const bool lists_items = !kind_->has_times && places.size() == 2 && top[i].fields.size() == 2;
      if (places.size() < kind_->headings.size() && !lists_items) continue;
      layout_.places = places;
      hold(i + 1, true);
      return true;
    }
    return false;
  }

  [[nodiscard]] bool holds_dates(std::size_t place, bool or_seconds) const {
    return std::ranges::all_of(body(), [&](const kept_record& row) {
      if (!is_number(row[place])) return parse_date(row[place]).has_value();
      return or_seconds && parse_number<double>(row[place]) >= 1e8;
    });
  }

  /// KONECT puts a weight before the time, and many logs start with the date.
  void choose_columns() {
    const std::size_t usual = kind_->names();
    if (!kind_->has_times) {
      if (std::ranges::all_of(body(), [](const auto& row) { return row.fields.size() == 2; }) &&
          rows_.front().fields.size() <= 2 && !column_headed(rows_.front(), kind_->headings.back()))
        layout_.places.pop_back();
      return;
    }
    if (holds_dates(usual, true)) return;
    for (std::size_t place = 0; place < std::min<std::size_t>(rows_.back().fields.size(), 100);
         ++place) {
      if (!holds_dates(place, place > usual)) continue;
      for (std::size_t& name : layout_.places) name += name >= place ? 1 : 0;
      layout_.places.back() = place;
      layout_.has_moved_time = true;
      return;
    }
  }

  [[nodiscard]] bool is_title(const kept_record& row) const {
    const bool has_value =
        layout_.places.size() > kind_->names() && time_column::can_read(row[layout_.places.back()]);
    return !has_value &&
           (row.fields.size() < 2 || (row.is_split_at_spaces && !rows_.back().is_split_at_spaces));
  }

  [[nodiscard]] bool lacks_digits(const kept_record& row) const {
    if (layout_.places.size() > kind_->names()) {
      const std::string_view value = row[layout_.places.back()];
      return !value.empty() && std::ranges::none_of(value, is_digit);
    }
    const std::size_t user = layout_.places[0];
    return !is_integer(row[user]) && std::ranges::all_of(body(), [user](const auto& other) {
      return is_integer(other[user]);
    });
  }

  void guess_header(bool is_promised) {
    const std::size_t most = std::min(rows_.size() - 1, deepest_header);
    std::size_t count = 0;
    while (count < most && is_title(rows_[count])) ++count;
    const std::size_t titles = count;
    while (count < most && lacks_digits(rows_[count])) ++count;
    if (is_promised) count = std::max(count, titles + 1);
    hold(count, count > titles);
    layout_.is_guess = !is_promised;
  }

  const log_kind* kind_;
  std::vector<kept_record> rows_;
  log_layout layout_;
};

}  // namespace kith::detail
