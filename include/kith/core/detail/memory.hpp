// Hints to the memory system. Graph algorithms spend far more time waiting for cache and TLB misses
// than they spend computing.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdlib>
#include <memory>
#include <new>
#include <type_traits>
#include <vector>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace kith::detail {

inline void prefetch_memory([[maybe_unused]] const void* address) {
#ifdef __GNUC__
  __builtin_prefetch(address);
  // Without a side effect, GCC drops the call to any function that only prefetches.
  __asm__ volatile("");
#endif
}

/// Asks for huge pages under memory that has not been touched yet.
inline void prefer_huge_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t huge_page = std::size_t{2} << 20U;
  if (std::align(huge_page, huge_page, start, bytes) != nullptr) {
    madvise(start, bytes - bytes % huge_page, MADV_HUGEPAGE);
  }
#endif
}

/// Returns a vector of zeros, on huge pages if possible, because it will be read in random order.
template <std::regular T>
std::vector<T> large_vector(std::size_t size) {
  std::vector<T> items;
  items.reserve(size);
  prefer_huge_pages(items.data(), size * sizeof(T));
  items.resize(size);
  return items;
}

/// Gives back a container's memory, which clear() does not.
template <std::default_initializable Container>
void release_memory(Container& container) {
  Container().swap(container);
}

/// An array that starts as zeros, aligned to a cache line. The system supplies each page when it is
/// first touched, so a large array takes memory only for the part that is used.
template <class T>
  requires std::is_trivial_v<T>
class lazy_array {
 public:
  /// Makes room for `size` items. If it has to grow, they are all zero again.
  void make_room(std::size_t size) {
    if (size <= size_) return;
    constexpr std::size_t cache_line = 64;
    std::size_t bytes = size * sizeof(T) + cache_line;
    size_ = 0;
    memory_.reset();
    memory_.reset(std::calloc(bytes, 1));
    void* start = memory_.get();
    if (start == nullptr) throw std::bad_alloc();
    prefer_huge_pages(start, bytes);
    items_ = static_cast<T*>(std::align(cache_line, size * sizeof(T), start, bytes));
    size_ = size;
  }

  [[nodiscard]] T* data() const { return items_; }

 private:
  struct free_memory {
    void operator()(void* memory) const { std::free(memory); }
  };

  std::unique_ptr<void, free_memory> memory_;
  T* items_ = nullptr;
  std::size_t size_ = 0;
};

}  // namespace kith::detail
