// The definitions for <kith/predict/churn_attributes.hpp>.
#pragma once

#include <algorithm>
#include <span>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/pace.hpp>
#include <kith/core/detail/tally.hpp>
#include <kith/graph/builder.hpp>
#include <kith/measure/cover_quality.hpp>
#include <kith/partition/louvain.hpp>
#include <kith/predict/churn_attributes.hpp>
#include <kith/predict/detail/periods.hpp>

namespace kith {

KITH_INLINE user_history history_of(std::vector<interaction> interactions, active_party party) {
  std::size_t users = 0;
  std::vector<visit> visits;
  for (const auto& [from, to, time] : interactions) {
    users = std::max(users, std::size_t{std::max(from, to)} + 1);
    visits.push_back({from, time});
    if (party == active_party::both && to != from) visits.push_back({to, time});
  }
  return {graph_builder(users).build().graph, std::move(visits), std::move(interactions)};
}

KITH_INLINE void validate(const churn_options& options) {
  detail::require_positive("period", options.period);
  detail::require_time("until", options.until.value_or(0));
  detail::require_circle_method(options.circle);
  if (!options.learn) throw argument_error("the learner of churn is empty");
  detail::require(options.max_rows >= 4, "max_rows", "at least 4", options.max_rows);
  detail::require_fraction("spread", options.spread);
  detail::require_between<std::size_t>("spread_rounds", options.spread_rounds, 1, 1000);
  validate(options.run);
}

KITH_INLINE std::vector<std::string> churn_attribute_names() {
  std::vector<std::string> names = {"degree", "clustering", "activity", "days_since_last"};
  for (const std::string circle : {"local", "neighbors", "second_neighbors", "louvain"}) {
    names.push_back(circle + "_size");
    if (circle == "local") names.emplace_back("local_adjacent");
    for (const char* mean : {"_degree", "_inactive", "_activity"}) names.push_back(circle + mean);
  }
  return names;
}

namespace detail {

KITH_INLINE periods periods_of(const user_history& history, const churn_options& options,
                               std::size_t needed) {
  validate(options);
  if (history.visits.empty()) throw data_error("there is no activity at all");
  std::vector<double> times;
  for (const auto& [user, time] : history.visits) {
    require_vertex(history.friends, user);
    require_time("the time of a visit", times.emplace_back(time));
  }
  for (const auto& [from, to, time] : history.interactions) {
    require_vertex(history.friends, std::max(from, to));
    require_time("the time of an interaction", time);
  }
  const periods cut{options.until.value_or(std::ranges::max(times)), options.period};
  require_filled(cut, needed, times);
  return cut;
}

class churn_observer {
 public:
  churn_observer(const user_history& history, const periods& cut, std::size_t back,
                 const churn_options& options)
      : options_(&options) {
    const std::size_t n = history.friends.vertex_count();
    std::vector<double> counts(n);
    std::vector<double> idle(n, -1);
    for (const auto& [user, time] : history.visits) {
      if (time > cut.until || (cut.back_of(time) != back && cut.back_of(time) != back + 1))
        continue;
      counts[user] += cut.back_of(time) == back ? 1 : 0;
      const double days = std::max(cut.end_of(back) - time, 0.0) / seconds_per_day;
      idle[user] = idle[user] < 0 ? days : std::min(idle[user], days);
    }
    const csr_graph active = graph_among(history, cut, back, idle);
    for (vertex v = 0; v < n; ++v) {
      if (idle[v] < 0) continue;
      const bool is_hub = active.degree(v) > options.max_degree;
      (is_hub ? table_.hubs : table_.users).push_back(v);
      if (is_hub) continue;
      activity_.push_back(counts[v]);
      idle_days_.push_back(idle[v]);
    }
    table_.graph =
        copy_induced(active, table_.users, edge_weights::ignore, thread_workspace()).graph;
  }

  churn_table observe(const run_options& run) && {
    const partition parts = best_louvain(phase_of(run, 0, 0.2));
    std::vector<circle_sums> wholes(parts.count);
    for (vertex v = 0; v < parts.labels.size(); ++v) add(wholes[parts.labels[v]], v);
    table_.rows.resize(table_.users.size());
    parallel_for(table_.rows.size(), phase_of(run, 0.2, 1), [&](std::size_t v) {
      table_.rows[v] = row_of(static_cast<vertex>(v), wholes[parts.labels[v]]);
    });
    return std::move(table_);
  }

