/// @file
/// The first two steps of CSAF: make a class of communities from each source, and compute their
/// features. The steps are from chapter 5 of Soundarajan's thesis, "Communities in social
/// networks".
///
/// One method may make ten communities and another a million. Every class is therefore sampled or
/// copied to the same size, so that a classifier does not simply favour the largest class. The
/// copies of a community are a count on one row, so they can never be in both the training data and
/// the test data.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <ranges>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <kith/analysis/community_sources.hpp>
#include <kith/analysis/detail/community_parts.hpp>
#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/option.hpp>
#include <kith/core/detail/random.hpp>
#include <kith/learn/dataset.hpp>
#include <kith/measure/features.hpp>

namespace kith {

/// The name of the class that holds the examples themselves.
inline constexpr const char* examples_class = "examples";

/// The options of sample_classes().
struct sampling_options {
  /// The sources, each of which makes one class.
  std::vector<community_source> sources = standard_sources();
  /// A community with fewer members than this is not used. It is at least 1.
  std::size_t min_size = 10;
  /// A community with more members than this is not used. It is at most 1,000,000.
  std::size_t max_size = 1000;
  /// Every class is sampled or copied to this many communities, at most 100,000. With 0, the size
  /// is 100, or 1,000 in a graph of 100,000 vertices or more, but never less than `min_distinct`.
  std::size_t class_size = 0;
  /// A class with fewer distinct usable communities than this is left out. The range is from 1 to
  /// 1,000.
  std::size_t min_distinct = 3;
  /// More features, which come after the 38 built-in ones.
  std::vector<custom_feature<vertex>> custom{};
  /// Fixes every random choice, so that the same seed gives the same answer.
  std::uint64_t random_seed = 1;
  /// The threads, the progress callback and the memory limit.
  run_options run{};
};

/// Checks the options.
///
/// @throws argument_error if one of them is out of range, or if two classes have the same name.
/// @complexity O(s log s) for s sources.
inline void validate(const sampling_options& options) {
  detail::require_between<std::size_t>("max_size", options.max_size, 1, 1'000'000);
  detail::require_between<std::size_t>("min_size", options.min_size, 1, options.max_size);
  detail::require_between<std::size_t>("min_distinct", options.min_distinct, 1, 1000);
  if (options.class_size != 0)
    detail::require_between<std::size_t>("class_size", options.class_size, options.min_distinct,
                                         100'000);
  std::set<std::string> names = {examples_class};
  for (const community_source& source : options.sources) {
    if (!names.insert(source.name).second)
      throw argument_error("two classes are named " + in_quotes(source.name));
  }
  validate(options.run);
}

/// How many communities one class had, and whether it takes part in the study.
struct class_census {
  /// The name of the class.
  std::string name{};
  /// The number of distinct communities that the source made. For the examples, it is the number of
  /// their distinct connected pieces.
  std::size_t made = 0;
  /// How many of those are connected and have an allowed size.
  std::size_t usable = 0;
  /// The reason why the class is left out. It is empty if the class takes part.
  std::string left_out{};

  /// Returns whether all the fields are equal.
  friend bool operator==(const class_census&, const class_census&) = default;
};

/// The answer of sample_classes().
struct class_samples {
  /// The features of the communities, in classes of equal size. The examples are the last class,
  /// unless they are too few.
  dataset data{};
  /// The features of the usable examples. If there are more than the size of a class, this is a
  /// sample of that size.
  number_rows examples{};
  /// The features of the cores of those examples, for each core that has at least
  /// sampling_options::min_size members. A core is what remains when members with fewer than two
  /// edges inside the set are removed, again and again.
  number_rows cores{};
  /// One entry per source, in their order, and a last entry for the examples.
  std::vector<class_census> census{};

  /// Returns whether all the fields are equal.
  friend bool operator==(const class_samples&, const class_samples&) = default;
};

namespace detail {

template <std::same_as<csr_graph> G>
class class_sampler {
 public:
  class_sampler(const G& graph, const sampling_options& options, workspace& space)
      : graph_(&graph), options_(&options), space_(&space), wanted_(options.class_size) {
    validate(options);
    if (wanted_ == 0)
      wanted_ =
          std::max<std::size_t>(graph.vertex_count() >= 100'000 ? 1000 : 100, options.min_distinct);
    samples_.data.features = feature_names<vertex>({options.custom});
  }

  class_samples run(const cover& given) && {
    class_census census{examples_class};
    cover examples = usable_of(connected_pieces(*graph_, given), census);
    if (examples.empty()) {
      throw data_error("no example has a connected piece of " + to_text(options_->min_size) +
                       " to " + to_text(options_->max_size) + " vertices; " +
                       detail::option("min_size") + " and " + detail::option("max_size") +
                       " set these sizes");
    }
    std::vector<std::size_t> sizes(examples.size());
    std::ranges::transform(examples, sizes.rbegin(), std::ranges::size);
    for (const community_source& source : options_->sources) add_source(source, sizes);

    examples = sample(std::move(examples), census.name);
    samples_.examples = describe(examples, 0, 0.5);
    cover cores;
    for (const auto& members : examples) cores.push_back(cutter_.core_of(*graph_, members));
    std::erase_if(cores,
                  [this](const auto& members) { return members.size() < options_->min_size; });
    samples_.cores = describe(cores, 0.5, 1);
    add_class(std::move(census), samples_.examples);
    return std::move(samples_);
  }

 private:
  /// A part of the work on the next class.
  [[nodiscard]] run_options phase(double from, double to) const {
    const auto done = static_cast<double>(samples_.census.size());
    const auto all = static_cast<double>(options_->sources.size() + 1);
    return phase_of(options_->run, (done + from) / all, (done + to) / all);
  }

  /// By name, so that a class is the same whichever others there are.
  [[nodiscard]] std::uint64_t seed_for(const std::string& name) const {
    std::uint64_t seed = mix_hash(0, options_->random_seed);
    for (const char c : name) seed = mix_hash(seed, static_cast<unsigned char>(c));
    return seed;
  }

  cover usable_of(cover communities, class_census& census) {
    require_members_below(communities, graph_->vertex_count());
    communities = tidied(std::move(communities));
    sort_cover(communities);
    census.made = communities.size();
    std::erase_if(communities, [this](const auto& members) {
      return members.size() < options_->min_size || members.size() > options_->max_size ||
             cutter_.pieces_of(*graph_, members).size() > 1;
    });
    census.usable = communities.size();
    return communities;
  }

  [[nodiscard]] cover sample(cover communities, const std::string& name) const {
    random_source random(seed_for(name));
    return sample_of(communities, std::min(wanted_, communities.size()), random);
  }

  [[nodiscard]] number_rows describe(const cover& communities, double from, double to) const {
    return features_of_each(*graph_, communities,
                            {options_->custom, options_->max_size, phase(from, to)}, *space_);
  }

  void add_source(const community_source& source, std::span<const std::size_t> sizes) {
    class_census census{source.name};
    cover made;
    try {
      made =
          source.make(*graph_, {{seed_for(source.name), phase(0, 0.7), *space_}, sizes, wanted_});
    } catch (const limit_error& problem) {
      census.left_out = problem.what();
    }
    const number_rows rows =
        describe(sample(usable_of(std::move(made), census), source.name), 0.7, 1);
    add_class(std::move(census), rows);
  }

  void add_class(class_census census, const number_rows& rows) {
    if (census.left_out.empty() && rows.size() < options_->min_distinct) {
      census.left_out = to_text(rows.size()) + " of its " + to_text(census.made) +
                        " communities are connected and have " + to_text(options_->min_size) +
                        " to " + to_text(options_->max_size) + " vertices, but a class needs " +
                        to_text(options_->min_distinct) + " such communities";
    }
    if (census.left_out.empty()) {
      for (std::size_t i = 0; i < rows.size(); ++i) {
        const std::size_t copies = wanted_ / rows.size() + (i < wanted_ % rows.size() ? 1 : 0);
        samples_.data.rows.push_back({rows[i], samples_.data.classes.size(), copies});
      }
      samples_.data.classes.push_back(census.name);
    }
    samples_.census.push_back(std::move(census));
  }

  const G* graph_;
  const sampling_options* options_;
  workspace* space_;
  std::size_t wanted_;
  community_cutter cutter_;
  class_samples samples_;
};

}  // namespace detail

/// Runs every source, samples its communities, and returns their features together with those of
/// the examples.
///
/// An example that is not connected is split into its pieces. A source's community that is not
/// connected is discarded. A source that throws limit_error is left out, and the census gives the
/// reason.
///
/// @throws argument_error if an option is out of range.
/// @throws data_error if no example has a connected piece of an allowed size.
/// @throws unknown_vertex if an example or a source names a vertex that is not in the graph.
/// @throws graph_error if the graph is not simple and undirected, or is too large.
/// @throws cancelled if the progress callback returns false.
/// @complexity One run of each source, and features_of() for each sampled community.
template <indexed_graph G>
class_samples sample_classes(const G& graph, const cover& examples,
                             const sampling_options& options = {},
                             workspace& space = thread_workspace()) {
  const auto& rows = detail::as_csr(graph);
  return detail::class_sampler(rows, options, space).run(examples);
}

KITH_PREBUILT(sample_classes<csr_graph>);

}  // namespace kith
