#include "curriculum.hpp"

#include <algorithm>
#include <ranges>

#include <kith/io/graph_file.hpp>
#include <kith/io/trial_list.hpp>
#include <kith/learn/detail/fit_perceptron.hpp>
#include <kith/local/detail/learned/judge.hpp>
#include <kith/local/detail/learned/teach.hpp>

#include "generated_graphs.hpp"

namespace {

using kith::detail::lesson;
using kith::detail::stage_networks;

std::vector<lesson> lessons_on(const kith::csr_graph& graph, const vertex_lists& listed,
                               std::size_t least_size, std::size_t queries,
                               const stage_networks* guide, std::uint64_t seed) {
  const vertex_lists communities = kith::detail::distinct_communities(graph, listed, least_size);
  if (communities.empty()) return {};
  return kith::detail::draw_lessons(graph, communities, queries, guide, seed, {});
}

std::vector<std::vector<lesson>> generated_lessons(std::uint64_t first_seed, std::size_t graphs,
                                                   const stage_networks* guide) {
  return kith::run_batch(std::views::iota(first_seed, first_seed + graphs),
                         [&](std::uint64_t seed) {
                           const kith::planted_graph planted =
                               seed % 5 == 0 ? generate_tiny_graph(seed) : generate_any_graph(seed);
                           return lessons_on(planted.graph, planted.communities, 3, 5, guide, seed);
                         });
}

stage_networks learn_from_nothing(const std::vector<lesson*>& lessons) {
  stage_networks networks = kith::detail::blank_networks();
  kith::detail::random_source random(1);
  for (kith::detail::perceptron& net : networks) kith::detail::randomize(net, random);
  kith::detail::teach(networks, lessons, {.passes = 3, .rate = 0.003F, .anchor = 0.1F}, 1, {});
  return networks;
}

/// A first model, which only decides how far each query of the real lessons looks. It has seen no
/// real graph, so it tells no model anything of the set that is left out.
stage_networks learn_guide() {
  auto lessons = generated_lessons(1'000'000, 350, nullptr);
  std::vector<lesson*> all;
  for (auto& some : lessons) append_pointers(all, some);
  return learn_from_nothing(all);
}

}  // namespace

std::vector<real_set> read_real_sets(const std::filesystem::path& data) {
  std::vector<real_set> sets;
  for (const auto& entry : std::filesystem::directory_iterator(data)) {
    const std::filesystem::path& folder = entry.path();
    if (!entry.is_directory() || !exists(folder / "trials-one.tsv")) continue;
    kith::network net = kith::read_graph(folder / "edges.txt");
    const auto truth =
        kith::read_communities(folder / "communities.txt", net.names, {.skip_unknown = true});
    real_set set{folder.filename().string(), std::move(net.graph), truth.communities};
    std::ranges::transform(trial_kinds, set.trials.begin(), [&](std::string_view kind) {
      return kith::read_trials(folder / ("trials-" + std::string(kind) + ".tsv"), net.names, truth);
    });
    sets.push_back(std::move(set));
  }
  if (sets.empty()) throw kith::error("no folder of '" + data.string() + "' has trials");
  std::ranges::sort(sets, {}, &real_set::name);
  return sets;
}

curriculum::curriculum(const std::vector<real_set>& sets) {
  const stage_networks guide = learn_guide();
  generated_ = generated_lessons(1, 950, &guide);
  for (const real_set& set : sets) {
    const std::size_t queries = std::min<std::size_t>(900, 250 + 6 * set.communities.size());
    real_.emplace_back(set.name, lessons_on(set.graph, set.communities, 5, queries, &guide, 1));
  }
}

kith::community_model curriculum::learn_without(std::string_view left_out) {
  std::vector<lesson*> all;
  for (auto& some : generated_) append_pointers(all, some);
  for (auto& [name, some] : real_) {
    if (name != left_out) append_pointers(all, some);
  }
  return kith::community_model(learn_from_nothing(all));
}
