// The flags that all commands share, and their notes and progress bars on standard error.
#pragma once

#include <cstdint>
#include <string>

#include <kith/core/parallel.hpp>

namespace cli {

class command;

struct common_flags {
  kith::run_options limits;
  std::uint64_t random_seed = 1;
  std::string output;  ///< Empty for standard output.
  bool json = false;
  bool table = false;

  void declare(command& flags);

  // Only some commands have these two flags.
  void declare_max_gigabytes(command& flags);
  void declare_table(command& flags);

  void check(const command& flags) const;

  /// Returns the limits, with a progress bar that has this label. The bar is drawn if standard
  /// error is a terminal and the work takes more than 0.3 seconds. It goes with the callback's last
  /// copy.
  [[nodiscard]] kith::run_options with_bar(const std::string& label) const;
};

/// Erases the bar that is on the terminal, so that other output can be printed.
void erase_bar();

/// Prints a remark on standard error.
void note(const std::string& text);

/// Returns the path of a file that is about to be read. Throws usage_error if the path is "-" for
/// the second time, because standard input can be read only once.
const std::string& claimed(const std::string& path);

}  // namespace cli
