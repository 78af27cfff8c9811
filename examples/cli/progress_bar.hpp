#pragma once

#include <chrono>
#include <cstddef>
#include <string>

#include <kith/core/parallel.hpp>

namespace cli {

/// Shows on standard error, if that is a terminal and the work takes a moment, and then clears.
class progress_bar {
 public:
  explicit progress_bar(std::string label);
  ~progress_bar();
  progress_bar(const progress_bar&) = delete;
  progress_bar& operator=(const progress_bar&) = delete;

  /// Valid while the bar lives.
  [[nodiscard]] kith::progress_callback callback();

  /// Makes way for other output.
  static void clear();

 private:
  void draw(std::size_t done, std::size_t total);

  std::string label_;
  std::chrono::steady_clock::time_point next_draw_;
};

}  // namespace cli
