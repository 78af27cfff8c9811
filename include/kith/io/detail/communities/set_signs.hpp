// The signs by which the first rows of a file of communities show its layout.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <iterator>
#include <ranges>
#include <set>
#include <span>
#include <string_view>
#include <vector>

#include <kith/io/detail/tables/column_profile.hpp>

namespace kith::detail {

/// Says whether a vertex has that name. The function is empty if no names are known.
using name_oracle = std::function<bool(std::string_view)>;

/// The fields after the first. A single field of integers, such as "1 2", is split into them.
template <std::ranges::contiguous_range Fields>
std::vector<std::string_view> after_head(const Fields& fields) {
  std::vector<std::string_view> rest(std::next(fields.begin()), fields.end());
  if (rest.size() != 1 || rest[0].empty()) return rest;
  auto words = words_of(rest[0]);
  return std::ranges::all_of(words, is_integer) ? words : rest;
}

/// The position of the colon after a community's name, as in "Group A: a, b". Otherwise npos.
template <class Row>
  requires requires(const Row& row) { row.is_split_at_spaces; }
std::size_t end_of_name(const Row& row) {
  const std::size_t end = row.text.find(": ");
  return row.is_split_at_spaces || end < row.fields[0].size() ? end : std::string_view::npos;
}

/// Tests for each layout, on the rows below any header.
class set_signs {
 public:
  set_signs(std::span<const kept_record> rows, const name_oracle& knows)
      : rows_(rows), knows_(&knows) {
    for (const kept_record& row : rows) {
      heads_.insert(row[0]);
      for (const std::string_view name : after_head(row.fields)) {
        rest_.insert(name);
        ++rest_count_;
      }
    }
  }

  [[nodiscard]] bool has_width(std::size_t width) const {
    return std::ranges::all_of(rows_,
                               [width](const auto& row) { return row.fields.size() == width; });
  }

  /// Each line is one label, and there are few different labels.
  [[nodiscard]] bool is_partition() const {
    return has_width(1) && rows_.size() >= 4 && 2 * heads_.size() <= rows_.size();
  }

  /// Each row is another vertex, and then numbers that come again and again.
  [[nodiscard]] bool is_memberships() const {
    if (has_width(1) || rest_count_ <= rows_.size() || heads_.size() < rows_.size() ||
        !std::ranges::all_of(rest_, is_integer))
      return false;
    if (has_width(2)) return rest_.size() < rows_.size();
    return rows_.size() >= 6 && 2 * rest_.size() <= rows_.size();
  }

  /// As in "7<TAB>1 2 3".
  [[nodiscard]] bool has_lists_after_tabs() const {
    return has_width(2) && rest_count_ > rows_.size() && count_known(1) < rows_.size();
  }

  /// Two columns, of which the second repeats itself or is not names.
  [[nodiscard]] bool is_table() const {
    if (rows_.size() < 2 || !has_width(2) ||
        (has_lists_after_tabs() && rest_.size() > rows_.size()))
      return false;
    constexpr std::size_t many_rows = 100;
    const bool repeats = rows_.size() >= 4 && 2 * count_distinct(1) <= rows_.size() &&
                         heads_.size() > count_distinct(1);
    return repeats || (count_known(1) == 0 && is_known(rows_.back()[0])) ||
           (rows_.size() >= many_rows && count_distinct(1) < rows_.size() &&
            column_profile(rows_, 0).counts_rows());
  }

  /// A table with the label in the first column.
  [[nodiscard]] bool is_reversed_table() const {
    if (rows_.size() < 4 || !has_width(2) || heads_.size() == rows_.size()) return false;
    if (count_known(0) == 0 && 2 * count_known(1) > rows_.size()) return true;
    return 2 * heads_.size() <= rows_.size() && heads_.size() > 1 &&
           count_distinct(1) > heads_.size() &&
           (count_known(0) < rows_.size() || rows_.size() >= 4 * heads_.size());
  }

