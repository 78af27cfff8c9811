#include "local_trainer.hpp"

#include <algorithm>
#include <ranges>

#include <kith/learn/detail/fit_perceptron.hpp>
#include <kith/local/detail/learned/judge.hpp>
#include <kith/local/detail/learned/train_networks.hpp>
#include <kith/local/train.hpp>

#include "generated_graphs.hpp"

namespace {

using kith::detail::stage_networks;
using kith::detail::training_example;

std::vector<training_example> local_examples_on(const kith::csr_graph& graph,
                                                const vertex_lists& listed, std::size_t least_size,
                                                std::size_t queries, const stage_networks* guide,
                                                std::uint64_t seed) {
  const vertex_lists communities = kith::distinct_communities(graph, listed, least_size);
  if (communities.empty()) return {};
  return kith::detail::draw_training_examples(graph, communities, queries, guide, seed, {});
}

std::vector<std::vector<training_example>> generated_examples(std::uint64_t first_seed,
                                                              std::size_t graphs,
                                                              const stage_networks* guide) {
  return kith::run_batch(
      std::views::iota(first_seed, first_seed + graphs), [&](std::uint64_t seed) {
        const kith::planted_graph planted =
            seed % 5 == 0 ? generate_tiny_graph(seed) : generate_any_graph(seed);
        return local_examples_on(planted.graph, planted.communities, 3, 5, guide, seed);
      });
}

stage_networks learn_from_nothing(const std::vector<training_example*>& examples) {
  stage_networks networks = kith::detail::blank_networks();
  kith::detail::random_source random(1);
  for (kith::detail::perceptron& net : networks) kith::detail::randomize(net, random);
  kith::detail::train_networks(networks, examples, {.passes = 3, .rate = 0.003F, .anchor = 0.1F}, 1,
                               {});
  return networks;
}

/// A first model, which only decides how far each query of the real examples looks. It has seen no
/// real graph, so it tells no model anything of the set that is left out.
stage_networks learn_guide() {
  auto examples = generated_examples(1'000'000, 350, nullptr);
  std::vector<training_example*> all;
  for (auto& some : examples) append_pointers(all, some);
  return learn_from_nothing(all);
}

}  // namespace

local_trainer::local_trainer(const std::vector<real_set>& sets) {
  const stage_networks guide = learn_guide();
  generated_ = generated_examples(1, 950, &guide);
  for (const real_set& set : sets) {
    if (!set.is_evaluation_set) continue;
    const std::size_t queries = std::min<std::size_t>(900, 250 + 6 * set.communities.size());
    real_.emplace_back(set.family,
                       local_examples_on(set.graph, set.communities, 5, queries, &guide, 1));
  }
}

stage_networks local_trainer::learn_without(std::string family) {
  if (std::ranges::none_of(real_, [&](const auto& set) { return set.first == family; }))
    family = "";
  if (!learned_.contains(family)) {
    std::vector<training_example*> all;
    for (auto& some : generated_) append_pointers(all, some);
    for (auto& [its_family, some] : real_) {
      if (its_family != family) append_pointers(all, some);
    }
    learned_[family] = learn_from_nothing(all);
  }
  return learned_[family];
}
