// Opening files, and writing one whole or not at all.
#pragma once

#include <cerrno>
#include <concepts>
#include <filesystem>
#include <fstream>
#include <optional>
#include <ostream>
#include <random>
#include <string>
#include <system_error>

#include <kith/core/error.hpp>

namespace kith::detail {

[[noreturn]] inline void fail_on_file(const std::string& action, const std::filesystem::path& path,
                                      std::error_code cause = {errno, std::generic_category()}) {
  throw file_error("cannot " + action + " '" + path.string() + "'" +
                   (cause ? ": " + cause.message() : ""));
}

/// Where symbolic links lead, whether or not that exists. Empty for the name of an open stream,
/// such as /dev/stdout, whose file is not ours to replace.
inline std::optional<std::filesystem::path> file_behind(std::filesystem::path path) {
  constexpr int most_links = 40;
  std::error_code failed;
  for (int links = 0; std::filesystem::is_symlink(path, failed); ++links) {
    const std::string folder =
        std::filesystem::weakly_canonical(path.parent_path(), failed).string();
    if (links == most_links || folder.starts_with("/proc/") || folder == "/dev/fd")
      return std::nullopt;
    path = path.parent_path() / std::filesystem::read_symlink(path, failed);
  }
  return path;
}

/// Writes beside the file and takes its place on commit(); without that, nothing changes. A device
/// or a pipe cannot be replaced, and is written directly.
class output_file {
 public:
  explicit output_file(const std::filesystem::path& path) : path_(path) {
    namespace fs = std::filesystem;
    std::error_code ignored;
    const fs::file_status status = fs::status(path, ignored);
    const std::optional<fs::path> behind = file_behind(path);
    if (behind && (!fs::exists(status) || fs::is_regular_file(status))) {
      destination_ = *behind;
      draft_ = destination_.parent_path() / (".kith-" + std::to_string(std::random_device{}()));
    }
    out_.open(draft_.empty() ? path : draft_, std::ios::binary | std::ios::app);
    if (!out_) fail_on_file("write", path);
    if (!draft_.empty() && fs::exists(status))
      fs::permissions(draft_, status.permissions(), ignored);
  }

  ~output_file() {
    out_.close();
    std::error_code ignored;
    if (!draft_.empty()) std::filesystem::remove(draft_, ignored);
  }

  output_file(const output_file&) = delete;
  output_file& operator=(const output_file&) = delete;

  std::ostream& stream() { return out_; }

  /// Where the text is until then; empty if it goes straight to its destination.
  [[nodiscard]] const std::filesystem::path& draft() const { return draft_; }

  void commit() {
    out_.close();
    if (!out_) fail_on_file("write", path_);
    if (draft_.empty()) return;
    std::error_code cause;
    std::filesystem::rename(draft_, destination_, cause);
    if (cause) fail_on_file("write", path_, cause);
    draft_.clear();
  }

 private:
  std::filesystem::path path_;
  std::filesystem::path destination_;
  std::filesystem::path draft_;
  std::ofstream out_;
};

template <std::invocable<std::ostream&> Write>
void write_whole(const std::filesystem::path& path, const Write& write) {
  output_file file(path);
  write(file.stream());
  file.commit();
}

}  // namespace kith::detail
