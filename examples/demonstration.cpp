// Finds a community from some of its members, first in a real graph and then in a generated one,
// and compares each answer with the true community.
#include <cstddef>
#include <filesystem>
#include <iomanip>
#include <iostream>
#include <span>
#include <vector>

#include <kith/generate/lfr.hpp>
#include <kith/io/community_list.hpp>
#include <kith/io/graph_file.hpp>
#include <kith/local/find.hpp>
#include <kith/measure/set_agreement.hpp>

namespace {

void print_match(std::span<const kith::vertex> found, std::span<const kith::vertex> truth) {
  const kith::set_agreement score = kith::compare_sets(found, truth);
  std::cout << std::fixed << std::setprecision(2) << "  " << found.size() << " found, of "
            << truth.size() << " true members: precision " << score.precision << ", recall "
            << score.recall << ", F1 " << score.f1 << '\n';
}

/// Returns one in every `step` members, to serve as seeds.
std::vector<kith::vertex> sample(std::span<const kith::vertex> members, std::size_t step) {
  std::vector<kith::vertex> seeds;
  for (std::size_t i = 0; i < members.size(); i += step) seeds.push_back(members[i]);
  return seeds;
}

void karate_club(const std::filesystem::path& data) {
  const auto net = kith::read_graph(data / "karate.tsv");
  const auto clubs = kith::read_communities(data / "karate-clubs.tsv", net.names).communities;
  std::cout << "Zachary's karate club (1977) split in two. Given a third of each side:\n";
  for (const auto& club : clubs) {
    const auto seeds = sample(club, 3);
    const auto found = kith::find_community(net.graph, seeds);
    std::cout << "\n  seeds:";
    for (const auto v : seeds) std::cout << ' ' << net.names[v];
    std::cout << "\n  added:";
    for (const auto v : std::span(found.members).subspan(seeds.size())) {
      std::cout << ' ' << net.names[v];
    }
    std::cout << '\n';
    print_match(found.members, club);
  }
}

void generated_graph() {
  const auto planted = kith::generate_lfr({.vertices = 100'000,
                                           .min_community = 900,
                                           .max_community = 1100,
                                           .overlapping = 10'000,
                                           .memberships = 3});
  const auto& truth = planted.communities.front();
  const auto seeds = sample(truth, 37);
  std::cout << "\nAn LFR graph of " << planted.graph.vertex_count() << " vertices and "
            << planted.graph.edge_count() << " edges. Given " << seeds.size()
            << " members of one community:\n\n";
  print_match(kith::find_community(planted.graph, seeds).members, truth);
}

}  // namespace

int main(int argc, char** argv) {
  try {
    karate_club(argc > 1 ? argv[1] : "examples/data");
    generated_graph();
  } catch (const kith::error& problem) {
    std::cerr << problem.what() << '\n';
    return 1;
  }
}
