#include <kith/generate/lfr.hpp>
#include <kith/graph/detail/inducer.hpp>
#include <kith/graph/nested.hpp>
#include <kith/overlap/node_perception.hpp>

#include "support/catch.hpp"
#include "support/covers.hpp"

using namespace support;
using enum kith::perception_preset;

namespace {

constexpr std::array presets = {mod_mod, im_mod, comps_mod, mod_lc, mod_np, demon};

/// The components of each neighbourhood, with its centre.
kith::cover slow_sub_communities(const kith::csr_graph& graph) {
  kith::cover all;
  for (vertex centre = 0; centre < graph.vertex_count(); ++centre) {
    const auto near = graph.neighbors(centre);
    for (vertices group : groups_by(near.size(), [&](vertex a, vertex b) {
           return weight_between(graph, near[a], near[b]) > 0;
         })) {
      for (vertex& v : group) v = near[v];
      group.push_back(centre);
      all.push_back(sorted(group));
    }
  }
  return all;
}

/// What the second stage is given.
kith::cover sub_communities_of(const kith::csr_graph& graph, kith::perception_options options) {
  kith::cover seen;
  options.link = [&](const kith::cover& sets, const kith::stage_context& context) {
    seen = sets;
    return kith::by_jaccard()(sets, context);
  };
  kith::node_perception(graph, options);
  return seen;
}

kith::cover as_one(const kith::csr_graph& graph, const kith::stage_context& /*context*/) {
  kith::cover whole(1);
  kith::detail::number_in_order(whole[0], graph.vertex_count());
  return whole;
}

}  // namespace

TEST_CASE("Node Perception equals the thesis's algorithm, stage by stage") {
  for (std::uint64_t seed = 1; seed <= 30; ++seed) {
    const auto graph = seed % 2 == 0 ? cliques(random_cover(seed, 25, 40, 5)) : random_graph(seed);
    const kith::cover parts = slow_sub_communities(graph);
    CAPTURE(seed);
    CHECK(sub_communities_of(graph, {.split = kith::by_components()}) == parts);

    const auto linked = groups_by(
        parts.size(), [&](vertex a, vertex b) { return jaccard(parts[a], parts[b]) >= 0.5; });
    kith::perception_options options{kith::by_components(), kith::by_jaccard({0.5}),
                                     kith::by_components()};
    CHECK(distinct(kith::node_perception(graph, options).communities) == unions_of(linked, parts));

    set_of_sets maximal = distinct(parts);
    std::erase_if(maximal, [&](const vertices& a) {
      return std::ranges::any_of(
          parts, [&](const vertices& b) { return b != a && shared_by(a, b) == a.size(); });
    });
    options.link = kith::by_containment();
    CHECK(distinct(kith::node_perception(graph, options).communities) == maximal);
  }
}

TEST_CASE("every preset finds overlapping cliques, and answers on awkward graphs") {
  const kith::cover groups = {{0, 1, 2, 3, 4, 5}, {5, 6, 7, 8, 9}, {0, 10, 11, 12}};
  for (const auto preset : presets) {
    CAPTURE(preset);
    const auto options = kith::options_for(preset);
    CHECK(kith::node_perception(cliques(groups, 14), options).communities == groups);
    CHECK(kith::node_perception(graph_of({}), options) == kith::perceived_cover{});
    CHECK(kith::node_perception(graph_of({}, 3), options) == kith::perceived_cover{});
    CHECK(kith::node_perception(path(1), options).communities == kith::cover{{0, 1}});
  }
  const std::vector<std::vector<int>> nested = {{2, 1}, {0, 2}, {1, 0}};
  CHECK(kith::node_perception(nested).communities == kith::cover{{0, 1, 2}});
}

TEST_CASE("no preset repeats a community, loses a vertex or depends on the threads") {
  const auto graph =
      kith::generate_lfr({.vertices = 300, .mean_degree = 8, .max_degree = 25, .overlapping = 50})
          .graph;
  for (const auto preset : presets) {
    auto options = kith::options_for(preset);
    options.run.threads = 1;
    const auto found = kith::node_perception(graph, options);
    options.run.threads = 3;
    CHECK(kith::node_perception(graph, options) == found);
    CHECK(distinct(found.communities).size() == found.communities.size());
    std::vector<double> strengths(graph.vertex_count());
    for (std::size_t i = 0; i < found.communities.size(); ++i) {
      for (std::size_t j = 0; j < found.communities[i].size(); ++j)
        strengths[found.communities[i][j]] += found.strengths[i][j];
    }
    CHECK(std::ranges::min(strengths) > 1 - 1e-9);
    if (preset != mod_lc && preset != mod_np) CHECK(std::ranges::max(strengths) < 1 + 1e-9);
  }
}

