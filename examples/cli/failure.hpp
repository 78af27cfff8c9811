#pragma once

#include <string>

namespace cli {

struct failure {
  int status;  ///< 1 for bad input, 2 for bad usage.
  std::string message;
};

/// Of the exception in flight.
failure current_failure();

}  // namespace cli
