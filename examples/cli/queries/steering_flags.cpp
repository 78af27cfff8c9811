#include "queries/steering_flags.hpp"

#include <algorithm>

#include <kith/io/community_list.hpp>

#include "support/common.hpp"
#include "support/output.hpp"

namespace cli {

void steering_flags::declare(command& flags) {
  flags.section("Steering");
  flags.texts("--exclude", "NAME", exclude,
              "Leave out this wrong member, and the members that are most like it");
  flags.text("--among", "FILE", among_file, "Only the vertices in this file may be members");
  flags.toggle("--both-sides", both_sides,
               "With --bipartite, allow members on the other side from the seeds too");
  flags.toggle("--ask", ask,
               "Ask you about a few vertices, then print a command that repeats the result");
  flags.number("--questions", questions, "How many questions to ask [5], or to list in JSON [3]");
  flags.texts("--yes", "NAME", yes, "Answer a question: this vertex is a member");
  flags.texts("--no", "NAME", no, "Answer a question: this vertex is not a member");
  flags.toggle("--split", split, "Print one line for each group of seeds that belong together");
  flags.toggle("--trust-seeds", trust_seeds, "Use every seed, even one that does not fit");
}

void steering_flags::check(const command& flags) const {
  if (flags.was_given("--among") && among_file.empty())
    throw usage_error("--among needs the name of a file");
  if (flags.was_given("--among")) flags.refuse({"--both-sides"}, "together with --among");
  if (!flags.was_given("--bipartite")) flags.refuse({"--both-sides"}, "without --bipartite");
  if (questions && (*questions < 1 || *questions > 50))
    throw usage_error("--questions must be from 1 to 50, not " + std::to_string(*questions));
  if (!ask && !flags.was_given("--json") && !flags.was_given("--plot"))
    flags.refuse({"--questions"}, "without --ask, --json or --plot");
  if (split)
    flags.refuse({"--ask", "--yes", "--no", "--levels", "--answer", "--trust-seeds"},
                 "together with --split");
  if (flags.was_given("--all"))
    flags.refuse({"--exclude", "--no"}, "together with --all, which makes every vertex a seed");
  if (!flags.was_given("--seed")) flags.refuse({"--ask"}, "on many queries; give --seed");
}

void steering_flags::load(const source& net, kith::community_list_options lists) {
  told.exclude = net.names.ids(exclude);
  told.yes = net.names.ids(yes);
  told.no = net.names.ids(no);
  for (const kith::vertex v : told.yes) {
    if (std::ranges::count(told.exclude, v) + std::ranges::count(told.no, v) > 0)
      throw usage_error(shown_name(v, net.names) + " is given with --yes, and is also left out");
  }
  if (among_file.empty()) return;
  lists.format = kith::community_format::lines;
  const kith::community_list list = kith::read_communities(claimed(among_file), net.names, lists);
  print_notes("--community-", list.notes);
  std::vector<kith::vertex> all;
  for (const auto& line : list.communities) all.insert(all.end(), line.begin(), line.end());
  if (all.empty())
    throw kith::error("'" + among_file + "' names no vertex, so --among would allow no member");
  told.among.emplace(all);
}

void steering_flags::check_seeds(std::span<const kith::vertex> seeds,
                                 const kith::vertex_names& names) const {
  for (const auto& [flag, list] : {std::pair("--exclude", &told.exclude), {"--no", &told.no}}) {
    const auto both = std::ranges::find_first_of(seeds, *list);
    if (both != seeds.end())
      throw usage_error(shown_name(*both, names) + " is a seed, and is also given with " + flag);
  }
}

void steering_flags::keep_to_sides(const source& net) {
  if (told.among || both_sides) return;
  for (kith::vertex v = 0; v < net.report.sides.size(); ++v) {
    const auto [entry, is_new] = told_by_side.try_emplace(net.report.sides[v], told);
    if (is_new) entry->second.among.emplace(kith::same_side_as(net, {&v, 1}));
  }
}

const kith::steering<kith::vertex>& steering_flags::told_for(
    const source& net, std::span<const kith::vertex> seeds) const {
  if (told_by_side.empty() || seeds.empty()) return told;
  const kith::vertex_side side = net.report.sides[seeds[0]];
  const auto is_there = [&](kith::vertex v) { return net.side_of(v) == side; };
  return std::ranges::all_of(seeds, is_there) ? told_by_side.at(side) : told;
}

std::string shown_name(kith::vertex v, const kith::vertex_names& names) {
  return json(names[v]).dump(-1, ' ', false, json::error_handler_t::replace);
}

std::string shown_names(std::span<const kith::vertex> vertices, const kith::vertex_names& names) {
  constexpr std::size_t most = 5;
  std::vector<std::string> shown;
  for (const kith::vertex v : vertices.first(std::min(vertices.size(), most)))
    shown.push_back(shown_name(v, names));
  const std::string more = " and " + std::to_string(vertices.size() - shown.size()) + " more";
  return joined(shown, ", ") + (vertices.size() > most ? more : "");
}

}  // namespace cli
