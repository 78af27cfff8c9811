#include <kith/learn/logistic.hpp>

#include "support/catch.hpp"

using namespace support;

TEST_CASE("logistic regression on a two-by-two table has its closed form") {
  // The feature is scaled to -1 and 1, which halves the log odds ratio and its error.
  const kith::dataset table{
      {"x", "twice", "constant"},
      {"no", "yes"},
      {{{0, 0, 5}, 0, 30}, {{0, 0, 5}, 1, 10}, {{1, 2, 5}, 0, 15}, {{1, 2, 5}, 1, 25}}};
  const auto model = kith::fit_logistic(table);
  CHECK_THAT(model.terms[0].coefficient, close_to(std::log(5) / 2, 1e-6));
  CHECK_THAT(model.terms[0].standard_error.value_or(0),
             close_to(std::sqrt(1 / 30.0 + 1 / 10.0 + 1 / 15.0 + 1 / 25.0) / 2, 1e-6));
  CHECK_THAT(model.terms[0].p_value.value_or(0), close_to(0.00102, 1e-5));
  CHECK_FALSE(model.terms[1].p_value);
  CHECK_FALSE(model.terms[2].p_value);
  CHECK_THAT(model(std::vector{1.0, 2.0, 5.0})[1], close_to(25.0 / 40, 1e-6));
}

TEST_CASE("logistic regression stays finite on classes that do not overlap, and needs two") {
  kith::dataset apart{{"x"}, {"no", "yes"}, {{{0}, 0}, {{1}, 0}, {{2}, 1}, {{3}, 1}}};
  CHECK_THAT(kith::fit_logistic(apart)(std::vector{2.0})[1], close_to(1, 1e-3));
  apart.rows.resize(2);
  CHECK_FAILS(kith::fit_logistic(apart), kith::data_error, "'yes' has 0");
}
