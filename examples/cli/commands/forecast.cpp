#include <numeric>

#include <kith/io/times.hpp>
#include <kith/predict/forecast_evaluation.hpp>
#include <kith/predict/tracking.hpp>

#include "commands/commands.hpp"
#include "commands/cover_methods.hpp"
#include "commands/prediction_flags.hpp"
#include "support/output.hpp"
#include "support/progress_bar.hpp"

namespace cli {
namespace {

/// Returns the label of a community, such as 2#5 for the fifth community of the second snapshot.
std::string tag_of(std::size_t step, std::size_t place) {
  return std::to_string(step + 1) + '#' + std::to_string(place + 1);
}

struct forecast_command {
  command flags;
  graph_input events{};
  kith::time_format times = kith::time_format::automatic;
  std::string period{};
  std::string from{};
  std::string until{};
  kith::timeline_options cut{};
  kith::forecast_options settings{};
  bool wants_interactions = false;
  std::vector<std::string> seeds{};
  bool evaluate = false;
  bool track = false;
  std::string tracked = "louvain";
  std::size_t min_size = 3;
  kith::similarity_options matching{0.3};
  circle_flags circle{};
  classifier_flags classifier{};
  common_flags common{};

  void declare() {
    flags.declare_only({"EVENTS", "--columns", "--separator", "--header", "--skip", "--decimal",
                        "--comments", "--encoding", "--entry", "--max-expansion"},
                       [this] {
                         events.declare(flags, "EVENTS",
                                        "The interactions, as rows of two names and a time");
                       });
    flags.section("Snapshots");
    declare_time_format(flags, times);
    flags.text("--period", "LENGTH", period,
               "The length of each snapshot, such as 12h, 30d, 2w, 1y or a plain number");
    flags.number("--snapshots", cut.snapshots, "The number of snapshots, if there is no --period");
    flags.text("--from", "TIME", from, "Leave out the events before this time");
    flags.text("--until", "TIME", until, "Leave out the events after this time");
    flags.toggle("--cumulative", cut.cumulative, "Each snapshot also holds all earlier events");
    flags.section("What to print, instead of each user's next community");
    flags.texts("--seed", "NAME", seeds, "Only the next community of this user");
    flags.toggle("--interactions", wants_interactions, "The edges of the next snapshot");
    flags.toggle("--evaluate", evaluate, "The AUC and NMI of every method on the last snapshot");
    flags.toggle("--track", track, "The births, deaths, merges and splits of communities so far");
    flags.section("Model");
    flags.choice("--method", settings.method, words_in(kith::forecaster_names), "How to predict");
    flags.number("--memory", settings.memory, "How many past snapshots a model reads");
    circle.declare(flags);
    flags.number("--max-degree", settings.max_degree,
                 "A common neighbour with more edges than this does not make a pair a candidate");
    flags.number("--max-rows", settings.max_rows, "Learn from at most this many examples");
    flags.number("--restarts", settings.restarts,
                 "The number of random starts of the similarity model's hill climbing");
    classifier.declare(flags);
    flags.number("--max-gigabytes", cut.run.max_gigabytes, "Refuse work that needs more memory");
    flags.section("Tracking");
    flags.text("--with", "WORD", tracked,
               "The method of kith cover that finds the communities of each snapshot");
    flags.number("--min-size", min_size, "Leave out communities with fewer members than this");
    flags.number("--min-jaccard", matching.min_jaccard,
                 "Two communities match if their Jaccard similarity is at least this");
    common.declare(flags);
  }

  [[nodiscard]] bool learns() const {
    return !track && (evaluate || settings.method >= kith::forecaster::supervised);
  }

  void check() const {
    if (!period.empty()) flags.refuse({"--snapshots"}, "together with --period");
    if (track)
      flags.refuse({"--evaluate", "--interactions", "--seed", "--method", "--memory", "--circle",
                    "--max-degree"},
                   "together with --track");
    if (!track) flags.refuse({"--with", "--min-size", "--min-jaccard"}, "without --track");
    if (evaluate)
      flags.refuse({"--interactions", "--seed", "--method"}, "together with --evaluate");
    if (wants_interactions) flags.refuse({"--seed"}, "together with --interactions");
    if (!evaluate && settings.method != kith::forecaster::similarity)
      flags.refuse({"--restarts"}, "without --method similarity");
    if (!learns()) {
      flags.refuse(classifier_flags::flag_names(), "where no classifier is used");
      flags.refuse({"--max-rows"}, "where no classifier is used");
    }
    command::position_of("--with", tracked, cover_method_names());
    kith::validate(matching);
  }

