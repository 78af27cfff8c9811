#include <kith/predict/recommend_evaluation.hpp>

#include "commands/commands.hpp"
#include "commands/prediction.hpp"

namespace cli {
namespace {

struct recommend_command : prediction_command {
  std::string ratings_file;
  std::vector<kith::recommender> methods;
  seed_flags users;
  std::vector<double> weights;
  kith::recommend_options options;
  bool evaluate = false;
  kith::split_options split;
  double beta = 1;

  void declare() override {
    main_flags = {"--seed",           "--top",    "--method", "--fill", "--evaluate",
                  "--rating-columns", "--output", "--json"};
    graph.declare();
    section("Ratings");
    text("RATINGS", "", ratings_file,
         "The ratings, as rows of a user, an item and an optional value");
    declare_table(*this, "--rating-", "The columns of the user, the item and the rating",
                  log.table);
    choice("--scale", options.scale, kith::rating_scale_names, "Rescale the ratings [auto: log]");
    section("Lists");
    users.declare(*this, "Print only the list of this user [all users]", "--seed,--user");
    number("--top", options.top, "The largest number of items in a list");
    choices("--method", methods, kith::recommender_names,
            "Whose ratings count. The default is auto. --evaluate can take several, and "
            "takes all by default. The methods are");
    declare_circle();
    numbers("--distance-weights", weights,
            "For lcr, the weights of members who are 1, 2, ... steps away. Members who are "
            "farther away get 0 [1 at every distance]");
    add_flag("--fill", options.fill, "Fill up a short list with popular items");
    section("Evaluation");
    add_flag("--evaluate", evaluate, "Print precision, recall, F and MAP instead of the lists");
    number("--held-back", split.held_back, "The share of each user's items to test on");
    number("--beta", beta, "How many times more recall counts than precision in F");
  }

  void settle_methods() {
    using enum kith::recommender;
    if (methods.empty() && evaluate) methods = {first_circle, lcr, wlcr, popular, automatic};
    if (methods.empty() && !weights.empty()) methods = {lcr};
    if (methods.empty()) methods = {was_given("--circle") ? wlcr : options.method};
    if (evaluate) refuse({"--seed"}, "together with --evaluate");
    if (!evaluate) refuse({"--held-back", "--beta"}, "without --evaluate");
    if (!evaluate && methods.size() > 1) throw usage_error("several methods need --evaluate");
    if (std::ranges::count(methods, lcr) == 0)
      refuse({"--distance-weights"}, "without --method lcr");
    if (std::ranges::count(methods, lcr) + std::ranges::count(methods, wlcr) == 0)
      refuse({"--circle"}, "without --method lcr or wlcr");
    if (methods == std::vector{popular}) refuse({"--scale", "--fill"}, "on method popular");
    // This throws for a beta that is out of range, before any file is read.
    static_cast<void>(kith::recommend_evaluation().f_beta(beta));
    kith::validate(split);
    options.method = methods.front();
  }

  void print_evaluation(output& out, const kith::rating_log& data) {
    const kith::rating_split parts =
        kith::split_ratings(data.ratings, {split.held_back, common.random_seed});
    json rows = json::array();
    for (const kith::recommender method : methods) {
      options.method = method;
      const auto result = kith::evaluate_recommendations(data.graph, parts, options);
      rows.push_back({{"method", std::string(kith::recommender_names[method])},
                      {"mean_advisers", result.mean_advisers},
                      {"map", result.map},
                      {"normalized_map", result.normalized_map},
                      {"precision", result.precision},
                      {"recall", result.recall},
                      {"f_beta", result.f_beta(beta)},
                      {"coverage", result.coverage},
                      {"users", result.lists.size()}});
    }
    out.print_table(rows);
  }

  void print_lists(output& out, const kith::rating_log& data) const {
    const vertex_list asked = named_or_all(users, data.names);
    const auto lists = kith::recommend(data.graph, data.ratings, asked, options);
    out.start_table({"user", "rank", "item", "score"});
    std::size_t empty = 0;
    for (const kith::recommendation& list : lists) {
      empty += list.items.empty() ? 1 : 0;
      for (std::size_t i = 0; i < list.items.size(); ++i)
        out.add_row(
            {data.names[list.user], i + 1, data.items[list.items[i].item], list.items[i].score});
    }
    if (empty > 0 && !options.fill && options.method != kith::recommender::automatic) {
      note(std::to_string(empty) + " of the " + std::to_string(lists.size()) +
           " users get no item, because they have no friends, no community or nothing new to be "
           "offered; --fill gives them popular items");
    }
  }

  [[nodiscard]] kith::rating_log load() {
    const source net = graph.load();
    kith::rating_log data = naming_flags("--rating-", [&] {
      return kith::read_ratings(claimed(ratings_file), net, log_beside_graph());
    });
    print_notes("--rating-", data.notes);
    return data;
  }

  void run() override {
    settle_methods();
    options.circle = chosen_circle();
    if (!weights.empty()) options.weighting = kith::by_distance_weights(weights);
    kith::validate(options);
    output out(common);
    const kith::rating_log data = load();
    if (data.ratings.empty()) throw kith::data_error("'" + ratings_file + "' holds no rating");
    if (const std::size_t repeats =
            data.ratings.size() - kith::distinct_ratings(data.ratings).size();
        repeats > 0)
      note(std::to_string(repeats) +
           " ratings repeat a user and an item; only the largest rating of each such pair is kept");
    options.run = common.with_bar("recommending");
    if (evaluate) {
      print_evaluation(out, data);
    } else {
      print_lists(out, data);
    }
    out.finish();
  }
};

}  // namespace

void add_recommend(CLI::App& tool) {
  add_command<recommend_command>(tool, "recommend",
                                 "Print the items that each user's friends or community like",
                                 "kith recommend friends.tsv ratings.csv --seed Ann --top 5");
}

}  // namespace cli
