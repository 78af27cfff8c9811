// Where results go, and their JSON forms.
#pragma once

#include <optional>
#include <ostream>
#include <span>
#include <string>
#include <vector>

#include <nlohmann/json.hpp>

#include <kith/core/result.hpp>
#include <kith/graph/names.hpp>
#include <kith/io/list_style.hpp>
#include <kith/io/output_file.hpp>
#include <kith/measure/cover_quality.hpp>

#include "support/flags.hpp"

namespace cli {

using json = nlohmann::ordered_json;

/// Standard output, or a file that changes only on finish(). Open it before the work, so that a bad
/// path is reported at once.
class output {
 public:
  explicit output(const std::string& path);

  [[nodiscard]] std::ostream& stream();
  void print(const json& value);

  /// Prints a flat object as JSON, or as a header and one `key<TAB>value` line per member.
  void print_properties(const json& properties, bool as_json);

  /// Prints objects that have the same keys as JSON, or as a header and one row per object. In
  /// rows, real numbers are rounded.
  void print_table(const json& rows, bool as_json);

  /// Prints one item of a JSON array, whose position counts from 0. Call end_array after the last.
  void print_item(std::size_t position, const json& item);
  void end_array(std::size_t items);

  void finish();

 private:
  std::optional<kith::output_file> file_;
};

/// Prints a table row by row, either as TSV that is safe to open in a spreadsheet, or as a JSON
/// array of objects.
class table_writer {
 public:
  table_writer(output& out, std::vector<std::string> columns, bool as_json);

  void add(const std::vector<json>& cells);

  /// Ends the table, and finishes the output too.
  void finish();

 private:
  output* out_;
  std::vector<std::string> columns_;
  bool as_json_;
  std::size_t rows_ = 0;
};

/// How a command prints names. They are guarded against being run as formulas in a table, and in
/// any file that a spreadsheet would open. A file that ends in .csv gets commas only if it is a
/// table; lines of names always have tabs.
kith::list_style name_style(const std::string& path, bool is_table = false);

/// Communities as lines, or with --table as rows of a vertex and its community.
struct community_output {
  bool is_table = false;

  void declare(command& flags);

  /// Prints all the communities. `path` is the name of the output file, which decides the style.
  void print(std::ostream& out, const std::string& path, const kith::cover& communities,
             const kith::vertex_names& names) const;

  /// Prints the answer to one query among many; `query` counts from 0. If an answer may have
  /// several communities, each line starts with the query's number from 1. In a table, the
  /// communities of the third query are then called 3_1, 3_2 and so on.
  void print_answer(std::ostream& out, const std::string& path, const kith::cover& communities,
                    const kith::vertex_names& names, std::size_t query, bool may_be_several) const;
};

/// Throws usage_error if two outputs would overwrite each other.
void refuse_same_file(const std::string& flag, const std::string& path,
                      const std::string& other_flag, const std::string& other_path);

json names_of(std::span<const kith::vertex> vertices, const kith::vertex_names& names);
json names_of(const kith::cover& communities, const kith::vertex_names& names);
json to_json(const kith::cover_quality& quality);
json to_json(std::span<const kith::scored<kith::vertex>> scores, const kith::vertex_names& names);

/// Returns the text that print_item prints.
std::string item_text(std::size_t position, const json& item);

inline json or_null(const std::optional<double>& value) {
  return value ? json(*value) : json();
}

std::string word_for(kith::stop_reason stop);

/// What the user should know about this reason for stopping. It is empty for an ordinary reason.
std::string remark_on(kith::stop_reason stop);

}  // namespace cli
