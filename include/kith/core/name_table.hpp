/// @file
/// The names of an enum's values, so that a choice can come from a file or a command line.
#pragma once

#include <algorithm>
#include <concepts>
#include <span>
#include <string>
#include <string_view>

#include <kith/core/error.hpp>
#include <kith/core/text.hpp>

namespace kith {

/// One value of an enum, with its name.
template <std::regular Enum>
struct named_value {
  std::string_view name;  ///< The name, in lower case and with hyphens between its words.
  Enum value;             ///< The value that the name stands for.
};

/// The names of all the values of an enum. It is a range of named_value, in the manual's order.
template <std::regular Enum>
class name_table {
 public:
  /// Makes a table whose messages call a value a `kind`, such as "method".
  ///
  /// @pre The text of `kind` and the rows outlive the table.
  constexpr name_table(std::string_view kind, std::span<const named_value<Enum>> rows)
      : kind_(kind), rows_(rows) {}

  /// Returns the name of a value.
  ///
  /// @throws argument_error if the table does not have the value.
  /// @complexity Linear in the number of rows.
  [[nodiscard]] constexpr std::string_view operator[](Enum value) const {
    const auto row = std::ranges::find(rows_, value, &named_value<Enum>::value);
    if (row == rows_.end()) throw argument_error("this value is not a known " + std::string(kind_));
    return row->name;
  }

  /// Returns the value that has exactly this name.
  ///
  /// @throws argument_error if there is none. The message lists the names.
  /// @complexity Linear in the number of rows.
  [[nodiscard]] Enum parse(std::string_view name) const {
    std::string known;
    for (const named_value<Enum>& row : rows_) {
      if (row.name == name) return row.value;
      known.append(known.empty() ? "" : ", ").append(row.name);
    }
    throw argument_error("no " + std::string(kind_) + " is named " + in_quotes(name) +
                         "; the names are " + known);
  }

  /// Returns a pointer to the first row.
  [[nodiscard]] constexpr const named_value<Enum>* begin() const { return rows_.data(); }

  /// Returns a pointer past the last row.
  [[nodiscard]] constexpr const named_value<Enum>* end() const { return begin() + rows_.size(); }

 private:
  std::string_view kind_;
  std::span<const named_value<Enum>> rows_;
};

}  // namespace kith
