// Learns the default model and writes its header, or scores it on graphs that it has not seen.
#include <exception>
#include <iostream>
#include <ranges>
#include <string>
#include <vector>

#include <kith/io/detail/file.hpp>

#include "scorecard.hpp"

namespace {

void write_header(std::ostream& out, const kith::community_model& model) {
  std::string lines;
  std::string line;
  std::size_t count = 0;
  for (const kith::detail::perceptron& net : networks_of(model)) {
    for (const float weight : net.weights) {
      const std::string entry = std::to_string(kith::detail::to_thousandths(weight)) + ',';
      if (line.size() + entry.size() > 100) lines += std::exchange(line, "") + '\n';
      line += entry;
      ++count;
    }
  }
  out << "// The built-in model's weights, in thousandths. Written by "
         "examples/default_model/run.sh;\n"
         "// docs/default.md credits the data that they were learned from.\n"
         "#pragma once\n\n#include <array>\n#include <cstdint>\n\nnamespace kith::detail {\n\n"
         "// clang-format off\ninline constexpr std::array<std::int16_t, "
      << count << "> default_weights = {\n"
      << lines << line << "\n};\n// clang-format on\n\n}  // namespace kith::detail\n";
}

}  // namespace

int main(int argc, char** argv) {
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  if (arguments.size() != 2) {
    std::cerr << "usage: default_model DATA HEADER\n       default_model DATA --held-out\n";
    return 2;
  }
  try {
    const std::vector<real_set> sets = read_real_sets(arguments[0]);
    curriculum lessons(sets);
    if (arguments[1] == "--held-out") {
      print_scorecard(std::cout, sets, lessons);
    } else {
      const kith::community_model model = lessons.learn_without("");
      kith::detail::write_whole(arguments[1], [&](std::ostream& out) { write_header(out, model); });
    }
  } catch (const std::exception& problem) {
    std::cerr << problem.what() << '\n';
    return 1;
  }
}
