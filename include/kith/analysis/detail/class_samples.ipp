// The definitions for <kith/analysis/class_samples.hpp>.
#pragma once

#include <set>

#include <kith/analysis/class_samples.hpp>
#include <kith/core/detail/linkage.hpp>

namespace kith {

KITH_INLINE void validate(const sampling_options& options) {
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

}  // namespace kith
