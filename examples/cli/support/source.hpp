// The graph that a local method is asked about: in memory, or in a store.
#pragma once

#include <concepts>
#include <optional>
#include <utility>

#include <kith/distributed/stored_graph.hpp>
#include <kith/io/network.hpp>

namespace cli {

/// Where there is a stored graph, the network's own graph is empty.
struct source : kith::network {
  std::optional<kith::stored_graph> stored{};

  /// Returns use(the graph).
  template <std::invocable<const kith::csr_graph&> Use>
  [[nodiscard]] auto visit(const Use& use) const {
    return stored ? use(*stored) : use(graph);
  }

  [[nodiscard]] bool has_weights() const {
    return stored ? stored->has_weights() : graph.has_weights();
  }
};

inline source source_of(const kith::stored_graph& graph) {
  return {{{}, graph.temporary_names()}, graph};
}

}  // namespace cli
