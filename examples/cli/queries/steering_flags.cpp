#include "queries/steering_flags.hpp"

#include <algorithm>
#include <cmath>

#include "support/flags.hpp"
#include "support/output.hpp"

namespace cli {
namespace {

vertex_list all_vertices_in(const std::string& file, const source& net, const graph_input& input) {
  vertex_list all;
  for (const vertex_list& line : input.load_lines(file, net.names))
    all.insert(all.end(), line.begin(), line.end());
  if (all.empty())
    throw kith::error("'" + file + "' names no vertex, so --among would allow no member");
  return all;
}

}  // namespace

void steering_flags::declare(command& flags) {
  flags.section("Steering");
  flags.texts("--exclude", "NAME", exclude, "Leave out this wrong member");
  flags.text("--among", "FILE", among_file, "Only the vertices in this file may be members");
  flags.add_flag("--both-sides", both_sides,
                 "With --bipartite, allow members on the other side from the seeds too");
  flags.add_flag("--ask", ask,
                 "Ask you about a few vertices, then print a command that repeats the result");
  flags.number("--questions", questions, "How many questions to ask [5], or to list in JSON [3]");
  flags.texts("--yes", "NAME", yes, "Answer a question: this vertex is a member");
  flags.texts("--no", "NAME", no, "Answer a question: this vertex is not a member");
  flags.add_flag("--split", split, "Print one line for each group of seeds that belong together");
}

void steering_flags::check(const command& flags) const {
  if (flags.was_given("--among")) flags.refuse({"--both-sides"}, "together with --among");
  if (!flags.was_given("--bipartite")) flags.refuse({"--both-sides"}, "without --bipartite");
  flags.require_range("--questions", 1, 50);
  if (!ask && !flags.common.json && !flags.was_given("--plot"))
    flags.refuse({"--questions"}, "without --ask, --json or --plot");
  if (split)
    flags.refuse({"--ask", "--yes", "--no", "--levels", "--answer", "--trust-seeds"},
                 "together with --split");
  if (flags.was_given("--all"))
    flags.refuse({"--exclude", "--no"}, "together with --all, which makes every vertex a seed");
}

void steering_flags::load(const source& net, const graph_input& input) {
  told.exclude = net.names.ids(exclude);
  told.yes = net.names.ids(yes);
  told.no = net.names.ids(no);
  for (const kith::vertex v : told.yes) {
    if (std::ranges::count(told.exclude, v) + std::ranges::count(told.no, v) > 0)
      throw usage_error(shown_name(v, net.names) + " is given with --yes, and is also left out");
  }
  if (!among_file.empty()) {
    told.among.emplace(all_vertices_in(among_file, net, input));
  } else if (input.options.bipartite && !both_sides) {
    for (kith::vertex v = 0; v < net.report.sides.size(); ++v) {
      const auto [entry, is_new] = told_by_side.try_emplace(net.report.sides[v], told);
      if (is_new) entry->second.among.emplace(kith::same_side_as(net, {&v, 1}));
    }
  }
}

void steering_flags::check_seeds(std::span<const kith::vertex> seeds,
                                 const kith::vertex_names& names) const {
  for (const auto& [flag, list] : {std::pair("--exclude", &told.exclude), {"--no", &told.no}}) {
    const auto both = std::ranges::find_first_of(seeds, *list);
    if (both != seeds.end())
      throw usage_error(shown_name(*both, names) + " is a seed, and is also given with " + flag);
  }
}

const kith::steering<kith::vertex>& steering_flags::told_for(
    const source& net, std::span<const kith::vertex> seeds) const {
  if (told_by_side.empty() || seeds.empty()) return told;
  const kith::vertex_side side = net.report.sides[seeds[0]];
  const auto is_there = [&](kith::vertex v) { return net.side_of(v) == side; };
  return std::ranges::all_of(seeds, is_there) ? told_by_side.at(side) : told;
}

void seed_weight_flags::declare(command& flags) {
  flags_ = &flags;
  flags.section("Seeds with weights (only for the methods that walk or count paths)");
  flags.numbers("--seed-weight", in_order_, "One weight for each --seed, in the same order [1]");
  flags.text("--seed-weights", "FILE", file_,
             "A name and its weight on each line, as kith rank prints; other seeds weigh 1");
}

void seed_weight_flags::check() const {
  if (in_order_.empty()) return;
  if (!file_.empty()) throw usage_error("give --seed-weight or --seed-weights, not both");
  if (flags_->was_given("--seed-file") || flags_->was_given("--skip-unknown"))
    throw usage_error("with --seed-file or --skip-unknown, use --seed-weights, not --seed-weight");
  const std::size_t seeds = flags_->values_of("--seed").size();
  if (seeds == 0)
    throw usage_error("--seed-weight goes with --seed; for many queries, use --seed-weights");
  if (seeds != in_order_.size()) {
    throw usage_error("give one --seed-weight for each seed: " + std::to_string(seeds) + ", not " +
                      std::to_string(in_order_.size()));
  }
  if (!std::ranges::all_of(in_order_, [](double x) { return x > 0 && std::isfinite(x); }))
    throw usage_error("each --seed-weight must be positive and finite");
}

void seed_weight_flags::load(const kith::vertex_names& names) {
  // False if the vertex has another weight already.
  const auto add = [this](kith::vertex v, double weight) {
    return listed_.try_emplace(v, weight).first->second == weight;
  };
  const word_list seeds = flags_->values_of("--seed");
  for (std::size_t i = 0; i < in_order_.size(); ++i) {
    if (!add(names.id(seeds[i]), in_order_[i]))
      throw usage_error("the seed '" + seeds[i] + "' has two different weights");
  }
  if (file_.empty()) return;
  for (const auto& [v, weight] : load_ranking(file_, names)) {
    if (weight > 0 && add(v, weight)) continue;
    throw kith::error("'" + file_ + "' gives '" + std::string(names[v]) + "' " +
                      (weight > 0 ? "two different weights" : "a weight that is not above 0"));
  }
  if (listed_.empty()) throw kith::error("'" + file_ + "' holds no name with a weight");
}

std::vector<double> seed_weight_flags::of(std::span<const kith::vertex> seeds) const {
  std::vector<double> weights;
  for (const kith::vertex v : seeds) weights.push_back(listed_.contains(v) ? listed_.at(v) : 1);
  return weights;
}

kith::seed_set<kith::vertex> seed_weight_flags::on(std::span<const kith::vertex> seeds) const {
  if (listed_.empty()) return seeds;
  return kith::seed_set<kith::vertex>::weighted({seeds.begin(), seeds.end()}, of(seeds));
}

std::string shown_name(kith::vertex v, const kith::vertex_names& names) {
  return json(names[v]).dump(-1, ' ', false, json::error_handler_t::replace);
}

std::string shown_names(std::span<const kith::vertex> vertices, const kith::vertex_names& names) {
  constexpr std::size_t most = 5;
  word_list shown;
  for (const kith::vertex v : vertices.first(std::min(vertices.size(), most)))
    shown.push_back(shown_name(v, names));
  const std::string more = " and " + std::to_string(vertices.size() - shown.size()) + " more";
  return joined(shown, ", ") + (vertices.size() > most ? more : "");
}

}  // namespace cli
