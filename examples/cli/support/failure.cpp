#include "support/failure.hpp"

#include <algorithm>
#include <exception>
#include <new>

#include <kith/core/error.hpp>

#include "support/files.hpp"
#include "support/flags.hpp"

namespace cli {
namespace {

failure bad_usage(const std::string& message) {
  return {2, message + "\nRun with --help for the flags and an example."};
}

/// The word on the command line for the value. It is empty if the flag alone means the value.
std::string word_for_value(const kith::option_setting& option) {
  if (option.value == "false") return "no";
  if (option.value == "true")
    return option.name == "header" || option.name == "labels" ? "yes" : "";
  if (option.name == "decimal" && !option.value.empty())
    return word_for(decimal_words(), option.value[0]);
  if (option.name == "separator" && !option.value.empty())
    return word_for(separator_words(), option.value[0]);
  return option.value;
}

std::string flag_for(const std::string& prefix, const std::string& option) {
  if (option == "times") return "--time-format";
  // These have one flag for all the files of a command.
  const bool is_shared =
      option == "encoding" || option == "comments" || option == "decimal" || option == "labels";
  std::string flag = (is_shared ? "--" : prefix) + option;
  std::ranges::replace(flag, '_', '-');
  return flag;
}

}  // namespace

std::string with_flags(const std::string& prefix, const kith::message& message) {
  return message.reworded([&](const kith::option_setting& option) {
    if (option.is_at_fault) return option.name;
    const std::string word = word_for_value(option);
    return flag_for(prefix, option.name) + (word.empty() ? "" : ' ' + word);
  });
}

failure current_failure() {
  try {
    throw;
  } catch (const usage_error& problem) {
    return bad_usage(problem.what());
  } catch (const kith::argument_error& problem) {
    return bad_usage(with_flags("--", problem.problem()));
  } catch (const kith::error& problem) {
    return {1, with_flags("--", problem.problem())};
  } catch (const std::bad_alloc&) {
    return {1, "out of memory"};
  } catch (const std::exception& problem) {
    return {1, problem.what()};
  }
}

}  // namespace cli
