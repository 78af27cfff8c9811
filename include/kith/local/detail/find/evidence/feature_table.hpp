// The table of features that a network reads, with one row per candidate or hypothesis.
//
// A network learns best from inputs that lie within a few units of 0. So each feature is a share or
// a logarithm, which is shifted and scaled into that range. The numbers in the calls of `add` do
// only this: they give a typical value, a scale, or a small term that keeps a ratio finite. They
// decide nothing by themselves, but every saved model has learned with them, so they cannot change.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <kith/learn/detail/activation.hpp>
#include <kith/local/detail/find/evidence/evidence.hpp>

namespace kith::detail {

/// Turns a count or a ratio into a feature: half the logarithm of x / usual, kept from -3 to 3.
KITH_ALWAYS_INLINE float log_scaled(float x, float usual = 1) {
  return std::min(std::max(0.5F * rough_log(x / usual), -3.0F), 3.0F);
}

/// Turns a share from 0 to 1 into a feature from -1.5 to 1.5.
inline float centered(float share) {
  return 3 * share - 1.5F;
}

/// A table that is filled one column at a time, and is stored in that order.
class feature_table {
 public:
  /// The widest network reads 89 features.
  static constexpr std::size_t most_columns = 96;

  /// The columns' names go to `names`, if it is given.
  explicit feature_table(std::size_t rows, std::vector<std::string>* names = nullptr)
      : rows_(rows), names_(names) {}

  [[nodiscard]] std::size_t columns() const { return columns_; }

  [[nodiscard]] std::vector<float> row(vertex v) const {
    std::vector<float> values(columns_);
    copy_row(v, values.data());
    return values;
  }

  /// The network's output for each row, before the logistic function.
  [[nodiscard]] KITH_FLATTEN std::vector<float> logits(const perceptron& net) const {
    std::vector<float> all(rows_);
    std::array<float, most_columns> inputs{};
    for (vertex v = 0; v < rows_; ++v) {
      copy_row(v, inputs.data());
      all[v] = activate(net, inputs.data()).logit;
    }
    return all;
  }

  /// Sets the first part of the names of the columns that follow.
  void start_group(std::string_view group) { group_ = group; }

  /// Adds a column that holds value(row) in each row.
  template <std::invocable<vertex> Value>
  KITH_FLATTEN void add(std::string_view name, const Value& value) {
    if (names_ != nullptr) add_name(name);
    // One plain loop, which the compiler can vectorise.
    float* const column = values_.data() + columns_ * stride_;
    for (std::size_t v = 0, rows = rows_; v < rows; ++v) column[v] = value(static_cast<vertex>(v));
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

  void copy_row(vertex v, float* row) const {
    for (std::size_t column = 0; column < columns_; ++column)
      row[column] = values_[column * stride_ + v];
  }

  std::size_t rows_;
  // Columns are an odd number of cache lines apart, so that those of one row do not evict each
  // other.
  std::size_t stride_ = (rows_ + 15) / 16 * 16 | 16U;
  std::vector<float> values_ = std::vector<float>(most_columns * stride_);
  std::size_t columns_ = 0;
  std::string_view group_;
  std::vector<std::string>* names_;
};

}  // namespace kith::detail
