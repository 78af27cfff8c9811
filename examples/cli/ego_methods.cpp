// The methods that find all the communities of one vertex.
#include <set>

#include <kith/local/egomunities.hpp>
#include <kith/local/ioloco.hpp>
#include <kith/local/unfold.hpp>

#include "growth.hpp"

namespace cli {
namespace {

using ego_result = kith::ego_communities<kith::vertex>;

/// Each seed's communities in turn, leaving out a set that has been given already.
std::vector<circle> circles_of(const query& asked, json (*describe)(double strength),
                               const std::function<ego_result(kith::vertex)>& search) {
  std::vector<circle> circles;
  std::set<vertex_list> given;
  bool hit_round_limit = false;
  const kith::seed_set<kith::vertex> seeds(asked.seeds);
  for (const kith::vertex seed : seeds.vertices()) {
    ego_result found = search(seed);
    hit_round_limit = hit_round_limit || found.hit_round_limit;
    for (auto& [members, scores, label, strength] : found.communities) {
      if (!given.insert(kith::seed_set<kith::vertex>(members).vertices()).second) continue;
      json& details = circles.emplace_back(circle{std::move(members)}).details;
      if (label) details["label"] = asked.net.names[*label];
      if (strength) details.update(describe(*strength));
      if (!scores.empty()) details["scores"] = scores;
    }
  }
  asked.report_round_limit(hit_round_limit);
  return circles;
}

kith::ioloco_options ioloco_for(const method_settings& settings, const kith::run_options& run) {
  kith::ioloco_options options{.min_size = settings.unfold.min_size,
                               .merge_overlap = settings.merge_overlap,
                               .progress = run.progress};
  take(options.max_rounds, settings.max_rounds);
  return options;
}

std::vector<std::string> round_methods() {
  std::vector<std::string> names = preset_names();
  names.emplace_back("tightness");
  return names;
}

void check_ioloco(const method_settings& settings, const command& flags, task wanted) {
  const std::string& inner = settings.growth.round_method;
  command::position_of("--with", inner, round_methods());
  flag_list unused = inner == "tightness" ? greedy_flags() : tightness_flags();
  std::erase(unused, "--max-size");
  flags.refuse(unused, "on ioloco --with " + inner);
  if (settings.growth.ties == kith::tie_rule::all) {
    throw usage_error(
        "ioloco lets only connected ties join at once: --ties takes lowest or connected");
  }
  check_growth(settings, flags, wanted);
  kith::validate(ioloco_for(settings, {}));
  if (settings.growth.max_size.value_or(settings.unfold.min_size) < settings.unfold.min_size) {
    throw usage_error("--max-size is below --min-size, so nothing could be found");
  }
}

std::vector<circle> by_ioloco(const query& asked) {
  const growth_settings& growth = asked.settings.growth;
  return circles_of(asked, nullptr, [&](kith::vertex seed) {
    const auto with = [&](const auto& round) {
      return asked.net.visit([&](const auto& graph) {
        return kith::ioloco(graph, seed, ioloco_for(asked.settings, asked.run), round);
      });
    };
    if (growth.round_method != "tightness") {
      return greedy_for(growth.round_method, growth).apply([&](const auto& options) {
        return with(kith::greedy_round{options});
      });
    }
    return with([&](const auto& graph, const auto& start) {
      return kith::expand_by_tightness(graph, start, tightness_for(growth));
    });
  });
}

kith::unfold_options unfold_for(const method_settings& settings, const kith::run_options& run) {
  kith::unfold_options options = settings.unfold;
  take(options.carryover.tolerance, settings.tolerance);
  take(options.carryover.max_rounds, settings.max_rounds);
  options.random_seed = settings.random_seed;
  options.run = run;
  return options;
}

std::vector<circle> by_unfolding(const query& asked) {
  return circles_of(
      asked,
      [](double times) {
        return json{{"times_found", std::llround(times)}};
      },
      [&](kith::vertex seed) {
        try {
          return asked.net.visit([&](const auto& graph) {
            return kith::unfold(graph, seed, unfold_for(asked.settings, asked.run));
          });
        } catch (const kith::argument_error& problem) {
          throw usage_error("at " + kith::in_quotes(asked.net.names[seed]) + ", " + problem.what());
        }
      });
}

std::vector<circle> by_cohesion(const query& asked) {
  return circles_of(
      asked,
      [](double value) {
        return json{{"cohesion", value}};
      },
      [&](kith::vertex seed) {
        return asked.net.visit([&](const auto& graph) { return kith::egomunities(graph, seed); });
      });
}

}  // namespace

std::vector<method> ego_methods() {
  flag_list ioloco_flags = {"--with", "--min-size", "--merge-overlap", "--max-rounds"};
  for (const flag_list& more : {greedy_flags(), tightness_flags()}) {
    ioloco_flags.insert(ioloco_flags.end(), more.begin(), more.end());
  }
  return {{.name = "ioloco",
           .flags = ioloco_flags,
           .uses_weights = true,
           .check = check_ioloco,
           .ego = by_ioloco},
          {.name = "unfold",
           .flags = {"--first-rank", "--last-rank", "--candidates", "--min-slope", "--min-jaccard",
                     "--min-found", "--min-size", "--nested", "--skip-explained", "--tolerance",
                     "--max-rounds"},
           .uses_weights = true,
           .check = [](const method_settings& settings, const command&,
                       task) { kith::validate(unfold_for(settings, {})); },
           .ego = by_unfolding},
          {.name = "egomunities", .ego = by_cohesion}};
}

void declare_ego_flags(command& flags, method_settings& settings) {
  kith::unfold_options& unfold = settings.unfold;
  flags.section("IOLoCo (ioloco)");
  flags.text("--with", "WORD", settings.growth.round_method,
             "The method of each round: " + joined(round_methods(), ", "));
  flags.number("--merge-overlap", settings.merge_overlap,
               "Merge communities that share more than this part of the smaller");
  flags.number("--min-size", unfold.min_size, "Leave out smaller communities (also unfold)");

  flags.section("Unfolding (unfold)");
  flags.number("--first-rank", unfold.first_rank,
               "Candidates come from this rank [by the graph's size]");
  flags.number("--last-rank", unfold.last_rank, "and up to this one [by the graph's size]");
  flags.number("--candidates", unfold.candidates, "Try at most this many");
  flags.number("--min-slope", unfold.min_slope,
               "The log-log slope of a clear drop [3; lower if that finds none]");
  flags.number("--min-jaccard", unfold.min_jaccard,
               "Sets with this Jaccard index are one community");
  flags.number("--min-found", unfold.min_found, "How many candidates must find a community");
  flags.toggle("--nested", unfold.nested, "Take every clear drop, not only the steepest");
  flags.toggle("--skip-explained", unfold.skip_explained,
               "Skip candidates in a community already found");
}

}  // namespace cli
