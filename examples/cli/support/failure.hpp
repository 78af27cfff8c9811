// The library's errors and messages, in terms of the tool's flags.
#pragma once

#include <string>

#include <kith/core/message.hpp>

namespace cli {

struct failure {
  int status;  ///< 1 for bad input, 2 for bad usage.
  std::string message;
};

/// Rewrites a message of the library for the tool's user: "option `min_weight = 0`" becomes
/// "--min-weight 0". `prefix` starts the flags of the file in question, as in "--community-".
std::string with_flags(const std::string& prefix, const kith::message& message);

/// Describes the exception that is being handled, with flags in place of the library's options.
/// Call it only inside a catch block.
failure current_failure();

}  // namespace cli
