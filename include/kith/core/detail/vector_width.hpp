// Runs a kernel with the widest vector registers that the processor has, whatever it was compiled
// for. The kernel is written once, and the compiler makes a copy of it for AVX2 and for AVX-512.
#pragma once

#include <algorithm>
#include <atomic>
#include <concepts>
#include <type_traits>

// The copies rely on inlining. On Windows, GCC does not align the stack for wide vectors.
#if defined(__GNUC__) && defined(__x86_64__) && !defined(__NO_INLINE__) && !defined(_WIN32)
#define KITH_CHOOSES_VECTORS
#endif

namespace kith::detail {

template <int Bytes>
using vector_width = std::integral_constant<int, Bytes>;

/// A function that takes a vector_width. It must not contain a parallel loop, because the compiler
/// moves the body of such a loop into a separate function, which would not be copied.
template <class F>
concept vector_kernel = std::invocable<const F&, vector_width<16>>;

/// Tests and benchmarks lower this to compare the copies.
inline std::atomic<int> widest_vectors_allowed = 64;

#ifdef KITH_CHOOSES_VECTORS

/// Returns the width of the widest vector registers that may be used, in bytes.
inline int widest_vectors() {
  static const int widest = [] {
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("avx2")) return 16;
    return __builtin_cpu_supports("avx512f") ? 64 : 32;
  }();
  return std::min(widest, widest_vectors_allowed.load(std::memory_order_relaxed));
}

template <vector_kernel Kernel>
[[gnu::flatten, gnu::target("avx512f,popcnt")]] auto with_avx512(const Kernel& kernel) {
  return kernel(vector_width<64>());
}

template <vector_kernel Kernel>
[[gnu::flatten, gnu::target("avx2,popcnt")]] auto with_avx2(const Kernel& kernel) {
  return kernel(vector_width<32>());
}

template <vector_kernel Kernel>
[[gnu::flatten]] auto with_sse2(const Kernel& kernel) {
  return kernel(vector_width<16>());
}

template <vector_kernel Kernel>
auto with_widest_vectors(const Kernel& kernel) {
  const int bytes = widest_vectors();
  return bytes == 64 ? with_avx512(kernel) : bytes == 32 ? with_avx2(kernel) : with_sse2(kernel);
}

#else

inline int widest_vectors() {
  return 16;
}

template <vector_kernel Kernel>
auto with_widest_vectors(const Kernel& kernel) {
  return kernel(vector_width<16>());
}

#endif

}  // namespace kith::detail
