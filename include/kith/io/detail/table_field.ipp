// The definitions for <kith/io/table_field.hpp>.
#pragma once

#include <kith/core/detail/linkage.hpp>
#include <kith/io/detail/known_names.hpp>
#include <kith/io/table_field.hpp>

namespace kith {

KITH_INLINE std::string table_field(std::string_view text, const list_style& style) {
  std::string field;
  detail::append_name(field, text, style);
  return field;
}

}  // namespace kith
