// Where the names and the value are in a table of edges, events or ratings, and what lies above its
// first row.
#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>
#include <numeric>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/core/detail/option.hpp>
#include <kith/io/detail/tables/end_columns.hpp>
#include <kith/io/detail/tables/table_header.hpp>

namespace kith::detail {

struct table_layout {
  std::vector<std::size_t> names{};
  std::optional<std::size_t> value{};
  bool is_value_known = false;  ///< The user, its heading or its content says what it holds.
  bool has_bare_signs = false;  ///< The values are + and -.
  /// Other columns that could as well be the weight. If `value` is empty, they are all equally
  /// likely.
  std::vector<std::size_t> other_values{};
  std::vector<kept_record> held{};  ///< What may be a title, then what may be the header.
  header_sign sign = header_sign::none;
  std::vector<std::string> headings{};  ///< The heading of each column.
  note_list notes{};

  [[nodiscard]] std::string key_of(std::size_t column) const {
    return column < headings.size() ? heading_key(headings[column]) : "";
  }

  /// Names a column in a message, as in: 3 ('score')
  [[nodiscard]] std::string describe(std::size_t column) const {
    return to_text(column + 1) +
           (key_of(column).empty() ? "" : " (" + in_quotes(headings[column]) + ")");
  }
};

class table_layout_finder {
 public:
  table_layout_finder(const input& in, const table_dialect& options, const table_kind& kind)
      : in_(&in), options_(&options), kind_(&kind), rows_(first_records(in, options)) {
    layout_.names.resize(kind.names());
    std::iota(layout_.names.begin(), layout_.names.end(), std::size_t{0});
    const bool is_plain = declares_no_header(in);
    find_header(is_plain);
    const std::size_t above = layout_.held.size() - (layout_.sign == header_sign::none ? 1 : 0);
    body_ = std::span(rows_).subspan(layout_.held.empty() ? 0 : above);
    if (!is_plain) find_headings();
    column_judge columns(body_, keys_of(layout_.headings));
    if (!options.columns.empty()) {
      take_given_columns();
    } else if (!is_plain) {
      choose_names(columns);
    }
    if (options.columns.size() <= kind.names()) choose_value(columns);
  }

  table_layout result() && { return std::move(layout_); }

 private:
  [[nodiscard]] bool is_of_edges() const { return kind_->value == value_kind::weight; }

  void find_header(bool is_plain) {
    std::optional<table_header> found;
    if (const std::size_t given = options_->columns.size(); given > 0) {
      const bool is_optional = kind_->value != value_kind::time;
      require(given == kind_->names() + 1 || (is_optional && given == kind_->names()),
              "the number of columns",
              is_of_edges() ? "2, or 3 with a weight"
                            : to_text(kind_->names() + 1) + " (" + kind_->expected + ")",
              given);
      given_ = find_columns(*in_, rows_, options_->columns);
      take_given_columns();
      if (given_.header) found = {*given_.header + 1, header_sign::certain};
    } else if (!is_of_edges() && !rows_.empty()) {
      // These rows are past any title and header.
      place_log_columns(std::span(rows_).subspan(std::min(rows_.size() / 2, deepest_header)), 0);
    }
    if (!found && !rows_.empty() && options_->header.value_or(!is_plain)) {
      found =
          header_finder(rows_, *kind_, layout_.names, is_of_edges() ? std::nullopt : layout_.value)
              .find(options_->header.value_or(false));
    }
    if (!found) return;
    layout_.held.assign(rows_.begin(), rows_.begin() + static_cast<std::ptrdiff_t>(found->rows));
    layout_.sign = found->sign;
  }

  void find_headings() {
    if (layout_.sign == header_sign::none) {
      const auto comment = commented_header(*in_, *options_, body_);
      if (comment &&
          (well_known_names(*comment, *kind_) || column_headed(*comment, kind_->value_headings) ||
           !paired_headings(keys_of(comment->fields)).empty()))
        layout_.headings = comment->fields;
      return;
    }
    layout_.headings = layout_.held.back().fields;
    column_judge columns(body_, {});
    has_row_names_ =
        columns.width() == layout_.headings.size() + 1 && columns.starts_with_row_names();
    if (!has_row_names_) return;
    layout_.headings.emplace(layout_.headings.begin());
    layout_.sign = header_sign::certain;
    layout_.notes.add(
        "the header is one field short, so the first column was read as the rows' own names");
  }

