// Runs a kernel with AVX2 if the processor has it, whatever the program was compiled for. The
// kernel is written once, and the compiler makes two copies of it.
//
// Measured on an AMD EPYC, the plain copy takes 1.4 to 1.9 times as long to unfold a vertex, and up
// to 1.2 times as long for long paths from many sources. Without the instruction that counts bits,
// tightness takes up to 1.3 times as long on a dense graph. A third copy, for AVX-512, gains less
// than 3% in the benchmarks.
#pragma once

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

/// Tests lower this to compare the copies.
inline std::atomic<int> widest_vectors_allowed = 32;

#ifdef KITH_CHOOSES_VECTORS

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
  static const bool has_avx2 = [] {
    __builtin_cpu_init();
    return static_cast<bool>(__builtin_cpu_supports("avx2"));
  }();
  const bool is_allowed = widest_vectors_allowed.load(std::memory_order_relaxed) >= 32;
  return has_avx2 && is_allowed ? with_avx2(kernel) : with_sse2(kernel);
}

#else

template <vector_kernel Kernel>
auto with_widest_vectors(const Kernel& kernel) {
  return kernel(vector_width<16>());
}

#endif

}  // namespace kith::detail
