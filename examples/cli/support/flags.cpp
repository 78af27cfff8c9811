#include "support/flags.hpp"

#include <unistd.h>

#include <algorithm>
#include <iostream>
#include <utility>

#include <kith/core/version.hpp>

namespace cli {
namespace {

// CLI11 reads an argument such as [a,b] as a list, but it may be the name of a vertex. Appending
// this character prevents that. No real argument can contain it, so it is safe to remove
// afterwards.
constexpr char bracket_guard = '\0';

std::string unguarded(std::string text) {
  std::erase(text, bracket_guard);
  return text;
}

/// The arguments as CLI11 takes them, with the last one first.
word_list guarded_arguments(int argc, const char* const* argv) {
  word_list last_first;
  for (int i = argc - 1; i > 0; --i) {
    std::string& argument = last_first.emplace_back(argv[i]);
    const std::size_t value = argument.starts_with("--") ? argument.find('=') + 1 : 0;
    if (argument[value] == '[') argument += bracket_guard;
  }
  return last_first;
}

/// CLI11's message repeats an unexpected argument, which may be an address with a password.
std::string without_password(const std::string& message) {
  if (message.find("://") == std::string::npos || message.find('@') == std::string::npos)
    return unguarded(message);
  return "an address was given where none is expected. An address must not contain a password; put "
         "the password in the environment variable KITH_REDIS_PASSWORD";
}

/// The name of the program as the user typed it, so that a printed command runs the same program.
std::string program_word = "kith";

command* chosen_command = nullptr;

}  // namespace

std::size_t position_of(std::string_view flag, const std::string& word, const word_list& known) {
  const auto found = std::ranges::find(known, word);
  if (found != known.end()) return found - known.begin();
  throw usage_error(std::string(flag) + " must be one of " + joined(known, ", ") + "; not " +
                    kith::in_quotes(word));
}

bool has_flag(const std::string& flag) {
  return chosen_command != nullptr && chosen_command->get_option_no_throw(flag) != nullptr;
}

void command::attach(CLI::App& parent, const std::shared_ptr<command>& added, std::string_view name,
                     std::string_view summary, std::string_view example) {
  added->name(std::string(name))
      ->description(std::string(summary))
      ->footer(example_footer(example));
  added->preparse_callback([self = added.get()](std::size_t /*arguments*/) {
    chosen_command = self;
    self->declare();
    if (self->has_common_flags) self->common.declare(*self);
    self->set_help_all_flag("--help-all", "Print this help with all the flags");
  });
  parent.add_subcommand(added);
}

void command::run_chosen(CLI::App& tool, int argc, const char* const* argv) {
  tool.set_version_flag("--version", tool.get_name() + ' ' + std::string(kith::version));
  tool.require_subcommand(0, 1);
  if (argc > 0) program_word = argv[0];
  if (argc > 1 && argv[1][0] != '-') {
    word_list commands;
    for (const CLI::App* each : tool.get_subcommands({})) commands.push_back(each->get_name());
    position_of("the command", argv[1], commands);
  }
  try {
    word_list arguments = guarded_arguments(argc, argv);
    tool.parse(arguments);
  } catch (const CLI::CallForHelp&) {
    if (chosen_command != nullptr) chosen_command->hide_all_but_main_flags();
    std::cout << tool.help();
    return;
  } catch (const CLI::Success& request) {
    tool.exit(request);
    return;
  } catch (const CLI::ParseError& problem) {
    throw usage_error(without_password(problem.what()));
  }
  if (chosen_command == nullptr) {
    std::cerr << tool.help();
    throw usage_error("no command was given");
  }
  naming_flags("--", [] {
    chosen_command->common.check(*chosen_command);
    chosen_command->run();
  });
}

void command::hide_all_but_main_flags() {
  if (main_flags.empty()) return;
  const std::string heading = get_help_ptr()->get_group();
  for (CLI::Option* option : get_options()) {
    const bool is_main = has_word(main_flags, option->get_name()) || option == get_help_all_ptr();
    if (!option->get_positional()) option->group(is_main ? heading : "");
  }
}

void command::section(std::string_view heading) {
  option_defaults()->group(std::string(heading));
}

CLI::Option* command::on_value(std::string_view name, std::string_view kind, std::string_view help,
                               std::string_view usual,
                               std::function<void(const std::string&)> take) {
  const auto take_all = [flag = std::string(name.substr(0, name.find(','))),
                         is_file = kind == "FILE" || kind.empty(),
                         take = std::move(take)](const CLI::results_t& values) {
    for (const std::string& value : values)
      take(is_file ? claimed(unguarded(value), flag) : unguarded(value));
    return true;
  };
  std::string described(help);
  if (!usual.empty()) described.append(" [").append(usual).append("]");
  return add_option(std::string(name), take_all, described)
      ->type_name(std::string(kind))
      ->required(!name.starts_with('-'));
}

CLI::Option* command::on_word(std::string_view name, std::string_view help, const word_table& known,
                              std::string_view usual, std::function<void(int)> take) {
  return on_value(
      name, "WORD", std::string(help) + ": " + joined(known.words, ", "), usual,
      [flag = std::string(name), known, take = std::move(take)](const std::string& word) {
        take(known.values[position_of(flag, word, known.words)]);
      });
}

void command::with_commas(CLI::Option* option) {
  option->take_all()->delimiter(',')->type_name(option->get_type_name() + ",...");
}

CLI::Option* command::repeatable(CLI::Option* option) {
  return option->take_all()->expected(1, -1)->allow_extra_args();
}

CLI::Option* command::text(std::string_view name, std::string_view kind, std::string& target,
                           std::string_view help) {
  return on_value(name, kind, help, target,
                  [flag = std::string(name), &target](const std::string& value) {
                    if (value.empty()) throw usage_error("the value of " + flag + " is empty");
                    target = value;
                  });
}

CLI::Option* command::texts(std::string_view name, std::string_view kind, word_list& target,
                            std::string_view help) {
  const auto take = [&target](const std::string& value) { target.push_back(value); };
  return repeatable(on_value(name, kind, help, "", take));
}

void command::optional_names(std::string_view name, word_list& target, std::string_view help) {
  const auto take = [this, &target](word_list values) {
    const auto file = std::find_if(values.rbegin(), values.rend(), [](const std::string& value) {
      return value == "-" || value.find("://") < 8 || access(value.c_str(), F_OK) == 0;
    });
    if (file != values.rend() && !was_given("GRAPH")) {
      get_option("GRAPH")->add_result(*file);
      values.erase(std::next(file).base());
    }
    if (values.empty()) values.emplace_back();
    for (const std::string& value : values) target.push_back(unguarded(value));
    return true;
  };
  CLI::Option* option = repeatable(add_option(std::string(name), take, std::string(help)));
  option->expected(0, -1)->type_name("[NAME]")->trigger_on_parse();
}

void command::columns(std::string_view name, word_list& target, std::string_view help) {
  const auto take = [&target](const std::string& value) { target.push_back(value); };
  with_commas(on_value(name, "COLUMN", std::string(help) + "; each is a heading or a number from 1",
                       "", take));
}

void command::declare_only(const flag_list& wanted, const std::function<void()>& declare_all) {
  const std::size_t first = get_options().size();
  declare_all();
  const std::vector<CLI::Option*> all = get_options();
  for (std::size_t i = first; i < all.size(); ++i) {
    if (!has_word(wanted, all[i]->get_name())) remove_option(all[i]);
  }
}

bool command::was_given(std::string_view flag) const {
  return std::ranges::any_of(options_, [&](const CLI::Option_p& option) {
    return option->count() > 0 && option->check_name(std::string(flag));
  });
}

word_list command::values_of(std::string_view flag) const {
  word_list values = was_given(flag) ? get_option(std::string(flag))->results() : word_list();
  for (std::string& value : values) value = unguarded(value);
  return values;
}

word_list command::words_without(const flag_list& left_out) const {
  word_list words = {program_word, get_name()};
  for (const CLI::Option* option : get_options()) {
    const std::string flag = option->get_name();
    if (has_word(left_out, flag)) continue;
    for (const std::string& value : values_of(flag)) {
      if (option->get_positional()) {
        words.insert(words.begin() + 2,
                     value.starts_with('-') && value != "-" ? "./" + value : value);
      } else {
        words.push_back(flag);
        if (option->get_items_expected_max() > 0 || value != "true") words.back() += '=' + value;
      }
    }
  }
  return words;
}

void command::refuse(const flag_list& flags, std::string_view because) const {
  for (const std::string_view flag : flags) {
    if (flag == "--seed") refuse({"--seed-file", "--skip-unknown"}, because);
    if (was_given(flag))
      throw usage_error(std::string(flag).append(" has no effect ").append(because));
  }
}

void command::refuse_section(std::string_view heading, std::string_view because) const {
  for (const CLI::Option* option : get_options()) {
    if (option->get_group() == heading) refuse({option->get_name()}, because);
  }
}

void command::require_range(std::string_view flag, std::size_t lowest, std::size_t highest) const {
  if (!was_given(flag)) return;
  const std::size_t value = kith::parse_number<std::size_t>(values_of(flag).front()).value();
  if (value >= lowest && value <= highest) return;
  const std::string range = highest == SIZE_MAX
                                ? "at least " + kith::to_text(lowest)
                                : "from " + kith::to_text(lowest) + " to " + kith::to_text(highest);
  throw usage_error(std::string(flag) + " must be " + range + ", not " + kith::to_text(value));
}

}  // namespace cli
