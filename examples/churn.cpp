// Who will stop writing next month, and which attributes predict that best?
#include <iostream>
#include <span>

#include <kith/io/logs.hpp>
#include <kith/predict/churn.hpp>

int main() {
  const auto log = kith::read_interactions("examples/data/messages.csv");
  const auto history = kith::history_of(log.interactions);
  const auto next =
      kith::predict_churn(history, {.groups = {kith::churn_group::node, kith::churn_group::local}});
  for (const auto& [user, risk] : std::span(next.risks).first(3))
    std::cout << log.names[user] << '\t' << risk << '\n';
  for (const auto& trial : kith::evaluate_churn(history).trials)
    std::cout << trial.name << ": AUC " << trial.auc << '\n';
}
