#include <kith/io/times.hpp>
#include <kith/predict/forecast_evaluation.hpp>
#include <kith/predict/tracking.hpp>

#include "commands/commands.hpp"
#include "commands/prediction.hpp"

namespace cli {
namespace {

/// Returns the label of a community, such as 2#5 for the fifth community of the second snapshot.
std::string tag_of(std::size_t step, std::size_t place) {
  return std::to_string(step + 1) + '#' + std::to_string(place + 1);
}

struct forecast_command : prediction_command {
  kith::timeline_options cut;
  kith::forecast_options options;
  bool wants_interactions = false;
  seed_flags seeds;
  bool evaluate = false;
  bool track = false;
  kith::cover_method tracked = kith::cover_method::louvain;
  std::size_t min_size = 3;
  kith::similarity_options matching{0.3};

  void declare() override {
    main_flags = {"--period", "--seed",    "--interactions", "--evaluate", "--track",
                  "--method", "--columns", "--time-format",  "--output",   "--json"};
    declare_only(
        {"EVENTS", "--columns", "--separator", "--header", "--skip", "--decimal", "--comments",
         "--encoding", "--entry", "--max-expansion"},
        [this] { graph.declare("EVENTS", "The interactions, as rows of two names and a time"); });
    section("Snapshots");
    declare_time_format();
    duration("--period", cut.period,
             "The length of each snapshot, such as 12h, 30d, 2w, 1y or a plain number");
    number("--snapshots", cut.snapshots, "The number of snapshots, if there is no --period");
    moment("--from", cut.from, "Leave out the events before this time");
    moment("--until", cut.until, "Leave out the events after this time");
    add_flag("--cumulative", cut.cumulative, "Each snapshot also holds all earlier events");
    section("What to print, instead of each user's next community");
    seeds.declare(*this, "Only the next community of this user");
    add_flag("--interactions", wants_interactions, "The edges of the next snapshot");
    add_flag("--evaluate", evaluate, "The AUC and NMI of every method on the last snapshot");
    add_flag("--track", track, "The births, deaths, merges and splits of communities so far");
    section("Model");
    choice("--method", options.method, kith::forecaster_names, "How to predict");
    number("--memory", options.memory, "How many past snapshots a model reads");
    declare_circle();
    number("--max-degree", options.max_degree,
           "A common neighbour with more edges than this does not make a pair a candidate");
    number("--max-rows", options.max_rows, "Learn from at most this many examples");
    number("--restarts", options.restarts,
           "The number of random starts of the similarity model's hill climbing");
    common.declare_max_gigabytes(*this);
    declare_classifier();
    section("Tracking");
    choice("--with", tracked, kith::cover_method_names,
           "The method of kith cover that finds the communities of each snapshot");
    number("--min-size", min_size, "Leave out communities with fewer members than this");
    number("--min-jaccard", matching.min_jaccard,
           "Two communities match if their Jaccard similarity is at least this");
  }

  [[nodiscard]] bool learns() const {
    const bool repeats =
        options.method == kith::forecaster::automatic && cut.cumulative && !wants_interactions;
    return !track && (evaluate || (options.method >= kith::forecaster::supervised && !repeats));
  }

  void check() const {
    if (cut.period) refuse({"--snapshots"}, "together with --period");
    if (track)
      refuse({"--evaluate", "--interactions", "--seed", "--method", "--memory", "--circle",
              "--max-degree"},
             "together with --track");
    if (!track) refuse_section("Tracking", "without --track");
    if (evaluate) refuse({"--interactions", "--seed", "--method"}, "together with --evaluate");
    if (wants_interactions) refuse({"--seed"}, "together with --interactions");
    if (!evaluate && options.method != kith::forecaster::similarity)
      refuse({"--restarts"}, "without --method similarity");
    if (!learns()) {
      refuse_section("Classifier", "where no classifier is used");
      refuse({"--max-rows"}, "where no classifier is used");
    }
    kith::validate(matching);
  }

  static void print_evaluation(output& out, const std::vector<kith::forecast_evaluation>& results) {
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
    out.print_table(rows);
  }

  void print_tracks(output& out, const kith::timeline& series,
                    const kith::vertex_names& names) const {
    const auto communities_of = [&](const kith::csr_graph& snapshot) {
      return noted_cover(snapshot, tracked, {.random_seed = common.random_seed, .run = options.run})
          .communities;
    };
    const std::vector<kith::cover> covers = kith::covers_to_track(series, communities_of, min_size);
    out.start_table({"until", "event", "before", "after", "members"});
    for (const auto& [step, change, before, after] :
         kith::track_communities(covers, {matching.min_jaccard, options.run})) {
      word_list earlier;
      word_list later;
      json members = json::object();
      for (const std::size_t i : before)
        members[earlier.emplace_back(tag_of(step - 1, i))] = names_of(covers[step - 1][i], names);
      for (const std::size_t i : after)
        members[later.emplace_back(tag_of(step, i))] = names_of(covers[step][i], names);
      const std::string end = kith::describe_time(series.ends[step]);
      const std::string event(kith::community_change_names[change]);
      if (common.json) {
        out.add_row({end, event, earlier, later, members});
      } else {
        out.add_row(
            {end, event, earlier.empty() ? json() : json(joined(earlier, " ")),
             later.empty() ? json() : json(joined(later, " ")),
             joined(members[(later.size() == 1 ? later : earlier)[0]].get<word_list>(), ", ")});
      }
    }
  }

  void print_circles(output& out, const kith::cover& circles, const vertex_list& users,
                     const kith::vertex_names& names) const {
    if (common.json) out.start_table({"user", "members"});
    for (const kith::vertex user : users) {
      vertex_list members = circles[user];
      std::ranges::stable_partition(members, [&](kith::vertex v) { return v == user; });
      if (common.json) {
        out.add_row({names[user], names_of(members, names)});
      } else {
        kith::write_community(out.stream(), members, names, name_style(common.output));
      }
    }
  }

  void run() override {
    check();
    cut.run.max_gigabytes = common.limits.max_gigabytes;
    kith::validate(cut);
    options.circle = chosen_circle();
    if (learns()) options.learn = chosen_classifier();
    kith::validate(options);
    output out(common);
    const kith::interaction_log events = load_interactions();
    const vertex_list users = named_or_all(seeds, events.names);
    const kith::timeline series = kith::timeline_of(events.interactions, cut);
    options.random_seed = common.random_seed;
    options.run = common.with_bar("forecasting");
    if (track) {
      print_tracks(out, series, events.names);
    } else if (evaluate) {
      print_evaluation(out, kith::evaluate_forecasts(series, options));
    } else if (wants_interactions) {
      const kith::interaction_forecast next = kith::forecast_interactions(series, options);
      out.start_table({"source", "target", "score"});
      for (const kith::predicted_link& link : next.links)
        out.add_row({events.names[link.from], events.names[link.to], link.score});
    } else {
      print_circles(out, kith::forecast_communities(series, options), users, events.names);
    }
    out.finish();
  }
};

}  // namespace

void add_forecast(CLI::App& tool) {
  add_command<forecast_command>(
      tool, "forecast", "Print each user's community in the next period, from time-stamped edges",
      "kith forecast messages.csv --period 30d --seed Ann");
}

}  // namespace cli
