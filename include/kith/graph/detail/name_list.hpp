// Many short strings in one buffer, and the order in which names number their vertices.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include <kith/graph/csr_graph.hpp>

namespace kith::detail {

class name_list {
 public:
  void reserve(std::size_t names, std::size_t bytes) {
    ends_.reserve(names);
    bytes_.reserve(bytes);
  }

  void push_back(std::string_view name) {
    bytes_ += name;
    ends_.push_back(bytes_.size());
  }

  void clear() {
    bytes_.clear();
    ends_.clear();
  }

  [[nodiscard]] std::size_t size() const { return ends_.size(); }
  [[nodiscard]] std::size_t byte_count() const { return bytes_.size(); }

  [[nodiscard]] std::string_view operator[](std::size_t i) const {
    const std::uint64_t start = i == 0 ? 0 : ends_[i - 1];
    return {bytes_.data() + start, ends_[i] - start};
  }

  friend bool operator==(const name_list&, const name_list&) = default;

 private:
  std::string bytes_;
  std::vector<std::uint64_t> ends_;
};

/// Returns whether the name is one or more digits, after an optional minus sign.
inline bool is_integer(std::string_view name) {
  if (name.starts_with('-')) name.remove_prefix(1);
  return !name.empty() && std::ranges::all_of(name, [](char c) { return c >= '0' && c <= '9'; });
}

/// Compares names by value if `numeric` is true, or else by their bytes. Names of equal value, such
/// as 007 and 7, are different names, so they too are compared by their bytes.
bool name_less(std::string_view a, std::string_view b, bool numeric);

struct name_order {
  explicit name_order(const name_list& names);

  bool is_numeric = true;     ///< Whether all the names are integers.
  std::vector<vertex> order;  ///< The positions of the names, in the ascending order of the names.
};

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/graph/detail/name_list.ipp>
#endif
