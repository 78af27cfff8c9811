// The library's errors and messages, in terms of the tool's flags.
#pragma once

#include <concepts>
#include <string>

#include <kith/core/error.hpp>

namespace cli {

/// A mistake in the command line. The tool then ends with the exit status 2.
using usage_error = kith::argument_error;

/// Returns whether the running command has this flag.
bool has_flag(const std::string& flag);

/// The prefix for a file that no flag applies to.
inline constexpr const char* no_flags = "";

/// Rewrites a message of the library for the tool's user: "option `min_weight = 0`" becomes
/// "--min-weight 0". `prefix` starts the flags of the file in question, as in "--community-".
/// Advice that no flag can follow is left out.
std::string with_flags(const std::string& prefix, const kith::message& message);

/// Prints the notes of a reader on standard error, each rewritten by with_flags.
void print_notes(const std::string& prefix, const kith::note_list& notes);

/// Returns work(). If that throws, the message is rewritten by with_flags.
template <std::invocable Work>
auto naming_flags(const std::string& prefix, const Work& work) {
  try {
    return work();
  } catch (const kith::argument_error& problem) {
    throw usage_error(with_flags(prefix, problem.problem()));
  } catch (const kith::error& problem) {
    throw kith::error(with_flags(prefix, problem.problem()));
  }
}

struct failure {
  int status;  ///< 1 for bad input, 2 for bad usage.
  std::string message;
};

/// Describes the exception that is being handled. Call it only inside a catch block.
failure current_failure();

}  // namespace cli
