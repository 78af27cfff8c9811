// Greedy growth, tightness expansion and IOLoCo.
#include <kith/generate/lfr.hpp>
#include <kith/local/batch.hpp>
#include <kith/local/ioloco.hpp>
#include <kith/local/tightness.hpp>

#include "harness.hpp"
#include "inputs.hpp"
#include "memory_watch.hpp"

namespace bench {
namespace {

/// Algorithm 1 of the thesis with quality M: each step counts every shell vertex's edges into the
/// set.
seed_list grow_literally(const kith::csr_graph& graph, seed_list members) {
  enum class place : char { unseen, shell, member };
  std::vector<place> places(graph.vertex_count());
  seed_list shell;
  double inner = 0;
  double outer = 0;
  const auto edges_in = [&](kith::vertex v) {
    return static_cast<double>(std::ranges::count(graph.neighbors(v), place::member,
                                                  [&](kith::vertex u) { return places[u]; }));
  };
  const auto add = [&](kith::vertex v) {
    inner += 2 * edges_in(v);
    outer += graph.strength(v) - 2 * edges_in(v);
    places[v] = place::member;
    std::erase(shell, v);
    for (const kith::vertex u : graph.neighbors(v)) {
      if (places[u] != place::unseen) continue;
      places[u] = place::shell;
      shell.push_back(u);
    }
  };
  std::ranges::sort(members);
  std::ranges::for_each(members, add);
  while (true) {
    double best = inner / outer;
    std::optional<kith::vertex> next;
    for (const kith::vertex v : shell) {
      const double edges = edges_in(v);
      const double here = (inner + 2 * edges) / (outer + graph.strength(v) - 2 * edges);
      if (here < best || (here == best && (!next || v > *next))) continue;
      best = here;
      next = v;
    }
    if (!next) return members;
    add(members.emplace_back(*next));
  }
}

/// From twenty members of each of ten communities near 1,000, which is enough to grow them whole.
void large_communities(benchmark::State& state, bool literally) {
  static const input from = [] {
    auto planted = kith::generate_lfr({.vertices = 100'000,
                                       .mean_degree = 30,
                                       .max_degree = 60,
                                       .mixing = 0.2,
                                       .min_community = 900,
                                       .max_community = 1100});
    return input{std::move(planted.graph), std::move(planted.communities)};
  }();
  const auto queries = random_queries(from, 10, 20);
  double members = 0;
  for (const seed_list& seeds : queries) {
    const seed_list ours = kith::grow_community(from.graph, seeds, kith::luo).members;
    if (literally && ours != grow_literally(from.graph, seeds))
      throw std::runtime_error("another set was grown");
    members += static_cast<double>(ours.size());
  }
  state.counters["mean_size"] = members / 10;
  while (state.KeepRunningBatch(std::ssize(queries))) {
    for (const seed_list& seeds : queries) {
      benchmark::DoNotOptimize(literally
                                   ? grow_literally(from.graph, seeds)
                                   : kith::grow_community(from.graph, seeds, kith::luo).members);
    }
  }
}

template <std::invocable<const kith::csr_graph&, const seed_list&> Grow>
void add_grower(const std::string& graph, const std::string& method, const Grow& grow) {
  const std::string name = "growth/" + graph + "/" + method + "/seeds_";
  for (const std::size_t size : {1, 3}) {
    add(name + std::to_string(size), [=](auto& state) {
      const input& from = input_named(graph);
      time_whole_passes(state, from, size,
                        [&](const seed_list& seeds) { return grow(from.graph, seeds); });
    });
  }
}

void ioloco_everywhere(benchmark::State& state, const kith::csr_graph& graph) {
  const memory_watch memory;
  double communities = 0;
  for ([[maybe_unused]] const auto step : state) {
    kith::stream_batch(
        kith::detail::all_vertices(graph), [&](kith::vertex v) { return kith::ioloco(graph, v); },
        [&](std::size_t, const auto& found) {
          communities += static_cast<double>(found.communities.size());
        },
        {2});
  }
  state.counters["communities"] = communities;
  state.counters["peak_bytes"] = memory.peak_bytes();
}

}  // namespace

void add_growth() {
  add("growth/thousand/kith", [](auto& state) { large_communities(state, false); });
  add("growth/thousand/literal", [](auto& state) { large_communities(state, true); });
  add_ratio("growth/thousand/literal", "growth/thousand/kith", 20);
  for (const std::string graph : local_graph_names) {
    add_grower(graph, "bme0b", [](const auto& whole, const seed_list& seeds) {
      return kith::grow_community(whole, seeds, kith::bme0b);
    });
    add_grower(graph, "luo", [](const auto& whole, const seed_list& seeds) {
      return kith::grow_community(whole, seeds, kith::luo);
    });
    add_grower(graph, "tightness", [](const auto& whole, const seed_list& seeds) {
      return kith::expand_by_tightness(whole, seeds);
    });
  }
  add("growth/dblp/ioloco_everywhere", [](auto& state) {
    ioloco_everywhere(state, input_named("dblp").graph);
  })->Iterations(1);
}

}  // namespace bench