  void take_given_columns() {
    layout_.names = given_.places;
    for (std::size_t i = 0; i < given_.places.size() && has_row_names_; ++i)
      layout_.names[i] += parse_number<std::size_t>(options_->columns[i]) ? 0 : 1;
    if (layout_.names.size() == kind_->names()) return;
    layout_.value = layout_.names.back();
    layout_.is_value_known = true;
    layout_.names.pop_back();
  }

  /// KONECT puts a weight before the time, and many logs start with the date.
  void place_log_columns(std::span<const kept_record> rows, std::size_t start) {
    const auto all_hold = [rows](std::size_t place, bool dates, double least) {
      return std::ranges::all_of(rows, [&](const kept_record& row) {
        const auto number = number_in(row[place]);
        return number ? *number >= least : dates && parse_date(row[place]).has_value();
      });
    };
    constexpr double any = -std::numeric_limits<double>::infinity();
    constexpr double unix_time = 1e8;
    const std::size_t usual = start + kind_->names();
    const std::size_t width = std::min<std::size_t>(rows_.back().fields.size(), 100);
    std::optional<std::size_t> found;
    if (kind_->value == value_kind::time && !all_hold(usual, true, unix_time)) {
      for (std::size_t place = start; place < width && !found; ++place) {
        if (all_hold(place, true, place > usual ? unix_time : -any)) found = place;
      }
    }
    // Between spaces, a later number may be only the year of a date.
    const bool is_elsewhere =
        !rows.back().is_split_at_spaces && 2 * column_profile(rows, usual).numbers < rows.size();
    for (std::size_t place = usual; place < width && !found && is_elsewhere; ++place) {
      if (all_hold(place, kind_->value == value_kind::time, any)) found = place;
    }
    layout_.value = found.value_or(usual);
    for (std::size_t i = 0; i < kind_->names(); ++i)
      layout_.names[i] = start + i + (start + i >= *layout_.value ? 1 : 0);
    if (kind_->value == value_kind::rating && lists_items(rows, usual)) layout_.value.reset();
  }

  /// Whether users have items, but no ratings.
  [[nodiscard]] bool lists_items(std::span<const kept_record> rows, std::size_t width) const {
    return std::ranges::all_of(rows,
                               [width](const auto& row) { return row.fields.size() == width; }) &&
           rows_.front().fields.size() <= width &&
           !column_headed(rows_.front(), kind_->value_headings);
  }

  [[nodiscard]] std::optional<std::size_t> headed_value() const {
    const auto place = column_headed(heading_row(), kind_->value_headings);
    return place && std::ranges::count(layout_.names, *place) == 0 ? place : std::nullopt;
  }

  [[nodiscard]] kept_record heading_row() const {
    const std::vector<std::string_view> fields(layout_.headings.begin(), layout_.headings.end());
    return kept_record({fields, "", 0, false});
  }

  void choose_names(column_judge& columns) {
    if (!is_of_edges() && !body_.empty() && is_index_heading(layout_.key_of(0)) &&
        columns.is_headed_otherwise(0))
      place_log_columns(body_, 1);
    if (const auto headed = well_known_names(heading_row(), *kind_)) {
      layout_.names = *headed;
      if (is_of_edges()) refuse_rival(columns.doubt_about({layout_.names[0], layout_.names[1]}));
      return;
    }
    if (kind_->names() == 1 || kind_->value == value_kind::rating) return;
    std::optional<std::size_t> taken;
    if (!is_of_edges()) {
      taken = column_headed(heading_row(), time_headings);
      const column_profile& time = columns[layout_.value.value_or(0)];
      if (!taken && (!time.has_numbers || time.has_unix_times())) taken = layout_.value;
      // A date may run over several columns, which only the reader can count.
      if (taken && *taken < layout_.names[1] && !columns[*taken].has_numbers) return;
    }
    const end_verdict verdict = columns.choose(taken);
    layout_.names = {verdict.ends[0], verdict.ends[1]};
    refuse_rival(verdict.rival);
    if (is_of_edges()) refuse_node_table(columns);
    if (verdict.ends != column_pair{0, 1}) {
      // Its numbers were not the ends after all.
      if (layout_.sign == header_sign::words_over_numbers)
        layout_.sign = header_sign::unlike_the_rest;
      layout_.notes.add("read columns " + layout_.describe(verdict.ends[0]) + " and " +
                        layout_.describe(verdict.ends[1]) + " as the two ends; " +
                        option("columns") + " chooses others");
    }
  }