  void print_evaluation(output& out, const std::vector<kith::forecast_evaluation>& results) const {
    json rows = json::array();
    for (const auto& each : results) {
      rows.push_back({{"method", std::string(kith::forecaster_names[each.method])},
                      {"auc", or_null(each.auc)},
                      {"auc_all_pairs", or_null(each.auc_all_pairs)},
                      {"edge_f1", each.edges ? json(each.edges->f1) : json()},
                      {"membership_auc", each.membership_auc},
                      {"nmi", each.nmi},
                      {"jaccard", each.jaccard},
                      {"alpha", or_null(each.alpha)}});
    }
    out.print_table(rows, common.json);
    out.finish();
  }

  void print_tracks(output& out, const kith::timeline& series, const kith::vertex_names& names,
                    const kith::run_options& run) const {
    const auto communities_of = [&](const kith::csr_graph& graph) {
      return find_cover(tracked, {graph, names}, {}, {common.random_seed, run}).communities;
    };
    const std::vector<kith::cover> covers = kith::covers_to_track(series, communities_of, min_size);
    table_writer table(out, {"until", "event", "before", "after", "members"}, common.json);
    for (const auto& [step, change, before, after] :
         kith::track_communities(covers, {matching.min_jaccard, run})) {
      std::vector<std::string> earlier;
      std::vector<std::string> later;
      json members = json::object();
      for (const std::size_t i : before)
        members[earlier.emplace_back(tag_of(step - 1, i))] = names_of(covers[step - 1][i], names);
      for (const std::size_t i : after)
        members[later.emplace_back(tag_of(step, i))] = names_of(covers[step][i], names);
      const std::string end = kith::describe_time(series.ends[step]);
      const std::string event(kith::community_change_names[change]);
      if (common.json) {
        table.add({end, event, earlier, later, members});
      } else {
        table.add(
            {end, event, earlier.empty() ? json() : json(joined(earlier, " ")),
             later.empty() ? json() : json(joined(later, " ")),
             joined(
                 members[(later.size() == 1 ? later : earlier)[0]].get<std::vector<std::string>>(),
                 ", ")});
      }
    }
    table.finish();
  }

  void print_communities(output& out, const kith::cover& circles, std::vector<kith::vertex> users,
                         const kith::vertex_names& names) const {
    if (users.empty()) {
      users.resize(names.size());
      std::iota(users.begin(), users.end(), kith::vertex{0});
    }
    for (std::size_t i = 0; i < users.size(); ++i) {
      std::vector<kith::vertex> members = circles[users[i]];
      std::ranges::stable_partition(members, [&](kith::vertex v) { return v == users[i]; });
      if (common.json) {
        out.print_item(i, {{"user", names[users[i]]}, {"members", names_of(members, names)}});
      } else {
        kith::write_community(out.stream(), members, names);
      }
    }
    if (common.json) out.end_array(users.size());
    out.finish();
  }

  void run() const {
    check();
    kith::timeline_options cutting = cut;
    cutting.period = duration_from("--period", period);
    cutting.from = time_from("--from", from);
    cutting.until = time_from("--until", until);
    kith::validate(cutting);
    kith::forecast_options options = settings;
    options.circle = circle.chosen();
    if (learns()) options.learn = classifier.chosen(flags);
    kith::validate(options);
    output out(common.output);
    const kith::interaction_log log = load_interactions(events, times);
    const std::vector<kith::vertex> users = log.names.ids(seeds);
    const kith::timeline series = kith::timeline_of(log.interactions, cutting);
    progress_bar bar("forecasting");
    options.random_seed = common.random_seed;
    options.run = {common.threads, bar.callback(), cut.run.max_gigabytes};
    if (track) {
      print_tracks(out, series, log.names, options.run);
    } else if (evaluate) {
      print_evaluation(out, kith::evaluate_forecasts(series, options));
    } else if (wants_interactions) {
      const kith::interaction_forecast next = kith::forecast_interactions(series, options);
      table_writer table(out, {"source", "target", "score"}, common.json);
      for (const kith::predicted_link& link : next.links)
        table.add({log.names[link.from], log.names[link.to], link.score});
      table.finish();
    } else {
      print_communities(out, kith::forecast_communities(series, options), users, log.names);
    }
  }
};

}  // namespace

void add_forecast(program& tool) {
  add_command<forecast_command>(tool.add_command(
      "forecast", "Print each user's community in the next period, from time-stamped edges",
      "kith forecast messages.csv --period 30d --seed Ann"));
}

}  // namespace cli
