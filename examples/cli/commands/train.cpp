// kith train: learns a model for the default method from known communities.
#include <kith/local/model_file.hpp>
#include <kith/local/train.hpp>

#include "commands/commands.hpp"
#include "queries/attribute_flags.hpp"

namespace cli {
namespace {

struct train_command : command {
  graph_input graph{*this};
  std::string examples_file;
  std::string start_file;
  std::string survey_file;
  attribute_flags attributes;

  void declare() override {
    common.writes = content::data;
    main_flags = {"--start", "--survey", "--weighted", "--output", "--threads"};
    graph.declare();
    section("Training");
    text("EXAMPLES", "", examples_file,
         "A file of known communities, one per line. Each must list all its members");
    text("--start", "FILE", start_file, "The model that training starts from [the built-in model]");
    text("--survey", "FILE", survey_file, "A survey of the graph, from kith survey [one is made]");
    attributes.declare(*this);
    graph.declare_lists();
  }

  [[nodiscard]] kith::community_model learn(const source& net, const kith::community_list& examples,
                                            const kith::community_model& start) const {
    const auto survey = survey_file.empty() ? kith::graph_survey() : load_survey(survey_file, net);
    const auto known = attributes.load(net, graph, {common.with_bar("attributes"), survey});
    try {
      return kith::train_model(
          net.graph, examples.communities,
          {start, common.random_seed, common.with_bar("training"), survey, known});
    } catch (const kith::data_error& problem) {
      throw kith::error("cannot learn from '" + examples_file + "': " + problem.problem());
    }
  }

  void run() override {
    if (is_standard_output(common.output))
      refuse({"--json"}, "without -o, because the model itself is printed");
    attributes.check(*this);
    output out(common);
    const auto start =
        was_given("--start") ? kith::read_model(start_file) : kith::community_model();
    const source net = graph.load();
    const auto examples = graph.load_communities(examples_file, net.names);
    attributes.truth = examples.communities;
    kith::write_model(out.stream(), learn(net, examples, start));
    out.finish();

    const std::size_t used = kith::distinct_communities(net.graph, examples.communities).size();
    if (const std::size_t unused = examples.communities.size() - used; unused > 0) {
      note("ignored " + std::to_string(unused) + " of the " +
           std::to_string(examples.communities.size()) +
           " examples, because each repeats another one or has fewer than two members");
    }
    if (!common.json) return;
    print_summary({{"model", common.output},
                   {"examples", used},
                   {"missing_members", count_unknown_members(examples)}});
  }
};

}  // namespace

void add_train(CLI::App& tool) {
  add_command<train_command>(tool, "train", "Learn a model for find --model from known communities",
                             "kith train links.tsv known.tsv -o links.model");
}

}  // namespace cli
