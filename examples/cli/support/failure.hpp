// The library's errors and messages, in terms of the tool's flags.
#pragma once

#include <string>

namespace cli {

struct failure {
  int status;  ///< 1 for bad input, 2 for bad usage.
  std::string message;
};

/// Rewrites a message of the library for the tool's user: "option `min_weight = 0`" becomes
/// "--min-weight 0". `prefix` starts the flags of the file in question, as in "--community-". The
/// user's own texts, which are in quotes or are the name of the file, stay as they are. So does
/// anything between two such texts: a message must name its options before the first or after the
/// last.
std::string with_flags(const std::string& prefix, std::string message);

/// Describes the exception that is being handled, with flags in place of the library's options.
/// Call it only inside a catch block.
failure current_failure();

}  // namespace cli
