/// @file
/// The sources of the communities that CSAF compares. Each source makes one class. It can be a
/// whole-graph method, a local method, or a list of communities that you already have.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include <kith/overlap/stages.hpp>

namespace kith {

/// What a source is told about the study, in addition to what a stage is told.
struct source_context : stage_context {
  /// The sizes of the usable examples, in ascending order. There is at least one.
  std::span<const std::size_t> sizes{};
  /// The number of communities that the class should have. A source may make more or fewer.
  std::size_t wanted = 0;
};

/// One way of making communities, which gives one class of a study.
struct community_source {
  /// The name of the class. It must differ from the other names, and from examples_class.
  std::string name;
  /// Returns the communities that this source finds in the graph.
  std::function<cover(const csr_graph&, const source_context&)> make;
};

/// Returns a source that runs a whole-graph method.
community_source source_of(std::string name, grouping method);

/// Returns a source that always gives these communities.
community_source source_of(std::string name, cover communities);

/// What source_from_seeds() asks of a local method.
struct growth_request {
  /// A random vertex, whose connected component has at least `size` vertices.
  vertex start;
  /// The size of a random example. The method may ignore it.
  std::size_t size;
  /// The seed for the method's own random choices.
  std::uint64_t random_seed;
};

/// Returns a source that runs a local method from random vertices. It makes 1.5 times as many
/// requests as communities are wanted, because some of the answers will not be usable.
///
/// @pre The method is safe to call from several threads at once.
community_source source_from_seeds(
    std::string name,
    std::function<std::vector<vertex>(const csr_graph&, const growth_request&)> method);

/// Returns nine of the ten sources in the thesis: the four rules of random_growth, Infomap, link
/// communities, Louvain, Clauset-Newman-Moore and Markov clustering. The tenth is metis_source(),
/// which needs METIS.
std::vector<community_source> standard_sources();

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/analysis/detail/community_sources.ipp>
#endif
