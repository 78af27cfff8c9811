#include <unistd.h>

#include <kith/local/survey_file.hpp>

#include "commands/commands.hpp"
#include "support/common.hpp"
#include "support/output.hpp"
#include "support/progress_bar.hpp"

namespace cli {
namespace {

struct survey_command {
  command flags;
  graph_input graph{};
  double max_gigabytes = 0;
  common_flags common{};

  void declare() {
    graph.declare(flags);
    flags.section("Limits");
    flags.number("--max-gigabytes", max_gigabytes,
                 "Refuse a survey that needs more gigabytes of memory than this "
                 "[three quarters of the machine's memory]");
    common.declare(flags);
  }

  [[nodiscard]] kith::graph_survey make(const kith::network& net) const {
    progress_bar bar("surveying");
    return kith::survey_graph(net.graph, {common.threads, bar.callback(), max_gigabytes});
  }

  void print_scales(const kith::graph_survey& survey) const {
    json scales = json::array();
    for (std::size_t i = 0; i < survey.scale_count(); ++i) {
      scales.push_back(
          {{"resolution", survey.resolution(i)}, {"communities", survey.communities(i).count}});
    }
    output summary("");
    summary.print({{"survey", common.output}, {"scales", std::move(scales)}});
    summary.finish();
  }

  void run() const {
    flags.refuse({"--random-seed"}, "on a survey, because a graph always gives the same survey");
    kith::validate(kith::run_options{.max_gigabytes = max_gigabytes});
    if (common.output.empty() || common.output == "-") {
      flags.refuse({"--json"}, "without -o, because the survey itself goes to standard output");
      if (isatty(STDOUT_FILENO) != 0)
        throw usage_error("a survey is binary, so it cannot be shown in a terminal; give -o FILE");
    }
    refuse_same_file("GRAPH", graph.path == "-" ? "" : graph.path, "-o", common.output);
    output out(common.output);
    const kith::graph_survey survey = make(graph.load(flags));
    kith::write_survey(out.stream(), survey);
    out.finish();
    if (common.json) print_scales(survey);
  }
};

}  // namespace

void add_survey(program& tool) {
  add_command<survey_command>(tool.add_command(
      "survey", "Record a graph's communities at every scale, for use with find --survey",
      "kith survey links.tsv -o links.survey"));
}

}  // namespace cli
