#include <map>

#include <kith/predict/churn.hpp>

#include "commands/commands.hpp"
#include "commands/prediction.hpp"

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

struct churn_command : prediction_command {
  std::string log_file;
  kith::active_party party = kith::active_party::sender;
  std::optional<double> period;
  bool evaluate = false;
  bool coefficients = false;
  bool attributes = false;
  kith::churn_options options{.groups = {}};

  void declare() override {
    main_flags = {"--activity",   "--period",  "--until",       "--evaluate", "--coefficients",
                  "--attributes", "--columns", "--time-format", "--output",   "--json"};
    graph.declare("FILE",
                  "The interactions, as rows of two names and a time. With --activity, it is the "
                  "graph of friends");
    section("Activity");
    text("--activity", "FILE", log_file, "The visits, as rows of a name and a time");
    declare_table(*this, "--activity-", "The columns of the name and the time", log.table);
    declare_time_format();
    choice("--active", party, kith::active_party_names, "Who counts as active in an interaction");
    duration("--period", period,
             "A user churns by being inactive for this long, such as 12h, 30d or 2w [30d]");
    moment("--until", options.until, "The end of the latest period [the last activity]");
    section("What to print, instead of each user's risk");
    add_flag("--evaluate", evaluate, "The AUC of each set of attributes, on the latest period");
    add_flag("--coefficients", coefficients,
             "The coefficients of a logistic regression, with Wald's p-values");
    add_flag("--attributes", attributes, "Each user's 21 attributes");
    section("Model");
    choices("--groups", options.groups, kith::churn_group_names,
            "Use these groups of attributes [node; all with --circle or --coefficients]");
    declare_circle();
    number("--max-degree", options.max_degree,
           "Leave out users who have more active friends than this");
    number("--max-rows", options.max_rows, "Learn from at most this many users");
    number("--spread", options.spread,
           "In the baseline, the share of its activation that a user passes on");
    number("--spread-rounds", options.spread_rounds, "The number of rounds in the baseline");
    declare_classifier();
  }

  void check() const {
    if (evaluate)
      refuse({"--coefficients", "--attributes", "--groups"}, "together with --evaluate");
    if (!evaluate) refuse({"--spread", "--spread-rounds"}, "without --evaluate");
    if (attributes)
      refuse({"--coefficients", "--groups", "--max-rows"}, "together with --attributes");
    if (attributes || coefficients) refuse_section("Classifier", "where no risks are printed");
    refuse({"--weighted", "--repeats", "--directed"}, "on churn, which does not use weights");
    if (!log_file.empty()) refuse({"--active"}, "together with --activity");
    if (log_file.empty()) {
      refuse({"--activity-columns", "--activity-separator", "--activity-header", "--activity-skip",
              "--format", "--labels", "--max-isolated", "--verify", "--min-weight", "--bipartite",
              "--one-sided", "--pajek-network"},
             "without --activity");
    }
  }

  [[nodiscard]] std::pair<kith::user_history, kith::vertex_names> load() {
    if (log_file.empty()) {
      kith::interaction_log read = load_interactions();
      return {kith::history_of(std::move(read.interactions), party), std::move(read.names)};
    }
    const source net = graph.load();
    kith::visit_log read = naming_flags("--activity-", [&] {
      return kith::read_visits(claimed(log_file), net, log_beside_graph());
    });
    print_notes("--activity-", read.notes);
    return {kith::user_history{read.graph, std::move(read.visits)}, std::move(read.names)};
  }

  void print_study(output& out, const kith::churn_study& study) const {
    std::multimap<double, const kith::churn_trial*, std::greater<>> best_first;
    for (const kith::churn_trial& each : study.trials) best_first.emplace(each.auc, &each);
    json rows = json::array();
    for (const auto& [auc, each] : best_first)
      rows.push_back(
          {{"attributes", each->name},
           {"mean_vertices", each->mean_vertices > 0 ? json(each->mean_vertices) : json()},
           {"auc", auc}});
    const auto churned = std::count(study.churned.begin(), study.churned.end(), true);
    if (common.json) {
      out.print({{"users", study.users.size()},
                 {"churned", churned},
                 {"sets", rows},
                 {"coefficients", terms_of(study.regression)}});
    } else {
      out.print_table(rows);
      note(std::to_string(churned) + " of " + std::to_string(study.users.size()) +
           " users churned in the period that was held back");
    }
  }

  static void print_attributes(output& out, const kith::churn_table& found,
                               const kith::vertex_names& names) {
    word_list headings = kith::churn_attribute_names();
    headings.insert(headings.begin(), "user");
    out.start_table(headings);
    for (std::size_t i = 0; i < found.users.size(); ++i)
      out.add_row(names[found.users[i]], found.rows[i]);
  }

  static void print_risks(output& out, const kith::churn_prediction& found,
                          const kith::vertex_names& names) {
    out.start_table({"user", "risk", "status"});
    std::vector<bool> is_printed(names.size());
    const auto print = [&](kith::vertex user, const json& risk, const char* status) {
      if (!is_printed[user]) out.add_row({names[user], risk, status});
      is_printed[user] = true;
    };
    for (const auto& [user, risk] : found.risks) print(user, risk, "scored");
    for (const kith::vertex user : found.hubs) print(user, {}, "hub");
    for (kith::vertex user = 0; user < names.size(); ++user) print(user, {}, "no-recent-activity");
  }

  void run() override {
    check();
    options.period = period.value_or(30 * kith::seconds_per_day);
    if (options.groups.empty() && !coefficients && !was_given("--circle"))
      options.groups = kith::churn_options().groups;
    options.circle = chosen_circle();
    if (!attributes && !coefficients) options.learn = chosen_classifier();
    kith::validate(options);
    output out(common);
    const auto [history, names] = load();
    options.random_seed = common.random_seed;
    options.run = common.with_bar("learning");
    if (evaluate) {
      print_study(out, kith::evaluate_churn(history, options));
    } else if (attributes) {
      print_attributes(out, kith::churn_attributes(history, options), names);
    } else if (coefficients) {
      out.print_table(terms_of(kith::predict_churn(history, options).regression));
    } else {
      print_risks(out, kith::predict_churn(history, options), names);
    }
    out.finish();
  }
};

}  // namespace

void add_churn(CLI::App& tool) {
  add_command<churn_command>(tool, "churn",
                             "Print each user's risk of being inactive in the next period",
                             "kith churn friends.tsv --activity logins.csv --period 30d");
}

}  // namespace cli
