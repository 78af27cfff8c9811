#include <set>

#include <kith/learn/feature_selection.hpp>
#include <kith/learn/nearest_neighbors.hpp>
#include <kith/learn/separability.hpp>
#include <kith/learn/svm.hpp>

#include "support/catch.hpp"

using namespace support;

namespace {

/// The first feature sets class 0 apart, and the second class 1. The rest add nothing.
kith::dataset three_clouds(std::size_t rows, std::uint64_t seed = 1) {
  kith::detail::random_source random(seed);
  kith::dataset data{{"x", "y", "x again", "noise", "constant"}, {"a", "b", "c"}};
  for (std::size_t i = 0; i < rows; ++i) {
    const std::size_t label = (i + 2) % 3;
    const double x = random.fraction() + (label == 0 ? 1 : 0);
    data.rows.push_back(
        {{x, 1e6 * (random.fraction() + (label == 1 ? 1 : 0)), 2 * x, random.fraction(), 7},
         label});
  }
  return data;
}

}  // namespace

TEST_CASE("classifiers learn what can be learned, and nothing from shuffled copies") {
  for (const kith::learner& learn :
       {kith::by_svm(), kith::by_nearest_neighbors(), kith::by_svm({.max_search_rows = 30})}) {
    kith::dataset data = three_clouds(120);
    const auto result = kith::cross_validate(data, learn, {.run = {1}});
    CHECK(result.accuracy > 0.9);
    for (std::size_t i = 0; i < 3; ++i) {
      CHECK(result.mass[i][i] > 0.75);
      CHECK_THAT(std::accumulate(result.mass[i].begin(), result.mass[i].end(), 0.0),
                 close_to(1, 1e-9));
    }
    CHECK(kith::cross_validate(data, learn, {.run = {3}}) == result);
    for (auto& row : data.rows) row.copies = 3;
    CHECK(kith::cross_validate(kith::with_shuffled_labels(data), learn).accuracy < 0.47);
  }
}

TEST_CASE("cross-validation is stratified, and never tests on a training row") {
  kith::dataset data = three_clouds(60);
  data.rows[0].copies = 20;
  const auto spy = [](const kith::dataset& training,
                      const kith::learning_context&) -> kith::classifier {
    std::set<double> seen;
    for (const auto& row : training.rows) seen.insert(row.features[0]);
    for (const auto& rows : kith::detail::rows_by_class(training)) CHECK(rows.size() == 15);
    return [seen](std::span<const double> features) {
      return seen.contains(features[0]) ? std::vector{0.0, 1.0, 0.0} : std::vector{0.75, 0.0, 0.25};
    };
  };
  const auto result = kith::cross_validate(data, spy, {.folds = 4});
  for (const auto& row : result.mass) {
    CHECK_THAT(row[0], close_to(0.75));
    CHECK(row[1] == 0);
  }
  CHECK_THAT(result.accuracy, close_to(1.0 / 3));
}

TEST_CASE("scaling ranks a value among the training data") {
  const kith::detail::rank_scaling scale(
      {{"x", "constant"}, {"a"}, {{{0, 5}}, {{10, 5}, 0, 2}, {{1000, 5}}}});
  CHECK(scale(std::vector{-1.0, 4.0}) == std::vector{0.125, 0.5});
  CHECK(scale(std::vector{505.0, 5.0}) == std::vector{0.6875, 0.5});
  CHECK(scale(std::vector{1e9, 6.0}) == std::vector{0.875, 0.5});
  CHECK_FAILS(scale(std::vector{1.0}), kith::argument_error, "number of features");
}

TEST_CASE("a sigmoid is fitted to the chances that made the samples") {
  kith::detail::random_source random(1);
  std::vector<kith::detail::margin_sample> samples(20'000);
  for (auto& sample : samples) {
    const double margin = 4 * random.fraction() - 2;
    sample = {margin, random.fraction() < 1 / (1 + std::exp(-2 * margin + 0.5)), 1};
  }
  const auto fit = kith::detail::fit_sigmoid(samples);
  CHECK_THAT(fit.slope, close_to(-2, 0.1));
  CHECK_THAT(fit.offset, close_to(0.5, 0.1));
}

TEST_CASE("J3 is the ratio of scatters, whatever is constant or repeated") {
  const kith::dataset line{
      {"x", "twice", "constant"},
      {"a", "b"},
      {{{0, 0, 0.1}, 0}, {{2, 4, 0.1}, 0}, {{4, 8, 0.1}, 1}, {{6, 12, 0.1}, 1}}};
  CHECK_THAT(kith::j3_separability(line).j3, close_to(5, 1e-5));
  CHECK(kith::j3_separability(three_clouds(300)).ratio > 2);
  CHECK_THAT(kith::j3_separability(kith::with_shuffled_labels(three_clouds(300), 7)).ratio,
             close_to(1, 0.05));
  CHECK(kith::j3_separability(kith::with_features(line, std::vector<std::size_t>{2})).ratio == 1);
}

TEST_CASE("feature selection finds the subset of highest merit") {
  for (std::uint64_t seed = 1; seed <= 10; ++seed) {
    const auto data = three_clouds(300, seed);
    const auto chosen = kith::select_features(data);
    CHECK(std::set(chosen.features.begin(), chosen.features.end()) == std::set<std::size_t>{0, 1});
    CHECK(chosen.correlations[4] == 0);
    const auto correlations = kith::detail::symmetric_uncertainties(data);
    CHECK_THAT(correlations[0][2], close_to(1));
    for (unsigned mask = 1; mask < 32; ++mask) {
      std::vector<std::size_t> subset = {0, 1, 2, 3, 4};
      std::erase_if(subset, [mask](std::size_t j) { return (mask >> j & 1U) == 0; });
      CHECK(kith::detail::merit_of(subset, correlations) <= chosen.merit + 1e-9);
    }
  }
}

TEST_CASE("data that cannot be learned from is refused by name") {
  auto data = three_clouds(8);
  CHECK_FAILS(kith::cross_validate(data, kith::by_svm()), kith::data_error,
              "needs 3 distinct members of each class, and 'b' has 2");
  CHECK_FAILS(kith::by_svm()(kith::with_classes(data, {"a"}), {}), kith::data_error, "two classes");
  CHECK(kith::cross_validate(three_clouds(9), kith::by_svm()).mass.size() == 3);
  data.rows[4].features[1] = std::nan("");
  CHECK_FAILS(kith::select_features(data), kith::argument_error,
              "row 4, counting from 0, has nan for 'y'");
  CHECK_FAILS(kith::by_svm({.costs = {}}), kith::argument_error, "grid");
}
