// The first two steps of CSAF: a class of communities from each source, and their features.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <ranges>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <kith/analysis/community_sources.hpp>
#include <kith/analysis/detail/community_parts.hpp>
#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/random.hpp>
#include <kith/learn/dataset.hpp>
#include <kith/measure/features.hpp>

namespace kith {

/// The name of the examples' own class.
inline constexpr const char* examples_class = "examples";

struct sampling_options {
  std::vector<community_source> sources = standard_sources();
  std::size_t min_size = 10;
  std::size_t max_size = 1000;
  /// Every class is sampled or copied to this many rows. 0 is 1,000 from 100,000 vertices, else
  /// 100.
  std::size_t class_size = 0;
  std::size_t min_distinct = 3;  ///< A class with fewer distinct communities is left out.
  std::vector<custom_feature<vertex>> custom{};
  std::uint64_t random_seed = 1;
  run_options run{};
};

void validate(const sampling_options& options);

struct class_census {
  std::string name{};
  std::size_t made = 0;    ///< Distinct communities; of the examples, distinct connected pieces.
  std::size_t usable = 0;  ///< Those that are connected and within the sizes.
  std::string left_out{};  ///< Why the class takes no part, or empty.

  friend bool operator==(const class_census&, const class_census&) = default;
};

struct class_samples {
  dataset data{};          ///< Balanced. The examples are its last class, unless they are too few.
  number_rows examples{};  ///< The usable examples, or a sample of as many as a class has.
  number_rows cores{};     ///< Their cores, where those are large enough.
  std::vector<class_census> census{};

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
                       " to " + to_text(options_->max_size) +
                       " vertices; option `min_size` and option `max_size` set these sizes");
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

/// A disconnected example is split, and a source's disconnected community is discarded. A source
/// that passes a limit is left out. Throws argument_error, data_error, unknown_vertex or cancelled.
template <indexed_graph G>
class_samples sample_classes(const G& graph, const cover& examples,
                             const sampling_options& options = {},
                             workspace& space = thread_workspace()) {
  const auto& rows = detail::as_csr(graph);
  return detail::class_sampler(rows, options, space).run(examples);
}

KITH_PREBUILT(sample_classes<csr_graph>);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/analysis/detail/class_samples.ipp>
#endif