  /// A name and a description, neither of them a vertex.
  [[nodiscard]] bool is_gmt() const {
    const auto is_description = [this](const kept_record& row) {
      return row.fields.size() > 2 && !row.is_split_at_spaces && !is_known(row[1]) &&
             (is_missing(row[1]) || row[1].starts_with("http"));
    };
    return !rows_.empty() && count_known(0) == 0 &&
           (std::ranges::all_of(rows_, is_description) ||
            (!has_width(2) && count_known(1) == 0 && chance_of_unknown_starts(2) <= sure_chance));
  }

  /// Each line starts with a word of another kind than the members, or with no vertex.
  [[nodiscard]] bool has_named_lines() const {
    const auto has_colon = [this](const kept_record& row) {
      return end_of_name(row) != std::string_view::npos && !is_known(row[0]) &&
             !is_known(row.text) && row.text.find('\t') == std::string::npos;
    };
    if (!rows_.empty() && std::ranges::all_of(rows_, has_colon)) return true;
    if (rest_.empty() || heads_.size() < rows_.size()) return false;
    if (has_lists_after_tabs()) return true;
    if (count_known(0) > 0 ||
        std::ranges::any_of(heads_, [this](auto head) { return rest_.contains(head); }))
      return false;
    return std::ranges::all_of(
               heads_, [](auto head) { return head.ends_with(':') || head.ends_with(';'); }) ||
           (rows_.size() > 1 &&
            (are_heads_of_another_kind() || chance_of_unknown_starts(1) <= sure_chance));
  }

  /// There is a sign that lines start with a name, but it is only strong enough for a note.
  [[nodiscard]] bool may_have_named_lines() const {
    if (rows_.size() < 2 || rest_.empty() || heads_.size() < rows_.size()) return false;
    const column_profile first(rows_, 0);
    return (count_known(0) == 0 && chance_of_unknown_starts(1) < 0.1) ||
           (first.counts_rows() && first.least <= 1 && rows_.size() > 2 &&
            rest_.size() > 2 * rows_.size());
  }

 private:
  static constexpr double sure_chance = 0.012;

  [[nodiscard]] bool is_known(std::string_view name) const { return *knows_ && (*knows_)(name); }

  [[nodiscard]] std::size_t count_known(std::size_t column) const {
    return std::ranges::count_if(rows_, [&](const auto& row) { return is_known(row[column]); });
  }

  [[nodiscard]] std::size_t count_distinct(std::size_t column) const {
    return column_profile(rows_, column).distinct();
  }

  /// The probability that every row starts with an unknown name by accident, if the first `leading`
  /// fields are members like the rest.
  [[nodiscard]] double chance_of_unknown_starts(std::size_t leading) const {
    double unknown = 1;
    double members = 2;
    for (const kept_record& row : rows_) {
      for (std::size_t i = leading; i < row.fields.size(); ++i, ++members)
        unknown += is_known(row[i]) ? 0 : 1;
    }
    return 2 * unknown >= members ? 1
                                  : std::pow(unknown / members, static_cast<double>(rows_.size()));
  }

  /// Words before numbers, numbers before words, or circle0 and circle1 before any other names.
  [[nodiscard]] bool are_heads_of_another_kind() const {
    const auto stem_of = [](std::string_view name) {
      return name.substr(0, name.find_last_not_of("0123456789") + 1);
    };
    if (std::ranges::all_of(rest_, is_integer)) return std::ranges::none_of(heads_, is_integer);
    const std::string_view stem = stem_of(rows_[0][0]);
    return std::ranges::all_of(heads_, [&](auto head) { return stem_of(head) == stem; }) &&
           std::ranges::none_of(rest_, [&](auto name) { return stem_of(name) == stem; });
  }

  std::span<const kept_record> rows_;
  const name_oracle* knows_;
  std::set<std::string_view> heads_;
  std::set<std::string_view> rest_;
  std::size_t rest_count_ = 0;
};

}  // namespace kith::detail
