// Replaces one stage of Node Perception with a function of its own, and compares the answers with
// the overlapping communities that were planted in a generated graph.
#include <iomanip>
#include <iostream>

#include <kith/generate/lfr.hpp>
#include <kith/measure/cover_agreement.hpp>
#include <kith/overlap/node_perception.hpp>

namespace {

/// Splits a neighbourhood as Louvain does, but leaves out each neighbour that is alone in its part.
kith::cover without_strangers(const kith::csr_graph& neighborhood,
                              const kith::stage_context& context) {
  const auto parts =
      kith::louvain(neighborhood, {.random_seed = context.random_seed}, context.space);
  kith::cover groups = kith::cover_of(parts);
  std::erase_if(groups, [](const auto& members) { return members.size() == 1; });
  return groups;
}

}  // namespace

int main() {
  const auto planted =
      kith::generate_lfr({.vertices = 2000, .mixing = 0.3, .overlapping = 500, .memberships = 2});
  const auto report = [&](const char* name, const kith::cover& found) {
    const auto scores = kith::compare_covers(found, planted.communities);
    std::cout << std::fixed << std::setprecision(2) << name << ": " << found.size()
              << " communities, recall " << scores.continuous_recall << ", precision "
              << scores.continuous_precision << '\n';
  };
  report("louvain", kith::cover_of(kith::louvain(planted.graph)));
  report("mod-mod", kith::node_perception(planted.graph).communities);
  report("custom", kith::node_perception(planted.graph,
                                         {.split = without_strangers, .join = kith::by_louvain()})
                       .communities);
}
