// All the bytes of an input: mapped where it is a plain file on a POSIX system, and otherwise read.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#if __has_include(<sys/mman.h>)
#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

#include <kith/io/detail/text/input.hpp>

namespace kith::detail {

struct mapped_file {
  std::string_view bytes;  ///< Aligned for 64-bit numbers.
  std::shared_ptr<const void> owner;
};

inline mapped_file map_whole(input& in) {
#if __has_include(<sys/mman.h>)
  if (!in.plain_file().empty()) {
    const int descriptor = ::open(in.plain_file().c_str(), O_RDONLY | O_CLOEXEC);
    const off_t end = descriptor < 0 ? -1 : lseek(descriptor, 0, SEEK_END);
    const auto size = static_cast<std::size_t>(end);
    void* start =
        end <= 0 ? MAP_FAILED : mmap(nullptr, size, PROT_READ, MAP_PRIVATE, descriptor, 0);
    if (descriptor >= 0) close(descriptor);
    if (start != MAP_FAILED) {
      return {{static_cast<const char*>(start), size},
              std::shared_ptr<void>(start, [size](void* mapped) { munmap(mapped, size); })};
    }
  }
#endif
  const std::string text = in.rest();
  const auto words = std::make_shared<std::vector<std::uint64_t>>(text.size() / 8 + 1);
  std::memcpy(words->data(), text.data(), text.size());
  return {{reinterpret_cast<const char*>(words->data()), text.size()}, words};
}

}  // namespace kith::detail
