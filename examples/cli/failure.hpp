// How the tool ends after an exception.
#pragma once

#include <string>

namespace cli {

struct failure {
  int status;  ///< 1 for bad input, 2 for bad usage.
  std::string message;
};

/// Describes the exception that is being handled, with flags in place of the library's options.
/// Call it only inside a catch block.
failure current_failure();

}  // namespace cli
