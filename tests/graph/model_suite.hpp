// One suite for every model of a graph: each algorithm must answer as it does on a csr_graph.
//
// A model is a class made from a csr_graph, with `weighted` and `graph()`. Its vertices are the
// same numbers, or texts that sort like them.
#pragma once

#include <kith/graph/validate.hpp>
#include <kith/measure/quality.hpp>
#include <kith/measure/summary.hpp>
#include <kith/partition/louvain.hpp>

#include "graph/model_answers.hpp"
#include "support/catch.hpp"

namespace support {

inline std::vector<kith::csr_graph> suite_graphs(bool weighted) {
  std::vector<kith::csr_graph> graphs = {
      graph_of({}, 3),
      graph_of({{0, 1}}, 3),
      star(6),
      path(7),
      cliques({{0, 1, 2, 3, 4}}),
      cliques({{0, 1, 2}, {3, 4, 5}}, 7),
      graph_of({{0, 3}, {0, 4}, {1, 3}, {1, 4}, {2, 3}, {2, 4}})};
  for (std::uint64_t seed = 1; seed <= 6; ++seed) graphs.push_back(random_graph(seed, weighted));
  return graphs;
}

template <class Model>
void check_model() {
  for (const kith::csr_graph& source : suite_graphs(Model::weighted)) {
    const Model model(source);
    const auto& graph = model.graph();
    using G = std::remove_cvref_t<decltype(graph)>;
    CAPTURE(source.vertex_count(), source.edge_count());
    if constexpr (kith::indexed_graph<G>) {
      CHECK_NOTHROW(kith::validate(graph));
      CHECK(kith::summary_of(graph) == kith::summary_of(source));
      CHECK(kith::louvain(graph) == kith::louvain(source));
    }
    for (const std::size_t count : {1, 2, 3, 6}) {
      if (count > source.vertex_count()) continue;
      const vertices seeds = random_seeds(source, count, count);
      CAPTURE(seeds);
      answers expected = csr_answers(source, seeds);
      if constexpr (!kith::indexed_graph<G>) {
        expected.sets.erase("surveyed");
        expected.scores.erase("surveyed");
      }
      check_same(answers_of(graph, seeds), expected);
    }
  }
}

}  // namespace support
