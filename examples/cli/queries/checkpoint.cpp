#include "queries/checkpoint.hpp"

#include <sys/file.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cerrno>
#include <filesystem>
#include <fstream>
#include <system_error>
#include <utility>

#include <kith/core/version.hpp>

namespace cli {
namespace {

/// What stands before each answer in the file.
struct answer_frame {
  std::uint64_t hash;
  std::uint64_t length;
};

template <std::copyable T>
std::string bytes_of(const T& value) {
  const auto bytes = std::bit_cast<std::array<char, sizeof value>>(value);
  return {bytes.begin(), bytes.end()};
}

[[noreturn]] void fail_to_write(const std::string& path) {
  throw kith::file_error("cannot write '" + path + "': " + std::generic_category().message(errno));
}

}  // namespace

std::uint64_t hash_number(std::uint64_t hash, std::uint64_t number) {
  const auto both = std::bit_cast<std::array<char, 16>>(std::array{hash, number});
  return std::hash<std::string_view>{}({both.data(), both.size()});
}

std::uint64_t hash_bytes(std::uint64_t hash, std::string_view bytes) {
  return hash_number(hash, std::hash<std::string_view>{}(bytes));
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
      hash = hash_number(hash + u, std::bit_cast<std::uint64_t>(weight));
    if (!net.graph.is_directed()) continue;
    for (const auto& [u, weight] : net.graph.out_arcs(v))
      hash = hash_number(hash + u, std::bit_cast<std::uint64_t>(weight));
  }
  return hash;
}

checkpoint::checkpoint(std::string path, std::uint64_t fingerprint)
    : path_(std::move(path)),
      header_("kith " + std::string(kith::version) + " checkpoint " + std::to_string(fingerprint) +
              '\n'),
      file_(std::fopen(path_.c_str(), "a+b"), [](std::FILE* file) { return std::fclose(file); }) {
  if (!file_) fail_to_write(path_);
  if (flock(fileno(file_.get()), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    throw kith::file_error("another run is using the checkpoint '" + path_ + "'");
  std::string start(header_.size(), '\0');
  start.resize(std::fread(start.data(), 1, start.size(), file_.get()));
  if (!header_.starts_with(start)) {
    throw kith::file_error(
        "'" + path_ +
        "' is not a checkpoint of this graph, these queries, these flags and this version of kith; "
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
    fail_to_write(path_);
}

void checkpoint::append(std::string_view answer) {
  write(bytes_of(answer_frame{hash_bytes(++size_, answer), answer.size()}).append(answer));
}

std::uintmax_t checkpoint::read(const std::function<void(std::size_t, std::string)>& consume) {
  const std::uintmax_t size = std::filesystem::file_size(path_);
  std::uintmax_t end = header_.size();
  std::fseek(file_.get(), static_cast<long>(end), SEEK_SET);
  const auto read_into = [this](void* place, std::size_t bytes) {
    return std::fread(place, 1, bytes, file_.get()) == bytes;
  };
  answer_frame frame{};
  for (std::size_t i = 0; read_into(&frame, sizeof frame) && frame.length <= size - end; ++i) {
    std::string answer(frame.length, '\0');
    if (!read_into(answer.data(), answer.size()) || hash_bytes(i + 1, answer) != frame.hash) break;
    end += sizeof frame + frame.length;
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
