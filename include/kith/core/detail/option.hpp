// The part of a message that names an option, as in: option `min_weight = 0`
#pragma once

#include <algorithm>
#include <string>

#include <kith/core/message.hpp>
#include <kith/core/text.hpp>

namespace kith::detail {

inline message option(const std::string& name) {
  return {"option `" + name + "`", {name}};
}

/// `code` is the value as a C++ program writes it.
inline message option(const std::string& name, const std::string& value, const std::string& code) {
  return {"option `" + name + " = " + code + "`", {name, value}};
}

inline message option(const std::string& name, bool value) {
  const std::string word = value ? "true" : "false";
  return option(name, word, word);
}

inline message option(const std::string& name, char value) {
  return option(name, {value}, value == '\t' ? "'\\t'" : std::string{'\'', value, '\''});
}

template <number T>
message option(const std::string& name, T value) {
  return option(name, to_text(value), to_text(value));
}

/// `word` is the name that the name_table of the enum `type` gives to the value.
inline message enum_option(const std::string& name, const std::string& type,
                           const std::string& word) {
  std::string enumerator = word;
  std::ranges::replace(enumerator, '-', '_');
  return option(name, word, type + "::" + enumerator);
}

}  // namespace kith::detail
