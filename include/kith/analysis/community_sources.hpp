// The ways of making communities that CSAF compares.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include <kith/overlap/stages.hpp>

namespace kith {

struct source_context : stage_context {
  std::span<const std::size_t> sizes{};  ///< Of the examples, ascending. There is at least one.
  std::size_t wanted = 0;                ///< How many communities the class should have.
};

struct community_source {
  std::string name;
  std::function<cover(const csr_graph&, const source_context&)> make;
};

/// A whole-graph method.
community_source source_of(std::string name, grouping method);

/// Communities that are at hand.
community_source source_of(std::string name, cover communities);

/// A vertex drawn at random, with the size of an example drawn at random.
struct growth_request {
  vertex start;
  std::size_t size;
  std::uint64_t random_seed;
};

/// A local method, which may ignore the size. It is asked half as often again as communities are
/// wanted, from several threads at once.
community_source source_from_seeds(
    std::string name,
    std::function<std::vector<vertex>(const csr_graph&, const growth_request&)> method);

/// Nine of the thesis's ten. The last is metis_source, which needs METIS.
std::vector<community_source> standard_sources();

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/analysis/detail/community_sources.ipp>
#endif
