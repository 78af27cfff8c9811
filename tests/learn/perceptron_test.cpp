#include <kith/learn/detail/fit_perceptron.hpp>

#include "support/catch.hpp"

using namespace kith::detail;
using support::close_to;

namespace {

perceptron random_net(std::size_t inputs, random_source& random) {
  perceptron net{inputs};
  net.weights.resize(net.size());
  randomize(net, random);
  return net;
}

double slow_logit(const std::vector<double>& weights, std::vector<double> values) {
  std::size_t next = 0;
  for (const std::size_t width : {32, 16, 1}) {
    std::vector<double> sums(width);
    values.insert(values.begin(), 1);
    for (const double value : values) {
      for (double& sum : sums) sum += value * weights.at(next++);
    }
    for (double& sum : sums) sum = width > 1 ? std::max(sum, 0.0) : sum;
    values = sums;
  }
  return values[0];
}

}  // namespace

TEST_CASE("a perceptron's output and gradient equal plain sums and differences") {
  random_source random(GENERATE(1, 2, 3));
  perceptron net = random_net(5, random);
  for (float& weight : net.weights) weight *= 8;
  std::vector<float> row(5);
  for (float& value : row) value = static_cast<float>(4 * random.fraction() - 2);
  const std::vector<double> inputs(row.begin(), row.end());
  std::vector<double> weights(net.weights.begin(), net.weights.end());
  CHECK_THAT(activate(net, row.data()).logit, close_to(slow_logit(weights, inputs), 1e-5));

  std::vector<float> gradient(net.size());
  const activations active = activate(net, row.data());
  add_gradient(net, row.data(), active, logistic(active.logit) - 0.25F, gradient);
  const auto loss = [&] {
    const double logit = slow_logit(weights, inputs);
    return std::log1p(std::exp(logit)) - 0.25 * logit;
  };
  const double before = loss();
  for (std::size_t i = 0; i < weights.size(); ++i) {
    weights[i] += 1e-7;
    REQUIRE_THAT(gradient[i], close_to((loss() - before) / 1e-7, 1e-4));
    weights[i] = net.weights[i];
  }
}

TEST_CASE("a perceptron learns what no line separates, unless it is anchored") {
  random_source random(1);
  const labelled_rows rows{{-1, -1, -1, 1, 1, -1, 1, 1}, {0, 1, 1, 0}};
  perceptron free = random_net(2, random);
  perceptron anchored = free;
  fit_perceptron(free, rows, {.steps = 100, .rate = 0.02F}, random);
  fit_perceptron(anchored, rows, {.steps = 100, .rate = 0.002F, .anchor = 400}, random);
  for (std::size_t i = 0; i < 4; ++i) {
    CHECK_THAT(logistic(activate(free, &rows.inputs[2 * i]).logit),
               close_to(rows.targets[i], 0.05));
    CHECK_THAT(logistic(activate(anchored, &rows.inputs[2 * i]).logit), close_to(0.5, 0.05));
  }
}