TEST_CASE("votes count the sub-communities that hold a member") {
  const auto graph = cliques({{0, 1, 2}, {2, 3}});
  const auto found = kith::node_perception(graph, {.join = as_one});
  CHECK(found.votes == std::vector<std::vector<std::uint32_t>>{{3, 3, 5, 2}});
  CHECK(kith::node_perception(graph, {.join = as_one, .min_votes = 3}).communities ==
        kith::cover{{0, 1, 2}});
  CHECK(kith::node_perception(graph, {.join = as_one, .min_votes = 6}).communities.empty());
  CHECK(kith::node_perception(graph).strengths[0] == std::vector{1.0, 1.0, 0.6});
  CHECK(sub_communities_of(graph, {.keep_copies = false}) == kith::cover{{0, 1, 2}, {2, 3}});
}

TEST_CASE("sub-communities can reach two steps, spare hubs, and come from knowledge") {
  const auto square = graph_of({{0, 1}, {1, 2}, {2, 3}, {3, 0}});
  CHECK(sub_communities_of(square, {.split = kith::by_components(), .max_two_step = 3}) ==
        kith::cover(4, {0, 1, 2, 3}));
  CHECK(sub_communities_of(square, {.max_two_step = 2}).size() == 8);

  CHECK(sub_communities_of(star(3), {.hub_share = 0.25, .split_hubs = as_one}) ==
        kith::cover{{0, 1, 2, 3}, {0, 1}, {0, 2}, {0, 3}});
  CHECK(sub_communities_of(star(3), {.hub_share = 0.2, .split_hubs = as_one}).size() == 6);

  const auto nothing = [](const kith::csr_graph&, const kith::stage_context&) {
    return kith::cover();
  };
  CHECK(sub_communities_of(path(4),
                           {.split = nothing, .extra = {{4, 0, 4}}, .known = {{2, 1, 0, 4}}}) ==
        kith::cover{{0, 1}, {0, 1, 2}, {1, 2}, {0, 4}});
  CHECK_FAILS(kith::node_perception(path(4), {.known = {{5}}}), kith::unknown_vertex, "vertex 5");
}

TEST_CASE("a hub's neighbourhood is induced with its weights") {
  const auto graph = reweighted(cliques({{0, 1, 2}, {0, 3}}, 200), [](double) { return 7; });
  kith::graph_builder builder;
  for (vertex v = 1; v < 200; ++v) builder.add_edge(0, v, v);
  builder.add_edge(5, 9, 0.5);
  kith::detail::csr_arrays rows;
  kith::detail::inducer induced;
  induced.induce(graph, vertices{1, 3, 7}, rows);
  CHECK(kith::csr_graph(rows) == graph_of({}, 3));
  induced.induce(builder.build().graph, vertices{0, 5, 9}, rows);
  CHECK(rows.targets == vertices{1, 2, 0, 2, 0, 1});
  CHECK(rows.weights == std::vector{5.0, 9.0, 5.0, 0.5, 9.0, 0.5});
}

TEST_CASE("Node Perception reports progress, can be cancelled, and checks its stages") {
  const auto graph = kith::generate_gnm({500, 1500, 1});
  std::vector<std::size_t> heard;
  kith::node_perception(graph, {.run = {2, [&](std::size_t done, std::size_t /*total*/) {
                                          heard.push_back(done);
                                          return true;
                                        }}});
  CHECK(std::ranges::is_sorted(heard));
  for (const std::size_t stop : {heard.front(), heard.back()}) {
    CHECK_FAILS(
        kith::node_perception(
            graph, {.run = {2, [stop](std::size_t done, std::size_t) { return done < stop; }}}),
        kith::cancelled, "cancelled");
  }
  const auto too_far = [](const kith::csr_graph&, const kith::stage_context&) {
    return kith::cover{{1'000'000}};
  };
  CHECK_FAILS(kith::node_perception(graph, {.split = too_far}), kith::argument_error,
              "vertex 1000000");
  CHECK_FAILS(kith::node_perception(graph, {.join = too_far}), kith::argument_error,
              "vertex 1000000");
  CHECK_FAILS(kith::node_perception(graph, {.link = [](auto&, auto&) { return star(1); }}),
              kith::argument_error, "made 2 vertices");
  CHECK_FAILS(kith::node_perception(graph, {.split = {}}), kith::argument_error, "empty");
  CHECK_FAILS(kith::node_perception(graph, {.min_votes = 0}), kith::argument_error, "min_votes");
}
