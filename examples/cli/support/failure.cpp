#include "support/failure.hpp"

#include <algorithm>
#include <cctype>
#include <cstddef>
#include <exception>
#include <new>
#include <span>
#include <string_view>

#include <kith/core/error.hpp>

#include "support/files.hpp"
#include "support/flags.hpp"

namespace cli {
namespace {

failure bad_usage(const std::string& message) {
  return {2, message + "\nRun with --help for the flags and an example."};
}

std::string in_terms_of_flags(const kith::limit_error& problem) {
  std::string message = problem.what();
  const std::size_t option = message.rfind(problem.option());
  std::ranges::replace(std::span(message).subspan(option), '_', '-');
  return message.insert(option, "--");
}

/// The word on the command line for a value in C++. It is empty if the flag alone means the value.
std::string word_for_option_value(const std::string& option, std::string value) {
  if (value == "false") return "no";
  if (value == "true") return option == "header" || option == "labels" ? "yes" : "";
  if (value.size() > 2 && value.starts_with('\'')) {
    const char letter = value == R"('\t')" ? '\t' : value[1];
    for (const auto& [word, each] : option == "decimal" ? decimal_words() : separator_words()) {
      if (each == letter) return word;
    }
  }
  if (const std::size_t scope = value.rfind("::"); scope != std::string::npos) {
    value.erase(0, scope + 2);
    std::ranges::replace(value, '_', '-');
  }
  std::erase_if(value, [](char c) { return c == '{' || c == '}' || c == '"' || c == ' '; });
  return value;
}

/// `setting` is the name of an option, or `name = value`.
std::string flag_for_setting(const std::string& prefix, const std::string& setting) {
  // These have one flag for all the files of a command.
  const words_for<std::string> shared = {{"times", "--time-format"},
                                         {"encoding", "--encoding"},
                                         {"comments", "--comments"},
                                         {"decimal", "--decimal"},
                                         {"labels", "--labels"}};
  const std::size_t equals = setting.find(" = ");
  const std::string option = setting.substr(0, equals);
  const auto found = std::ranges::find(shared, option, &words_for<std::string>::value_type::first);
  std::string flag = found == shared.end() ? prefix + option : found->second;
  std::ranges::replace(flag, '_', '-');
  if (equals == std::string::npos) return flag;
  const std::string word = word_for_option_value(option, setting.substr(equals + 3));
  return word.empty() ? flag : flag + ' ' + word;
}

/// Whether `text` starts with the ":12: " that follows the name of a file in a parse_error.
bool starts_with_line_number(std::string_view text) {
  const std::size_t end = text.find_first_not_of("0123456789", 1);
  return text.starts_with(':') && end > 1 && end < text.size() &&
         text.substr(end).starts_with(": ");
}

bool has_letter_at(std::string_view text, std::size_t place) {
  return place < text.size() && std::isalpha(static_cast<unsigned char>(text[place])) != 0;
}

/// The position of the first text in quotes, or 0 if a file's name may come before it.
std::size_t start_of_users_text(std::string_view message) {
  for (std::size_t i = 0; i < message.size(); ++i) {
    if (starts_with_line_number(message.substr(i))) return 0;
  }
  for (std::size_t i = 0; i < message.size(); ++i) {
    if (message[i] == '\'' && (i == 0 || !has_letter_at(message, i - 1))) return i;
  }
  return 0;
}

/// Replaces options by flags, from the end of the message back to the last of the user's texts.
/// Returns the length of the part that remains to be looked at.
std::size_t translate_end(const std::string& prefix, std::string& message) {
  constexpr std::string_view mark = "option `";
  std::size_t end = message.size();
  while (end > 0) {
    const std::size_t last = end - 1;
    if (message[last] == '\'' && !has_letter_at(message, end)) break;
    if (starts_with_line_number(std::string_view(message).substr(last))) return 0;
    // The setting starts after the previous backtick. Without one, this wraps around to 0.
    const std::size_t start =
        message[last] == '`' && last > 0 ? message.rfind('`', last - 1) + 1 : 0;
    if (std::string_view(message).substr(0, start).ends_with(mark)) {
      const std::string flag = flag_for_setting(prefix, message.substr(start, last - start));
      end = start - mark.size();
      message.replace(end, last + 1 - end, flag);
    } else {
      --end;
    }
  }
  return end;
}

}  // namespace

std::string with_flags(const std::string& prefix, std::string message) {
  // A user's text may hold quotes of its own, so only the start of the first such text and the end
  // of the last are certain. Everything between these two stays as it is.
  const std::size_t rest = translate_end(prefix, message);
  const std::size_t first = start_of_users_text(std::string_view(message).substr(0, rest));
  std::string opening = message.substr(0, first);
  translate_end(prefix, opening);
  return message.replace(0, first, opening);
}

failure current_failure() {
  try {
    throw;
  } catch (const usage_error& problem) {
    return bad_usage(problem.what());
  } catch (const kith::argument_error& problem) {
    return bad_usage(with_flags("--", problem.what()));
  } catch (const kith::limit_error& problem) {
    return {1, in_terms_of_flags(problem)};
  } catch (const kith::error& problem) {
    return {1, with_flags("--", problem.what())};
  } catch (const std::bad_alloc&) {
    return {1, "out of memory"};
  } catch (const std::exception& problem) {
    return {1, problem.what()};
  }
}

}  // namespace cli
