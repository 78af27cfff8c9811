/// @file
/// Steers the default method when its first answer is not the one that the user meant.
///
/// find_community() weighs several possible communities of the seeds, which are called hypotheses.
/// A steered query starts from the same hypotheses. A yes or a no changes their weights by Bayes'
/// rule, in the framework of Tenenbaum, "A Bayesian framework for concept learning". An exclusion,
/// or a pool of possible members, takes vertices out of them.
///
/// It would be simpler to treat each yes as one more seed. But seeds are taken to be a random
/// sample of the community, so they also show how large it is. The vertices that kith asks about
/// are not a random sample, and as seeds they would make the community seem far too small.
///
/// docs/steering.md gives the rules and their accuracy.
#pragma once

#include <algorithm>
#include <concepts>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/local/detail/find/steering/steered_query.hpp>
#include <kith/local/find.hpp>
#include <kith/local/steering.hpp>
#include <kith/measure/set_agreement.hpp>

namespace kith {

/// Finds the seeds' community, and takes into account what else the user knows. If the steering is
/// empty, the result is that of find_community().
///
/// The options `about` and `size` count only the vertices that may be members. If steering::among
/// is the seeds' side of a two-sided graph, the search runs on that side alone, and
/// find_options::survey is not used.
///
/// @return The community. Its members start with the seeds, followed by the vertices of `yes`.
/// @throws argument_error, unknown_vertex and the other errors of find_community(), also if
/// validate() refuses the steering.
/// @complexity Little more than that of find_community(). On one side of a two-sided graph, each
/// call also compares a few thousand vertices by the neighbours that they share.
template <local_graph G>
found_community<vertex_t<G>> steer_community(const G& graph, const seeds_of<G>& seeds,
                                             const steering_of<G>& steering,
                                             const find_options& options = {},
                                             workspace& space = thread_workspace()) {
  if (steering.empty()) return find_community(graph, seeds, options, space);
  validate(options);
  validate(graph, seeds, steering);
  if (detail::checked_attributes(graph, options.attributes, seeds.vertices()) != nullptr) {
    if constexpr (indexed_graph<G>) {
      const auto search = [&]<class Searched>(const Searched& searched, const auto& from,
                                              const find_options& plain) {
        if constexpr (std::same_as<vertex_t<Searched>, vertex_t<G>>)
          return steer_community(searched, from, steering, plain, space);
        else
          return steer_community(searched, from, detail::converted<vertex>(steering), plain, space);
      };
      return detail::answer_with_attributes(graph, seeds, options, search, space);
    }
  }
  if (steering.among && detail::is_side_of(graph, seeds, *steering.among))
    return detail::steer_on_side(graph, seeds, steering, *steering.among, options, space);
  return detail::steer_in_graph(graph, seeds, steering, options, space);
}

/// Divides the seeds into groups that belong together, and finds the community of each group. A
/// stray seed forms a group of its own. Groups that lead to nearly the same community are joined.
///
/// @return One community per group, in the order of the groups' lowest seeds. The `seed_groups` of
/// each community holds only its own group.
/// @throws argument_error if the steering has a yes or a no. It also throws what steer_community()
/// throws.
/// @complexity One call of steer_community(), and at most two more per group if there are several
/// groups.
template <local_graph G>
std::vector<found_community<vertex_t<G>>> split_community(const G& graph, const seeds_of<G>& seeds,
                                                          const steering_of<G>& steering = {},
                                                          find_options options = {},
                                                          workspace& space = thread_workspace()) {
  if (!steering.yes.empty() || !steering.no.empty())
    throw argument_error(
        "the seeds cannot be split, because a yes or a no is about a single community");
  auto whole = steer_community(graph, seeds, steering, options, space);
  auto groups = whole.seed_groups;
  for (const auto& stray : whole.stray_seeds) groups.push_back({stray});
  if (groups.size() == 1) return {std::move(whole)};
  options.trust_seeds = true;
  std::vector<found_community<vertex_t<G>>> found;
  while (!groups.empty()) {
    auto next = steer_community(graph, groups.back(), steering, options, space);
    const auto same = std::ranges::find_if(found, [&](const auto& other) {
      // A set has about this F1 with one that is a quarter larger, and so would be another level.
      constexpr double nearly_the_same = 0.89;
      return compare_sets(next.members, other.members).f1 > nearly_the_same;
    });
    if (same == found.end()) {
      found.push_back(std::move(next));
      groups.pop_back();
    } else {
      const auto& more = same->seed_groups.front();
      groups.back().insert(groups.back().end(), more.begin(), more.end());
      found.erase(same);
    }
  }
  std::ranges::sort(found, {}, [](const auto& each) { return each.seed_groups.front().front(); });
  return found;
}

KITH_PREBUILT(steer_community<csr_graph>);
KITH_PREBUILT(split_community<csr_graph>);

}  // namespace kith
