#include "commands/tool.hpp"

#include <iostream>

#include "commands/commands.hpp"

namespace cli {

int run_tool(int argc, const char* const* argv) {
  std::ios::sync_with_stdio(false);
  try {
    team alone;
    CLI::App tool(
        "kith finds the community of a few vertices in a graph.\n"
        "Start with the command find. To see the flags of a command, run: kith COMMAND --help\n",
        "kith");
    tool.footer(example_footer("kith find links.tsv --seed Helium --seed Neon --seed Argon"));
    add_info(tool);
    add_rank(tool);
    add_find(tool, alone);
    add_ego(tool, alone);
    for (const auto add :
         {add_cover, add_evaluate, add_compare, add_survey, add_train, add_features, add_csaf,
          add_roundness, add_links, add_churn, add_recommend, add_forecast, add_generate,
          add_convert, add_draw, add_store})
      add(tool);
    command::run_chosen(tool, argc, argv);
    return 0;
  } catch (const std::exception&) {
    const failure problem = current_failure();
    std::cerr << "kith: " << problem.message << '\n';
    return problem.status;
  }
}

}  // namespace cli
