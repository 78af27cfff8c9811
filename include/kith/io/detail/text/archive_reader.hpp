// One compressed stream, or one file of a zip or tar archive, through libarchive.
#pragma once

#include <archive.h>
#include <archive_entry.h>

#include <algorithm>
#include <cstddef>
#include <exception>
#include <memory>
#include <new>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/core/detail/option.hpp>
#include <kith/io/detail/text/packing.hpp>
#include <kith/io/detect_format.hpp>

namespace kith::detail {

inline std::string_view last_part_of(std::string_view path) {
  return path.substr(path.find_last_of("/\\") + 1);
}

/// How likely a file in an archive is to be the data: 0 for a file such as a README, 2 if its name
/// suggests a graph format, and otherwise 1.
inline int data_likelihood(std::string_view path) {
  const std::string name = lower_case(last_part_of(path));
  const std::string stem = name.substr(0, name.find_first_of("._-"));
  const std::string ending = plain_ending(name);
  if (name.starts_with('.') || path.find("__MACOSX/") != std::string_view::npos ||
      is_among(stem, "readme license licence copying citation") || name.starts_with("meta.") ||
      name.starts_with("ent.") || is_among(ending, ".html .htm .md .pdf .png .jpg .bib .ini .db"))
    return 0;
  return name.starts_with("out.") ||
                 (ending != ".txt" && format_for(name) != graph_format::automatic)
             ? 2
             : 1;
}

class archive_reader {
 public:
  explicit archive_reader(packed_file file) : file_(std::move(file)), entry_(file_.entry) {
    if (file_.kind == packing::zip) {
      // A zip has its table of contents at its end, so all of it is read first.
      while (append_from(file_.bytes, block_)) {
      }
      open();
      choose_entry();
    }
    open();
    if (is_archive()) {
      find_entry();
    } else {
      has_ended_ = !next_file();
    }
  }
  archive_reader(const archive_reader&) = delete;
  archive_reader& operator=(const archive_reader&) = delete;
  ~archive_reader() = default;

  [[nodiscard]] std::string entry() const { return is_archive() ? entry_ : ""; }
  [[nodiscard]] const note_list& notes() const { return notes_; }

  std::size_t read(std::span<char> out) {
    if (has_ended_) return 0;
    const la_ssize_t count = archive_read_data(archive_.get(), out.data(), out.size());
    if (count < 0) fail();
    if (file_.kind == packing::zip)
      *file_.used = input_block + archive_filter_bytes(archive_.get(), -1) - entry_start_;
    has_ended_ = count == 0;
    if (has_ended_ && file_.kind == packing::tar) finish_tar();
    return static_cast<std::size_t>(count);
  }

 private:
  [[nodiscard]] bool is_archive() const {
    return file_.kind == packing::zip || file_.kind == packing::tar;
  }

  [[noreturn]] void refuse(const message& problem) const {
    throw file_error("cannot unpack '" + file_.name + "': " + problem);
  }

  [[noreturn]] void fail(const std::string& state = "damaged or cut short") const {
    if (thrown_) std::rethrow_exception(thrown_);
    const char* cause = archive_error_string(archive_.get());
    refuse("it is " + state + (cause == nullptr ? "" : " (" + in_quotes(cause) + ")"));
  }

  /// Enables only the filter that the file needs. Otherwise libarchive would also unpack a stream
  /// inside it, where the limit on expansion cannot count the bytes.
  int add_filter(archive* handle) const {
    if (file_.kind == packing::zip) return archive_read_support_format_zip_seekable(handle);
    if (file_.kind == packing::tar) return archive_read_support_format_tar(handle);

    archive_read_support_format_raw(handle);
    if (file_.kind == packing::bzip2)
      return archive_read_append_filter(handle, ARCHIVE_FILTER_BZIP2);
    return archive_read_append_filter(
        handle, file_.kind == packing::xz ? ARCHIVE_FILTER_XZ : ARCHIVE_FILTER_ZSTD);
  }

  void open() {
    archive_.reset(archive_read_new());
    if (!archive_) throw std::bad_alloc();
    if (add_filter(archive_.get()) != ARCHIVE_OK) refuse("this libarchive lacks its compression");
    const int status =
        file_.kind == packing::zip
            ? archive_read_open_memory2(archive_.get(), block_.data(), block_.size(), input_block)
            : archive_read_open(archive_.get(), this, nullptr, on_read, nullptr);
    // libarchive cannot tell an empty stream from one that ends within its first block.
    if (status != ARCHIVE_OK) fail("empty, damaged or cut short");
  }

