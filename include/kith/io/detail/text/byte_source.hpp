// Bytes that come a block at a time, from a file or through a filter.
#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <utility>

namespace kith::detail {

/// Fills some of the buffer, and returns how much: 0 at the end.
using byte_source = std::function<std::size_t(std::span<char>)>;

inline constexpr std::size_t input_block = std::size_t{1} << 16U;

/// A source that gives the bytes of `first`, and then those of `rest` if it is set.
inline byte_source source_after(std::string first, byte_source rest = {}) {
  return [first = std::move(first), rest = std::move(rest),
          done = std::size_t{0}](std::span<char> out) mutable {
    if (done == first.size()) return rest ? rest(out) : 0;
    const std::size_t count = first.copy(out.data(), out.size(), done);
    done += count;
    return count;
  };
}

/// Appends one block to `text`. Returns false at the end.
inline bool append_from(const byte_source& source, std::string& text) {
  const std::size_t kept = text.size();
  text.resize(kept + input_block);
  text.resize(kept + source(std::span(text).subspan(kept)));
  return text.size() > kept;
}

}  // namespace kith::detail
