#include <kith/graph/boost.hpp>

#include "graph/model_suite.hpp"
#include "support/arcs.hpp"

using namespace support;

namespace {

using arc_graph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS, boost::no_property,
                          boost::property<boost::edge_weight_t, double>>;

arc_graph arc_graph_of(const arc_list& arcs) {
  arc_graph graph;
  for (auto i = arcs.size(); i-- > 0;) {
    const auto& [from, to, weight] = arcs[i];
    add_edge(from, to, weight, graph);
  }
  return graph;
}

struct all_but_zero {
  bool operator()(std::size_t v) const { return v != 0; }
};

template <kith::indexed_graph G>
void check_same_arcs(const G& graph, const kith::csr_graph& expected) {
  CHECK_NOTHROW(kith::validate(graph));
  CHECK(kith::simple_graph_of(graph, {.directed = true}).graph == expected);
  CHECK(kith::summary_of(graph) == kith::summary_of(expected));
  CHECK_THAT(*kith::detail::total_volume(graph), close_to(expected.total_volume()));
  for (const auto rule :
       {kith::arc_rule::follow, kith::arc_rule::reverse, kith::arc_rule::ignore}) {
    auto scores = by_vertex(kith::rank_by_pagerank(graph, {1}, {.arcs = rule}));
    for (const auto& [v, score] : kith::rank_by_pagerank(expected, {1}, {.arcs = rule}))
      CHECK_THAT(scores[v], close_to(score));
  }
}

}  // namespace

TEST_CASE("every algorithm answers on a bidirectionalS graph as on a directed csr_graph") {
  for (std::uint64_t seed = 1; seed <= 4; ++seed) {
    CAPTURE(seed);
    const arc_list arcs = random_arcs(seed, seed % 2 == 0);
    const kith::csr_graph expected = directed_graph_of(arcs);
    const arc_graph graph = arc_graph_of(arcs);
    check_same_arcs(graph, expected);
    CHECK(kith::louvain(graph) == kith::louvain(expected));
    const vertices seeds = random_seeds(expected, seed, seed);
    check_same(answers_of(graph, seeds), csr_answers(expected, seeds));
  }
}

TEST_CASE("the followers of a circle stay out of it in a bidirectionalS graph") {
  const arc_list arcs = followed_circles(6, 8);
  const auto found = kith::find_community(arc_graph_of(arcs), {3});
  CHECK(found.members.size() == 12);
  CHECK(std::ranges::equal(found.members,
                           kith::find_community(directed_graph_of(arcs), {3}).members));
}

TEST_CASE("a bidirectionalS graph keeps its arcs behind a filter and in a view") {
  arc_list arcs = random_arcs(2, true);
  const kith::csr_graph expected = directed_graph_of(arcs);
  using linked =
      boost::adjacency_list<boost::listS, boost::listS, boost::bidirectionalS, int, double>;
  linked list;
  std::vector<linked::vertex_descriptor> made(expected.vertex_count());
  for (auto v = static_cast<int>(made.size()); v-- > 0;) made[v] = add_vertex(v, list);
  for (const auto& [from, to, weight] : arcs) add_edge(made[from], made[to], weight, list);
  check_same_arcs(
      kith::boost_view(list, get(boost::vertex_bundle, list), get(boost::edge_bundle, list)),
      expected);

  arcs.insert(arcs.end(), {{0, 1, 1}, {2, 0, 1}});
  const arc_graph whole = arc_graph_of(arcs);
  std::erase_if(arcs,
                [](const auto& arc) { return std::get<0>(arc) == 0 || std::get<1>(arc) == 0; });
  check_same_arcs(boost::filtered_graph<arc_graph, boost::keep_all, all_but_zero>(whole, {}, {}),
                  directed_graph_of(arcs));
}

TEST_CASE("a view of arcs that all come in equal pairs is undirected") {
  const arc_graph pair = arc_graph_of({{0, 1, 3}, {1, 0, 3}});
  const kith::boost_view view(pair, get(boost::vertex_index, pair));
  CHECK_FALSE(kith::is_directed(view));
  CHECK(kith::strength(view, 0) == 3);
  CHECK(view.total_volume() == 6);
}

TEST_CASE("loops, parallel arcs and bad weights in a bidirectionalS graph are refused") {
  const std::vector<std::pair<arc_list, std::string>> faults = {
      {{{0, 1, 1}, {0, 0, 1}}, "has a loop"},
      {{{0, 1, 1}, {0, 1, 1}, {1, 0, 1}}, "twice"},
      {{{0, 1, -1}, {1, 0, 5}}, "weight -1"}};
  for (const auto& fault : faults) {
    const arc_graph graph = arc_graph_of(fault.first);
    CHECK_FAILS(kith::rank_by_push(graph, {0}), kith::graph_error, fault.second);
    CHECK_FAILS(kith::find_community(graph, {0}), kith::graph_error, fault.second);
  }
}