 private:
  struct circle_sums {
    double size = 0;
    double degree = 0;
    double inactive = 0;
    double activity = 0;

    void append_means(std::vector<double>& row) const {
      for (const double sum : {degree, inactive, activity})
        row.push_back(size == 0 ? 0 : sum / size);
    }
  };

  /// Returns the graph at the end of the period, among the users whose idle time is not negative.
  static csr_graph graph_among(const user_history& history, const periods& cut, std::size_t back,
                               std::span<const double> idle) {
    graph_builder builder(idle.size());
    const auto link = [&](vertex u, vertex v) {
      if (idle[u] >= 0 && idle[v] >= 0) builder.add_edge(u, v);
    };
    for (vertex v = 0; v < idle.size(); ++v) {
      for (const vertex u : history.friends.neighbors(v)) {
        if (u < v) link(u, v);
      }
    }
    for (const auto& [from, to, time] : history.interactions) {
      if (time <= cut.until && cut.back_of(time) >= back) link(from, to);
    }
    return builder.build().graph;
  }

  void add(circle_sums& sums, vertex v, double sign = 1) const {
    sums.size += sign;
    sums.degree += sign * static_cast<double>(table_.graph.degree(v));
    sums.inactive += activity_[v] == 0 ? sign : 0;
    sums.activity += sign * activity_[v];
  }

  /// Returns the partition with the highest modularity in ten runs, as the thesis does.
  [[nodiscard]] partition best_louvain(const run_options& run) const {
    std::array<partition, 10> found;
    std::array<double, 10> modularities{};
    parallel_for(found.size(), run, [&](std::size_t i) {
      found.at(i) =
          louvain(table_.graph, {.random_seed = options_->random_seed + i, .run = alone(run)});
      modularities.at(i) = quality_of(table_.graph, found.at(i)).modularity;
    });
    return found.at(place_of_max(modularities));
  }

  [[nodiscard]] std::vector<double> row_of(vertex v, circle_sums whole) const {
    const csr_graph& graph = table_.graph;
    const lease<tally<std::uint32_t>> paths(thread_workspace());
    paths->reset(graph.vertex_count());
    for (const vertex u : graph.neighbors(v)) {
      for (const vertex w : graph.neighbors(u)) paths->add(w, 1);
    }
    circle_sums first;
    double closed = 0;
    for (const vertex u : graph.neighbors(v)) {
      add(first, u);
      closed += (*paths)[u];
      paths->add(u, 1);
    }
    circle_sums second;
    for (const vertex u : paths->keys()) {
      if (u != v) add(second, u);
    }
    circle_sums local;
    double adjacent = 0;
    for (const vertex u : circle_of(graph, v, options_->circle)) {
      if (u != v) add(local, u);
      adjacent += std::ranges::binary_search(graph.neighbors(v), u) ? 1 : 0;
    }
    add(whole, v, -1);

    std::vector<double> row = {
        first.size,     closed == 0 ? 0 : closed / (first.size * (first.size - 1)),
        activity_[v],   idle_days_[v],
        local.size + 1, adjacent == 0 ? 0 : adjacent / local.size};
    local.append_means(row);
    for (const circle_sums* circle : {&first, &second, &whole}) {
      row.push_back(circle->size + (circle == &whole ? 1 : 0));
      circle->append_means(row);
    }
    return row;
  }

  const churn_options* options_;
  churn_table table_;
  std::vector<double> activity_;
  std::vector<double> idle_days_;
};

KITH_INLINE churn_table observe_users(const user_history& history, const periods& cut,
                                      std::size_t back, const churn_options& options,
                                      const run_options& run) {
  return churn_observer(history, cut, back, options).observe(run);
}

}  // namespace detail

KITH_INLINE churn_table churn_attributes(const user_history& history,
                                         const churn_options& options) {
  return detail::observe_users(history, detail::periods_of(history, options, 1), 0, options,
                               options.run);
}

}  // namespace kith
