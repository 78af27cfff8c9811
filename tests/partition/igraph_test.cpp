#include "support/igraph.hpp"

#include <kith/io/graph_file.hpp>
#include <kith/measure/cover_quality.hpp>
#include <kith/measure/partition_agreement.hpp>
#include <kith/partition/cnm.hpp>
#include <kith/partition/infomap.hpp>
#include <kith/partition/leiden.hpp>
#include <kith/partition/louvain.hpp>

#include "support/data.hpp"
#include "support/graphs.hpp"

using namespace support;

TEST_CASE("Louvain, Leiden, Infomap and CNM are as good as igraph's on real graphs") {
  if (!has_data()) return;
  for (const std::string file :
       {"football/edges.txt", "polbooks/edges.txt", "citeseer/edges.txt", "email-eu-core/edges.txt",
        "yeast-krogan/edges.txt", "yeast-krogan/edges_weighted.txt", "amazon/edges.txt",
        "ego-facebook/edges.txt", "wikispeedia/edges.txt", "ca-grqc/edges.txt",
        "ca-hepth/edges.txt", "urv-email/edges.txt", "netscience/edges.txt"}) {
    CAPTURE(file);
    const auto graph =
        kith::read_graph(data_path() / file, {.weighted = file.ends_with("weighted.txt")}).graph;
    const peer_graph peer(graph);
    const double modularity = peer.modularity(peer.louvain());
    CHECK(peer.modularity(kith::louvain(graph)) >= modularity - 0.005);
    CHECK(peer.modularity(kith::leiden(graph)) >= modularity - 0.005);
    // With these weights igraph's answer moves by 0.014 as the vertices are renumbered, so weighted
    // merging is checked against the obvious way instead.
    if (!graph.has_weights()) {
      CHECK_THAT(peer.modularity(kith::clauset_newman_moore(graph)),
                 close_to(peer.modularity(peer.clauset_newman_moore()), 0.01));
    }
    const double length = kith::detail::code_length(graph, peer.infomap(1));
    CHECK_THAT(kith::detail::code_length(graph, kith::infomap(graph)),
               close_to(length, 0.01 * length));
  }
}

TEST_CASE("modularity, NMI and adjusted Rand are igraph's") {
  for (std::uint64_t seed = 1; seed <= 40; ++seed) {
    const auto graph = random_graph(seed, seed % 2 == 0);
    const std::array parts = {kith::louvain(graph), kith::louvain(graph, {.resolution = 3})};
    CHECK_THAT(kith::quality_of(graph, parts[0]).modularity,
               close_to(peer_graph(graph).modularity(parts[0]), 1e-12));
    std::array<igraph_integers, 2> labels;
    for (const std::size_t i : {0, 1}) {
      for (const auto label : parts.at(i).labels)
        igraph_vector_int_push_back(labels.at(i).get(), label);
    }
    const auto by_igraph = [&](igraph_community_comparison_t measure) {
      double value = 0;
      igraph_compare_communities(labels[0].get(), labels[1].get(), &value, measure);
      return close_to(value, 1e-12);
    };
    const auto ours = kith::compare_partitions(parts[0], parts[1]);
    CHECK_THAT(ours.nmi, by_igraph(IGRAPH_COMMCMP_NMI));
    CHECK_THAT(ours.adjusted_rand, by_igraph(IGRAPH_COMMCMP_ADJUSTED_RAND));
  }
}
