// Shows the progress of long work on a terminal.
#pragma once

#include <chrono>
#include <cstddef>
#include <string>

#include <kith/core/parallel.hpp>

namespace cli {

/// Draws a bar on standard error, if that is a terminal and the work takes more than 0.3 seconds.
/// The destructor erases the bar.
class progress_bar {
 public:
  explicit progress_bar(std::string label);
  ~progress_bar();
  progress_bar(const progress_bar&) = delete;
  progress_bar& operator=(const progress_bar&) = delete;

  /// Returns the callback to pass to the library. It is valid for as long as the bar exists.
  [[nodiscard]] kith::progress_callback callback();

  /// Erases the bar that is on the terminal, so that other output can be printed.
  static void clear();

 private:
  void draw(std::size_t done, std::size_t total);

  std::string label_;
  std::chrono::steady_clock::time_point next_draw_;
};

}  // namespace cli
