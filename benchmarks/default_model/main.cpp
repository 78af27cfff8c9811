// Learns the default model and writes its header, or scores it on graphs that it has not seen.
#include <exception>
#include <iostream>
#include <set>
#include <string>
#include <vector>

#include <kith/io/detail/file.hpp>
#include <kith/local/model_file.hpp>

#include "chooser_trainer.hpp"
#include "local_trainer.hpp"
#include "scorecard.hpp"

namespace {

void write_header(std::ostream& out, const kith::community_model& model) {
  std::string lines;
  std::string line;
  std::size_t count = 0;
  kith::detail::model_networks networks = networks_of(model);
  for (const kith::detail::perceptron* net : networks.all()) {
    for (const float weight : net->weights) {
      const std::string entry = std::to_string(kith::detail::to_thousandths(weight)) + ',';
      if (line.size() + entry.size() > 100) lines += std::exchange(line, "") + '\n';
      line += entry;
      ++count;
    }
  }
  out << "// The built-in model's weights, in thousandths. Written by "
         "benchmarks/default_model/run.sh;\n"
         "// docs/default.md credits the data that they were learned from.\n"
         "#pragma once\n\n#include <array>\n#include <cstdint>\n\nnamespace kith::detail {\n\n"
         "// clang-format off\ninline constexpr std::array<std::int16_t, "
      << count << "> default_weights = {\n"
      << lines << line << "\n};\n// clang-format on\n\n}  // namespace kith::detail\n";
}

class model_trainer {
 public:
  explicit model_trainer(const std::vector<real_set>& sets) : local_(sets), chooser_(sets) {}

  kith::community_model learn_without(const std::string& family) {
    const kith::detail::stage_networks local = local_.learn_without(family);
    return kith::community_model({local, chooser_.learn_without(family, local)});
  }

 private:
  local_trainer local_;
  chooser_trainer chooser_;
};

void learn_held_out(const std::vector<real_set>& sets, const std::filesystem::path& models) {
  std::filesystem::create_directories(models);
  std::set<std::string> families;
  for (const real_set& set : sets) families.insert(set.family);
  model_trainer trainer(sets);
  for (const std::string& family : families) {
    std::cerr << "Learning without " << family << '\n';
    kith::write_model(model_path(models, family), trainer.learn_without(family));
  }
}

}  // namespace

int main(int argc, char** argv) {
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  const std::set<std::string> jobs = {"learn", "hold-out", "score", "score-steering",
                                      "score-trained"};
  if (arguments.size() != 3 || !jobs.contains(arguments[0])) {
    std::cerr << "usage: default_model learn DATA HEADER\n"
                 "       default_model hold-out|score|score-steering|score-trained DATA "
                 "FOLDER_OF_MODELS\n";
    return 2;
  }
  try {
    const std::string& job = arguments[0];
    const std::vector<real_set> sets = read_real_sets(arguments[1]);
    if (job == "learn") {
      const kith::community_model model = model_trainer(sets).learn_without("");
      kith::detail::write_whole(arguments[2], [&](std::ostream& out) { write_header(out, model); });
    }
    if (job == "hold-out") learn_held_out(sets, arguments[2]);
    if (job == "score") print_scores(std::cout, sets, arguments[2]);
    if (job == "score-steering") print_steering_scores(std::cout, sets, arguments[2]);
    if (job == "score-trained") print_trained_scores(std::cout, sets, arguments[2]);
  } catch (const std::exception& problem) {
    std::cerr << problem.what() << '\n';
    return 1;
  }
}
