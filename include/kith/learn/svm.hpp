/// @file
/// A support vector machine (SVM) with a Gaussian kernel, which gives probabilities. It uses
/// LIBSVM, so link `kith::svm`.
///
/// Each feature is replaced by its rank. A cross-validation over a grid then chooses the cost and
/// the width of the kernel. A sigmoid turns each margin into a probability, as in Platt,
/// "Probabilistic outputs for support vector machines".
///
/// LIBSVM could fit the sigmoids itself, but it draws its folds with `rand()`. Those folds would
/// not be reproducible with several threads, and they would separate the copies of a row. So kith
/// makes the folds and the sigmoids. LIBSVM trains the machines and combines the pairs of classes.
#pragma once

#include <svm.h>
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <mutex>
#include <span>
#include <vector>

#include <kith/core/detail/pace.hpp>
#include <kith/core/detail/random.hpp>
#include <kith/learn/detail/folds.hpp>
#include <kith/learn/detail/platt.hpp>
#include <kith/learn/detail/scaling.hpp>
#include <kith/learn/validation.hpp>
#include <kith/measure/auc.hpp>

namespace kith {

/// The options of by_svm(). Every cost is tried with every gamma.
struct svm_options {
  /// The values to try for the cost C of a training error.
  std::vector<double> costs = {1, 8, 64};
  /// The values to try for gamma. The kernel is `exp(-gamma * m)`, where m is the mean squared
  /// difference between the ranks of two rows' features.
  std::vector<double> gammas = {2, 8, 32};
  /// The grid is searched on a sample of about this many rows. The final machine uses all rows.
  std::size_t max_search_rows = 3000;
};

/// Checks the options.
///
/// @throws argument_error if `costs` or `gammas` is empty, or has a value outside 1e-6 to 1e6.
inline void validate(const svm_options& options) {
  if (options.costs.empty() || options.gammas.empty())
    throw argument_error("the grid of the SVM is empty");
  for (const double cost : options.costs) detail::require_between("a cost", cost, 1e-6, 1e6);
  for (const double gamma : options.gammas) detail::require_between("a gamma", gamma, 1e-6, 1e6);
}

namespace detail {

struct svm_setting {
  double cost;
  double gamma;
};

class svm_machine {
 public:
  /// Precondition: every class has a row.
  svm_machine(const dataset& data, const svm_setting& setting) : classes_(data.classes.size()) {
    static std::once_flag silenced;
    std::call_once(silenced, [] { svm_set_print_string_function([](const char* /*text*/) {}); });
    // LIBSVM numbers classes as it meets them, and its model points into these rows.
    rows_.reserve(data.rows.size());
    std::vector<svm_node*> starts;
    std::vector<double> labels;
    for (const auto& members : rows_by_class(data)) {
      for (const std::size_t i : members) {
        starts.insert(starts.end(), data.rows[i].copies,
                      rows_.emplace_back(nodes_of(data.rows[i].features)).data());
        labels.resize(starts.size(), static_cast<double>(data.rows[i].label));
      }
    }
    const svm_problem problem{static_cast<int>(starts.size()), labels.data(), starts.data()};
    svm_parameter parameters{};
    parameters.svm_type = C_SVC;
    parameters.kernel_type = RBF;
    parameters.gamma =
        setting.gamma / static_cast<double>(std::max<std::size_t>(data.features.size(), 1));
    parameters.C = setting.cost;
    parameters.cache_size = 100;
    parameters.eps = 1e-3;
    model_ = svm_train(&problem, &parameters);
  }

  ~svm_machine() {
    model_->probA = model_->probB = nullptr;
    svm_free_and_destroy_model(&model_);
  }
  svm_machine(const svm_machine&) = delete;
  svm_machine& operator=(const svm_machine&) = delete;

  struct prediction {
    std::size_t label = 0;
    std::vector<double> margins{};  ///< For the pairs (0, 1), (0, 2), ..., (1, 2), ...
  };

  [[nodiscard]] prediction predict(std::span<const double> features) const {
    prediction result{0, std::vector<double>(classes_ * (classes_ - 1) / 2)};
    result.label = static_cast<std::size_t>(
        svm_predict_values(model_, nodes_of(features).data(), result.margins.data()));
    return result;
  }

  /// Fits the sigmoids. Each prediction must come from a machine that was not trained on its row.
  void calibrate(const dataset& data, std::span<const prediction> predictions) {
    const auto rows = rows_by_class(data);
    for (std::size_t a = 0; a < classes_; ++a) {
      for (std::size_t b = a + 1; b < classes_; ++b) {
        std::vector<margin_sample> samples;
        for (const std::size_t label : {a, b}) {
          for (const std::size_t i : rows[label]) {
            samples.push_back({predictions[i].margins[slopes_.size()], label == a,
                               static_cast<double>(data.rows[i].copies)});
          }
        }
        const sigmoid fit = fit_sigmoid(samples);
        slopes_.push_back(fit.slope);
        offsets_.push_back(fit.offset);
      }
    }
    model_->probA = slopes_.data();
    model_->probB = offsets_.data();
  }

  [[nodiscard]] std::vector<double> chances(std::span<const double> features) const {
    std::vector<double> result(classes_);
    svm_predict_probability(model_, nodes_of(features).data(), result.data());
    return result;
  }

 private:
  static std::vector<svm_node> nodes_of(std::span<const double> features) {
    std::vector<svm_node> nodes(features.size() + 1, {-1, 0});
    for (std::size_t j = 0; j < features.size(); ++j)
      nodes[j] = {static_cast<int>(j + 1), features[j]};
    return nodes;
  }

