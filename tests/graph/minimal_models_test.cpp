// Types that offer the least that each concept asks, which proves the concepts sufficient.
#include <forward_list>
#include <set>

#include <kith/generate/lfr.hpp>

#include "graph/damage.hpp"
#include "graph/model_suite.hpp"

using namespace support;

namespace {

/// Texts for vertices, and neighbours made anew for each call. It records what is read of it.
template <bool KnowsTotals>
struct crawl {
  static constexpr bool weighted = false;
  const kith::csr_graph* source;
  const listed_rows* damaged = nullptr;  // If set, it is listed instead.
  mutable std::mutex mutex{};
  mutable std::set<vertex> announced{};
  mutable std::set<vertex> read{};
  mutable std::set<vertex> measured{};

  explicit crawl(const kith::csr_graph& graph) : source(&graph) {}
  [[nodiscard]] const auto& graph() const { return *this; }
};

struct numbered {
  static constexpr bool weighted = false;
  const kith::csr_graph* source;
  int degree_error = 0;

  explicit numbered(const kith::csr_graph& graph) : source(&graph) {}
  [[nodiscard]] const auto& graph() const { return *this; }
};

}  // namespace

template <bool KnowsTotals>
struct kith::graph_traits<crawl<KnowsTotals>> {
  using vertex_type = std::string;
  using graph = crawl<KnowsTotals>;

  static std::forward_list<std::string> neighbors(const graph& g, const std::string& v) {
    const std::scoped_lock lock(g.mutex);
    g.read.insert(number_of(v));
    std::forward_list<std::string> list;
    if (g.damaged != nullptr) {
      for (const auto& edge : g.damaged->at(number_of(v)))
        list.push_front(vertex_as<std::string>(edge.first));
      return list;
    }
    for (const vertex u : g.source->neighbors(number_of(v))) {
      list.push_front(vertex_as<std::string>(u));
    }
    return list;
  }
  static std::size_t degree(const graph& g, const std::string& v) {
    const std::scoped_lock lock(g.mutex);
    g.measured.insert(number_of(v));
    return g.damaged != nullptr ? g.damaged->at(number_of(v)).size()
                                : g.source->degree(number_of(v));
  }
  static bool contains(const graph& g, const std::string& v)
    requires KnowsTotals
  {
    return number_of(v) < g.source->vertex_count();
  }

  static std::size_t vertex_count(const graph& g)
    requires KnowsTotals
  {
    return g.source->vertex_count();
  }
  static double total_volume(const graph& g)
    requires KnowsTotals
  {
    return g.source->total_volume();
  }
  static void prefetch(const graph& g, std::span<const std::string> coming)
    requires KnowsTotals
  {
    const std::scoped_lock lock(g.mutex);
    for (const auto& v : coming) g.announced.insert(number_of(v));
  }
};

template <>
struct kith::graph_traits<numbered> {
  using vertex_type = short;
  static constexpr bool indexed = true;

  static std::size_t vertex_count(const numbered& g) { return g.source->vertex_count(); }
  static std::size_t degree(const numbered& g, short v) {
    return g.source->degree(v) + g.degree_error;
  }
  static std::forward_list<short> neighbors(const numbered& g, short v) {
    std::forward_list<short> list;
    for (const vertex u : g.source->neighbors(v)) list.push_front(static_cast<short>(u));
    return list;
  }
};

static_assert(kith::local_graph<crawl<false>> && !kith::indexed_graph<crawl<true>>);
static_assert(kith::indexed_graph<numbered>);
static_assert(!kith::local_graph<int> && !kith::local_graph<std::vector<int>>);

TEMPLATE_TEST_CASE("every algorithm answers alike on a minimal type", "", crawl<true>, numbered) {
  check_model<TestType>();
}

TEST_CASE("every algorithm runs on a graph of unknown size") {
  const auto source = cliques({{0, 1, 2, 3, 4}, {4, 5}, {5, 6, 7, 8, 9}, {9, 10}, {10, 11, 12}});
  const answers found = answers_of(crawl<false>(source), {0, 1});
  CHECK(sorted(found.sets.at("default")) == vertices{0, 1, 2, 3, 4});
  CHECK(found.scores.at("paths") == csr_answers(source, {0, 1}).scores.at("paths"));
}

TEST_CASE("a completion reads only what its paths touch, and announces it first") {
  const auto source = path(1000);
  const crawl<true> graph(source);
  CHECK(kith::complete_community(graph, {"1500", "1501"}).members.size() >= 2);
  CHECK(graph.read == std::set<vertex>{498, 499, 500, 501, 502, 503});
  CHECK(std::ranges::includes(graph.announced, graph.read));
}

TEST_CASE("greedy growth reads only the set and its shell") {
  const auto source = kith::generate_lfr().graph;
  const auto check_preset = [&](const auto& preset) {
    const crawl<true> graph(source);
    std::set<vertex> grown;
    std::set<vertex> with_shell;
    for (const auto& name : kith::grow_community(graph, {"1007"}, preset).grown) {
      grown.insert(number_of(name));
      with_shell.insert(number_of(name));
      for (const vertex u : source.neighbors(number_of(name))) with_shell.insert(u);
    }
    CHECK(grown.size() > 1);
    CHECK(graph.read == grown);
    CHECK(graph.measured == with_shell);
    CHECK(graph.announced == with_shell);
  };
  check_preset(kith::clauset);
  check_preset(kith::chen);
  check_preset(kith::bme1);
}

TEST_CASE("no method is harmed or misled by a damaged type of one's own") {
  check_damage(structural_damage, false, [](const listed_rows& rows, const auto& use) {
    const auto bare = graph_of({}, rows.size());
    crawl<true> graph(bare);
    graph.damaged = &rows;
    use(graph);
  });
  const auto source = ring_of_cliques(4, 6);
  numbered graph(source);
  graph.degree_error = GENERATE(-100, -2, 1, 1'000'000'000);
  for (const auto& refusal : refusals_of(graph, {8, 9})) {
    CAPTURE(refusal.first);
    CHECK_THAT(refusal.second, says("but lists"));
  }
}
