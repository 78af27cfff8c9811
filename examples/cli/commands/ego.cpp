#include "commands/commands.hpp"
#include "queries/queries.hpp"

namespace cli {
namespace {

struct ego_command : query_command {
  explicit ego_command(team& workers)
      : query_command(task::ego, kith::local_method::ioloco, workers) {
    main_flags = {"--seed", "--queries",  "--all",   "--method", "--min-size",
                  "--plot", "--weighted", "--table", "--output", "--json"};
  }

  [[nodiscard]] answer ask(const query& asked) const override {
    kith::method_circles<kith::vertex> found = asked.circles();
    answer given{.remarks = {found.hit_round_limit}};
    if (common.json) given.details = json_of(asked, found);
    for (auto& circle : found.communities) given.lines.push_back(std::move(circle.members));
    if (given.lines.empty()) given.remark = "no community was found";
    return given;
  }
};

}  // namespace

void add_ego(CLI::App& tool, team& workers) {
  add_command<ego_command>(tool, "ego", "Print all the communities around the seeds, one per line",
                           "kith ego links.tsv --seed Mercury --method unfold", workers);
}

}  // namespace cli
