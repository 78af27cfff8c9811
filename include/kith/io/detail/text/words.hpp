// Small things to do with a line of text.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <kith/core/text.hpp>

namespace kith::detail {

inline bool is_blank(char c) {
  return c == ' ' || c == '\t';
}

inline std::string_view without_blanks(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

/// Takes the first word off `rest`. Empty at the end.
inline std::string_view take_word(std::string_view& rest) {
  const std::size_t start = std::ranges::find_if_not(rest, is_blank) - rest.begin();
  rest.remove_prefix(start);
  const std::string_view word = rest.substr(0, std::ranges::find_if(rest, is_blank) - rest.begin());
  rest.remove_prefix(word.size());
  return word;
}

inline std::vector<std::string_view> words_of(std::string_view text) {
  std::vector<std::string_view> words;
  for (auto word = take_word(text); !word.empty(); word = take_word(text)) words.push_back(word);
  return words;
}

inline bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

inline std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

/// A heading without its case, spaces and punctuation.
inline std::string heading_key(std::string_view text) {
  std::string key = lower_case(text);
  std::erase_if(
      key, [](char c) { return std::string_view(" _-.:#%").find(c) != std::string_view::npos; });
  return key;
}

/// Whether `word` is in `list`, whose words are separated by spaces.
inline bool is_among(std::string_view word, std::string_view list) {
  for (auto each = take_word(list); !each.empty(); each = take_word(list)) {
    if (each == word) return true;
  }
  return false;
}

/// How spreadsheets, R, pandas and databases write that a cell has no value.
inline bool is_missing(std::string_view cell) {
  return cell.size() <= 4 && (cell.empty() || !is_digit(cell.back())) &&
         (cell.empty() || is_among(lower_case(cell), "na n/a #n/a nan null none - . \\n"));
}

/// As in "1 row" and "2 rows".
inline std::string count_of(std::size_t count, const std::string& noun) {
  return to_text(count) + ' ' + noun + (count == 1 ? "" : "s");
}

/// The first few names in quotes, for a message.
inline std::string listed(const std::vector<std::string>& names) {
  constexpr std::size_t most = 8;
  std::string text;
  for (std::size_t i = 0; i < std::min(names.size(), most); ++i)
    text.append(i == 0 ? "" : ", ") += in_quotes(names[i]);
  return names.size() > most ? text + " and more" : text;
}

}  // namespace kith::detail
