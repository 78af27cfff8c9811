// The table of features that a network reads, with one row per candidate or hypothesis.
//
// A network learns best from inputs that lie within a few units of 0. So each feature is a share or
// a logarithm, which is shifted and scaled into that range. The numbers in the calls of `add` do
// only this: they give a typical value, a scale, or a small term that keeps a ratio finite. They
// decide nothing by themselves, but every saved model has learned with them, so they cannot change.
#pragma once

#include <algorithm>
#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>
#include <vector>

#include <kith/graph/csr_graph.hpp>
#include <kith/learn/detail/activate_all.hpp>

namespace kith::detail {

/// The natural logarithm to within 0.006. It vectorises, and is the same in every C library.
KITH_ALWAYS_INLINE float rough_log(float x) {
  const auto bits = std::bit_cast<std::int32_t>(x + 1e-30F);
  const float fraction = static_cast<float>(bits & 0x7FFFFF) * 0x1p-23F;
  return 0.693147F *
         (static_cast<float>(bits) * 0x1p-23F - 127 + 0.3466F * fraction * (1 - fraction));
}

/// Turns a count or a ratio into a feature: half the logarithm of x / usual, kept from -3 to 3.
KITH_ALWAYS_INLINE float log_scaled(float x, float usual = 1) {
  return std::min(std::max(0.5F * rough_log(x / usual), -3.0F), 3.0F);
}

/// Turns a share from 0 to 1 into a feature from -1.5 to 1.5.
inline float centered(float share) {
  return 3 * share - 1.5F;
}

/// A table that is filled one column at a time, and is stored as activate_all reads it.
class feature_table {
 public:
  /// The widest network reads 89 features.
  static constexpr std::size_t most_columns = 96;

  /// The columns' names go to `names`, if it is given.
  explicit feature_table(std::size_t rows, std::vector<std::string>* names = nullptr)
      : values_((rows + panel_rows - 1) / panel_rows * panel_size), rows_(rows), names_(names) {}

  [[nodiscard]] std::size_t columns() const { return columns_; }

  [[nodiscard]] std::vector<float> row(vertex v) const {
    std::vector<float> values(columns_);
    for (std::size_t column = 0; column < columns_; ++column)
      values[column] = values_[v / panel_rows * panel_size + column * panel_rows + v % panel_rows];
    return values;
  }

  /// The network's output for each row, before the logistic function.
  [[nodiscard]] std::vector<float> logits(const perceptron& net) const {
    std::vector<float> all(values_.size() / most_columns);
    activate_all(net, values_.data(), panel_size, all);
    all.resize(rows_);
    return all;
  }

  /// Sets the first part of the names of the columns that follow.
  void start_group(std::string_view group) { group_ = group; }

  /// Adds a column that holds value(row) in each row.
  template <std::invocable<vertex> Value>
  KITH_FLATTEN void add(std::string_view name, const Value& value) {
    if (names_ != nullptr) add_name(name);
    // One plain loop, which the compiler can vectorise, and then a copy into the panels.
    float* const column = column_.data();
    for (std::size_t v = 0, rows = rows_; v < rows; ++v) column[v] = value(static_cast<vertex>(v));
    for (std::size_t panel = 0; panel * panel_rows < rows_; ++panel) {
      std::memcpy(&values_[panel * panel_size + columns_ * panel_rows], column + panel * panel_rows,
                  panel_rows * sizeof(float));
    }
    ++columns_;
  }

  /// Adds a column that holds the same value in every row.
  void add(std::string_view name, float value) {
    add(name, [value](vertex) { return value; });
  }

  /// Drops all the columns after the first `count`.
  void keep_columns(std::size_t count) { columns_ = count; }

 private:
  KITH_NEVER_INLINE void add_name(std::string_view name) {
    names_->push_back(std::string(group_) + '.' + std::string(name));
  }

  static constexpr std::size_t panel_size = most_columns * panel_rows;

  std::vector<float> values_;  // In panels, as activate_all reads them.
  std::vector<float> column_ = std::vector<float>(values_.size() / most_columns);
  std::size_t rows_;
  std::size_t columns_ = 0;
  std::string_view group_;
  std::vector<std::string>* names_;
};

}  // namespace kith::detail
