// Compiles the methods for stored graphs, which takes long. It includes neither CLI11 nor JSON.
#include "queries/query.hpp"

#include <algorithm>

#include <kith/analysis/protocols.hpp>
#include <kith/local/method.hpp>
#include <kith/report/method_figures.hpp>

#include "support/failure.hpp"

namespace cli {
namespace {

kith::seed_set<kith::vertex> weighted_seeds(const query& asked) {
  return asked.settings.seed_weights.on(asked.seeds);
}

const kith::steering<kith::vertex>& steering_for(const query& asked) {
  return asked.settings.steering.told_for(asked.net, asked.seeds);
}

/// The map is drawn for the longest of the lengths, and the lowest of the deltas.
kith::figure auc_figure(const query& asked) {
  const kith::parameter_grid& grid = asked.settings.options.proximity.grid;
  const kith::path_parameters usual;
  const int length = grid.length.empty() ? usual.length : std::ranges::max(grid.length);
  const double delta = grid.delta.empty() ? usual.delta : std::ranges::min(grid.delta);
  return kith::draw_auc_map(asked.net.visit([&](const auto& graph) {
    return kith::map_auc(graph, asked.seeds, {length, delta});
  }));
}

kith::figure embedding_figure(const query& asked) {
  const kith::walkscan_options options = asked.settings.options.walkscan;
  const auto seeds = weighted_seeds(asked);
  return asked.net.visit([&](const auto& graph) {
    return kith::draw_embedding(kith::embed_walks(graph, seeds, {options.steps, options.arcs}),
                                kith::walkscan(graph, seeds, options), asked.net.names);
  });
}

std::vector<kith::figure> method_figures(const query& asked) {
  if (asked.method == kith::local_method::walkscan) return {embedding_figure(asked)};
  if (asked.method == kith::local_method::nbp && weighted_seeds(asked).size() > 1)
    return {auc_figure(asked)};
  return {};
}

}  // namespace

kith::method_options query::options() const {
  kith::method_options all = settings.options;
  all.run = run;
  all.find.max_questions = questions;
  return all;
}

kith::method_ranking<kith::vertex> query::rank() const {
  return net.visit([&](const auto& graph) {
    return kith::rank_by_method(graph, weighted_seeds(*this), method, options(),
                                steering_for(*this));
  });
}

kith::method_community<kith::vertex> query::find() const {
  return net.visit([&](const auto& graph) {
    return kith::find_by_method(graph, weighted_seeds(*this), method, options(),
                                steering_for(*this));
  });
}

kith::method_circles<kith::vertex> query::circles() const {
  try {
    return net.visit([&](const auto& graph) {
      return kith::circles_by_method(graph, weighted_seeds(*this), method, options());
    });
  } catch (const kith::argument_error& problem) {
    // The options have been checked, so these do not suit the seeds, which a batch must name.
    std::string place = "at ";
    for (const kith::vertex v : seeds) place += kith::in_quotes(net.names[v]) + ", ";
    throw usage_error(place + with_flags("--", problem.problem()));
  }
}

std::vector<found_community> query::split() const {
  kith::find_options tuning = options().find;
  tuning.progress = run.progress;
  return net.visit([&](const auto& graph) {
    return kith::split_community(graph, seeds, steering_for(*this), tuning);
  });
}

std::optional<kith::significance> query::test(const vertex_list& members,
                                              const found_community* found) const {
  if (found != nullptr) {
    if (members == found->members) return {{found->p_value, found->better_than_chance}};
    const bool may_pass = found->stop != kith::stop_reason::only_chance;
    for (const auto& level : found->levels) {
      if (level.members == members) return {{level.p_value, level.better_than_chance && may_pass}};
    }
    if (!may_pass) return kith::significance{};
  }
  const auto is_across = [&](kith::vertex v) { return net.side_of(v) != net.side_of(seeds[0]); };
  if (net.side_of(seeds[0]) && std::ranges::none_of(members, is_across)) return std::nullopt;
  return net.visit([&](const auto& graph) { return kith::significance_of(graph, members); });
}

reason_list query::explain(const vertex_list& members, const found_community& found) const {
  if (settings.why.empty()) return {};
  word_list named = settings.why;
  vertex_list asked = std::erase(named, "") > 0 ? members : vertex_list();
  for (const kith::vertex v : net.names.ids(named)) asked.push_back(v);
  return net.visit([&](const auto& graph) {
    return kith::explain_vertices(graph, found, asked, steering_for(*this), members.size());
  });
}

double query::learn_threshold(const kith::cover& examples, std::size_t seed_count) const {
  // If there are few examples, each gives several trials, so that the luck of the seeds evens out.
  constexpr std::size_t fewest_trials = 200;
  const kith::protocol_options draw{.kind = kith::protocol::members,
                                    .seeds = seed_count,
                                    .count = std::max(examples.size(), fewest_trials),
                                    .random_seed = settings.options.random_seed};
  return net.visit([&](const auto& graph) {
    const trial_list trials = kith::draw_trials(graph, examples, draw);
    return kith::learn_threshold(graph, trials, settings.options.pagerank, run).threshold;
  });
}

plot_content query::plot(kith::cover communities,
                         std::optional<kith::ranking<kith::vertex>> scores) const {
  constexpr std::size_t most_named = 3;
  word_list named;
  for (const kith::vertex v : seeds.first(std::min(seeds.size(), most_named)))
    named.emplace_back(net.names[v]);
  if (seeds.size() > most_named) named.emplace_back("…");
  if (!scores && kith::can_do(method, task::rank)) scores = rank().scores;
  return {"Around " + joined(named, ", ") + " (" + name_of(method) + ")",
          std::move(communities),
          {seeds.begin(), seeds.end()},
          std::move(scores),
          method_figures(*this)};
}

kith::graph_survey survey_of(const source& net, const kith::run_options& run) {
  return net.visit([&](const auto& graph) { return kith::automatic_survey(graph, run); });
}

}  // namespace cli