  std::size_t classes_;
  std::vector<std::vector<svm_node>> rows_;
  std::vector<double> slopes_;
  std::vector<double> offsets_;
  svm_model* model_ = nullptr;
};

inline constexpr std::size_t svm_folds = 3;

/// Fills in the predictions on one fold, by a machine trained on the others.
inline void predict_fold(const dataset& data, std::span<const std::size_t> fold_of,
                         std::size_t fold, const svm_setting& setting,
                         std::span<svm_machine::prediction> predictions) {
  const svm_machine machine(without_fold(data, fold_of, fold), setting);
  for (std::size_t i = 0; i < data.rows.size(); ++i) {
    if (fold_of[i] == fold) predictions[i] = machine.predict(data.rows[i].features);
  }
}

/// Returns about `most` rows, counting their copies, with at least two distinct rows of each class.
inline dataset sample_for_search(const dataset& data, std::size_t most, std::uint64_t seed) {
  std::size_t total = 0;
  for (const labeled_row& row : data.rows) total += row.copies;
  if (total <= most) return data;
  random_source random(seed);
  dataset sample{data.features, data.classes};
  for (auto& rows : rows_by_class(data)) {
    std::size_t copies = 0;
    for (const std::size_t i : rows) copies += data.rows[i].copies;
    const std::size_t wanted = std::max<std::size_t>(copies * most / total, 2);
    const std::size_t distinct = std::min(wanted, rows.size());
    for (const std::size_t i : sample_of(rows, distinct, random)) {
      sample.rows.push_back({data.rows[i].features, data.rows[i].label, wanted / distinct});
    }
  }
  return sample;
}

/// Returns the number of correct predictions. For two classes it returns the AUC instead, because a
/// machine that ignores a rare class would still be correct on most rows.
inline double merit_of(const dataset& data, std::span<const svm_machine::prediction> predictions) {
  if (data.classes.size() > 2) {
    double hits = 0;
    for (std::size_t i = 0; i < data.rows.size(); ++i) {
      if (predictions[i].label == data.rows[i].label)
        hits += static_cast<double>(data.rows[i].copies);
    }
    return hits;
  }
  std::vector<double> scores;
  std::vector<bool> is_first;
  for (std::size_t i = 0; i < data.rows.size(); ++i) {
    // auc_of takes no negative score. This makes every margin positive, and keeps their order.
    scores.insert(scores.end(), data.rows[i].copies, 2 + std::atan(predictions[i].margins[0]));
    is_first.resize(scores.size(), data.rows[i].label == 0);
  }
  return auc_of(scores, is_first);
}

inline svm_setting search_grid(const dataset& data, const svm_options& options,
                               const learning_context& context) {
  std::vector<svm_setting> grid;
  for (const double cost : options.costs) {
    for (const double gamma : options.gammas) grid.push_back({cost, gamma});
  }
  if (grid.size() == 1) return grid[0];
  const dataset sample = sample_for_search(data, options.max_search_rows, context.random_seed);
  const auto fold_of = deal_into_folds(rows_by_class(sample), svm_folds, context.random_seed);
  std::vector predictions(grid.size(), std::vector<svm_machine::prediction>(sample.rows.size()));
  parallel_for(grid.size() * svm_folds, context.run, [&](std::size_t job) {
    predict_fold(sample, fold_of, job % svm_folds, grid[job / svm_folds],
                 predictions[job / svm_folds]);
  });
  std::vector<double> merits(grid.size());
  std::ranges::transform(predictions, merits.begin(),
                         [&](const auto& each) { return merit_of(sample, each); });
  return grid[place_of_max(merits)];
}

}  // namespace detail

/// Returns a learner that trains an SVM. The ranks, the grid search and the sigmoids all come from
/// the training data alone. Training turns off LIBSVM's messages for the whole process.
///
/// The learner throws argument_error for invalid data. It throws data_error unless there are two
/// classes or more, and each has two distinct rows.
///
/// @throws argument_error if the options are invalid.
/// @complexity The learner trains three machines per point of the grid on the sample, and four more
///   on the full data. The time for one machine grows about with the square of its rows.
inline learner by_svm(const svm_options& options = {}) {
  validate(options);
  return [options](const dataset& raw, const learning_context& context) -> classifier {
    detail::require_members(raw, 2, "the SVM");
    const auto scale = std::make_shared<const detail::rank_scaling>(raw);
    const dataset data = scale->applied_to(raw);
    const auto setting = detail::search_grid(
        data, options, {context.random_seed, detail::phase_of(context.run, 0, 0.5)});

    const auto fold_of = detail::deal_into_folds(detail::rows_by_class(data), detail::svm_folds,
                                                 context.random_seed);
    std::vector<detail::svm_machine::prediction> predictions(data.rows.size());
    std::shared_ptr<detail::svm_machine> machine;
    detail::parallel_for(detail::svm_folds + 1, detail::phase_of(context.run, 0.5, 1),
                         [&](std::size_t job) {
                           if (job == 0) {
                             machine = std::make_shared<detail::svm_machine>(data, setting);
                           } else {
                             detail::predict_fold(data, fold_of, job - 1, setting, predictions);
                           }
                         });
    machine->calibrate(data, predictions);
    return [scale, machine](std::span<const double> features) {
      return machine->chances((*scale)(features));
    };
  };
}

}  // namespace kith
