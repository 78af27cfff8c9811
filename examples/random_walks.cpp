// Runs the random-walk methods on the karate club. It turns a ranking into a community by a sweep,
// sweeps by an objective of its own, runs WalkSCAN, and evaluates a method against known clubs.
#include <iostream>
#include <span>
#include <string_view>

#include <kith/analysis/evaluate.hpp>
#include <kith/analysis/protocols.hpp>
#include <kith/io/community_list.hpp>
#include <kith/io/graph_file.hpp>
#include <kith/local/walkscan.hpp>
#include <kith/proximity/pagerank.hpp>
#include <kith/proximity/push.hpp>
#include <kith/proximity/sweep.hpp>

int main() {
  const auto net = kith::read_graph("examples/data/karate.tsv");
  const auto seeds = net.names.ids({"6", "7"});
  const auto print = [&](std::string_view label, std::span<const kith::vertex> members) {
    std::cout << label << ":\t";
    kith::write_community(std::cout, members, net.names);
  };

  // Dividing each score by the degree removes the advantage of hubs.
  const auto scores = kith::per_degree(net.graph, kith::rank_by_push(net.graph, seeds));
  print("lowest conductance", kith::sweep(net.graph, seeds, scores).members);

  // An objective is any cost of a set. This one rules out the sets of more than ten members.
  const auto cut_per_member = [](const kith::set_totals& set) {
    constexpr double too_costly = 1e9;
    return set.size > 10 ? too_costly : set.cut / static_cast<double>(set.size);
  };
  print("best of ten or fewer", kith::sweep(net.graph, seeds, scores, cut_per_member).members);

  for (const auto& group : kith::walkscan(net.graph, seeds, {.distance = 0.05}).communities) {
    print("walkscan", group.members);
  }

  // Each trial gives the method a few members of a club, and compares its answer with that club.
  const auto clubs = kith::read_communities("examples/data/karate-clubs.tsv", net.names);
  const auto trials = kith::draw_trials(net.graph, clubs.communities, {.count = 100});
  const auto result = kith::evaluate(trials, [&](const auto& given) {
    return kith::sweep(net.graph, given, kith::rank_by_pagerank(net.graph, given));
  });
  std::cout << "PageRank's F1 from two members: " << result.mean.f1 << '\n';
}
