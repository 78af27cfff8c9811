#include "checkpoint.hpp"

#include <sys/file.h>

#include <bit>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <utility>

#include <kith/core/detail/hash.hpp>
#include <kith/core/version.hpp>
#include <kith/distributed/detail/bytes.hpp>
#include <kith/io/detail/file.hpp>

namespace cli {

std::uint64_t hash_bytes(std::uint64_t hash, std::string_view bytes) {
  hash = kith::detail::mix_hash(hash, bytes.size());
  for (std::size_t at = 0; at < bytes.size(); at += sizeof hash) {
    std::uint64_t word = 0;
    std::memcpy(&word, bytes.data() + at, std::min(sizeof word, bytes.size() - at));
    hash = kith::detail::mix_hash(hash, word);
  }
  return hash;
}

std::uint64_t hash_file(std::uint64_t hash, const std::string& path, std::uintmax_t tail) {
  std::error_code failed;
  const std::uintmax_t size = std::filesystem::file_size(path, failed);
  if (failed) return hash;
  std::ifstream in(path, std::ios::binary);
  in.seekg(static_cast<std::streamoff>(size - std::min(size, tail)));
  for (std::string block(1U << 16U, '\0'); in.read(block.data(), std::ssize(block)).gcount() > 0;)
    hash = hash_bytes(hash, std::string_view(block).substr(0, in.gcount()));
  return hash;
}

std::uint64_t fingerprint_of(const source& net, const std::string& path) {
  if (net.stored) return hash_bytes(net.has_weights() ? 1 : 0, net.stored->edition());
  std::uint64_t hash = hash_bytes(net.graph.edge_count(), kith::to_text(net.graph.total_volume()));
  // A snapshot ends in a checksum for each of its blocks, so the rest need not be read.
  if (net.report.format == kith::graph_format::snapshot && std::filesystem::is_regular_file(path))
    return hash_file(hash, path, std::filesystem::file_size(path) / 256 + 4096);
  for (kith::vertex v = 0; v < net.names.size(); ++v) {
    hash = hash_bytes(hash, net.names[v]);
    for (const auto& [u, weight] : net.graph.weighted_neighbors(v))
      hash = kith::detail::mix_hash(hash + u, std::bit_cast<std::uint64_t>(weight));
  }
  return hash;
}

checkpoint::checkpoint(std::string path, std::uint64_t fingerprint)
    : path_(std::move(path)),
      header_("kith " + std::string(kith::version) + " checkpoint " + std::to_string(fingerprint) +
              '\n'),
      file_(std::fopen(path_.c_str(), "a+b"), [](std::FILE* file) { return std::fclose(file); }) {
  if (!file_) kith::detail::fail_on_file("write", path_);
  if (flock(fileno(file_.get()), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    throw kith::file_error("another run is using the checkpoint '" + path_ + "'");
  std::string start(header_.size(), '\0');
  start.resize(std::fread(start.data(), 1, start.size(), file_.get()));
  if (!header_.starts_with(start)) {
    throw kith::file_error("'" + path_ +
                           "' is not a checkpoint of this graph, these queries and these flags; "
                           "remove it to start again");
  }
  const bool is_new = start != header_;
  std::filesystem::resize_file(
      path_,
      is_new ? 0 : read([this](std::size_t /*i*/, const std::string& /*answer*/) { ++size_; }));
  std::fseek(file_.get(), 0, SEEK_END);
  if (is_new) write(header_);
}

void checkpoint::write(const std::string& bytes) {
  if (std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) != bytes.size() ||
      std::fflush(file_.get()) != 0)
    kith::detail::fail_on_file("write", path_);
}

void checkpoint::append(std::string_view answer) {
  std::string bytes;
  kith::detail::put_number(bytes, hash_bytes(++size_, answer));
  kith::detail::put_text(bytes, answer);
  write(bytes);
}

std::uintmax_t checkpoint::read(const std::function<void(std::size_t, std::string)>& consume) {
  const std::uintmax_t size = std::filesystem::file_size(path_);
  std::uintmax_t end = header_.size();
  std::fseek(file_.get(), static_cast<long>(end), SEEK_SET);
  const auto take = [this](std::string& bytes) {
    return std::fread(bytes.data(), 1, bytes.size(), file_.get()) == bytes.size();
  };
  std::string frame(16, '\0');
  for (std::size_t i = 0; take(frame); ++i) {
    kith::detail::byte_reader numbers(frame);
    const std::uint64_t hash = numbers.number();
    const std::uint64_t length = numbers.number();
    if (length > size - end) break;
    std::string answer(length, '\0');
    if (!take(answer) || hash_bytes(i + 1, answer) != hash) break;
    end += frame.size() + length;
    consume(i, std::move(answer));
  }
  return end;
}

void checkpoint::replay(const std::function<void(std::size_t, std::string)>& consume) {
  if (read(consume) != std::filesystem::file_size(path_))
    throw kith::file_error("the checkpoint '" + path_ + "' is damaged; run the command again");
}

void checkpoint::remove() {
  std::filesystem::remove(path_);
}

}  // namespace cli
