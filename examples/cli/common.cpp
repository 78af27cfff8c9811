#include "common.hpp"

#include <iostream>
#include <utility>

#include "progress_bar.hpp"

namespace cli {

void common_flags::declare(command& flags) {
  flags.section("Common");
  flags.text("-o,--output", "FILE", output, "Write here, whole or not at all");
  flags.toggle("--json", json, "Print JSON, with details");
  flags.number("--threads", threads, "At most this many threads [one a core]");
  flags.before_run([this] { kith::validate(kith::run_options{threads}); });
  flags.number("--random-seed", random_seed, "For whatever is drawn at random");
}

void note(const std::string& text) {
  progress_bar::clear();
  std::cerr << "kith: note: " << text << '\n';
}

const std::string& claimed(const std::string& path) {
  static bool is_taken = false;
  if (path == "-" && std::exchange(is_taken, true))
    throw usage_error("only one file can be -, standard input");
  return path;
}

}  // namespace cli
