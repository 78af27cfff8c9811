// Who will be in one user's community next month? Is the forecast better than assuming that
// nothing changes?
#include <iostream>

#include <kith/io/logs.hpp>
#include <kith/predict/forecast_evaluation.hpp>

int main() {
  const auto log = kith::read_interactions("examples/data/messages.csv");
  const auto months = kith::timeline_of(log.interactions, {.period = 30 * kith::seconds_per_day});
  const auto circles = kith::forecast_communities(months, {.method = kith::forecaster::direct});
  for (const auto v : circles[log.names.id("a1")]) std::cout << log.names[v] << ' ';
  const auto scores = kith::evaluate_forecasts(months);
  std::cout << "\nNMI " << scores.back().nmi << ", and " << scores.front().nmi
            << " if the last month repeats\n";
}
