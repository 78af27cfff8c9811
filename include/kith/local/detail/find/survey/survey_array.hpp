// An array of a survey. It is in memory, or else its pages are read when they are first used.
#pragma once

#include <algorithm>
#include <atomic>
#include <concepts>
#include <cstddef>
#include <functional>
#include <memory>
#include <mutex>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/error.hpp>

namespace kith::detail {

inline constexpr std::size_t survey_page = 4096;

/// Unless it is in memory, the vector is empty, and only the const members below may be used.
template <std::semiregular Record>
class survey_array : public std::vector<Record> {
 public:
  using reader = std::function<std::vector<Record>(std::size_t first, std::size_t count)>;

  // NOLINTNEXTLINE(*-explicit-*): it stands in for a vector.
  survey_array(std::vector<Record> records = {}) : std::vector<Record>(std::move(records)) {}
  survey_array(std::size_t size, reader read, bool is_remote = false)
      : far_(new far_array{size, std::move(read), is_remote}) {}

  [[nodiscard]] std::size_t size() const { return far_ ? far_->size : std::vector<Record>::size(); }
  Record& operator[](std::size_t i) { return std::vector<Record>::operator[](i); }
  const Record& operator[](std::size_t i) const {
    return far_ ? fetch(i) : std::vector<Record>::operator[](i);
  }

  /// Checks how records fit together, which no single page shows. Those in memory are sound.
  void expect(bool holds) const {
    if (far_ && !holds) throw file_error("the graph's survey is damaged; survey the graph again");
  }

 private:
  static constexpr std::size_t page = survey_page / sizeof(Record);
  /// A query that needs more than a few pages samples some hundreds from all over an array, however
  /// long it is. So many round trips take longer than the rest of an array of up to 8 MB.
  static constexpr std::size_t few_pages = 4;
  static constexpr std::size_t most_at_once = 2048 * page;

  struct far_array {
    std::size_t size;
    reader read;
    bool is_remote;
    std::size_t reads = 0;
    std::vector<std::pair<std::atomic<bool>, std::vector<Record>>> pages{size / page + 1};
    std::mutex mutex{};
  };

  [[nodiscard]] KITH_NEVER_INLINE const Record& fetch(std::size_t i) const {
    expect(i < size());
    auto& [is_read, records] = far_->pages[i / page];
    if (is_read) return records[i % page];
    const std::scoped_lock lock(far_->mutex);
    if (is_read) return records[i % page];
    std::size_t first = i / page;
    std::size_t end = first + 1;
    if (far_->is_remote && size() <= most_at_once && ++far_->reads > few_pages) {
      while (first > 0 && !far_->pages[first - 1].first) --first;
      while (end * page < size() && !far_->pages[end].first) ++end;
    }
    const auto run = far_->read(first * page, std::min(end * page, size()) - first * page);
    for (std::size_t at = 0; at < run.size(); at += page, ++first) {
      far_->pages[first].second.assign(&run[at], run.data() + std::min(at + page, run.size()));
      far_->pages[first].first = true;
    }
    return records[i % page];
  }

  std::shared_ptr<far_array> far_;
};

}  // namespace kith::detail
