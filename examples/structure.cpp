// Finds the method whose communities are most like a set of examples. It also shows how to add a
// feature and a class of your own to the study.
#include <algorithm>
#include <iomanip>
#include <iostream>
#include <span>

#include <kith/analysis/csaf.hpp>
#include <kith/generate/lfr.hpp>

int main() {
  const auto planted = kith::generate_lfr({.vertices = 3000, .mixing = 0.2});
  const auto degree = [&](kith::vertex v) { return planted.graph.degree(v); };

  kith::csaf_options options;
  options.sampling.custom = {{"highest_degree", [&](std::span<const kith::vertex> members) {
                                return static_cast<double>(
                                    degree(std::ranges::max(members, {}, degree)));
                              }}};
  options.sampling.sources.push_back(
      kith::source_of("label-propagation", kith::by_label_propagation()));
  const auto study = kith::run_csaf(planted.graph, planted.communities, options);

  std::cout << std::fixed << std::setprecision(2);
  for (const auto& method : std::span(study.ranking).first(3))
    std::cout << method.name << '\t' << method.whole << '\n';
  std::cout << "accuracy " << study.separability.accuracy << ", by chance "
            << study.shuffled_accuracy << "\ntelling features:";
  for (const auto feature : study.selection.features)
    std::cout << ' ' << study.samples.data.features[feature];
  std::cout << '\n';
}
