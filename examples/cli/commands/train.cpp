// kith train: learns a model for the default method from known communities.
#include <kith/local/model_file.hpp>
#include <kith/local/survey_file.hpp>
#include <kith/local/train.hpp>

#include "commands/commands.hpp"
#include "support/common.hpp"
#include "support/output.hpp"
#include "support/progress_bar.hpp"

namespace cli {
namespace {

struct train_command {
  command flags;
  graph_input graph{};
  std::string examples_file{};
  std::string start_file{};
  std::string survey_file{};
  common_flags common{};

  void declare() {
    graph.declare(flags);
    flags.section("Training");
    flags.text("EXAMPLES", "", examples_file,
               "A file of known communities, one per line. Each must list all its members");
    flags.text("--start", "FILE", start_file,
               "The model that training starts from [the built-in model]");
    flags.text("--survey", "FILE", survey_file,
               "A survey of the graph, from kith survey [one is made if the graph has at most "
               "500000 edges]");
    graph.declare_lists(flags);
    common.declare(flags);
  }

  [[nodiscard]] kith::community_model learn(const kith::network& net,
                                            const kith::community_list& examples,
                                            const kith::community_model& start) const {
    const auto survey =
        survey_file.empty() ? kith::graph_survey() : kith::read_survey(claimed(survey_file));
    progress_bar bar("training");
    try {
      return kith::train_model(
          net.graph, examples.communities,
          {start, common.random_seed, {common.threads, bar.callback()}, survey});
    } catch (const kith::data_error& problem) {
      throw kith::error("cannot learn from '" + examples_file + "': " + problem.what());
    }
  }

  void run() const {
    if (common.output.empty())
      flags.refuse({"--json"}, "without -o, because the model itself is printed");
    output out(common.output);
    const auto start =
        flags.was_given("--start") ? kith::read_model(start_file) : kith::community_model();
    const kith::network net = graph.load(flags);
    const auto examples = graph.load_communities(examples_file, net.names);
    const std::size_t missing = count_unknown_members(examples);
    kith::write_model(out.stream(), learn(net, examples, start));
    out.finish();

    const std::size_t used = kith::distinct_communities(net.graph, examples.communities).size();
    if (const std::size_t unused = examples.communities.size() - used; unused > 0) {
      note("ignored " + std::to_string(unused) + " of the " +
           std::to_string(examples.communities.size()) +
           " examples, because each repeats another one or has fewer than two members");
    }
    if (!common.json) return;
    output summary("");
    summary.print({{"model", common.output}, {"examples", used}, {"missing_members", missing}});
    summary.finish();
  }
};

}  // namespace

void add_train(program& tool) {
  add_command<train_command>(
      tool.add_command("train", "Learn a model for find --model from known communities",
                       "kith train links.tsv known.tsv -o links.model"));
}

}  // namespace cli
