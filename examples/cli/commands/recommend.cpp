#include <numeric>

#include <kith/predict/recommend_evaluation.hpp>

#include "commands/commands.hpp"
#include "commands/prediction_flags.hpp"
#include "support/output.hpp"
#include "support/progress_bar.hpp"

namespace cli {
namespace {

struct recommend_command {
  command flags;
  graph_input graph{};
  std::string ratings_file{};
  kith::log_options log{};
  std::vector<kith::recommender> methods{};
  std::vector<std::string> users{};
  std::vector<double> weights{};
  kith::recommend_options settings{};
  circle_flags circle{};
  bool evaluate = false;
  kith::split_options split{};
  double beta = 1;
  common_flags common{};

  void declare() {
    graph.declare(flags);
    flags.section("Ratings");
    flags.text("RATINGS", "", ratings_file,
               "The ratings, as rows of a user, an item and an optional value");
    declare_table(flags, "--rating-", "The columns of the user, the item and the rating",
                  log.table);
    flags.choice("--scale", settings.scale, words_in(kith::rating_scale_names),
                 "How to rescale the ratings");
    flags.section("Lists");
    flags.texts("--seed,--user", "NAME", users, "Print only the list of this user [all users]");
    flags.number("--top", settings.top, "The largest number of items in a list");
    flags.choices("--method", methods, words_in(kith::recommender_names),
                  "Whose ratings count. The default is wlcr. --evaluate can take several, and "
                  "takes all by default. The methods are");
    circle.declare(flags);
    flags.numbers("--distance-weights", weights,
                  "For lcr, the weights of members who are 1, 2, ... steps away. Members who are "
                  "farther away get 0 [1 at every distance]");
    flags.toggle("--fill", settings.fill, "Fill up a short list with popular items");
    flags.section("Evaluation");
    flags.toggle("--evaluate", evaluate, "Print precision, recall, F and MAP instead of the lists");
    flags.number("--held-back", split.held_back, "The share of each user's items to test on");
    flags.number("--beta", beta, "How many times more recall counts than precision in F");
    common.declare(flags);
  }

  [[nodiscard]] std::vector<kith::recommender> chosen() const {
    using enum kith::recommender;
    std::vector<kith::recommender> all = methods;
    if (all.empty())
      all = evaluate ? std::vector{first_circle, lcr, wlcr, popular}
                     : std::vector{weights.empty() ? wlcr : lcr};
    if (evaluate) flags.refuse({"--seed"}, "together with --evaluate");
    if (!evaluate) flags.refuse({"--held-back", "--beta"}, "without --evaluate");
    if (!evaluate && all.size() > 1) throw usage_error("several methods need --evaluate");
    if (std::ranges::count(all, lcr) == 0)
      flags.refuse({"--distance-weights"}, "without --method lcr");
    if (std::ranges::count(all, lcr) + std::ranges::count(all, wlcr) == 0)
      flags.refuse({"--circle"}, "without --method lcr or wlcr");
    if (all == std::vector{popular}) flags.refuse({"--scale", "--fill"}, "on method popular");
    // This throws for a beta that is out of range, before any file is read.
    static_cast<void>(kith::recommend_evaluation().f_beta(beta));
    kith::validate(split);
    return all;
  }

  void print_evaluation(output& out, const kith::rating_log& data,
                        kith::recommend_options options) const {
    const kith::rating_split parts =
        kith::split_ratings(data.ratings, {split.held_back, common.random_seed});
    json rows = json::array();
    for (const kith::recommender method : chosen()) {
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
    out.print_table(rows, common.json);
    out.finish();
  }

  void print_lists(output& out, const kith::rating_log& data,
                   const kith::recommend_options& options) const {
    std::vector<kith::vertex> asked = data.names.ids(users);
    if (users.empty()) {
      asked.resize(data.names.size());
      std::iota(asked.begin(), asked.end(), kith::vertex{0});
    }
    const auto lists = kith::recommend(data.graph, data.ratings, asked, options);
    table_writer table(out, {"user", "rank", "item", "score"}, common.json);
    std::size_t empty = 0;
    for (const kith::recommendation& list : lists) {
      empty += list.items.empty() ? 1 : 0;
      for (std::size_t i = 0; i < list.items.size(); ++i)
        table.add(
            {data.names[list.user], i + 1, data.items[list.items[i].item], list.items[i].score});
    }
    table.finish();
    if (empty > 0 && !options.fill) {
      note(std::to_string(empty) + " of the " + std::to_string(lists.size()) +
           " users get no item, because they have no friends, no community or nothing new to be "
           "offered; --fill gives them popular items");
    }
  }

  [[nodiscard]] kith::rating_log load() const {
    const kith::network net = graph.load(flags);
    kith::rating_log data = naming_flags("--rating-", [&] {
      return kith::read_ratings(claimed(ratings_file), net, beside(graph, log));
    });
    print_notes("--rating-", data.notes);
    return data;
  }

  void run() const {
    kith::recommend_options options = settings;
    options.method = chosen().front();
    options.circle = circle.chosen();
    if (!weights.empty()) options.weighting = kith::by_distance_weights(weights);
    kith::validate(options);
    output out(common.output);
    const kith::rating_log data = load();
    if (data.ratings.empty()) throw kith::data_error("'" + ratings_file + "' holds no rating");
    if (const std::size_t repeats =
            data.ratings.size() - kith::distinct_ratings(data.ratings).size();
        repeats > 0)
      note(std::to_string(repeats) +
           " ratings repeat a user and an item; only the largest rating of each such pair is kept");
    progress_bar bar("recommending");
    options.run = {common.threads, bar.callback()};
    if (evaluate) {
      print_evaluation(out, data, options);
    } else {
      print_lists(out, data, options);
    }
  }
};

}  // namespace

void add_recommend(program& tool) {
  add_command<recommend_command>(
      tool.add_command("recommend", "Print the items that each user's community likes",
                       "kith recommend friends.tsv ratings.csv --seed Ann --top 5"));
}

}  // namespace cli
