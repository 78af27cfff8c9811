// Text that a spreadsheet must not take for a formula gets an apostrophe in front. So does such
// text that has apostrophes in front already, which lets a reader undo it exactly.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include <kith/graph/detail/name_list.hpp>

namespace kith::detail {

inline bool could_be_formula(std::string_view text) {
  const std::size_t start = text.find_first_not_of("' ");
  return start != std::string_view::npos && !is_integer(text.substr(start)) &&
         std::string_view("=+-@\t\r").find(text[start]) != std::string_view::npos;
}

inline std::string defused(std::string_view text) {
  return std::string(could_be_formula(text) ? 1 : 0, '\'') += text;
}

inline std::string_view undefused(std::string_view text) {
  return text.starts_with('\'') && could_be_formula(text) ? text.substr(1) : text;
}

}  // namespace kith::detail
