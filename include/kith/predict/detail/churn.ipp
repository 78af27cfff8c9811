// The definitions for <kith/predict/churn.hpp>.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/pace.hpp>
#include <kith/core/detail/random.hpp>
#include <kith/learn/validation.hpp>
#include <kith/measure/auc.hpp>
#include <kith/predict/churn.hpp>
#include <kith/predict/detail/periods.hpp>

namespace kith {
namespace detail {

inline std::vector<bool> churned_in(const user_history& history, const periods& cut,
                                    std::size_t back, std::span<const vertex> users) {
  std::vector<bool> is_active(history.friends.vertex_count());
  for (const auto& [user, time] : history.visits) {
    if (time <= cut.until && cut.back_of(time) == back) is_active[user] = true;
  }
  std::vector<bool> churned;
  for (const vertex user : users) churned.push_back(!is_active[user]);
  return churned;
}

/// Returns the users' attributes before period `back`, labelled by whether they churned in it.
inline dataset churn_examples(const user_history& history, const periods& cut, std::size_t back,
                              const churn_options& options) {
  churn_table table = observe_users(history, cut, back + 1, options, phase_of(options.run, 0, 0.2));
  const std::vector<bool> churned = churned_in(history, cut, back, table.users);
  dataset data{churn_attribute_names(), {"stayed", "churned"}};
  for (std::size_t i = 0; i < churned.size(); ++i)
    data.rows.push_back({std::move(table.rows[i]), churned[i] ? 1U : 0U});
  if (data.rows.size() > options.max_rows) {
    random_source random(options.random_seed);
    data.rows = sample_of(data.rows, options.max_rows, random);
  }
  const std::size_t gone = rows_by_class(data)[1].size();
  if (std::min(gone, data.rows.size() - gone) < 2) {
    throw data_error("in " + cut.describe(back) + ", " + to_text(gone) + " of " +
                     to_text(data.rows.size()) +
                     " users churned; learning needs two of each class, which means two users who "
                     "churned and two who stayed");
  }
  return data;
}

/// Returns the columns of these groups in ascending order, or all columns if there is no group.
inline std::vector<std::size_t> places_of(const std::vector<churn_group>& groups) {
  std::vector<std::size_t> places;
  for (std::size_t i = 0; i + 1 < churn_group_starts.size(); ++i) {
    if (!groups.empty() && std::ranges::count(groups, static_cast<churn_group>(i)) == 0) continue;
    for (std::size_t place = churn_group_starts[i]; place < churn_group_starts[i + 1]; ++place)
      places.push_back(place);
  }
  return places;
}

inline std::vector<double> risks_by(const dataset& examples, const std::vector<std::size_t>& places,
                                    const churn_table& now, const churn_options& options,
                                    const run_options& run) {
  const classifier model =
      options.learn(with_features(examples, places), {options.random_seed, phase_of(run, 0, 0.9)});
  std::vector<double> risks(now.rows.size());
  parallel_for(risks.size(), phase_of(run, 0.9, 1), [&](std::size_t i) {
    std::vector<double> features(places.size());
    for (std::size_t j = 0; j < places.size(); ++j) features[j] = now.rows[i][places[j]];
    risks[i] = chances_by(model, features, 2)[1];
  });
  return risks;
}

KITH_INLINE std::vector<double> spread_activation(const churn_table& table,
                                                  const churn_options& options) {
  std::vector<double> energy;
  for (const auto& row : table.rows) energy.push_back(row[activity_place] == 0 ? 1 : 0);
  for (std::size_t round = 0; round < options.spread_rounds; ++round) {
    std::vector<double> next(energy.size());
    for (vertex v = 0; v < energy.size(); ++v) {
      const auto row = table.graph.neighbors(v);
      next[v] += energy[v] * (row.empty() ? 1 : 1 - options.spread);
      for (const vertex u : row)
        next[u] += energy[v] * options.spread / static_cast<double>(row.size());
    }
    energy = std::move(next);
  }
  for (std::size_t v = 0; v < energy.size(); ++v)
    energy[v] = table.rows[v][activity_place] == 0 ? 1 : energy[v] / (1 + energy[v]);
  return energy;
}

inline std::vector<std::pair<std::string, std::vector<churn_group>>> churn_attribute_sets() {
  using group = churn_group;
  const std::array circles = {group::local, group::neighbors, group::second_neighbors,
                              group::louvain};
  std::vector<std::pair<std::string, std::vector<group>>> sets = {
      {"all",
       {group::node, group::local, group::neighbors, group::second_neighbors, group::louvain}},
      {"all-but-louvain", {group::node, group::local, group::neighbors, group::second_neighbors}},
      {"node", {group::node}}};
  for (const group circle : circles)
    sets.push_back({std::string("node+").append(churn_group_names[circle]), {group::node, circle}});
  for (const group circle : circles)
    sets.push_back({std::string(churn_group_names[circle]), {circle}});
  return sets;
}

inline double mean_vertices_read(const churn_table& table, const std::vector<churn_group>& groups) {
  double sum = 0;
  for (const auto& row : table.rows) {
    for (const churn_group group : groups) {
      if (group != churn_group::node)
        sum += row[churn_group_starts.at(static_cast<std::size_t>(group))];
    }
  }
  return std::max(sum / static_cast<double>(table.rows.size()), 1.0);
}

}  // namespace detail

KITH_INLINE churn_prediction predict_churn(const user_history& history,
                                           const churn_options& options) {
  const detail::periods cut = detail::periods_of(history, options, 3);
  const dataset examples = detail::churn_examples(history, cut, 0, options);
  const churn_table now =
      detail::observe_users(history, cut, 0, options, detail::phase_of(options.run, 0.2, 0.4));
  const std::vector<std::size_t> places = detail::places_of(options.groups);
  const std::vector<double> risks =
      detail::risks_by(examples, places, now, options, detail::phase_of(options.run, 0.4, 1));
  churn_prediction prediction{{}, now.hubs, fit_logistic(with_features(examples, places))};
  for (std::size_t i = 0; i < risks.size(); ++i)
    prediction.risks.push_back({now.users[i], risks[i]});
  detail::sort_ranking(prediction.risks);
  return prediction;
}

KITH_INLINE churn_study evaluate_churn(const user_history& history, const churn_options& options) {
  const detail::periods cut = detail::periods_of(history, options, 4);
  const dataset examples = detail::churn_examples(history, cut, 1, options);
  const churn_table now =
      detail::observe_users(history, cut, 1, options, detail::phase_of(options.run, 0.2, 0.4));
  churn_study study{
      now.users, detail::churned_in(history, cut, 0, now.users), {}, fit_logistic(examples)};
  const auto gone =
      static_cast<std::size_t>(std::count(study.churned.begin(), study.churned.end(), true));
  if (gone == 0 || gone == study.users.size()) {
    throw data_error("in " + cut.describe(0) + ", " + (gone == 0 ? "no" : "every") +
                     " user churned; an AUC needs both users who churned and users who stayed");
  }
  const auto sets = detail::churn_attribute_sets();
  const run_options learning = detail::phase_of(options.run, 0.4, 1);
  const double share = 1 / static_cast<double>(sets.size());
  for (const auto& [name, groups] : sets) {
    const double start = share * static_cast<double>(study.trials.size());
    study.trials.push_back({name, detail::mean_vertices_read(now, groups), 0,
                            detail::risks_by(examples, detail::places_of(groups), now, options,
                                             detail::phase_of(learning, start, start + share))});
  }
  study.trials.push_back({"spreading-activation", 0, 0, detail::spread_activation(now, options)});
  for (churn_trial& each : study.trials) each.auc = detail::auc_of(each.risks, study.churned);
  return study;
}

}  // namespace kith
