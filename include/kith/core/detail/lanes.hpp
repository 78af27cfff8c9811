// A short row of numbers in vector registers of a chosen width. Eigen's arrays would fix the
// width when a program is compiled, which is 16 bytes without a -march flag. At that width,
// unfolding takes 40% to 90% longer (see vector_width.hpp).
//
// Each lane is computed by itself, and a product is rounded before it is added to anything. The
// results therefore have the same bits at every width, with or without fused multiply-add.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <cstring>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/vector_width.hpp>

namespace kith::detail {

template <std::floating_point Real, std::size_t Bytes>
struct vector_register {
#ifdef __GNUC__
  using type [[gnu::vector_size(Bytes)]] = Real;
#else
  using type = Real;
#endif
};

template <std::floating_point Real>
struct vector_register<Real, sizeof(Real)> {
  using type = Real;
};

/// A loop that is always unrolled, so that the values it indexes can stay in registers.
template <std::size_t Count, std::invocable<std::size_t> Step>
KITH_ALWAYS_INLINE void for_each_of(const Step& step) {
#ifdef __GNUC__
#pragma GCC unroll 16
#endif
  for (std::size_t i = 0; i < Count; ++i) step(i);
}

inline void finish_streaming() {
#ifdef __SSE2__
  _mm_sfence();
#endif
}

/// Holds Count numbers in registers of Bytes bytes. Precondition: Count is a power of two.
template <std::floating_point Real, int Count, int Bytes>
class lanes {
 public:
  /// Sets every lane to 0.
  lanes() = default;

  KITH_ALWAYS_INLINE explicit lanes(Real value) {
    const part all = value - part{};
    each([&](std::size_t i) { std::memcpy(&parts_[i], &all, sizeof all); });
  }

  KITH_ALWAYS_INLINE static lanes load(const Real* from) {
    lanes loaded;
    each([&](std::size_t i) {
      part one;
      std::memcpy(&one, from + i * per_part, sizeof one);
      loaded.parts_[i] = one;
    });
    return loaded;
  }

  KITH_ALWAYS_INLINE void store(Real* to) const {
    each([&](std::size_t i) {
      const part one = parts_[i];
      std::memcpy(to + i * per_part, &one, sizeof one);
    });
  }

  /// Stores without reading the memory into the cache first. Call finish_streaming() before another
  /// thread reads it. Precondition: `to` starts a cache line.
  KITH_ALWAYS_INLINE void stream(double* to) const {
#ifdef __SSE2__
    alignas(64) std::array<double, Count> values;
    store(values.data());
    for_each_of<Count / 2>(
        [&](std::size_t i) { _mm_stream_pd(to + 2 * i, _mm_load_pd(&values[2 * i])); });
#else
    store(to);
#endif
  }

  KITH_ALWAYS_INLINE lanes& operator+=(const lanes& other) {
    each([&](std::size_t i) { parts_[i] += other.parts_[i]; });
    return *this;
  }

  KITH_ALWAYS_INLINE lanes& operator-=(const lanes& other) {
    each([&](std::size_t i) { parts_[i] -= other.parts_[i]; });
    return *this;
  }

  KITH_ALWAYS_INLINE lanes& operator*=(const lanes& other) {
    each([&](std::size_t i) {
      part product = parts_[i] * other.parts_[i];
      // GCC fuses a product with a later sum, even in another statement, unless an empty asm
      // statement hides where the value came from.
#if defined(__GNUC__) && !defined(__clang__) && defined(__x86_64__)
      __asm__("" : "+v"(product));
#elif defined(__GNUC__) && !defined(__clang__) && defined(__aarch64__)
      __asm__("" : "+w"(product));
#endif
      parts_[i] = product;
    });
    return *this;
  }

  KITH_ALWAYS_INLINE void raise_to(const lanes& least) {
    each([&](std::size_t i) {
      parts_[i] = parts_[i] > least.parts_[i] ? parts_[i] : least.parts_[i];
    });
  }

  KITH_ALWAYS_INLINE void lower_to(const lanes& most) {
    each([&](std::size_t i) {
      parts_[i] = parts_[i] < most.parts_[i] ? parts_[i] : most.parts_[i];
    });
  }

  KITH_ALWAYS_INLINE friend lanes operator+(const lanes& a, const lanes& b) {
    return lanes(a) += b;
  }
  KITH_ALWAYS_INLINE friend lanes operator-(const lanes& a, const lanes& b) {
    return lanes(a) -= b;
  }
  KITH_ALWAYS_INLINE friend lanes operator*(const lanes& a, const lanes& b) {
    return lanes(a) *= b;
  }

  [[nodiscard]] KITH_ALWAYS_INLINE Real highest() const {
    part best = parts_[0];
    each([&](std::size_t i) { best = best > parts_[i] ? best : parts_[i]; });
    std::array<Real, per_part> values{};
    std::memcpy(values.data(), &best, sizeof best);
    Real most = values[0];
    for_each_of<per_part>([&](std::size_t i) { most = std::max(most, values[i]); });
    return most;
  }

  /// Precondition: no lane is negative.
  [[nodiscard]] KITH_ALWAYS_INLINE bool are_all_zero() const {
    part total{};
    each([&](std::size_t i) { total += parts_[i]; });
    std::array<Real, per_part> values{};
    std::memcpy(values.data(), &total, sizeof total);
    Real sum = 0;
    for (const Real value : values) sum += value;
    return sum == 0;
  }

 private:
  using part =
      typename vector_register<Real, std::min<std::size_t>(Bytes, Count * sizeof(Real))>::type;
  // NOLINTNEXTLINE(bugprone-sizeof-expression): a part may be a single number.
  static constexpr std::size_t per_part = sizeof(part) / sizeof(Real);

  template <std::invocable<std::size_t> Step>
  KITH_ALWAYS_INLINE static void each(const Step& step) {
    for_each_of<Count / per_part>(step);
  }

  // NOLINTNEXTLINE(*-avoid-c-arrays): std::array would drop the attribute of a vector type.
  part parts_[Count / per_part]{};
};

}  // namespace kith::detail
