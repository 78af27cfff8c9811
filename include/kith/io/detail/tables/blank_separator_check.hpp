// Edge lists in which spaces could either separate names or be part of them.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

#include <kith/core/detail/option.hpp>
#include <kith/io/detail/text/records.hpp>

namespace kith::detail {

/// In a file of tabs or spaces, refuses lines that would be misread as edges.
class blank_separator_check {
 public:
  void check(const record& row, const line_reader& lines) {
    const auto fields = row.fields;
    all_paired_ = all_paired_ && !row.text.empty() && is_pair_of_integers(fields[0]) &&
                  !holds_space(fields[1]);
    if (first_line_ == 0) first_line_ = row.line;

    if (!row.is_split_at_spaces) {
      names_hold_spaces_ = names_hold_spaces_ || holds_space(fields[0]) || holds_space(fields[1]);
    } else if (!row.text.empty()) {
      if (fields[0].ends_with(',') || fields[0].ends_with(';') || fields[1] == ",") {
        lines.fail(row.line, "most lines are separated by tabs or spaces alone, but not " +
                                 in_quotes(row.text) + "; " + option("separator") + " settles it");
      }
      if (first_line_without_tab_ == 0) first_line_without_tab_ = row.line;
    }
    if (names_hold_spaces_ && first_line_without_tab_ != 0) {
      lines.fail(first_line_without_tab_,
                 "names in this file hold spaces, so this line needs a tab between its two names");
    }
  }

  /// "1 2<TAB>3" on every line may be two vertices and a weight, or a vertex called "1 2".
  void finish(const line_reader& lines) const {
    if (first_line_ == 0 || !all_paired_) return;
    lines.fail(first_line_, "columns are separated by a space and then a tab; " +
                                option("separator", ' ') + " splits at both, and " +
                                option("separator", '\t') + " splits only at the tab");
  }

 private:
  static bool is_pair_of_integers(std::string_view name) {
    const std::size_t space = name.find(' ');
    return space != std::string_view::npos && is_integer(name.substr(0, space)) &&
           is_integer(trimmed(name.substr(space)));
  }

  static bool holds_space(std::string_view name) {
    return std::ranges::find(name, ' ') != name.end();
  }

  std::size_t first_line_without_tab_ = 0;
  std::size_t first_line_ = 0;
  bool names_hold_spaces_ = false;
  bool all_paired_ = true;
};

}  // namespace kith::detail
