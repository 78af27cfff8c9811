#include "commands.hpp"
#include "queries.hpp"

namespace cli {
namespace {

query_command::answer ask_for_all(const method& chosen, const query& asked) {
  if (asked.details != nullptr) asked.report({{"communities", json::array()}});
  query_command::answer found;
  for (circle& each : chosen.ego(asked)) {
    if (asked.details != nullptr) {
      json entry = {{"members", names_of(each.members, asked.net.names)}};
      entry.update(each.details);
      (*asked.details)["communities"].push_back(std::move(entry));
    }
    found.lines.push_back(std::move(each.members));
  }
  if (found.lines.empty()) found.remark = "no community was found";
  return found;
}

}  // namespace

void add_ego(program& tool, team& workers) {
  query_command::add(
      tool.add_command("ego", "Print all the communities around the seeds, best first",
                       "kith ego links.tsv --seed Mercury --method unfold"),
      task::ego, "ioloco", ask_for_all, workers);
}

}  // namespace cli
