// A cache of the rows of a remote graph, limited to a number of bytes.
//
// A round trip costs far more than a row, so a miss also fetches the rows that are likely to
// follow: the rest of what a method has announced, or the next vertices if they are being read in
// order. Rows are evicted by the clock (second chance) rule, under which a hit only needs to set a
// flag.
#pragma once

#include <algorithm>
#include <cstddef>
#include <deque>
#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include <kith/graph/names.hpp>

namespace kith::detail {

struct stored_row {
  std::string name{};
  std::vector<vertex> targets{};  ///< Ascending.
  std::vector<double> weights{};  ///< Empty where all are 1.
  double strength = 0;
};

struct stored_totals {
  std::size_t vertices = 0;
  std::size_t edges = 0;
  double volume = 0;
  bool has_weights = false;
  bool has_numeric_names = true;
  std::string edition{};      ///< Differs once the graph has changed.
  std::vector<vertex> ids{};  ///< The id of each vertex, unless each id is its number.
};

/// Where the rows come from. It is called from several threads at once.
class row_source {
 public:
  virtual ~row_source() = default;
  [[nodiscard]] virtual const stored_totals& totals() const = 0;
  /// Reads the rows in one round trip.
  [[nodiscard]] virtual std::vector<stored_row> read(std::span<const vertex> vertices) const = 0;
  [[nodiscard]] virtual std::optional<vertex> look_up(std::string_view name) const = 0;
};

class row_cache {
 public:
  using shared_row = std::shared_ptr<const stored_row>;

  row_cache(std::unique_ptr<const row_source> source, std::size_t capacity)
      : source_(std::move(source)), capacity_(capacity) {
    // Vertices that are reached along edges have more edges than most.
    const stored_totals& all = source_->totals();
    const std::size_t usual_row = row_overhead + (all.has_weights ? 72 : 24) * all.edges /
                                                     std::max<std::size_t>(all.vertices, 1);
    round_size_ = std::max<std::size_t>(capacity / 2 / usual_row, 1);
  }

  [[nodiscard]] const row_source& source() const { return *source_; }

  [[nodiscard]] std::size_t bytes() const {
    const std::scoped_lock lock(mutex_);
    return bytes_;
  }

  shared_row row(vertex v) {
    std::unique_lock lock(mutex_);
    if (const auto found = entries_.find(v); found != entries_.end()) {
      found->second.is_used = true;
      return found->second.row;
    }
    const std::vector<vertex> wanted = missing_with(v);
    lock.unlock();
    return fetch(wanted);
  }

  /// Vertices whose rows would not fit are remembered, and are fetched when their turn comes.
  void prefetch(std::span<const vertex> vertices) {
    std::vector<vertex> wanted;
    std::unique_lock lock(mutex_);
    for (const vertex v : vertices) {
      if (const auto found = entries_.find(v); found != entries_.end()) {
        found->second.is_used = true;
      } else if (wanted.size() < round_size_ && v < source_->totals().vertices) {
        wanted.push_back(v);
      }
    }
    if (vertices.size() > round_size_) announced_.assign(vertices.begin(), vertices.end());
    lock.unlock();
    if (!wanted.empty()) fetch(wanted);
  }

 private:
  static constexpr std::size_t row_overhead = 256;

  struct entry {
    shared_row row;
    bool is_used = true;
  };

  static std::size_t bytes_of(const stored_row& row) {
    return row_overhead + row.name.size() + sizeof(vertex) * row.targets.size() +
           sizeof(double) * row.weights.size();
  }

  /// v, and those that are likely to follow it: the rest of an announcement, or of a run of
  /// numbers.
  std::vector<vertex> missing_with(vertex v) {
    std::vector<vertex> wanted = {v};
    const auto add = [&](vertex u) {
      if (u < source_->totals().vertices && !entries_.contains(u)) wanted.push_back(u);
    };
    if (auto next = std::ranges::find(announced_, v); next != announced_.end()) {
      while (++next != announced_.end() && wanted.size() < round_size_) add(*next);
      return wanted;
    }
    const bool goes_on = v >= run_end_ && v - run_end_ < run_length_;
    run_length_ = goes_on ? std::min({2 * run_length_, round_size_, std::size_t{8192}}) : 1;
    run_end_ = std::min(v + run_length_, source_->totals().vertices);
    for (vertex u = v + 1; u < run_end_; ++u) add(u);
    return wanted;
  }

  /// Fetches the rows into the cache, and returns the first of them.
  shared_row fetch(std::span<const vertex> wanted) {
    std::vector<stored_row> rows = source_->read(wanted);
    const std::scoped_lock lock(mutex_);
    shared_row row;
    for (std::size_t i = rows.size(); i-- > 0;) {
      row = std::make_shared<const stored_row>(std::move(rows[i]));
      if (entries_.contains(wanted[i])) continue;
      // One row may be larger than the cache. It is then held alone.
      while (!order_.empty() && bytes_ + bytes_of(*row) > capacity_) evict_one();
      entries_[wanted[i]] = {row};
      order_.push_back(wanted[i]);
      bytes_ += bytes_of(*row);
    }
    return row;
  }

  /// Evicts the oldest row that has not been used since it was last passed over.
  void evict_one() {
    while (std::exchange(entries_[order_.front()].is_used, false)) {
      order_.push_back(order_.front());
      order_.pop_front();
    }
    bytes_ -= bytes_of(*entries_.extract(order_.front()).mapped().row);
    order_.pop_front();
  }

  std::unique_ptr<const row_source> source_;
  std::size_t capacity_;
  std::size_t round_size_;
  mutable std::mutex mutex_;
  std::unordered_map<vertex, entry> entries_;
  std::deque<vertex> order_;
  std::size_t bytes_ = 0;
  std::vector<vertex> announced_;
  std::size_t run_end_ = 0;
  std::size_t run_length_ = 0;
};

}  // namespace kith::detail
