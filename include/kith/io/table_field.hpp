/// @file
/// One field of a table, for a program that writes tables of its own.
#pragma once

#include <string>
#include <string_view>

#include <kith/io/list_style.hpp>

namespace kith {

/// Returns a text as one field of a table, written as kith's own writers write a name.
///
/// The text is quoted as in CSV if it is empty, holds a separator, a quote or a line end, or would
/// not read back unchanged for another reason. With `style.for_spreadsheet`, a text that a
/// spreadsheet would run as a formula also gets an apostrophe in front.
///
/// @complexity Linear in the length of the text.
std::string table_field(std::string_view text, const list_style& style);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/io/detail/table_field.ipp>
#endif
