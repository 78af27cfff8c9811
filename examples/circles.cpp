// Finds the circles of the karate club's instructor by three methods. It then grows single
// communities from him, the last one by a quality function of its own.
#include <iostream>
#include <span>
#include <string_view>

#include <kith/io/community_list.hpp>
#include <kith/io/graph_file.hpp>
#include <kith/local/egomunities.hpp>
#include <kith/local/ioloco.hpp>
#include <kith/local/tightness.hpp>
#include <kith/local/unfold.hpp>

int main() {
  const auto net = kith::read_graph("examples/data/karate.tsv");
  const auto instructor = net.names.id("1");
  const auto print = [&](std::string_view label, std::span<const kith::vertex> members) {
    std::cout << label << ":\t";
    kith::write_community(std::cout, members, net.names);
  };

  for (const auto& circle : kith::ioloco(net.graph, instructor).communities)
    print("ioloco", circle.members);
  for (const auto& circle : kith::egomunities(net.graph, instructor).communities)
    print("egomunity", circle.members);
  for (const auto& circle : kith::unfold(net.graph, instructor).communities)
    print("unfolded", circle.members);

  print("tightness", kith::expand_by_tightness(net.graph, {instructor}).members);
  print("luo, up to five",
        kith::grow_community(net.graph, {instructor}, kith::luo.up_to(5)).members);

  // A quality is a ratio, which the growth tries to raise.
  const auto mean_inner_degree = [](const kith::growth_terms& set) {
    return kith::quality_ratio{set.inner, static_cast<double>(set.size)};
  };
  const kith::greedy_options<decltype(mean_inner_degree)> densest{.ties = kith::tie_rule::lowest};
  print("densest", kith::grow_community(net.graph, {instructor}, densest).members);
}
