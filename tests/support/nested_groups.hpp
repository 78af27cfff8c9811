// A graph with two right answers for each seed.
#pragma once

#include "support/graphs.hpp"

namespace support {

/// Each vertex picks five neighbours in its small group and one in its large group, and one vertex
/// in five picks another anywhere.
struct nested_groups {
  kith::csr_graph graph;
  std::vector<vertices> large;
  std::vector<vertices> small;

  nested_groups(vertex large_count, vertex small_in_large, vertex small_size) {
    const vertex large_size = small_in_large * small_size;
    const vertex count = large_count * large_size;
    kith::detail::random_source random(1);
    kith::graph_builder builder;
    const auto pick = [&](vertex v, vertex among) {
      builder.add_edge(v, v / among * among + static_cast<vertex>(random.below(among)));
    };
    for (vertex v = 0; v < count; ++v) {
      if (v % large_size == 0) large.push_back(run_of(v, large_size));
      if (v % small_size == 0) small.push_back(run_of(v, small_size));
      for (int i = 0; i < 5; ++i) pick(v, small_size);
      pick(v, large_size);
      if (v % 5 == 0) pick(v, count);
    }
    graph = builder.build().graph;
  }
};

}  // namespace support
