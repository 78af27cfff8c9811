// Learns a model for the default method, or scores it on graphs that it has not seen. See
// README.md.
#include <exception>
#include <iostream>
#include <set>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include <kith/analysis/evaluate_method.hpp>
#include <kith/io/output_file.hpp>
#include <kith/local/model_file.hpp>

#include "chooser_trainer.hpp"
#include "local_trainer.hpp"
#include "scorecard.hpp"
#include "trust_scores.hpp"

namespace {

constexpr const char* usage =
    R"(usage: default_model JOB PATH [--data FOLDER [--sets LIST]] [--amount SHARE]

  model FILE             Learns a model, and writes it as a file for kith's --model.
  header FILE            Learns a model, and writes it as the header of the built-in one. The header
                         training_graphs.hpp beside it gets the fingerprints of the sets.
  graphs FILE            Writes only the header of those fingerprints, without learning.
  hold-out FOLDER        Learns one model without each family of sets, and writes them there.
  score FOLDER           Scores those models, each on the family that it has not seen.
  score-joined FOLDER    Scores them on all the sets as one graph, joined by a few edges.
  score-steering FOLDER  Scores their steering.
  score-trained FOLDER   Scores them after further training.
  score-trust FOLDER     Scores their test against chance, and their confidences.

  --data FOLDER   The folder of the sets. Without it, a model learns from generated graphs alone.
  --sets LIST     The file that lists the sets to use. Without it, every folder in FOLDER is a set.
  --amount SHARE  Does only this share of the training, which is above 0 and at most 1.
)";

struct request {
  std::string job{};
  std::filesystem::path path{};
  std::filesystem::path data{};
  std::filesystem::path list{};
  training_amount amount{};

  [[nodiscard]] set_parts needs() const {
    if (job == "graphs") return set_parts::graph;
    return job.starts_with("score") ? set_parts::for_scoring : set_parts::for_learning;
  }
  [[nodiscard]] bool learns_one() const { return job == "model" || job == "header"; }
};

training_amount amount_from(const std::string& text) {
  std::istringstream in(text);
  double share = 0;
  if (!(in >> share) || !in.eof() || share <= 0 || share > 1)
    throw std::invalid_argument("--amount must be above 0 and at most 1, not " + text);
  return {share};
}

/// Throws std::invalid_argument for bad usage.
request request_from(const std::vector<std::string>& arguments) {
  const std::set<std::string> jobs = {"model",          "header",        "graphs",
                                      "hold-out",       "score",         "score-joined",
                                      "score-steering", "score-trained", "score-trust"};
  if (arguments.size() < 2 || !jobs.contains(arguments[0]) || arguments[1].starts_with("--"))
    throw std::invalid_argument("give a job and its path");
  request asked{arguments[0], arguments[1]};
  for (std::size_t i = 2; i < arguments.size(); i += 2) {
    const std::string& flag = arguments[i];
    if (flag != "--data" && flag != "--sets" && flag != "--amount")
      throw std::invalid_argument("there is no flag " + flag);
    if (i + 1 == arguments.size() || arguments[i + 1].empty())
      throw std::invalid_argument(flag + " needs a value");
    if (flag == "--data") asked.data = arguments[i + 1];
    if (flag == "--sets") asked.list = arguments[i + 1];
    if (flag == "--amount") asked.amount = amount_from(arguments[i + 1]);
  }
  if (asked.data.empty() && !asked.list.empty()) throw std::invalid_argument("--sets needs --data");
  if (asked.data.empty() && !asked.learns_one())
    throw std::invalid_argument(asked.job + " needs --data");
  return asked;
}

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
         "// the README beside it credits the data that they were learned from.\n"
         "#pragma once\n\n#include <array>\n#include <cstdint>\n\nnamespace kith::detail {\n\n"
         "// clang-format off\ninline constexpr std::array<std::int16_t, "
      << count << "> default_weights = {\n"
      << lines << line << "\n};\n// clang-format on\n\n}  // namespace kith::detail\n";
}

void write_fingerprints(const std::filesystem::path& path, const std::vector<real_set>& sets) {
  kith::output_file file(path);
  std::ostream& out = file.stream();
  out << "// Written by benchmarks/default_model/run.sh: the degree_fingerprint of each real set.\n"
         "#pragma once\n\n#include <array>\n#include <cstdint>\n\nnamespace kith::detail {\n\n"
         "// clang-format off\ninline constexpr std::array<std::uint32_t, "
      << sets.size() << "> training_graphs = {" << std::hex;
  for (std::size_t i = 0; i < sets.size(); ++i)
    out << (i % 8 == 0 ? "\n0x" : " 0x") << kith::detail::degree_fingerprint(sets[i].graph) << ',';
  out << "};\n// clang-format on\n\n}  // namespace kith::detail\n";
  file.commit();
}

class model_trainer {
 public:
  model_trainer(const std::vector<real_set>& sets, training_amount amount)
      : local_(sets, amount), chooser_(learn_chooser(local_.learn_from_generated(), amount)) {}

  kith::community_model learn_without(const std::string& family) {
    return kith::community_model({local_.learn_without(family), chooser_});
  }

 private:
  local_trainer local_;
  kith::detail::perceptron chooser_;  // It has seen no real graph, so it serves every family.
};

void learn_held_out(const std::vector<real_set>& sets, const std::filesystem::path& models,
                    training_amount amount) {
  std::filesystem::create_directories(models);
  std::set<std::string> families;
  for (const real_set& set : sets) families.insert(set.family);
  model_trainer trainer(sets, amount);
  for (const std::string& family : families) {
    std::cerr << "Learning without " << family << '\n';
    kith::write_model(model_path(models, family), trainer.learn_without(family));
  }
}

void learn_one(const std::vector<real_set>& sets, const request& asked) {
  // The file is opened first, so that a bad path does not waste the training.
  kith::output_file file(asked.path);
  std::cerr << "Learning from generated graphs and " << sets.size() << " real sets\n";
  const kith::community_model model = model_trainer(sets, asked.amount).learn_without("");
  if (asked.job == "header") {
    write_header(file.stream(), model);
    write_fingerprints(asked.path.parent_path() / "training_graphs.hpp", sets);
  } else {
    kith::write_model(file.stream(), model);
  }
  file.commit();
}

void carry_out(const request& asked) {
  std::vector<real_set> sets;
  if (!asked.data.empty()) sets = read_real_sets(asked.data, asked.list, asked.needs());
  if (asked.job == "graphs") write_fingerprints(asked.path, sets);
  if (asked.learns_one()) learn_one(sets, asked);
  if (asked.job == "hold-out") learn_held_out(sets, asked.path, asked.amount);
  if (asked.job == "score") print_scores(std::cout, sets, asked.path, true);
  if (asked.job == "score-joined") print_scores(std::cout, joined(sets), asked.path, false);
  if (asked.job == "score-steering") print_steering_scores(std::cout, sets, asked.path);
  if (asked.job == "score-trust") print_trust_scores(std::cout, sets, asked.path);
  if (asked.job == "score-trained") print_trained_scores(std::cout, sets, asked.path);
}

}  // namespace

int main(int argc, char** argv) {
  if (argc == 2 && std::string(argv[1]) == "--help") {
    std::cout << usage;
    return 0;
  }
  try {
    carry_out(request_from({argv + 1, argv + argc}));
  } catch (const std::invalid_argument& problem) {
    std::cerr << problem.what() << "\n\n" << usage;
    return 2;
  } catch (const std::exception& problem) {
    std::cerr << problem.what() << '\n';
    return 1;
  }
}