  void refuse_rival(std::optional<column_pair> rival) const {
    if (!rival) return;
    const auto columns = [](std::size_t a, std::size_t b) {
      const std::string one = to_text(a + 1);
      const std::string other = to_text(b + 1);
      return option("columns", one + ',' + other, "{\"" + one + "\", \"" + other + "\"}");
    };
    throw parse_error(in_->name(), body_[0].line,
                      "in rows such as " + shown(body_[0]) + ", the two ends could be columns " +
                          layout_.describe(layout_.names[0]) + " and " +
                          layout_.describe(layout_.names[1]) + ", or " +
                          layout_.describe((*rival)[0]) + " and " + layout_.describe((*rival)[1]) +
                          "; " + columns(layout_.names[0], layout_.names[1]) + " or " +
                          columns((*rival)[0], (*rival)[1]) + " settles it");
  }

  void refuse_node_table(column_judge& columns) const {
    const std::string first = layout_.key_of(layout_.names[0]);
    const std::string second = layout_.key_of(layout_.names[1]);
    const auto is_id = [](const std::string& key) {
      return is_among(key, "id nodeid node vertex vertexid index key suid");
    };
    const auto is_label = [](const std::string& key) {
      return is_among(key, "label name title nodelabel nodename sharedname");
    };
    if (body_.size() < 2 || !columns[layout_.names[0]].is_unique() ||
        !((is_id(first) && is_label(second)) || (is_label(first) && is_id(second))))
      return;
    throw parse_error(in_->name(), layout_.held.empty() ? 1 : layout_.held.back().line,
                      "this looks like a node table, with one row for each vertex, and not a table "
                      "of edges; read the file of edges instead, or name two ends with " +
                          option("columns"));
  }

  void choose_value(column_judge& columns) {
    if (const auto headed = headed_value();
        headed && (is_of_edges() || options_->columns.empty())) {
      layout_.value = headed;
      layout_.is_value_known = true;
    } else if (is_of_edges()) {
      choose_weight(columns);
    } else if (layout_.value && std::ranges::count(layout_.names, *layout_.value) != 0) {
      // The first column of numbers after the names, or else the last before them.
      layout_.value = std::ranges::max(layout_.names) + 1;
      for (std::size_t i = 0; i < std::min(columns.width(), most_judged_columns); ++i) {
        if (std::ranges::count(layout_.names, i) != 0 || !columns[i].has_numbers) continue;
        layout_.value = i;
        if (i > layout_.names.back()) break;
      }
    }
    if (kind_->value == value_kind::time && !layout_.is_value_known &&
        layout_.value != kind_->names())
      layout_.notes.add("read column " + to_text(layout_.value.value_or(0) + 1) + " as the time");
  }

  /// The column after the ends if that holds numbers, or else the only one that does.
  void choose_weight(column_judge& columns) {
    const std::size_t next = std::ranges::max(layout_.names) + 1;
    std::vector<std::size_t> numeric;
    for (std::size_t i = 0; i < std::min<std::size_t>(columns.width(), 100); ++i) {
      const bool is_inside = i > std::ranges::min(layout_.names);
      // One bad cell must not move the weight to another column.
      const bool holds_numbers =
          columns[i].numbers > 0 && 2 * columns[i].numbers >= columns[i].filled;
      if (std::ranges::count(layout_.names, i) != 0 || !holds_numbers ||
          !(is_inside || columns[i].has_fractions))
        continue;
      const std::string key = layout_.key_of(i);
      if (!is_time_heading(key) && !key.ends_with("id")) numeric.push_back(i);
    }
    const auto headed = std::ranges::find_if(numeric, [this](std::size_t i) {
      return layout_.key_of(i).ends_with("weight") || is_among(layout_.key_of(i), "sign w");
    });
    layout_.is_value_known = headed != numeric.end();
    if (headed != numeric.end()) numeric = {*headed};
    if (numeric.size() == 1) {
      layout_.value = numeric[0];
    } else if (numeric.empty() || std::ranges::count(numeric, next) != 0) {
      layout_.value = next;
    }
    std::erase(numeric, layout_.value);
    layout_.other_values = std::move(numeric);
    if (!layout_.value || *layout_.value >= columns.width()) return;
    // Only a signed network has a column of nothing but 1 and -1, or + and -.
    const column_profile& value = columns[*layout_.value];
    layout_.has_bare_signs = value.distinct() == 1 && value.counts.contains("+");
    if (layout_.has_bare_signs ||
        (value.has_numbers && !value.has_fractions && value.least == -1 && value.most == 1))
      layout_.is_value_known = true;
  }

  const input* in_;
  const table_dialect* options_;
  const table_kind* kind_;
  std::vector<kept_record> rows_;
  std::span<const kept_record> body_;
  chosen_columns given_;
  bool has_row_names_ = false;
  table_layout layout_;
};

}  // namespace kith::detail
