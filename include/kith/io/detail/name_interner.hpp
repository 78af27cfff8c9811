// Numbers names as a reader meets them, then sorts them.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <functional>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/core/detail/hash.hpp>
#include <kith/core/detail/memory.hpp>
#include <kith/graph/names.hpp>

namespace kith::detail {

struct sorted_names {
  vertex_names names;
  std::vector<vertex> new_number;  ///< For each of the names as they were given.
};

/// Precondition: they are distinct.
inline sorted_names sort_names(name_list&& given) {
  const name_list names = std::move(given);
  const bool numeric = all_integers(names);
  const std::vector<vertex> order = sorted_order(names, numeric);
  name_list sorted;
  sorted.reserve(names.size(), names.byte_count());
  std::vector<vertex> new_number(order.size());
  for (vertex v = 0; v < order.size(); ++v) {
    sorted.push_back(names[order[v]]);
    new_number[order[v]] = v;
  }
  return {{std::move(sorted), numeric}, std::move(new_number)};
}

class name_interner {
 public:
  /// The number of `name`, counted in order of first sight.
  vertex intern(std::string_view name) {
    const std::uint64_t key = key_of(name);
    entry& here = table_[place_of(name, key)];
    return here.number_plus_one == 0 ? add(name, key, here) : here.number_plus_one - 1;
  }

  [[nodiscard]] bool contains(std::string_view name) const {
    return table_[place_of(name, key_of(name))].number_plus_one != 0;
  }
  [[nodiscard]] std::size_t size() const { return names_.size(); }

  /// In order of first sight.
  [[nodiscard]] name_list take_names() && {
    release_memory(table_);
    return std::move(names_);
  }

 private:
  static constexpr std::size_t longest_inline = 7;

  /// The key is in halves so that an entry takes 12 bytes.
  struct entry {
    std::uint32_t key_high = 0;
    std::uint32_t key_low = 0;
    vertex number_plus_one = 0;

    [[nodiscard]] std::uint64_t key() const { return std::uint64_t{key_high} << 32U | key_low; }
    friend bool operator==(const entry&, const entry&) = default;
  };

  /// A short name is its own key, so finding it takes one cache miss. A long one has its hash.
  static std::uint64_t key_of(std::string_view name) {
    if (name.size() > longest_inline) {
      return std::hash<std::string_view>{}(name) | std::uint64_t{1} << 63U;
    }
    std::uint64_t key = 1;
    for (const char c : name) key = key << 8U | static_cast<unsigned char>(c);
    return key;
  }

  [[nodiscard]] std::size_t home(std::uint64_t key) const {
    return mix_hash(0, key) & (table_.size() - 1);
  }

  /// Of the name, or of the vacancy where it belongs.
  [[nodiscard]] std::size_t place_of(std::string_view name, std::uint64_t key) const {
    for (std::size_t place = home(key);; place = (place + 1) & (table_.size() - 1)) {
      const entry& here = table_[place];
      if (here.number_plus_one == 0) return place;
      if (here.key() == key &&
          (name.size() <= longest_inline || names_[here.number_plus_one - 1] == name))
        return place;
    }
  }

  vertex add(std::string_view name, std::uint64_t key, entry& place) {
    names_.push_back(name);
    const auto count = static_cast<vertex>(names_.size());
    place = {static_cast<std::uint32_t>(key >> 32U), static_cast<std::uint32_t>(key), count};
    if (4 * names_.size() > 3 * table_.size()) grow();
    return count - 1;
  }

  void grow() {
    for (const entry& old : std::exchange(table_, large_vector<entry>(2 * table_.size()))) {
      if (old.number_plus_one == 0) continue;
      std::size_t place = home(old.key());
      while (table_[place].number_plus_one != 0) place = (place + 1) & (table_.size() - 1);
      table_[place] = old;
    }
  }

  std::vector<entry> table_ = std::vector<entry>(1024);
  name_list names_;
};

}  // namespace kith::detail
