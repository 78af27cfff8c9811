// The definitions for <kith/proximity/pagerank.hpp>.
#pragma once

#include <kith/core/detail/linkage.hpp>
#include <kith/proximity/pagerank.hpp>
#include <kith/proximity/walk.hpp>

namespace kith {

KITH_INLINE void validate(const pagerank_options& options) {
  validate(walk_options{options.steps});
  detail::require_fraction("damping", options.damping);
}

}  // namespace kith
