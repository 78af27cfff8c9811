// Communities with their fringe: a colour each, slices where they overlap, and a ring round a seed.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include <kith/report/excerpt.hpp>
#include <kith/report/svg.hpp>

namespace kith {

struct drawing_options {
  std::string title = "Communities";
  std::size_t max_labels = 45;  ///< The rest show on hover, as do those that find no room.
  std::uint64_t random_seed = 1;
};

/// O(vertices * edges), for at most 5,000 vertices. Throws argument_error or unknown_vertex.
figure draw_communities(const excerpt& part, const drawing_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/report/detail/community_figure.ipp>
#endif
