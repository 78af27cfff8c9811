// The numbers that describe each candidate to a network. All are shares or logarithms, scaled to
// lie within a few units of 0.
#pragma once

#include <algorithm>
#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include <kith/graph/csr_graph.hpp>

namespace kith::detail {

/// The natural logarithm to within 0.006. It vectorises, and is the same in every C library.
inline float rough_log(float x) {
  const auto bits = std::bit_cast<std::int32_t>(x + 1e-30F);
  const float fraction = static_cast<float>(bits & 0x7FFFFF) * 0x1p-23F;
  return 0.693147F *
         (static_cast<float>(bits) * 0x1p-23F - 127 + 0.3466F * fraction * (1 - fraction));
}

/// A count or a size as a feature: 0 at `usual`, and no more than 3 either way.
inline float log_scaled(float x, float usual = 1) {
  return std::clamp(0.5F * rough_log(x / usual), -3.0F, 3.0F);
}

/// A share from 0 to 1 as a feature.
inline float centered(float share) {
  return 3 * share - 1.5F;
}

/// A row for each candidate, filled a column at a time.
class feature_table {
 public:
  static constexpr std::size_t most_columns = 96;

  /// The columns' names go to `names`, if it is given.
  explicit feature_table(std::size_t rows, std::vector<std::string>* names = nullptr)
      : values_(rows * most_columns), rows_(rows), names_(names) {}

  [[nodiscard]] std::size_t columns() const { return columns_; }
  [[nodiscard]] const float* row(vertex v) const { return &values_[v * most_columns]; }

  /// The first part of the names of the columns that follow.
  void start_group(std::string_view group) { group_ = group; }

  template <std::invocable<vertex> Value>
  void add(std::string_view name, const Value& value) {
    if (names_ != nullptr) names_->push_back(std::string(group_) + '.' + std::string(name));
    for (vertex v = 0; v < rows_; ++v) values_[v * most_columns + columns_] = value(v);
    ++columns_;
  }

  void add(std::string_view name, float value) {
    add(name, [value](vertex) { return value; });
  }

  void keep_columns(std::size_t count) { columns_ = count; }

 private:
  std::vector<float> values_;
  std::size_t rows_;
  std::size_t columns_ = 0;
  std::string_view group_;
  std::vector<std::string>* names_;
};

}  // namespace kith::detail
