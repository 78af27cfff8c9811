// The words that stand for values, on the command line and in JSON.
#pragma once

#include <algorithm>
#include <concepts>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include <kith/core/name_table.hpp>

namespace cli {

using word_list = std::vector<std::string>;

/// The names of some flags, which are all literals.
using flag_list = std::vector<std::string_view>;

inline bool has_word(const flag_list& words, std::string_view word) {
  return std::ranges::find(words, word) != words.end();
}

inline std::string joined(const word_list& words, std::string_view separator) {
  std::string text;
  for (const std::string& word : words) {
    if (!text.empty()) text += separator;
    text += word;
  }
  return text;
}

/// The part of words_for that is the same for every type, and is compiled once.
struct word_table {
  word_list words;
  std::vector<int> values;

  void add(std::string_view word, int value) {
    words.emplace_back(word);
    values.push_back(value);
  }
};

/// The words for some values of an enum, a bool or a char.
template <std::regular T>
struct words_for : word_table {
  words_for(std::initializer_list<kith::named_value<T>> rows) {
    for (const auto& [word, value] : rows) add(word, static_cast<int>(value));
  }

  words_for(const kith::name_table<T>& table) : words_for(table, [](T) { return true; }) {}

  template <std::predicate<T> Keep>
  words_for(const kith::name_table<T>& table, const Keep& is_kept) {
    for (const auto& [word, value] : table) {
      if (is_kept(value)) add(word, static_cast<int>(value));
    }
  }

  /// Returns the word for a value, or an empty text if it has none.
  std::string operator[](T value) const {
    const auto found = std::ranges::find(values, static_cast<int>(value));
    return found == values.end() ? "" : words[found - values.begin()];
  }
};

inline words_for<bool> yes_or_no() {
  return {{"yes", true}, {"no", false}};
}

}  // namespace cli
