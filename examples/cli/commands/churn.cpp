#include <kith/predict/churn.hpp>

#include "commands/commands.hpp"
#include "commands/prediction_flags.hpp"
#include "support/output.hpp"
#include "support/progress_bar.hpp"

namespace cli {
namespace {

json terms_of(const kith::logistic_model& model) {
  json rows = json::array();
  for (const kith::logistic_term& term : model.terms) {
    rows.push_back({{"attribute", term.feature},
                    {"coefficient", term.p_value ? json(term.coefficient) : json()},
                    {"standard_error", or_null(term.standard_error)},
                    {"p_value", or_null(term.p_value)}});
  }
  return rows;
}

struct churn_command {
  command flags;
  graph_input graph{};
  std::string log_file{};
  kith::log_options log{};
  kith::active_party party = kith::active_party::sender;
  std::string period = "30d";
  std::string until{};
  bool evaluate = false;
  bool coefficients = false;
  bool attributes = false;
  kith::churn_options settings{};
  circle_flags circle{};
  classifier_flags classifier{};
  common_flags common{};

  void declare() {
    graph.declare(flags, "FILE",
                  "The interactions, as rows of two names and a time. With --activity, it is the "
                  "graph of friends");
    flags.section("Activity");
    flags.text("--activity", "FILE", log_file, "The visits, as rows of a name and a time");
    declare_table(flags, "--activity-", "The columns of the name and the time", log.table);
    declare_time_format(flags, log.times);
    flags.choice("--active", party, words_in(kith::active_party_names),
                 "Who counts as active in an interaction");
    flags.text("--period", "LENGTH", period,
               "A user churns by being inactive for this long, such as 12h, 30d or 2w");
    flags.text("--until", "TIME", until, "The end of the latest period [the last activity]");
    flags.section("What to print, instead of each user's risk");
    flags.toggle("--evaluate", evaluate, "The AUC of each set of attributes, on the latest period");
    flags.toggle("--coefficients", coefficients,
                 "The coefficients of a logistic regression, with Wald's p-values");
    flags.toggle("--attributes", attributes, "Each user's 21 attributes");
    flags.section("Model");
    flags.choices("--groups", settings.groups, words_in(kith::churn_group_names),
                  "Use only these groups of attributes");
    circle.declare(flags);
    flags.number("--max-degree", settings.max_degree,
                 "Leave out users who have more active friends than this");
    flags.number("--max-rows", settings.max_rows, "Learn from at most this many users");
    classifier.declare(flags);
    flags.number("--spread", settings.spread,
                 "In the baseline, the share of its activation that a user passes on");
    flags.number("--spread-rounds", settings.spread_rounds, "The number of rounds in the baseline");
    common.declare(flags);
  }

  void check() const {
    if (evaluate)
      flags.refuse({"--coefficients", "--attributes", "--groups"}, "together with --evaluate");
    if (!evaluate) flags.refuse({"--spread", "--spread-rounds"}, "without --evaluate");
    if (attributes)
      flags.refuse({"--coefficients", "--groups", "--max-rows"}, "together with --attributes");
    if (attributes || coefficients)
      flags.refuse(classifier_flags::flag_names(), "where no risks are printed");
    flags.refuse({"--weighted", "--repeats"}, "on churn, which does not use weights");
    if (!log_file.empty()) flags.refuse({"--active"}, "together with --activity");
    if (log_file.empty()) {
      flags.refuse({"--activity-columns", "--activity-separator", "--activity-header",
                    "--activity-skip", "--format", "--labels", "--max-isolated", "--verify",
                    "--min-weight", "--bipartite", "--pajek-network"},
                   "without --activity");
    }
  }

  [[nodiscard]] std::pair<kith::user_history, kith::vertex_names> load() const {
    if (log_file.empty()) {
      kith::interaction_log read = load_interactions(graph, log.times);
      return {kith::history_of(std::move(read.interactions), party), std::move(read.names)};
    }
    const kith::network net = graph.load(flags);
    kith::visit_log read = naming_flags("--activity-", [&] {
      return kith::read_visits(claimed(log_file), net, beside(graph, log));
    });
    print_notes("--activity-", read.notes);
    return {kith::user_history{read.graph, std::move(read.visits)}, std::move(read.names)};
  }

  void print_study(output& out, const kith::churn_study& study) const {
    json rows = json::array();
    for (const kith::churn_trial& each : study.trials)
      rows.push_back({{"attributes", each.name},
                      {"mean_vertices", each.mean_vertices > 0 ? json(each.mean_vertices) : json()},
                      {"auc", each.auc}});
    std::stable_sort(rows.begin(), rows.end(),
                     [](const json& a, const json& b) { return a["auc"] > b["auc"]; });
    const auto churned = std::count(study.churned.begin(), study.churned.end(), true);
    if (common.json) {
      out.print({{"users", study.users.size()},
                 {"churned", churned},
                 {"sets", rows},
                 {"coefficients", terms_of(study.regression)}});
    } else {
      out.print_table(rows, false);
      note(std::to_string(churned) + " of " + std::to_string(study.users.size()) +
           " users churned in the period that was held back");
    }
    out.finish();
  }

  void print_attributes(output& out, const kith::churn_table& found,
                        const kith::vertex_names& names) const {
    std::vector<std::string> columns = kith::churn_attribute_names();
    columns.insert(columns.begin(), "user");
    table_writer table(out, columns, common.json);
    for (std::size_t i = 0; i < found.users.size(); ++i) {
      std::vector<json> cells = {names[found.users[i]]};
      cells.insert(cells.end(), found.rows[i].begin(), found.rows[i].end());
      table.add(cells);
    }
    table.finish();
  }

  void print_risks(output& out, const kith::churn_prediction& found,
                   const kith::vertex_names& names) const {
    table_writer table(out, {"user", "risk", "status"}, common.json);
    std::vector<bool> is_printed(names.size());
    const auto print = [&](kith::vertex user, const json& risk, const char* status) {
      if (!is_printed[user]) table.add({names[user], risk, status});
      is_printed[user] = true;
    };
    for (const auto& [user, risk] : found.risks) print(user, risk, "scored");
    for (const kith::vertex user : found.hubs) print(user, {}, "hub");
    for (kith::vertex user = 0; user < names.size(); ++user) print(user, {}, "no-recent-activity");
    table.finish();
  }

  void print_answer(output& out, const kith::user_history& history, const kith::vertex_names& names,
                    const kith::churn_options& options) const {
    if (evaluate) {
      print_study(out, kith::evaluate_churn(history, options));
    } else if (attributes) {
      print_attributes(out, kith::churn_attributes(history, options), names);
    } else if (coefficients) {
      out.print_table(terms_of(kith::predict_churn(history, options).regression), common.json);
      out.finish();
    } else {
      print_risks(out, kith::predict_churn(history, options), names);
    }
  }

  void run() const {
    check();
    kith::churn_options options = settings;
    options.period = duration_from("--period", period).value_or(options.period);
    options.until = time_from("--until", until);
    options.circle = circle.chosen();
    if (!attributes && !coefficients) options.learn = classifier.chosen(flags);
    kith::validate(options);
    output out(common.output);
    const auto [history, names] = load();
    progress_bar bar("learning");
    options.random_seed = common.random_seed;
    options.run = {common.threads, bar.callback()};
    print_answer(out, history, names, options);
  }
};

}  // namespace

void add_churn(program& tool) {
  add_command<churn_command>(
      tool.add_command("churn", "Print each user's risk of being inactive in the next period",
                       "kith churn friends.tsv --activity logins.csv --period 30d"));
}

}  // namespace cli
