// Includes the public text functions, and adds one that only the library's own messages need.
#pragma once

#include <concepts>
#include <string>
#include <string_view>

#include <kith/core/detail/utf8.hpp>
#include <kith/core/text.hpp>

namespace kith::detail {

/// Returns the words by which a message refers to a vertex of any type.
template <std::copyable V>
std::string describe_vertex(const V& v) {
  if constexpr (number<V>) {
    return "vertex " + to_text(v);
  } else if constexpr (std::convertible_to<V, std::string_view>) {
    return "vertex " + in_quotes(v);
  } else {
    return "a vertex";
  }
}

}  // namespace kith::detail
