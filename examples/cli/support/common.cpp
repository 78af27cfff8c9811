#include "support/common.hpp"

#include <iostream>
#include <utility>

#include "support/progress_bar.hpp"

namespace cli {

void common_flags::declare(command& flags) {
  flags.section("Common");
  flags.text("-o,--output", "FILE", output,
             "Write the result to this file; a failed run leaves the file unchanged");
  flags.toggle("--json", json, "Print the result as JSON, with more details");
  flags.number("--threads", threads, "Use at most this many threads [one per core]");
  flags.before_run([this] { kith::validate(kith::run_options{threads}); });
  flags.number("--random-seed", random_seed, "The seed of the random number generator");
}

void note(const std::string& text) {
  progress_bar::clear();
  std::cerr << "kith: note: " << text << '\n';
}

const std::string& claimed(const std::string& path) {
  static bool is_taken = false;
  if (path == "-" && std::exchange(is_taken, true))
    throw usage_error("only one file can be -, because standard input can be read only once");
  return path;
}

}  // namespace cli
