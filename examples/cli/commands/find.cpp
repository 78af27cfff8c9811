#include <algorithm>
#include <iterator>
#include <unordered_set>
#include <variant>

#include "commands/commands.hpp"
#include "queries/queries.hpp"

namespace cli {
namespace {

using found_level = kith::community_level<kith::vertex>;

/// What the user should know about this reason for stopping. It is empty for an ordinary reason.
std::string remark_on(kith::stop_reason stop) {
  switch (stop) {
    case kith::stop_reason::no_clear_boundary:
      return "there is no clear boundary, so this is a best guess; more seeds may help";
    case kith::stop_reason::nothing_reached:
      return "the seeds lead to no other vertex";
    case kith::stop_reason::no_community:
      return "the method finds that the seeds have no community";
    case kith::stop_reason::only_chance:
      return "nothing is better than chance, so the seeds stand alone; --levels 3 prints guesses";
    default:
      return "";
  }
}

/// Replaces the remark if a printed set of the default method is not better than chance.
void remark_on_chance(const query& asked, query_command::answer& given) {
  word_list guesses;
  for (std::size_t i = 0; i < given.lines.size(); ++i) {
    const auto chance = asked.test(given.lines[i], &given.found[i % given.found.size()]);
    if (chance && !chance->better_than_chance) guesses.push_back(std::to_string(i + 1));
  }
  given.remarks.is_only_chance = guesses.size() == given.lines.size();
  const std::size_t seeds = kith::seed_set<kith::vertex>(asked.seeds).size();
  if (guesses.empty() || (given.lines.size() == 1 && given.lines[0].size() == seeds)) return;
  given.remark = given.lines.size() > 1
                     ? "not better than chance: community " + joined(guesses, ", ")
                     : "the answer is not better than chance, so it is only a best guess";
}

/// The levels that are kept stay in their order.
void keep_likeliest(std::vector<found_level>& levels, std::size_t count) {
  while (levels.size() > count)
    levels.erase(std::ranges::min_element(levels, {}, &found_level::likelihood));
}

query_command::answer ask_for_each_group(const query& asked, bool as_json) {
  query_command::answer given{.found = asked.split()};
  const std::vector<found_community>& groups = given.found;
  kith::community<kith::vertex> all{kith::seed_set<kith::vertex>(asked.seeds).vertices(),
                                    groups.front().stop};
  std::unordered_set<kith::vertex> listed(all.members.begin(), all.members.end());
  for (const found_community& group : groups) {
    std::ranges::copy_if(group.members, std::back_inserter(all.members),
                         [&](kith::vertex v) { return listed.insert(v).second; });
    using enum kith::stop_reason;
    if (group.stop == no_clear_boundary || all.stop == only_chance) all.stop = group.stop;
    given.lines.push_back(group.members);
  }
  given.remark = remark_on(all.stop);
  if (as_json) given.details = json_of(asked, all, groups);
  return given;
}

query_command::answer ask_for_one(const query& asked, bool as_json) {
  const method_settings& settings = asked.settings;
  kith::method_community<kith::vertex> found = asked.find();
  query_command::answer given{.remark = remark_on(found.stop), .remarks = {found.hit_round_limit}};
  auto* of_default = std::get_if<found_community>(&found.details);
  if (of_default != nullptr) {
    given.remarks.has_strays = !of_default->stray_seeds.empty();
    given.remarks.has_several_groups = of_default->seed_groups.size() > 1;
    if (settings.levels) {
      keep_likeliest(of_default->levels, *settings.levels);
      for (const found_level& each : of_default->levels) given.lines.push_back(each.members);
    }
  }
  if (as_json) given.details = json_of(asked, found);
  if (of_default != nullptr) given.found.push_back(std::move(*of_default));
  if (given.lines.empty()) given.lines.push_back(std::move(found.members));
  return given;
}

struct find_command : query_command {
  explicit find_command(team& workers)
      : query_command(task::find, kith::local_method::automatic, workers) {
    main_flags = {"--seed",    "--why", "--queries", "--method",   "--about",  "--size", "--levels",
                  "--exclude", "--ask", "--plot",    "--weighted", "--output", "--json"};
  }

  [[nodiscard]] answer ask(const query& asked) const override {
    answer given = (settings.steering.split ? ask_for_each_group : ask_for_one)(asked, common.json);
    if (!given.found.empty()) remark_on_chance(asked, given);
    return given;
  }
};

}  // namespace

void add_find(CLI::App& tool, team& workers) {
  add_command<find_command>(tool, "find", "Print the seeds' community, seeds included",
                            "kith find links.tsv --seed Helium --seed Neon --seed Argon", workers);
}

}  // namespace cli
