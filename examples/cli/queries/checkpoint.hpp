// The answers of a batch so far, in a file that outlives a run that is killed.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "support/files.hpp"

namespace cli {

// Each of these adds something to a hash. The results are the same only for the same build of kith.
std::uint64_t hash_number(std::uint64_t hash, std::uint64_t number);
std::uint64_t hash_bytes(std::uint64_t hash, std::string_view bytes);

/// Adds the last `tail` bytes of the file.
std::uint64_t hash_file(std::uint64_t hash, const std::string& path,
                        std::uintmax_t tail = UINTMAX_MAX);

/// A hash of the graph. `path` is where it came from.
std::uint64_t fingerprint_of(const source& net, const std::string& path);

class checkpoint {
 public:
  /// Keeps the whole answers that the file has. Throws if they are of other work, or if another run
  /// is using it.
  checkpoint(std::string path, std::uint64_t fingerprint);

  [[nodiscard]] std::size_t size() const { return size_; }
  void append(std::string_view answer);

  /// Gives all the answers in order.
  void replay(const std::function<void(std::size_t, std::string)>& consume);
  void remove();

 private:
  /// Returns where the last whole answer ends.
  std::uintmax_t read(const std::function<void(std::size_t, std::string)>& consume);
  void write(const std::string& bytes);

  std::string path_;
  std::string header_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
  std::size_t size_ = 0;
};

}  // namespace cli
