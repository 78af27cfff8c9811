#include <unistd.h>

#include <kith/local/survey_file.hpp>
#include <kith/local/survey_update.hpp>

#include "commands/commands.hpp"
#include "queries/attribute_flags.hpp"

namespace cli {
namespace {

struct survey_command : command {
  graph_input graph{*this};
  std::string start_file;
  attribute_flags attributes;

  void declare() override {
    common.writes = content::data;
    main_flags = {"--start", "--weighted", "--max-gigabytes", "--output", "--threads"};
    common.declare_max_gigabytes(*this);
    graph.declare();
    attributes.declare(*this);
    section("Updating");
    text("--start", "FILE", start_file,
         "Bring this survey of an earlier state of the graph up to date; vertices match by name");
  }

  void print_scales(const kith::graph_survey& survey) const {
    json scales = json::array();
    for (std::size_t i = 0; i < survey.scale_count(); ++i) {
      scales.push_back(
          {{"resolution", survey.resolution(i)}, {"communities", survey.communities(i).count}});
    }
    print_summary({{"survey", common.output}, {"scales", std::move(scales)}});
  }

  void run() override {
    refuse({"--random-seed"}, "on a survey, because a graph always gives the same survey");
    if (is_standard_output(common.output)) {
      refuse({"--json"}, "without -o, because the survey itself goes to standard output");
      if (isatty(STDOUT_FILENO) != 0)
        throw usage_error("a survey is binary, so it cannot be shown in a terminal; give -o FILE");
    }
    attributes.check(*this);
    if (!start_file.empty()) refuse_section("Attributes", "together with --start");
    output out(common);
    auto survey = start_file.empty() ? kith::graph_survey() : kith::read_survey(start_file);
    const source net = graph.load();
    kith::refresh_survey(survey, net.graph,
                         {.names = net.names, .run = common.with_bar("surveying")});
    const auto known = attributes.load(net, graph, {common.with_bar("attributes"), survey});
    known.empty() ? write_survey(out.stream(), survey)
                  : write_attribute_survey(out.stream(), known);
    out.finish();
    if (common.json) print_scales(survey);
  }
};

}  // namespace

void add_survey(CLI::App& tool) {
  add_command<survey_command>(
      tool, "survey", "Record a graph's communities at every scale, for use with find --survey",
      "kith survey links.tsv -o links.survey");
}

}  // namespace cli
