#include "support/common.hpp"

#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <iostream>
#include <memory>
#include <utility>

#include "support/flags.hpp"

namespace cli {
namespace {

using namespace std::chrono_literals;

// There is one terminal, whichever bar drew on it.
std::atomic<bool> is_bar_drawn = false;

struct progress_bar {
  std::chrono::steady_clock::time_point next_draw = std::chrono::steady_clock::now() + 300ms;

  ~progress_bar() { erase_bar(); }

  void draw(const std::string& label, std::size_t done, std::size_t total) {
    const auto now = std::chrono::steady_clock::now();
    if (now < next_draw) return;
    next_draw = now + 100ms;
    is_bar_drawn = true;

    constexpr std::size_t width = 30;
    std::cerr << "\r\033[K" << label << ' ';
    if (total == 0) {
      std::cerr << done;
      return;
    }
    const std::size_t filled = std::min(width, done * width / total);
    std::cerr << '[' << std::string(filled, '#') << std::string(width - filled, ' ') << "] "
              << done * 100 / total << '%';
  }
};

}  // namespace

void common_flags::declare(command& flags) {
  flags.section("Common");
  flags.text("-o,--output", "FILE", output,
             "Write the result to this file; a failed run leaves the file unchanged");
  flags.add_flag("--json", json, "Print the result as JSON, with more details");
  flags.number("--threads", limits.threads, "Use at most this many threads [one per core]");
  flags.number("--random-seed", random_seed, "The seed of the random number generator");
}

void common_flags::declare_max_gigabytes(command& flags) {
  flags.number(
      "--max-gigabytes", limits.max_gigabytes,
      "Refuse work that needs more memory than this [three quarters of the machine's memory]");
}

void common_flags::declare_table(command& flags) {
  flags
      .add_flag("--table", table,
                "Print a table with one row per member of each community, for Gephi and pandas")
      ->group("Common");
}

void common_flags::check(const command& flags) const {
  kith::validate(limits);
  if (table) flags.refuse({"--json"}, "together with --table");
}

kith::run_options common_flags::with_bar(const std::string& label) const {
  kith::run_options run = limits;
  if (isatty(STDERR_FILENO) == 0) return run;
  run.progress = [label, bar = std::make_shared<progress_bar>()](auto done, auto total) {
    bar->draw(label, done, total);
    return true;
  };
  return run;
}

void erase_bar() {
  if (is_bar_drawn.exchange(false)) std::cerr << "\r\033[K";
}

void note(const std::string& text) {
  erase_bar();
  std::cerr << "kith: note: " << text << '\n';
}

const std::string& claimed(const std::string& path) {
  static bool is_taken = false;
  if (path == "-" && std::exchange(is_taken, true))
    throw usage_error("only one file can be -, because standard input can be read only once");
  return path;
}

}  // namespace cli
