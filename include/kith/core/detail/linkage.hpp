// kith is header-only unless KITH_COMPILED is defined, as linking kith::compiled does.
//
// A header declares its functions, and an .ipp file in the detail folder defines those that do not
// depend on the caller's types. In header-only mode the header includes that file, and the
// definitions are inline. In compiled mode each folder's .cpp file compiles them once.
#pragma once

// KITH_INLINE starts the definition of a function that a header declares.
// KITH_PREBUILT(f<T>) says that kith::compiled holds that instance, so that callers need not make
// it. KITH_BUILD(f<T>) makes it, in the folder's .cpp file.
#ifdef KITH_COMPILED
#define KITH_INLINE
#define KITH_PREBUILT(...) extern template decltype(__VA_ARGS__) __VA_ARGS__
#define KITH_BUILD(...) template decltype(__VA_ARGS__) __VA_ARGS__
#else
#define KITH_INLINE inline
#define KITH_PREBUILT(...) static_assert(true)
#endif

// For inner loops. In a large file, GCC stops inlining even the shortest functions. KITH_FLATTEN
// inlines all that a function calls, except what is marked KITH_NEVER_INLINE. That mark also keeps
// the code that builds messages from being compiled again for every caller.
#ifdef __GNUC__
#define KITH_ALWAYS_INLINE [[gnu::always_inline]] inline
#define KITH_FLATTEN [[gnu::flatten]]
#define KITH_NEVER_INLINE [[gnu::noinline]]
#else
#define KITH_ALWAYS_INLINE inline
#define KITH_FLATTEN
#define KITH_NEVER_INLINE
#endif

#ifdef KITH_COMPILED
namespace kith::detail {

#if defined(__AVX512F__)
inline constexpr int vector_bytes = 64;
#elif defined(__AVX__)
inline constexpr int vector_bytes = 32;
#else
inline constexpr int vector_bytes = 16;
#endif

// Eigen allocates differently for each width of vector, so code of two widths would corrupt the
// heap. The library defines this function only for its own width, so a mismatch fails to link.
template <int VectorBytes>
bool kith_compiled_needs_the_same_march_flags();

[[maybe_unused]] static const bool has_same_vectors =
    kith_compiled_needs_the_same_march_flags<vector_bytes>();

}  // namespace kith::detail
#endif
