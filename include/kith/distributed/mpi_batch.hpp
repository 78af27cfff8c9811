// A batch of queries over the ranks of an MPI job. Link kith::mpi.
//
// Rank 0 hands out ranges as ranks become free, and puts the answers in order. It also answers
// queries itself, on a second thread that makes no MPI call.
#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <future>
#include <optional>
#include <string>
#include <thread>
#include <utility>
#include <vector>

#include <kith/distributed/detail/batch_ledger.hpp>
#include <kith/distributed/detail/ranks.hpp>

namespace kith {

struct mpi_batch_options {
  std::size_t first = 0;  ///< Earlier queries are done already. Only rank 0's counts.
  /// The threads are each rank's. The progress is told on rank 0.
  run_options run{.threads = 1};
};

namespace detail {

class batch_leader {
 public:
  batch_leader(const rank_team& team, std::size_t count, const mpi_batch_options& options,
               const std::function<void(std::size_t, std::string)>& consume)
      : team_(&team),
        ledger_(options.first, count, team.size()),
        count_(count),
        options_(&options),
        consume_(&consume) {}

  /// Returns the first failure, if there is one.
  std::string run(const std::function<std::string(std::size_t)>& answer) {
    working_ = team_->size();
    // Joined when it goes, as std::jthread would be, which libc++ has only from version 20.
    const auto helper = std::async(std::launch::async, [&]() noexcept {
      work_through([this](answer_chunk chunk) { return trade(std::move(chunk)); }, answer,
                   options_->run.threads);
      --working_;
    });
    while (working_ > 0) {
      const bool was_asked = serve();
      pass_on();
      if (!was_asked) std::this_thread::sleep_for(pause);
    }
    pass_on();
    return failure_;
  }

 private:
  static constexpr std::chrono::microseconds pause{500};

  query_range trade(answer_chunk chunk) {
    const std::size_t wanted = chunk.wanted;
    ledger_.file(std::move(chunk));
    while (true) {
      if (const auto range = ledger_.hand_out(wanted)) return *range;
      std::this_thread::sleep_for(pause);
    }
  }

  bool serve() {
    const std::optional<int> sender = team_->sender();
    if (sender) {
      answer_chunk chunk = answer_chunk::unpacked(team_->receive(*sender));
      free_.emplace_back(*sender, chunk.wanted);
      ledger_.file(std::move(chunk));
    }
    for (; !free_.empty(); free_.pop_back()) {
      const auto range = ledger_.hand_out(free_.back().second);
      if (!range) break;
      std::string bytes;
      put_number<std::uint64_t>(bytes, range->first);
      put_number<std::uint64_t>(bytes, range->count);
      team_->send(free_.back().first, bytes);
      if (range->count == 0) --working_;
    }
    return sender.has_value();
  }

  void pass_on() {
    while (failure_.empty()) {
      std::optional<answer_chunk> chunk = ledger_.take();
      if (!chunk) return;
      try {
        for (std::string& answer : chunk->answers) (*consume_)(chunk->first++, std::move(answer));
        report_progress(options_->run.progress, chunk->first, count_);
        failure_ = chunk->failure;
      } catch (...) {
        failure_ = packed_failure();
        ledger_.stop();
      }
    }
  }

  const rank_team* team_;
  batch_ledger ledger_;
  std::size_t count_;
  const mpi_batch_options* options_;
  const std::function<void(std::size_t, std::string)>* consume_;
  std::vector<std::pair<int, std::size_t>>
      free_;  // Ranks that wait for work, and how much they want.
  std::atomic<int> working_ = 0;
  std::string failure_;
};

}  // namespace detail

/// Every rank calls this. answer(i) runs on whichever is free, and consume(i, its text) on rank 0,
/// in order and once each. If either throws, all before that query are consumed, and every rank
/// throws a kith::error with that message. MPI must allow MPI_THREAD_FUNNELED.
inline void stream_mpi_batch(MPI_Comm ranks, std::size_t count,
                             const std::function<std::string(std::size_t)>& answer,
                             const std::function<void(std::size_t, std::string)>& consume,
                             const mpi_batch_options& options = {}) {
  validate(options.run);
  int level = 0;
  MPI_Query_thread(&level);
  if (level < MPI_THREAD_FUNNELED)
    throw argument_error("a batch needs MPI_Init_thread with MPI_THREAD_FUNNELED or more");
  const detail::rank_team team(ranks);
  std::string failure;
  if (team.rank() == 0) {
    failure = detail::batch_leader(team, count, options, consume).run(answer);
  } else {
    const auto trade = [&](const detail::answer_chunk& chunk) {
      team.send(0, chunk.packed());
      const std::string reply = team.receive(0);
      detail::byte_reader bytes(reply);
      return detail::query_range{bytes.number(), bytes.number()};
    };
    detail::work_through(trade, answer, options.run.threads);
  }
  failure = team.broadcast(failure);
  if (!failure.empty()) detail::throw_failure(failure);
}

}  // namespace kith
