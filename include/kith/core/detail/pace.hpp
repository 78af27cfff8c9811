// Progress, cancellation and memory limits for long work that is not one parallel loop.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>

#if __has_include(<unistd.h>)
#include <unistd.h>
#endif

#include <kith/core/error.hpp>
#include <kith/core/parallel.hpp>
#include <kith/core/text.hpp>

namespace kith::detail {

/// Counts the steps of a loop, and reports the progress once in 16,384 steps. `run` must outlive
/// it.
class pulse {
 public:
  explicit pulse(const run_options& run, std::size_t total = 0)
      : progress_(&run.progress), total_(total) {}

  void beat(std::size_t steps = 1) {
    done_ += steps;
    if (done_ < next_report_) return;
    next_report_ = done_ + 16384;
    report_progress(*progress_, total_ == 0 ? done_ : std::min(done_, total_), total_);
  }

 private:
  const progress_callback* progress_;
  std::size_t total_;
  std::size_t done_ = 0;
  std::size_t next_report_ = 0;
};

/// Returns the options for one phase of a job. The progress of the phase is reported as progress of
/// the job, from the fraction `from` to the fraction `to`. `run` must outlive the result.
inline run_options phase_of(const run_options& run, double from, double to) {
  return reporting_to(run, [&run, from, to](std::size_t done, std::size_t total) {
    constexpr std::size_t whole = 1000;
    const double share = total == 0 ? 0 : static_cast<double>(done) / static_cast<double>(total);
    return run.progress(static_cast<std::size_t>((from + share * (to - from)) * whole), whole);
  });
}

/// Returns the options for one job of a parallel loop. The job gets one thread and no callback,
/// because the loop reports the progress itself.
inline run_options alone(const run_options& run) {
  return {.threads = 1, .max_gigabytes = run.max_gigabytes};
}

inline double gigabytes_allowed(const run_options& run) {
  if (run.max_gigabytes > 0) return run.max_gigabytes;
#ifdef _SC_PHYS_PAGES
  static const double machine =
      static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
  if (machine > 0) return std::ceil(0.75 * machine / 1e8) / 10;
#endif
  return 8;
}

/// Throws limit_error if `bytes` exceeds the memory limit. `what` is the subject of the message.
inline void require_memory(const run_options& run, double bytes, std::string_view what) {
  const double allowed = gigabytes_allowed(run);
  if (bytes <= allowed * 1e9) return;
  throw limit_error(std::string(what) + " would exceed the limit of " + to_text(allowed) + " GB",
                    "max_gigabytes");
}

}  // namespace kith::detail
