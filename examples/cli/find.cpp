#include "commands.hpp"
#include "queries.hpp"

namespace cli {
namespace {

query_command::answer ask_for_one(const method& chosen, const query& asked) {
  // These come first in the JSON, ahead of what the method adds.
  if (asked.details != nullptr) asked.report({{"members", nullptr}, {"stop", nullptr}});
  kith::cover lines;
  bool needs_survey = false;
  query with_levels = asked;
  with_levels.levels = &lines;
  with_levels.needs_survey = &needs_survey;
  kith::community<kith::vertex> found = chosen.find(with_levels);
  if (asked.details != nullptr) {
    asked.report(
        {{"members", names_of(found.members, asked.net.names)}, {"stop", word_for(found.stop)}});
  }
  if (lines.empty()) lines.push_back(std::move(found.members));
  return {.lines = std::move(lines), .remark = remark_on(found.stop), .needs_survey = needs_survey};
}

}  // namespace

void add_find(program& tool, team& workers) {
  query_command::add(tool.add_command("find", "Print the seeds' community, seeds included",
                                      "kith find links.tsv --seed Helium --seed Neon --seed Argon"),
                     task::find, "auto", ask_for_one, workers);
}

}  // namespace cli
