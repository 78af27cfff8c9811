// Prints the confidence of the default method, trains a model on known communities, and saves it.
#include <iomanip>
#include <iostream>
#include <span>
#include <sstream>
#include <vector>

#include <kith/analysis/evaluate.hpp>
#include <kith/analysis/protocols.hpp>
#include <kith/generate/lfr.hpp>
#include <kith/local/find.hpp>
#include <kith/local/model_file.hpp>
#include <kith/local/train.hpp>

int main() {
  const auto planted = kith::generate_lfr({.vertices = 2000, .mixing = 0.3});
  const kith::csr_graph& graph = planted.graph;
  const auto found = kith::find_community(graph, {planted.communities[0][0]});
  std::cout << std::fixed << std::setprecision(2) << found.members.size()
            << " members, the last with confidence " << found.confidence.back() << '\n';
  for (const auto& level : found.levels)
    std::cout << "a level of " << level.members.size() << ", likelihood " << level.likelihood
              << '\n';

  // Suppose that the groups we care about are something else: a vertex and its neighbours.
  std::vector<std::vector<kith::vertex>> circles;
  for (kith::vertex v = 0; v < 40; ++v) {
    circles.emplace_back(graph.neighbors(v).begin(), graph.neighbors(v).end()).push_back(v);
  }
  std::stringstream file;
  kith::write_model(file, kith::train_model(graph, std::span(circles).first(20)));
  const kith::community_model trained = kith::read_model(file);

  const auto trials = kith::draw_trials(graph, std::span(circles).subspan(20),
                                        {.kind = kith::protocol::members, .seeds = 3});
  const auto f1_with = [&](const kith::community_model& model) {
    const auto ask = [&](const auto& seeds) {
      return kith::find_community(graph, seeds, {.model = model});
    };
    return kith::evaluate(trials, ask).mean.f1;
  };
  std::cout << "F1 on other circles: " << f1_with({}) << " built in, " << f1_with(trained)
            << " trained\n";
}
