// A command of the tool is a subcommand of CLI11, with members that its flags write to.
#pragma once

#include <concepts>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "support/common.hpp"
#include "support/failure.hpp"
#include "support/words.hpp"

namespace cli {

template <class T>
concept arithmetic = std::is_arithmetic_v<T>;

/// The words of a choice. The choice's target decides T.
template <std::regular T>
using known_words = std::type_identity_t<words_for<T>>;

/// Returns the position of `word` in `known`, or throws a usage_error that lists the known words.
std::size_t position_of(std::string_view flag, const std::string& word, const word_list& known);

/// The help shows the value that a flag's target holds when the flag is declared as its default. A
/// name without dashes declares a required positional argument.
class command : public CLI::App {
 public:
  common_flags common;

  /// Makes this a subcommand of `parent`.
  static void attach(CLI::App& parent, const std::shared_ptr<command>& added, std::string_view name,
                     std::string_view summary, std::string_view example);

  /// Runs the command that the arguments name, or prints the help that they ask for.
  static void run_chosen(CLI::App& tool, int argc, const char* const* argv);

  /// Sets the heading under which --help-all lists the flags that are declared next.
  void section(std::string_view heading);

  /// Declares a flag whose values go to `take` as they were typed; CLI11 alone would split a vertex
  /// named [a,b] in two. `kind` stands for the value in the help; FILE or "" claims a file.
  CLI::Option* on_value(std::string_view name, std::string_view kind, std::string_view help,
                        std::string_view usual, std::function<void(const std::string&)> take);

  /// Declares a flag that takes one text, which must not be empty.
  CLI::Option* text(std::string_view name, std::string_view kind, std::string& target,
                    std::string_view help);

  /// Declares a flag that takes any number of texts.
  CLI::Option* texts(std::string_view name, std::string_view kind, word_list& target,
                     std::string_view help);

  /// Declares a flag that takes any number of names, and gives an empty one if it has none. As long
  /// as GRAPH is missing, a file's name is taken for that. values_of has only its last use.
  void optional_names(std::string_view name, word_list& target, std::string_view help);

  /// Declares a flag that takes the columns of a table, separated by commas.
  void columns(std::string_view name, word_list& target, std::string_view help);

  /// Declares a flag that takes one number. A default of 0 is not shown in the help.
  template <arithmetic T>
  void number(std::string_view name, T& target, std::string_view help) {
    on_number<T>(name, help, target, [&target](T value) { target = value; });
  }

  template <arithmetic T>
  void number(std::string_view name, std::optional<T>& target, std::string_view help) {
    on_number<T>(name, help, 0, [&target](T value) { target = value; });
  }

  /// Declares a flag that sets several numbers, whose defaults may differ.
  template <arithmetic T>
  void number(std::string_view name, std::initializer_list<T*> targets, std::string_view help) {
    on_number<T>(name, help, 0, [all = std::vector(targets)](T value) {
      for (T* target : all) *target = value;
    });
  }

  /// Declares a flag that takes numbers that are separated by commas.
  template <arithmetic T>
  void numbers(std::string_view name, std::vector<T>& target, std::string_view help) {
    with_commas(on_number<T>(name, help, 0, [&target](T value) { target.push_back(value); }));
  }

  /// Declares a flag that takes one of the `known` words.
  template <std::regular T>
  void choice(std::string_view name, T& target, const known_words<T>& known,
              std::string_view help) {
    on_word(name, help, known, known[target],
            [&target](int value) { target = static_cast<T>(value); });
  }

  template <std::regular T>
  void choice(std::string_view name, std::optional<T>& target, const known_words<T>& known,
              std::string_view help) {
    on_word(name, help, known, "", [&target](int value) { target = static_cast<T>(value); });
  }

  /// Declares a flag that takes any number of the `known` words.
  template <std::regular T>
  void choices(std::string_view name, std::vector<T>& target, const known_words<T>& known,
               std::string_view help) {
    const auto take = [&target](int value) { target.push_back(static_cast<T>(value)); };
    with_commas(repeatable(on_word(name, help, known, "", take)));
  }

  /// Runs `declare_all`, and keeps only the `wanted` ones of the flags that it declares.
  void declare_only(const flag_list& wanted, const std::function<void()>& declare_all);

  /// Unlike count(), this takes a flag that the command does not have.
  [[nodiscard]] bool was_given(std::string_view flag) const;

  /// Returns the values that the command line gives for a flag.
  [[nodiscard]] word_list values_of(std::string_view flag) const;

  /// Returns the words of a command line that repeats this run without the flags in `left_out`.
  [[nodiscard]] word_list words_without(const flag_list& left_out) const;

  /// Throws usage_error if one of `flags` was given. The message is "FLAG has no effect BECAUSE".
  void refuse(const flag_list& flags, std::string_view because) const;

  /// Refuses all the flags that were declared under a heading.
  void refuse_section(std::string_view heading, std::string_view because) const;

  /// Throws usage_error if the flag was given a number outside this range.
  void require_range(std::string_view flag, std::size_t lowest,
                     std::size_t highest = SIZE_MAX) const;

 protected:
  /// The flags that --help lists. If there are none, it lists all, as --help-all does.
  flag_list main_flags;
  bool has_common_flags = true;

  /// Declares the flags. It is called only if the command line names this command, because
  /// declaring the flags of every command takes longer than a query on a small graph.
  virtual void declare() = 0;
  virtual void run() = 0;

 private:
  /// CLI11's own conversion would read 010 as 8, and -1 as a huge unsigned number.
  template <arithmetic T>
  CLI::Option* on_number(std::string_view name, std::string_view help, T usual,
                         std::function<void(T)> take) {
    const auto parse_and_take = [flag = std::string(name),
                                 take = std::move(take)](const std::string& given) {
      if (const auto value = kith::parse_number<T>(given)) return take(*value);
      const char* wanted = std::unsigned_integral<T> ? "a whole number that is 0 or more"
                           : std::integral<T>        ? "a whole number"
                                                     : "a number";
      throw usage_error(flag + " takes " + wanted + ", not " + kith::in_quotes(given));
    };
    return on_value(name, std::integral<T> ? "N" : "X", help,
                    usual == 0 ? "" : kith::to_text(usual), parse_and_take);
  }

  /// CLI11's CheckedTransformer would also take the number of an enum's value for its word.
  CLI::Option* on_word(std::string_view name, std::string_view help, const word_table& known,
                       std::string_view usual, std::function<void(int)> take);
  static CLI::Option* repeatable(CLI::Option* option);
  static void with_commas(CLI::Option* option);
  void hide_all_but_main_flags();
};

/// Adds a Command, which is made from the `arguments`, to the tool or to a group of commands.
template <std::derived_from<command> Command, class... Arguments>
  requires std::constructible_from<Command, Arguments&...>
void add_command(CLI::App& parent, std::string_view name, std::string_view summary,
                 std::string_view example, Arguments&... arguments) {
  // make_shared would compile another control block for each command.
  std::unique_ptr<command> added(new Command(arguments...));  // NOLINT(modernize-make-unique)
  command::attach(parent, std::move(added), name, summary, example);
}

/// The last lines of a help.
inline std::string example_footer(std::string_view example) {
  return "Example:\n  " + std::string(example);
}

}  // namespace cli
