// Names in a list that must be vertices of a graph that is already read, and how they are written.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include <kith/core/error.hpp>
#include <kith/graph/names.hpp>
#include <kith/io/detail/text/records.hpp>
#include <kith/io/detail/text/spreadsheet.hpp>
#include <kith/io/list_style.hpp>

namespace kith::detail {

inline void append_name(std::string& out, std::string_view name, const list_style& style) {
  const std::string_view special = style.separator == '\t' ? "" : ",; ";
  if (style.for_spreadsheet) {
    append_field(out, defused(name), special);
  } else {
    append_field(out, name, special);
  }
}

/// A name in a graph that is written for spreadsheets, where it must not start a formula.
inline std::string csv_field(std::string_view name) {
  std::string field;
  append_field(field, defused(name), ",;#% ");
  return field;
}

class known_names {
 public:
  known_names(const vertex_names& names, const input& in)
      : names_(&names), file_(in.name()), is_guarded_(style_for(in.inner_name()).for_spreadsheet) {}

  /// Finds a name with or without the apostrophe that guards it from spreadsheets. If the graph has
  /// both forms, the file's ending decides.
  [[nodiscard]] std::optional<vertex> find(std::string_view name) const {
    const std::string_view bare = undefused(name);
    if (bare.size() == name.size()) return names_->find(name);
    const auto likelier = names_->find(is_guarded_ ? bare : name);
    return likelier ? likelier : names_->find(is_guarded_ ? name : bare);
  }

  /// Like find, but throws parse_error for an unknown name.
  [[nodiscard]] vertex id(std::string_view name, std::size_t line) const {
    if (const auto v = find(name)) return *v;
    try {
      return names_->id(name);
    } catch (const unknown_vertex& problem) {
      throw parse_error(file_, line, problem.what());
    }
  }

 private:
  const vertex_names* names_;
  std::string file_;
  bool is_guarded_;
};

}  // namespace kith::detail
