// While METIS runs, it catches SIGTERM and SIGABRT with a handler that jumps out of whatever was
// running. It then puts the old handlers back without their flags and masks.
#pragma once

#include <csignal>

namespace kith::detail {

#ifdef _WIN32
/// Windows sends no SIGTERM from outside, and its handlers have no flags to lose.
struct [[maybe_unused]] signal_guard {};
#else
/// Holds SIGTERM back from the calling thread and from OpenMP's, and restores both handlers whole.
/// SIGABRT stays open, since METIS raises it to leave a failed allocation.
class signal_guard {
 public:
  signal_guard() {
    on_each_thread([] {
      sigset_t term;
      sigemptyset(&term);
      sigaddset(&term, SIGTERM);
      pthread_sigmask(SIG_BLOCK, &term, &own_mask().before);
      own_mask().is_changed = true;
    });
    sigaction(SIGTERM, nullptr, &on_term_);
    sigaction(SIGABRT, nullptr, &on_abort_);
  }

  ~signal_guard() {
    sigaction(SIGTERM, &on_term_, nullptr);
    sigaction(SIGABRT, &on_abort_, nullptr);
    on_each_thread([] {
      if (own_mask().is_changed) pthread_sigmask(SIG_SETMASK, &own_mask().before, nullptr);
      own_mask().is_changed = false;
    });
  }

  signal_guard(const signal_guard&) = delete;
  signal_guard& operator=(const signal_guard&) = delete;

 private:
  struct thread_mask {
    sigset_t before{};
    bool is_changed = false;
  };

  static thread_mask& own_mask() {
    thread_local thread_mask mask;
    return mask;
  }

  static void on_each_thread(void (*work)()) {
#ifdef _OPENMP
    // A thread that starts here inherits the caller's mask, so all must exist before any works.
#pragma omp parallel
    {
#pragma omp barrier
      work();
    }
#else
    work();
#endif
  }

  struct sigaction on_term_ {};
  struct sigaction on_abort_ {};
};
#endif

}  // namespace kith::detail
