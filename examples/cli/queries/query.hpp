// One query to a local method, on a graph that is in memory or in a store.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include <kith/core/trial.hpp>
#include <kith/local/method_result.hpp>
#include <kith/local/why.hpp>
#include <kith/measure/chance.hpp>

#include "queries/method.hpp"
#include "support/plot.hpp"

namespace cli {

using trial_list = std::vector<kith::trial<kith::vertex>>;
using found_community = kith::found_community<kith::vertex>;
using reason_list = std::vector<kith::explanation<kith::vertex>>;

struct query {
  const source& net;
  std::span<const kith::vertex> seeds;
  const method_settings& settings;
  kith::run_options run{};
  kith::local_method method = kith::local_method::automatic;
  std::size_t questions = 0;  ///< How many questions the default method should list.

  /// The options of the settings, with `run` and `questions` in place.
  [[nodiscard]] kith::method_options options() const;

  [[nodiscard]] kith::method_ranking<kith::vertex> rank() const;
  [[nodiscard]] kith::method_community<kith::vertex> find() const;
  [[nodiscard]] kith::method_circles<kith::vertex> circles() const;

  /// The default method's answer for each group of seeds that belong together.
  [[nodiscard]] std::vector<found_community> split() const;

  /// Tests members against chance, unless `found` has done so or all are on one side of the graph.
  [[nodiscard]] std::optional<kith::significance> test(const vertex_list& members,
                                                       const found_community* found) const;

  /// What --why asks about `members`, which are one of the answers in `found`.
  [[nodiscard]] reason_list explain(const vertex_list& members, const found_community& found) const;

  /// The threshold that suits pagerank-threshold best, on examples with this many seeds.
  [[nodiscard]] double learn_threshold(const kith::cover& examples, std::size_t seed_count) const;

  /// What --plot shows of an answer. The method is asked for its scores, unless they are given.
  [[nodiscard]] plot_content plot(kith::cover communities,
                                  std::optional<kith::ranking<kith::vertex>> scores = {}) const;
};

/// Returns the survey that the default method would make.
kith::graph_survey survey_of(const source& net, const kith::run_options& run);

}  // namespace cli
