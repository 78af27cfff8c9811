// The kith tool: it registers the commands, runs one of them, and reports any failure.
#include <iostream>

#include "commands/commands.hpp"
#include "support/failure.hpp"

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);
  try {
    cli::team alone;
    cli::program tool(
        "kith",
        "kith finds the community of a few vertices in a graph.\n"
        "Start with the command find. To see the flags of a command, run: kith COMMAND --help\n",
        "kith find links.tsv --seed Helium --seed Neon --seed Argon");
    cli::add_info(tool);
    cli::add_rank(tool);
    cli::add_find(tool, alone);
    cli::add_ego(tool, alone);
    for (const auto add : {cli::add_cover, cli::add_evaluate, cli::add_compare, cli::add_survey,
                           cli::add_train, cli::add_features, cli::add_csaf, cli::add_roundness,
                           cli::add_links, cli::add_churn, cli::add_recommend, cli::add_forecast,
                           cli::add_generate, cli::add_convert, cli::add_draw, cli::add_store})
      add(tool);
    tool.run(argc, argv);
    return 0;
  } catch (const std::exception&) {
    const cli::failure problem = cli::current_failure();
    std::cerr << "kith: " << problem.message << '\n';
    return problem.status;
  }
}
