// Keeps the best of the links that a search meets. Links are collected until there are twice as
// many as are wanted, and then the worse half is dropped. This takes constant time per link on
// average, and the worst link that is kept gives a threshold with which the search can skip work.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <mutex>
#include <utility>
#include <vector>

#include <kith/core/parallel.hpp>
#include <kith/predict/link_metrics.hpp>

namespace kith::detail {

/// Keeps the best `count` of the links that it is offered.
class best_links {
 public:
  explicit best_links(std::size_t count, const predicted_link& threshold = {})
      : count_(count), threshold_(threshold) {}

  /// Returns the link that a new link must beat.
  [[nodiscard]] const predicted_link& threshold() const { return threshold_; }
  [[nodiscard]] const std::vector<predicted_link>& links() const { return links_; }

  void offer(const predicted_link& link) {
    if (count_ == 0 || !is_likelier(link, threshold_)) return;
    links_.push_back(link);
    if (links_.size() / 2 >= count_) trim();
  }

  std::vector<predicted_link> sorted() && {
    trim();
    std::sort(links_.begin(), links_.end(), is_likelier);
    return std::move(links_);
  }

 private:
  void trim() {
    if (links_.size() <= count_) return;
    std::nth_element(links_.begin(), links_.begin() + static_cast<std::ptrdiff_t>(count_ - 1),
                     links_.end(), is_likelier);
    links_.resize(count_);
    threshold_ = links_.back();
  }

  std::size_t count_;
  predicted_link threshold_;
  std::vector<predicted_link> links_;
};

/// Calls search(first, last, best) for blocks of the positions below `size`, in parallel. Each
/// block starts with the threshold that the finished ones have set.
inline std::vector<predicted_link> best_by_blocks(
    std::size_t count, std::size_t size, std::size_t block, const run_options& run,
    const std::function<void(std::size_t, std::size_t, best_links&)>& search) {
  best_links all(count);
  std::mutex mutex;
  parallel_for((size + block - 1) / block, run, [&](std::size_t i) {
    std::unique_lock lock(mutex);
    best_links own(count, all.threshold());
    lock.unlock();
    search(i * block, std::min((i + 1) * block, size), own);
    lock.lock();
    for (const predicted_link& link : own.links()) all.offer(link);
  });
  return std::move(all).sorted();
}

}  // namespace kith::detail
