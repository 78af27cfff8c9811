#include "support/progress_bar.hpp"

#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <iostream>
#include <utility>

namespace cli {
namespace {

// There is one terminal, whichever bar drew on it.
std::atomic<bool> is_drawn = false;

}  // namespace

using namespace std::chrono_literals;

progress_bar::progress_bar(std::string label)
    : label_(std::move(label)), next_draw_(std::chrono::steady_clock::now() + 300ms) {}

progress_bar::~progress_bar() {
  clear();
}

void progress_bar::clear() {
  if (is_drawn.exchange(false)) std::cerr << "\r\033[K";
}

kith::progress_callback progress_bar::callback() {
  if (isatty(STDERR_FILENO) == 0) return {};
  return [this](std::size_t done, std::size_t total) {
    draw(done, total);
    return true;
  };
}

void progress_bar::draw(std::size_t done, std::size_t total) {
  const auto now = std::chrono::steady_clock::now();
  if (now < next_draw_) return;
  next_draw_ = now + 100ms;
  is_drawn = true;

  constexpr std::size_t width = 30;
  std::cerr << '\r' << label_ << ' ';
  if (total == 0) {
    std::cerr << done;
    return;
  }
  const std::size_t filled = std::min(width, done * width / total);
  std::cerr << '[' << std::string(filled, '#') << std::string(width - filled, ' ') << "] "
            << done * 100 / total << '%';
}

}  // namespace cli
