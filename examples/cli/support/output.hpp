// Where results go, and their JSON forms.
#pragma once

#include <initializer_list>
#include <optional>
#include <ostream>
#include <span>
#include <string>

#include <nlohmann/json.hpp>

#include <kith/core/result.hpp>
#include <kith/graph/names.hpp>
#include <kith/io/list_style.hpp>
#include <kith/io/output_file.hpp>
#include <kith/measure/cover_quality.hpp>

#include "support/common.hpp"
#include "support/words.hpp"

namespace cli {

using json = nlohmann::ordered_json;

/// Standard output, or a file that changes only on finish(). Open it before the work, so that a bad
/// path is reported at once.
class output {
 public:
  explicit output(const std::string& path, bool as_json = false);
  explicit output(const common_flags& common) : output(common.output, common.json) {}

  [[nodiscard]] std::ostream& stream();
  void print(const json& value);

  /// Prints a flat object as JSON, or as a header and one `key<TAB>value` line per member.
  void print_properties(const json& properties);

  /// Prints objects that have the same keys as JSON, or as a header and one row per object. In
  /// rows, real numbers are rounded.
  void print_table(const json& rows);

  /// Starts a table that is printed row by row, either as TSV that is safe to open in a
  /// spreadsheet, or as a JSON array of objects.
  void start_table(word_list columns);
  void add_row(std::span<const json> cells);
  void add_row(std::initializer_list<json> cells) { add_row(std::span(cells)); }

  /// Adds a row of a label and many numbers.
  void add_row(const json& label, std::span<const double> numbers);

  void finish();

 private:
  std::optional<kith::output_file> file_;
  bool as_json_;
  word_list columns_;
  std::size_t rows_ = 0;
};

/// Prints JSON about a result that is itself in a file.
void print_summary(const json& summary);

/// How a command prints names. They are guarded against being run as formulas in a table, and in
/// any file that a spreadsheet would open. A file that ends in .csv gets commas only if it is a
/// table; lines of names always have tabs.
kith::list_style name_style(const std::string& path, bool is_table = false);

/// Prints communities as lines, or with --table as rows of a vertex and its community.
void print_communities(std::ostream& out, const common_flags& common,
                       const kith::cover& communities, const kith::vertex_names& names);

/// Throws usage_error if two outputs would overwrite each other.
void refuse_same_file(const std::string& flag, const std::string& path,
                      const std::string& other_flag, const std::string& other_path);

json names_of(std::span<const kith::vertex> vertices, const kith::vertex_names& names);
json names_of(const kith::cover& communities, const kith::vertex_names& names);
json to_json(const kith::cover_quality& quality);
json to_json(std::span<const kith::scored<kith::vertex>> scores, const kith::vertex_names& names);

/// Returns the text of one item of a JSON array, whose position counts from 0.
std::string item_text(std::size_t position, const json& item);

/// Returns the text that follows the last item.
const char* array_ending(std::size_t items);

inline json or_null(const std::optional<double>& value) {
  return value ? json(*value) : json();
}

}  // namespace cli
