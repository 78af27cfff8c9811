#include "commands/commands.hpp"
#include "queries/answer_json.hpp"
#include "queries/queries.hpp"

namespace cli {
namespace {

query_command::answer ask_for_all(const query& asked, bool as_json) {
  kith::method_circles<kith::vertex> found = asked.circles();
  query_command::answer given{.remarks = {found.hit_round_limit}};
  if (as_json) given.details = json_of(asked, found);
  for (auto& circle : found.communities) given.lines.push_back(std::move(circle.members));
  if (given.lines.empty()) given.remark = "no community was found";
  return given;
}

}  // namespace

void add_ego(program& tool, team& workers) {
  query_command::add(
      tool.add_command("ego", "Print all the communities around the seeds, one per line",
                       "kith ego links.tsv --seed Mercury --method unfold"),
      task::ego, "ioloco", ask_for_all, workers);
}

}  // namespace cli