  /// No exception may pass through libarchive, so it is kept for fail().
  static la_ssize_t on_read(archive* /*handle*/, void* data, const void** bytes) {
    auto& self = *static_cast<archive_reader*>(data);
    try {
      self.block_.clear();
      append_from(self.file_.bytes, self.block_);
    } catch (...) {
      self.thrown_ = std::current_exception();
      return ARCHIVE_FATAL;
    }
    *bytes = self.block_.data();
    return std::ssize(self.block_);
  }

  /// The name of the next regular file.
  std::optional<std::string> next_file() {
    for (archive_entry* header = nullptr;;) {
      const int status = archive_read_next_header(archive_.get(), &header);
      if (status == ARCHIVE_EOF) return std::nullopt;
      // A warning says that the locale cannot spell the name.
      if (status != ARCHIVE_OK && status != ARCHIVE_WARN) fail();
      if (archive_entry_filetype(header) != AE_IFREG) continue;
      is_encrypted_ = archive_entry_is_encrypted(header) != 0;
      const char* name = archive_entry_pathname(header);
      if (name == nullptr) name = archive_entry_pathname_utf8(header);
      return name == nullptr || *name == 0 ? "unnamed" : name;
    }
  }

  [[noreturn]] void refuse_choice(const std::vector<std::string>& names) const {
    if (names.empty()) refuse("it holds no file");
    refuse("it holds " + listed(names) + "; " + option("entry") + " says which one to read");
  }

  void choose_entry() {
    std::vector<std::string> names;
    while (auto name = next_file()) names.push_back(std::move(*name));
    if (std::ranges::count(names, "[Content_Types].xml") + std::ranges::count(names, "mimetype") >
        0)
      throw parse_error(file_.name, 1, "the file is a workbook; save the sheet as CSV");
    std::vector<std::string> best = names;
    if (!entry_.empty()) {
      std::erase_if(best, [this](const std::string& name) { return !is_wanted(name); });
    } else if (!names.empty()) {
      const int most = data_likelihood(std::ranges::max(names, {}, data_likelihood));
      std::erase_if(best, [most](const std::string& name) { return data_likelihood(name) < most; });
    }
    if (std::ranges::count(best, entry_) == 1) return;
    if (best.size() != 1) refuse_choice(best.empty() ? names : best);
    if (entry_.empty() && names.size() > 1)
      notes_.add("read " + in_quotes(best[0]) + " of the " + to_text(names.size()) +
                 " files in the archive; " + option("entry") + " chooses another");
    entry_ = best[0];
  }

  [[nodiscard]] bool is_wanted(const std::string& name) const {
    if (entry_.empty()) return data_likelihood(name) > 0;
    return name == entry_ || last_part_of(name) == entry_;
  }

  void find_entry() {
    std::vector<std::string> passed;
    while (auto name = next_file()) {
      if (file_.kind == packing::zip ? *name == entry_ : is_wanted(*name)) {
        if (is_encrypted_) refuse("it needs a password");
        entry_ = std::move(*name);
        entry_start_ = archive_filter_bytes(archive_.get(), -1);
        return;
      }
      if (passed.size() < 100) passed.push_back(std::move(*name));
    }
    refuse_choice(passed);
  }

  /// A tar has no table of contents, so a second file that could be the data is found only now. The
  /// rest is read too, because the checksum of any compression is at the very end.
  void finish_tar() {
    while (auto name = next_file()) {
      const bool is_rival = file_.entry.empty() ? data_likelihood(*name) >= data_likelihood(entry_)
                                                : last_part_of(*name) == file_.entry;
      if (is_rival && entry_ != file_.entry) refuse_choice({entry_, *name});
    }
    for (block_.clear(); append_from(file_.bytes, block_);) block_.clear();
  }

  packed_file file_;
  std::string entry_;
  std::string block_;  // For a zip, this is the whole file.
  la_int64_t entry_start_ = 0;
  std::exception_ptr thrown_;
  note_list notes_;
  bool is_encrypted_ = false;
  bool has_ended_ = false;
  std::unique_ptr<archive, int (*)(archive*)> archive_{nullptr, archive_read_free};
};

}  // namespace kith::detail
