// The definitions for <kith/local/find_options.hpp>.
#pragma once

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/option.hpp>
#include <kith/local/find_options.hpp>

namespace kith {

KITH_INLINE void validate(const find_options& options) {
  detail::require(options.max_candidates > 0, "max_candidates", "at least 1",
                  options.max_candidates);
  detail::require_between<std::size_t>("max_levels", options.max_levels, 1, 64);
  detail::require_between<std::size_t>("max_questions", options.max_questions, 0, 100);
  detail::require(options.size <= options.max_candidates, "size",
                  "at most max_candidates, which is " + to_text(options.max_candidates),
                  options.size);
  if (options.about > 0 && options.size > 0)
    throw argument_error("give either " + detail::option("size") + " or " +
                         detail::option("about") + ", and not both");
  if (options.stay_local && !options.survey.empty())
    throw argument_error("a survey is given, but " + detail::option("stay_local") +
                         " forbids its use");
}

}  // namespace kith
