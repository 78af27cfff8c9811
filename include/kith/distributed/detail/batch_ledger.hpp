// Who answers which queries of a batch, and the answers that wait for earlier ones.
#pragma once

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <map>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/core/parallel.hpp>
#include <kith/distributed/detail/bytes.hpp>

namespace kith::detail {

/// The exception in flight, as a letter for its kind and then its message.
inline std::string packed_failure() {
  try {
    throw;
  } catch (const argument_error& problem) {
    return std::string("a") += problem.what();
  } catch (const unknown_vertex& problem) {
    return std::string("v") += problem.what();
  } catch (const store_error& problem) {
    return std::string("s") += problem.what();
  } catch (const cancelled&) {
    return "c";
  } catch (const std::exception& problem) {
    return std::string("e") += problem.what();
  } catch (...) {
    return "ean exception of an unknown kind";
  }
}

[[noreturn]] inline void throw_failure(const std::string& packed) {
  const std::string message = packed.substr(1);
  if (packed[0] == 'a') throw argument_error(message);
  if (packed[0] == 'v') throw unknown_vertex(message);
  if (packed[0] == 's') throw store_error(message);
  if (packed[0] == 'c') throw cancelled();
  throw error(message);
}

struct query_range {
  std::size_t first = 0;
  std::size_t count = 0;  ///< 0 once there is no more to do.
};

struct answer_chunk {
  std::size_t first = 0;
  std::vector<std::string> answers{};
  std::string failure{};   ///< The failure of the query after these answers, if any.
  std::size_t wanted = 1;  ///< How many queries the worker would like next.

  [[nodiscard]] std::string packed() const {
    std::string bytes;
    put_number<std::uint64_t>(bytes, first);
    put_number<std::uint64_t>(bytes, wanted);
    put_text(bytes, failure);
    for (const std::string& answer : answers) put_text(bytes, answer);
    return bytes;
  }

  static answer_chunk unpacked(std::string_view packed) {
    byte_reader bytes(packed);
    answer_chunk chunk{bytes.number()};
    chunk.wanted = bytes.number();
    chunk.failure = bytes.text();
    while (!bytes.is_done()) chunk.answers.emplace_back(bytes.text());
    return chunk;
  }
};

/// Answers ranges until trade(the last answers) gives an empty one. It asks for what takes about a
/// twentieth of a second, so that asking costs little and the ranks end together.
inline void work_through(const std::function<query_range(answer_chunk)>& trade,
                         const std::function<std::string(std::size_t)>& answer, int threads) {
  for (query_range range = trade({}); range.count > 0;) {
    const auto start = std::chrono::steady_clock::now();
    std::vector<std::optional<std::string>> answers(range.count);
    answer_chunk chunk{range.first};
    try {
      parallel_for(range.count, {threads},
                   [&](std::size_t i) { answers[i] = answer(range.first + i); });
    } catch (...) {
      chunk.failure = packed_failure();
    }
    for (auto& each : answers) {
      if (!each) break;
      chunk.answers.push_back(std::move(*each));
    }
    const bool was_quick = std::chrono::steady_clock::now() - start < std::chrono::milliseconds(50);
    chunk.wanted = was_quick ? 2 * range.count : (2 * range.count + 2) / 3;
    range = trade(std::move(chunk));
  }
}

/// Records which queries are handed out and which answers have come. Rank 0's two threads share it.
class batch_ledger {
 public:
  batch_ledger(std::size_t first, std::size_t count, std::size_t workers)
      : next_(first), taken_(first), count_(count), workers_(workers) {}

  /// Returns the next range, or nothing while too many answers wait for a slow one.
  std::optional<query_range> hand_out(std::size_t wanted) {
    const std::scoped_lock lock(mutex_);
    if (has_stopped_ || next_ >= count_) return query_range{};
    if (next_ - taken_ > 8 * largest * workers_) return std::nullopt;
    const std::size_t count =
        std::clamp<std::size_t>(std::min(wanted, (count_ - next_) / (2 * workers_)), 1, largest);
    return query_range{std::exchange(next_, next_ + count), count};
  }

  void file(answer_chunk chunk) {
    if (chunk.answers.empty() && chunk.failure.empty()) return;
    const std::scoped_lock lock(mutex_);
    has_stopped_ = has_stopped_ || !chunk.failure.empty();
    const std::size_t first = chunk.first;
    waiting_.emplace(first, std::move(chunk));
  }

  /// The next answers in order, if they have come.
  std::optional<answer_chunk> take() {
    const std::scoped_lock lock(mutex_);
    auto found = waiting_.extract(taken_);
    if (!found) return std::nullopt;
    taken_ += found.mapped().answers.size();
    return std::move(found.mapped());
  }

  void stop() {
    const std::scoped_lock lock(mutex_);
    has_stopped_ = true;
  }

 private:
  static constexpr std::size_t largest = 2048;

  std::mutex mutex_;
  std::map<std::size_t, answer_chunk> waiting_;
  std::size_t next_;
  std::size_t taken_;
  std::size_t count_;
  std::size_t workers_;
  bool has_stopped_ = false;
};

}  // namespace kith::detail
