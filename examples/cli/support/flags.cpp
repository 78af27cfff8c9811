#include "support/flags.hpp"

#include <iostream>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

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

/// The name of the program as the user typed it, so that a printed command runs the same program.
std::string program_word = "kith";

}  // namespace

std::string joined(const std::vector<std::string>& words, std::string_view separator) {
  std::string text;
  for (const std::string& word : words) {
    if (!text.empty()) text += separator;
    text += word;
  }
  return text;
}

void command::add(const std::string& name, const std::string& kind, const std::string& help,
                  const std::string& usual, arity count,
                  std::function<void(const std::string&)> take) {
  if (!is_wanted(name)) return;
  const auto take_all = [take = std::move(take)](const CLI::results_t& values) {
    std::ranges::for_each(values, take, unguarded);
    return true;
  };
  const bool is_optional = name.starts_with('[');
  CLI::Option* option =
      app_->add_option(is_optional ? name.substr(1, name.size() - 2) : name, take_all,
                       usual.empty() ? help : help + " [" + usual + "]");
  option->type_name(kind)->group(section_);
  if (!name.starts_with('-') && !is_optional) option->required();
  if (count != arity::one) option->take_all();
  if (count == arity::many || count == arity::words) option->expected(1, -1)->allow_extra_args();
  if (count >= arity::comma_list) option->delimiter(',');
}

void command::text(const std::string& name, const std::string& kind, std::string& target,
                   const std::string& help) {
  add(name, kind, help, target, arity::one, [name, &target](const std::string& text) {
    if (text.empty()) throw usage_error("the value of " + name + " is empty");
    target = text;
  });
}

void command::texts(const std::string& name, const std::string& kind,
                    std::vector<std::string>& target, const std::string& help) {
  add(name, kind, help, "", arity::many,
      [&target](const std::string& text) { target.push_back(text); });
}

void command::list(const std::string& name, const std::string& kind,
                   std::vector<std::string>& target, const std::string& help) {
  add(name, kind, help, "", arity::comma_list,
      [&target](const std::string& text) { target.push_back(text); });
}

void command::toggle(const std::string& name, bool& target, const std::string& help) {
  if (is_wanted(name)) app_->add_flag(name, target, help)->group(section_);
}

command command::add_command(const std::string& name, const std::string& summary,
                             const std::string& example) {
  app_->require_subcommand(1);
  return command(*app_->add_subcommand(name, summary)->footer("Example:\n  " + example));
}

std::vector<std::string> command::values_of(const std::string& flag) const {
  return was_given(flag) ? app_->get_option(flag)->results() : std::vector<std::string>();
}

std::vector<std::string> command::words_without(const std::vector<std::string>& left_out) const {
  std::vector<std::string> words = {program_word, app_->get_name()};
  for (const CLI::Option* option : app_->get_options()) {
    const std::string name = option->get_name();
    if (std::ranges::count(left_out, name) != 0) continue;
    for (const std::string& result : option->results()) {
      const std::string value = unguarded(result);
      if (option->get_positional()) {
        words.insert(words.begin() + 2,
                     value.starts_with('-') && value != "-" ? "./" + value : value);
      } else {
        words.push_back(name);
        if (option->get_items_expected_max() > 0 || value != "true") words.back() += '=' + value;
      }
    }
  }
  return words;
}

void command::declare_only(std::vector<std::string> wanted, const std::function<void()>& declare) {
  only_ = std::move(wanted);
  declare();
  only_.reset();
}

bool command::is_wanted(const std::string& name) const {
  return !only_ || std::ranges::count(*only_, name) != 0;
}

int command::threads() const {
  return was_given("--threads") ? app_->get_option("--threads")->as<int>() : 0;
}

bool command::was_given(const std::string& flag) const {
  const CLI::Option* option = app_->get_option_no_throw(flag);
  return option != nullptr && option->count() > 0;
}

void command::refuse(const std::vector<std::string>& flags, const std::string& because) const {
  const auto given =
      std::ranges::find_if(flags, [this](const std::string& flag) { return was_given(flag); });
  if (given != flags.end()) throw usage_error(*given + " has no effect " + because);
}

void command::on_choice(std::function<void()> declare) {
  app_->preparse_callback([declare = std::move(declare)](std::size_t /*arguments*/) { declare(); });
}

void command::before_run(std::function<void()> check) {
  checks_.push_back(std::move(check));
}

void command::on_run(std::function<void()> run) {
  app_->callback([checks = checks_, run = std::move(run)] {
    for (const auto& check : checks) check();
    run();
  });
}

std::size_t command::position_of(const std::string& flag, const std::string& word,
                                 const std::vector<std::string>& known) {
  const auto found = std::ranges::find(known, word);
  if (found != known.end()) return found - known.begin();
  throw usage_error(flag + " must be one of " + joined(known, ", ") + "; not " +
                    kith::in_quotes(word));
}

program::program(const std::string& name, const std::string& summary, const std::string& example)
    : app_(std::make_unique<CLI::App>(summary, name)) {
  app_->set_version_flag("--version", name + ' ' + std::string(kith::version));
  app_->require_subcommand(0, 1);
  app_->footer("Example:\n  " + example);
}

program::~program() = default;

command program::add_command(const std::string& name, const std::string& summary,
                             const std::string& example) {
  return command(*app_->add_subcommand(name, summary)->footer("Example:\n  " + example));
}

void program::run(int argc, const char* const* argv) {
  std::vector<std::string> last_first(argv + std::min(argc, 1), argv + argc);
  std::ranges::reverse(last_first);
  if (argc > 0) program_word = argv[0];
  if (!last_first.empty() && !last_first.back().starts_with('-')) {
    std::vector<std::string> commands;
    for (const CLI::App* each : app_->get_subcommands({})) commands.push_back(each->get_name());
    command::position_of("the command", last_first.back(), commands);
  }
  for (std::string& argument : last_first) {
    const std::size_t value = argument.starts_with("--") ? argument.find('=') + 1 : 0;
    if (argument[value] == '[') argument += bracket_guard;
  }
  try {
    app_->parse(last_first);
  } catch (const CLI::Success& request) {
    app_->exit(request);
    return;
  } catch (const CLI::ParseError& problem) {
    // CLI11's message repeats an unexpected argument, which may be an address with a password.
    const std::string message = problem.what();
    const bool may_be_secret =
        message.find("://") != std::string::npos && message.find('@') != std::string::npos;
    throw usage_error(
        may_be_secret
            ? "an address was given where none is expected. An address must not "
              "contain a password; put the password in the environment variable KITH_REDIS_PASSWORD"
            : message);
  }
  if (app_->get_subcommands().empty()) {
    std::cerr << app_->help();
    throw usage_error("no command was given");
  }
}

}  // namespace cli
