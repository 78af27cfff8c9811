#include "queries/query.hpp"

#include <algorithm>

#include <kith/local/method.hpp>
#include <kith/report/method_figures.hpp>

namespace cli {
namespace {

kith::method_options options_for(const query& asked) {
  kith::method_options options = options_of(asked.settings, asked.run);
  options.find.max_questions = asked.questions;
  return options;
}

kith::seed_set<kith::vertex> weighted_seeds(const query& asked) {
  return asked.settings.seed_weights.on(asked.seeds);
}

const kith::steering<kith::vertex>& steering_for(const query& asked) {
  return asked.settings.learned.steering.told_for(asked.net, asked.seeds);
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
  const kith::walkscan_options options = options_for(asked).walkscan;
  const auto seeds = weighted_seeds(asked);
  return asked.net.visit([&](const auto& graph) {
    return kith::draw_embedding(kith::embed_walks(graph, seeds, {options.steps}),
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

kith::method_ranking<kith::vertex> query::rank() const {
  return net.visit([&](const auto& graph) {
    return kith::rank_by_method(graph, weighted_seeds(*this), method, options_for(*this),
                                steering_for(*this));
  });
}

kith::method_community<kith::vertex> query::find() const {
  return net.visit([&](const auto& graph) {
    return kith::find_by_method(graph, weighted_seeds(*this), method, options_for(*this),
                                steering_for(*this));
  });
}

kith::method_circles<kith::vertex> query::circles() const {
  try {
    return net.visit([&](const auto& graph) {
      return kith::circles_by_method(graph, weighted_seeds(*this), method, options_for(*this));
    });
  } catch (const kith::argument_error& problem) {
    // The options have been checked, so these do not suit the seeds, which a batch must name.
    std::string place = "at ";
    for (const kith::vertex v : seeds) place += kith::in_quotes(net.names[v]) + ", ";
    throw usage_error(place + with_flags("--", problem.problem()));
  }
}

std::vector<found_community> query::split() const {
  kith::find_options options = options_for(*this).find;
  options.progress = run.progress;
  return net.visit([&](const auto& graph) {
    return kith::split_community(graph, seeds, steering_for(*this), options);
  });
}

plot_content query::plot(kith::cover communities,
                         std::optional<kith::ranking<kith::vertex>> scores) const {
  constexpr std::size_t most_named = 3;
  std::vector<std::string> named;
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

}  // namespace cli
