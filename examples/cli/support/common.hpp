// The flags that all commands share, and their notes on standard error.
#pragma once

#include <cstdint>
#include <string>

#include "support/files.hpp"
#include "support/flags.hpp"

namespace cli {

struct common_flags {
  int threads = 0;
  std::uint64_t random_seed = 1;
  std::string output;  ///< Empty for standard output.
  bool json = false;

  void declare(command& flags);
};

/// Prints a remark on standard error.
void note(const std::string& text);

/// Returns the path of a file that is about to be read. Throws usage_error if the path is "-" for
/// the second time, because standard input can be read only once.
const std::string& claimed(const std::string& path);

}  // namespace cli
