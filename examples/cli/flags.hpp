// Declaring commands and their flags. Only flags.cpp sees CLI11, which is slow to compile.
#pragma once

#include <algorithm>
#include <concepts>
#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include <kith/core/name_table.hpp>
#include <kith/core/text.hpp>

namespace CLI {  // NOLINT(readability-identifier-naming)
class App;
}

namespace cli {

/// The command line is at fault, and the exit status is 2.
class usage_error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

template <class T>
concept arithmetic = std::is_arithmetic_v<T>;

/// The words for the values of an enum, on the command line and in JSON.
template <std::regular T>
using words_for = std::vector<std::pair<std::string, T>>;

template <std::regular T>
const std::string& word_for(const words_for<T>& words, T value) {
  return std::ranges::find(words, value, &words_for<T>::value_type::second)->first;
}

template <std::regular T>
words_for<T> words_in(const kith::name_table<T>& table) {
  words_for<T> words;
  for (const auto& [name, value] : table) words.emplace_back(name, value);
  return words;
}

inline words_for<bool> yes_or_no() {
  return {{"yes", true}, {"no", false}};
}

std::string joined(const std::vector<std::string>& words, std::string_view separator);

/// The targets of a command's flags must live until it has run. What a target holds when its flag
/// is declared shows in the help as the default.
class command {
 public:
  explicit command(CLI::App& app) : app_(&app) {}

  /// The heading in the help for the flags that follow.
  void section(std::string heading) { section_ = std::move(heading); }

  /// `name` is a flag, or without dashes an argument: required, unless it is in brackets.
  void text(const std::string& name, const std::string& kind, std::string& target,
            const std::string& help);
  void texts(const std::string& name, const std::string& kind, std::vector<std::string>& target,
             const std::string& help);
  /// Separated by commas.
  void list(const std::string& name, const std::string& kind, std::vector<std::string>& target,
            const std::string& help);
  void toggle(const std::string& name, bool& target, const std::string& help);

  template <arithmetic T>
  void number(const std::string& name, T& target, const std::string& help) {
    add(name, kind_of<T>(), help, target == 0 ? "" : kith::to_text(target), arity::one,
        [name, &target](const std::string& text) { target = parse<T>(name, text); });
  }

  template <arithmetic T>
  void number(const std::string& name, std::optional<T>& target, const std::string& help) {
    add(name, kind_of<T>(), help, "", arity::one,
        [name, &target](const std::string& text) { target = parse<T>(name, text); });
  }

  template <arithmetic T>
  void numbers(const std::string& name, std::vector<T>& target, const std::string& help) {
    add(name, kind_of<T>() + ",...", help, "", arity::comma_list,
        [name, &target](const std::string& text) { target.push_back(parse<T>(name, text)); });
  }

  /// Target is T, or an optional one.
  template <std::regular T, std::constructible_from<T> Target>
  void choice(const std::string& name, Target& target, const words_for<T>& words,
              const std::string& help) {
    std::vector<std::string> known;
    std::string usual;
    for (const auto& [word, value] : words) {
      known.push_back(word);
      if (target == value) usual = word;
    }
    add(name, "WORD", help + ": " + joined(known, ", "), usual, arity::one,
        [name, &target, words, known](const std::string& text) {
          target = words[position_of(name, text, known)].second;
        });
  }

  /// Any number of them.
  template <std::regular T>
  void choices(const std::string& name, std::vector<T>& target, const words_for<T>& words,
               const std::string& help) {
    std::vector<std::string> known;
    for (const auto& entry : words) known.push_back(entry.first);
    add(name, "WORD,...", help + ": " + joined(known, ", "), "", arity::words,
        [name, &target, words, known](const std::string& text) {
          target.push_back(words[position_of(name, text, known)].second);
        });
  }

  /// One of this command's own, of which exactly one must be given.
  command add_command(const std::string& name, const std::string& summary,
                      const std::string& example);

  /// The values that the command line has for a flag.
  [[nodiscard]] std::vector<std::string> values_of(const std::string& flag) const;

  /// The program, this command, and each argument that was given, except the flags in `left_out`.
  [[nodiscard]] std::vector<std::string> words_without(
      const std::vector<std::string>& left_out) const;

  /// Runs `declare`, and leaves out each flag that it declares and `wanted` lacks.
  void declare_only(std::vector<std::string> wanted, const std::function<void()>& declare);

  [[nodiscard]] bool was_given(const std::string& flag) const;

  /// What --threads says, or 0 if it is not given.
  [[nodiscard]] int threads() const;

  /// Throws usage_error if one of `flags` was given, saying that it does nothing `because`.
  void refuse(const std::vector<std::string>& flags, const std::string& because) const;

  /// Runs `declare` once the command line names this command. Declaring the flags of every command
  /// would take longer than a query on a small graph.
  void on_choice(std::function<void()> declare);

  /// Adds a check for when the flags have been read. Call it before on_run.
  void before_run(std::function<void()> check);
  void on_run(std::function<void()> run);

  /// The position of `word` among `known`, or a usage_error that lists them.
  static std::size_t position_of(const std::string& flag, const std::string& word,
                                 const std::vector<std::string>& known);

 private:
  enum class arity { one, many, comma_list, words };

  template <arithmetic T>
  static std::string kind_of() {
    return std::integral<T> ? "N" : "X";
  }

  template <arithmetic T>
  static T parse(const std::string& flag, const std::string& text) {
    if (const auto value = kith::parse_number<T>(text)) return *value;
    const char* wanted = std::unsigned_integral<T> ? "a whole number from 0"
                         : std::integral<T>        ? "a whole number"
                                                   : "a number";
    throw usage_error(flag + " takes " + wanted + ", not " + kith::in_quotes(text));
  }

  void add(const std::string& name, const std::string& kind, const std::string& help,
           const std::string& usual, arity count, std::function<void(const std::string&)> take);

  [[nodiscard]] bool is_wanted(const std::string& name) const;

  CLI::App* app_;
  std::optional<std::vector<std::string>> only_;
  std::string section_ = "Options";
  std::vector<std::function<void()>> checks_;
};

class program {
 public:
  program(const std::string& name, const std::string& summary, const std::string& example);
  ~program();
  program(const program&) = delete;
  program& operator=(const program&) = delete;

  command add_command(const std::string& name, const std::string& summary,
                      const std::string& example);

  /// Runs the command that the arguments name, or prints the help they ask for.
  void run(int argc, const char* const* argv);

 private:
  std::unique_ptr<CLI::App> app_;
};

}  // namespace cli
