// Declares commands and their flags. Only flags.cpp includes CLI11, because it is slow to compile.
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
class App;       // NOLINT(readability-identifier-naming)
}

namespace cli {

/// A mistake in the command line. The tool then ends with the exit status 2.
class usage_error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

template <class T>
concept arithmetic = std::is_arithmetic_v<T>;

/// The words for the values of an enum, on the command line and in JSON.
template <std::regular T>
using words_for = std::vector<std::pair<std::string, T>>;

/// Returns the word for a value. Precondition: `words` has the value.
template <std::regular T>
const std::string& word_for(const words_for<T>& words, T value) {
  return std::ranges::find(words, value, &words_for<T>::value_type::second)->first;
}

/// Returns the library's names for the values of an enum, as the choices of a flag.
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

/// One command of the tool, such as `find`. Each flag writes its value to a variable, the target,
/// which must live until the command has run. The help shows the value that the target holds when
/// the flag is declared as the flag's default.
class command {
 public:
  explicit command(CLI::App& app) : app_(&app) {}

  /// Sets the heading under which the help lists the flags that are declared next.
  void section(std::string heading) { section_ = std::move(heading); }

  /// Declares a flag that takes one text. `kind` stands for the value in the help, as in FILE. A
  /// `name` without dashes declares a positional argument, which is required unless the name is in
  /// square brackets.
  void text(const std::string& name, const std::string& kind, std::string& target,
            const std::string& help);

  /// Declares a flag that takes any number of texts.
  void texts(const std::string& name, const std::string& kind, std::vector<std::string>& target,
             const std::string& help);

  /// Declares a flag that takes texts that are separated by commas.
  void list(const std::string& name, const std::string& kind, std::vector<std::string>& target,
            const std::string& help);

  /// Declares a flag that takes no value.
  void toggle(const std::string& name, bool& target, const std::string& help);

  /// Declares a flag that takes one number. A default of 0 is not shown in the help.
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

  /// Declares a flag that takes numbers that are separated by commas.
  template <arithmetic T>
  void numbers(const std::string& name, std::vector<T>& target, const std::string& help) {
    add(name, kind_of<T>() + ",...", help, "", arity::comma_list,
        [name, &target](const std::string& text) { target.push_back(parse<T>(name, text)); });
  }

  /// Declares a flag that takes one of `words`. Target is T or std::optional<T>.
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

  /// Declares a flag that takes any number of `words`.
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

  /// Adds a subcommand. The user must then give exactly one of this command's subcommands.
  command add_command(const std::string& name, const std::string& summary,
                      const std::string& example);

  /// Returns the values that the command line gives for a flag.
  [[nodiscard]] std::vector<std::string> values_of(const std::string& flag) const;

  /// Returns the words of a command line that repeats this run without the flags in `left_out`.
  [[nodiscard]] std::vector<std::string> words_without(
      const std::vector<std::string>& left_out) const;

  /// Runs `declare`, but ignores each flag that it declares unless the flag is in `wanted`.
  void declare_only(std::vector<std::string> wanted, const std::function<void()>& declare);

  [[nodiscard]] bool was_given(const std::string& flag) const;

  /// Returns the value of --threads, or 0 if it was not given.
  [[nodiscard]] int threads() const;

  /// Throws usage_error if one of `flags` was given. The message is "FLAG has no effect BECAUSE".
  void refuse(const std::vector<std::string>& flags, const std::string& because) const;

  /// Runs `declare` only if the command line names this command. Declaring the flags of every
  /// command would take longer than a query on a small graph.
  void on_choice(std::function<void()> declare);

  /// Adds a check that runs after the flags have been read. Call it before on_run.
  void before_run(std::function<void()> check);

  /// Sets the function that does the command's work.
  void on_run(std::function<void()> run);

  /// Returns the position of `word` in `known`, or throws a usage_error that lists the known words.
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
    const char* wanted = std::unsigned_integral<T> ? "a whole number that is 0 or more"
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

/// The whole tool: a list of commands, with --help and --version.
class program {
 public:
  program(const std::string& name, const std::string& summary, const std::string& example);
  ~program();
  program(const program&) = delete;
  program& operator=(const program&) = delete;

  command add_command(const std::string& name, const std::string& summary,
                      const std::string& example);

  /// Runs the command that the arguments name, or prints the help that they ask for.
  void run(int argc, const char* const* argv);

 private:
  std::unique_ptr<CLI::App> app_;
};

}  // namespace cli
