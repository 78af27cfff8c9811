// Many short strings in one buffer, and the order in which names number their vertices.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/core/detail/text.hpp>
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

/// Digits of any length, after an optional minus sign.
inline bool is_integer(std::string_view name) {
  if (name.starts_with('-')) name.remove_prefix(1);
  return !name.empty() && std::ranges::all_of(name, [](char c) { return c >= '0' && c <= '9'; });
}

inline bool all_integers(const name_list& names) {
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (!is_integer(names[i])) return false;
  }
  return true;
}

/// Equal values, such as 007 and 7, are different names and fall back on their bytes.
inline bool name_less(std::string_view a, std::string_view b, bool numeric) {
  if (!numeric) return a < b;
  const bool negative = a.starts_with('-');
  if (negative != b.starts_with('-')) return negative;
  const auto magnitude = [](std::string_view name) {
    name.remove_prefix(std::min(name.find_first_not_of("-0"), name.size()));
    return std::pair(name.size(), name);
  };
  if (magnitude(a) == magnitude(b)) return a < b;
  return (magnitude(a) < magnitude(b)) != negative;
}

/// A number that never orders two names against name_less, and settles most comparisons alone.
inline std::uint64_t sort_key(std::string_view name, bool numeric) {
  if (numeric) {
    if (name.starts_with('-')) return 0;
    return parse_number<std::uint64_t>(name).value_or(~std::uint64_t{0});
  }
  std::uint64_t key = 0;
  for (std::size_t i = 0; i < sizeof key; ++i) {
    key = key << 8U | (i < name.size() ? static_cast<unsigned char>(name[i]) : 0U);
  }
  return key;
}

/// The positions of the names, lowest name first.
inline std::vector<vertex> sorted_order(const name_list& names, bool numeric) {
  std::vector<std::pair<std::uint64_t, vertex>> keyed(names.size());
  for (vertex v = 0; v < names.size(); ++v) keyed[v] = {sort_key(names[v], numeric), v};
  std::sort(keyed.begin(), keyed.end(), [&](const auto& a, const auto& b) {
    if (a.first != b.first) return a.first < b.first;
    return name_less(names[a.second], names[b.second], numeric);
  });
  std::vector<vertex> order(names.size());
  std::ranges::transform(keyed, order.begin(), [](const auto& entry) { return entry.second; });
  return order;
}

}  // namespace kith::detail
