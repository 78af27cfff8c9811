// Which edges is the karate club missing, and which metric finds missing edges best?
#include <iostream>

#include <kith/io/graph_file.hpp>
#include <kith/predict/link_choice.hpp>
#include <kith/predict/links.hpp>

int main() {
  const auto net = kith::read_graph("examples/data/karate.tsv");
  const auto choice = kith::choose_link_method(net.graph, kith::link_choice_rule::cross_validation);
  for (const auto& [from, to, score] : kith::predict_links(net.graph, {choice.best, 3}))
    std::cout << net.names[from] << '\t' << net.names[to] << '\t' << score << '\n';
  std::cout << "AUROC " << kith::evaluate_links(net.graph, {{choice.best}})[0].auroc << '\n';
}
