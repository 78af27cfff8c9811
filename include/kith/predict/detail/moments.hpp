// The past that a forecast reads: the latest snapshots, and each user's community in them.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include <kith/core/detail/random.hpp>
#include <kith/learn/validation.hpp>
#include <kith/predict/forecast_past.hpp>

namespace kith::detail {

/// Returns each user's community. Weights are ignored, because a predicted graph has none.
inline cover circles_in(const csr_graph& graph, const forecast_options& options) {
  const csr_graph plain(csr_arrays{{graph.offsets().begin(), graph.offsets().end()},
                                   {graph.targets().begin(), graph.targets().end()}});
  cover circles(graph.vertex_count());
  parallel_for(circles.size(), options.run, [&](std::size_t v) {
    circles[v] = circle_of(plain, static_cast<vertex>(v), options.circle);
  });
  return circles;
}

struct moment {
  csr_graph graph;
  /// The community of each user, with the user in it.
  cover circles;
};

/// Consecutive snapshots, oldest first.
using past_view = std::span<const moment>;

/// Returns the snapshots before the last `held_back` ones: as many as a model reads, and one more
/// to learn from.
inline std::vector<moment> moments_of(const timeline& series, std::size_t held_back,
                                      const forecast_options& options) {
  validate(options);
  require_snapshots(series, 2 + held_back);
  const std::size_t known = series.snapshots.size() - held_back;
  std::vector<moment> past;
  for (std::size_t i = known - std::min(known, options.memory + 1); i < known; ++i)
    past.push_back({series.snapshots[i], circles_in(series.snapshots[i], options)});
  return past;
}

/// Returns the snapshots from which a trained model predicts. The oldest is used only for training.
inline past_view recent(past_view past) {
  return past.subspan(1);
}

/// Returns whether the user has an edge in any of the snapshots.
inline bool is_known(past_view past, vertex v) {
  return std::ranges::any_of(past, [v](const moment& then) { return then.graph.degree(v) > 0; });
}

/// A classifier for a rare class. It learns from a balanced sample, and then corrects its
/// probabilities for the true shares of the two classes.
class balanced_model {
 public:
  /// Calls features_of(i) only for the rows in the sample. `what` is a plural noun for messages.
  balanced_model(const std::vector<bool>& labels,
                 const std::function<std::vector<double>(std::size_t)>& features_of,
                 const forecast_options& options, const std::string& what) {
    std::array<std::vector<std::size_t>, 2> classes;
    for (std::size_t i = 0; i < labels.size(); ++i) classes.at(labels[i] ? 1 : 0).push_back(i);
    if (std::min(classes[0].size(), classes[1].size()) < 2) {
      throw data_error("of the " + to_text(labels.size()) + " " + what + " to learn from, " +
                       to_text(classes[1].size()) +
                       " appeared in the next snapshot; learning needs two of each class");
    }
    dataset data{{}, {"no", "yes"}};
    random_source random(options.random_seed);
    for (std::size_t label = 0; label < 2; ++label) {
      std::vector<std::size_t>& pool = classes.at(label);
      const std::size_t count = std::min(pool.size(), options.max_rows / 2);
      stands_for_.at(label) = static_cast<double>(pool.size()) / static_cast<double>(count);
      for (const std::size_t i : sample_of(pool, count, random))
        data.rows.push_back({features_of(i), label});
    }
    for (std::size_t j = 0; j < data.rows[0].features.size(); ++j)
      data.features.push_back(to_text(j));
    model_ = options.learn(data, {options.random_seed, options.run});
  }

  [[nodiscard]] double chance(std::span<const double> features) const {
    const std::vector<double> chances = chances_by(model_, features, 2);
    const double yes = chances[1] * stands_for_[1];
    return yes == 0 ? 0 : yes / (yes + chances[0] * stands_for_[0]);
  }

 private:
  classifier model_;
  std::array<double, 2> stands_for_{};
};

}  // namespace kith::detail
