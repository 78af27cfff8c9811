// The attributes that networkx writes at the end of a line, as in: a b {'weight': 2.0}
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

#include <kith/io/detail/text/words.hpp>

namespace kith::detail {

/// The position of a dict that ends the line after some other field, or npos if there is none.
inline std::size_t start_of_dict(std::string_view line) {
  if (!line.ends_with('}')) return std::string_view::npos;
  for (std::size_t i = line.find('{', 1); i != std::string_view::npos; i = line.find('{', i + 1)) {
    const bool is_field = std::string_view(" \t,;|").find(line[i - 1]) != std::string_view::npos;
    if (is_field && (line[i + 1] == '\'' || line[i + 1] == '"' || i + 2 == line.size())) return i;
  }
  return std::string_view::npos;
}

inline bool is_dict(std::string_view field) {
  return field == "{}" ||
         ((field.starts_with("{'") || field.starts_with("{\"")) && field.ends_with('}'));
}

/// Takes a key or a value off `rest`, with the mark that ends it outside quotes and brackets.
inline std::string_view take_dict_part(std::string_view& rest, char mark) {
  std::size_t depth = 0;
  char quote = 0;
  std::size_t end = 0;
  for (; end < rest.size() && (rest[end] != mark || depth > 0 || quote != 0); ++end) {
    const char c = rest[end];
    if (quote != 0) {
      if (c == '\\') ++end;
      if (c == quote) quote = 0;
    } else if (c == '\'' || c == '"') {
      quote = c;
    } else if (c == '(' || c == '[' || c == '{') {
      ++depth;
    } else if (depth > 0 && (c == ')' || c == ']' || c == '}')) {
      --depth;
    }
  }
  const std::string_view part = without_blanks(rest.substr(0, end));
  rest.remove_prefix(std::min(end + 1, rest.size()));
  return part;
}

/// Removes the quotes of a literal, and a wrapper such as np.float64(...).
inline std::string_view bare_literal(std::string_view text) {
  if (const std::size_t open = text.find('(');
      open != std::string_view::npos && open > 0 && text.ends_with(')'))
    text = text.substr(open + 1, text.size() - open - 2);
  const bool is_quoted =
      text.size() >= 2 && (text[0] == '\'' || text[0] == '"') && text.back() == text[0];
  return is_quoted ? text.substr(1, text.size() - 2) : text;
}

/// The value under the key `weight`, or else under `value`. It is empty if the dict has neither.
/// Precondition: is_dict(dict).
inline std::string_view weight_in_dict(std::string_view dict) {
  std::string_view found;
  for (std::string_view rest = dict.substr(1, dict.size() - 2); !rest.empty();) {
    const std::string key = lower_case(bare_literal(take_dict_part(rest, ':')));
    const std::string_view value = bare_literal(take_dict_part(rest, ','));
    if (key == "weight") return value;
    if (key == "value") found = value;
  }
  return found;
}

}  // namespace kith::detail
