// A graph and the communities in it that a command is to describe.
#pragma once

#include <cstddef>
#include <string>
#include <utility>

#include <kith/measure/features.hpp>

#include "support/common.hpp"

namespace cli {

struct community_input {
  graph_input graph{};
  std::string file{};

  void declare(command& flags, std::size_t& max_size) {
    graph.declare(flags);
    flags.section("Communities");
    flags.text("COMMUNITIES", "", file, "The file of communities, one per line");
    flags.number("--max-size", max_size, "Refuse a community with more members than this");
    graph.declare_lists(flags);
  }

  [[nodiscard]] std::pair<kith::network, kith::community_list> load(const command& flags,
                                                                    std::size_t max_size) const {
    kith::network net = graph.load(flags);
    if (net.graph.has_weights())
      note("this command counts edges and takes no notice of their weights");
    kith::community_list list = graph.load_communities(file, net.names);
    for (std::size_t i = 0; i < list.communities.size(); ++i) {
      // The library would refuse it too, but it cannot name the line.
      if (list.communities[i].size() <= max_size) continue;
      throw kith::limit_error("the community on line " + std::to_string(list.lines[i]) + " of '" +
                                  file + "' has " + std::to_string(list.communities[i].size()) +
                                  " vertices, past the limit of " + std::to_string(max_size),
                              "max_size");
    }
    return {std::move(net), std::move(list)};
  }
};

}  // namespace cli
