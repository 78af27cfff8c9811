#include "support/output.hpp"

#include <unistd.h>

#include <array>
#include <csignal>
#include <iomanip>
#include <iostream>
#include <sstream>

#include <kith/io/community_list.hpp>
#include <kith/io/ranking_list.hpp>
#include <kith/io/table_field.hpp>

#include "support/failure.hpp"

namespace cli {

namespace {

// A command writes at most two files. Their temporary paths are kept here, because a signal handler
// may not allocate.
std::array<std::string, 2> drafts;

extern "C" void remove_drafts_and_stop(int signal) {
  for (const std::string& draft : drafts) unlink(draft.c_str());
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

void remove_if_interrupted(const std::filesystem::path& draft) {
  drafts.at(drafts[0].empty() ? 0 : 1) = draft.string();
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    if (std::signal(signal, remove_drafts_and_stop) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
}

std::string text_of(const json& value, int indent) {
  try {
    return value.dump(indent);
  } catch (const json::type_error&) {
    throw kith::error("a name is not valid UTF-8, which JSON needs; save the graph as UTF-8");
  }
}

std::string rounded(double value) {
  const double size = std::abs(value);
  std::ostringstream text;
  if (size > 0 && size < 1e-4) {
    text << std::scientific << std::setprecision(1) << value;
  } else {
    text << std::fixed << std::setprecision(size >= 10 ? 1 : 4) << value;
  }
  return text.str();
}

std::string cell_text(const json& cell) {
  if (cell.is_number_float()) return kith::to_text(cell.get<double>());
  if (!cell.is_string()) return cell.is_null() ? "NA" : cell.dump();
  return kith::table_field(cell.get_ref<const std::string&>(), {.for_spreadsheet = true});
}

}  // namespace

output::output(const std::string& path, bool as_json) : as_json_(as_json) {
  if (!path.empty() && path != "-") remove_if_interrupted(file_.emplace(path).draft());
}

std::ostream& output::stream() {
  if (file_) return file_->stream();
  erase_bar();
  return std::cout;
}

void output::print(const json& value) {
  stream() << text_of(value, 2) << '\n';
}

void output::print_properties(const json& properties) {
  if (as_json_) {
    print(properties);
    return;
  }
  stream() << "property\tvalue\n";
  for (const auto& property : properties.items()) {
    stream() << property.key() << '\t' << cell_text(property.value()) << '\n';
  }
}

void output::print_table(const json& rows) {
  if (as_json_) {
    print(rows);
    return;
  }
  word_list cells;
  for (const auto& column : rows.front().items()) cells.push_back(column.key());
  stream() << joined(cells, "\t") << '\n';
  for (const json& row : rows) {
    cells.clear();
    for (const json& cell : row)
      cells.push_back(cell.is_number_float() ? rounded(cell.get<double>()) : cell_text(cell));
    stream() << joined(cells, "\t") << '\n';
  }
}

void output::start_table(word_list columns) {
  columns_ = std::move(columns);
  if (!as_json_) stream() << joined(columns_, "\t") << '\n';
}

void output::add_row(std::span<const json> cells) {
  if (as_json_) {
    json row = json::object();
    for (std::size_t i = 0; i < cells.size(); ++i) row[columns_[i]] = cells[i];
    stream() << item_text(rows_++, row);
    return;
  }
  std::string line;
  for (const json& cell : cells) {
    line += cell_text(cell);
    line += '\t';
  }
  line.back() = '\n';
  stream() << line;
}

void output::add_row(const json& label, std::span<const double> numbers) {
  std::vector<json> cells(1, label);
  cells.insert(cells.end(), numbers.begin(), numbers.end());
  add_row(cells);
}

void output::finish() {
  if (as_json_ && !columns_.empty()) stream() << array_ending(rows_);
  if (file_) {
    file_->commit();
  } else if (!std::cout.flush()) {
    throw kith::file_error("cannot write to standard output");
  }
}

void print_summary(const json& summary) {
  output out("");
  out.print(summary);
  out.finish();
}

std::string item_text(std::size_t position, const json& item) {
  return std::string(position == 0 ? "[\n" : ",\n") += text_of(item, -1);
}

const char* array_ending(std::size_t items) {
  return items == 0 ? "[]\n" : "\n]\n";
}

kith::list_style name_style(const std::string& path, bool is_table) {
  // Where the system can say so, the shell's "> answer.csv" counts as well.
  std::error_code unknown;
  static const std::filesystem::path redirected =
      std::filesystem::read_symlink("/proc/self/fd/1", unknown);
  const kith::list_style style =
      kith::style_for(path.empty() || path == "-" ? redirected : std::filesystem::path(path));
  return is_table ? kith::list_style{true, style.separator}
                  : kith::list_style{style.for_spreadsheet};
}

void print_communities(std::ostream& out, const common_flags& common,
                       const kith::cover& communities, const kith::vertex_names& names) {
  const kith::list_style style = name_style(common.output, common.table);
  if (common.table) {
    kith::write_community_table(out, communities, names, style);
  } else {
    kith::write_communities(out, communities, names, style);
  }
}

void refuse_same_file(const std::string& flag, const std::string& path,
                      const std::string& other_flag, const std::string& other_path) {
  namespace fs = std::filesystem;
  if (path.empty() || other_path.empty()) return;
  if (fs::weakly_canonical(fs::absolute(path)) == fs::weakly_canonical(fs::absolute(other_path))) {
    throw usage_error(flag + " and " + other_flag + " name the same file");
  }
}

json names_of(std::span<const kith::vertex> vertices, const kith::vertex_names& names) {
  names.prefetch(vertices);
  json list = json::array();
  for (const kith::vertex v : vertices) list.push_back(names[v]);
  return list;
}

json names_of(const kith::cover& communities, const kith::vertex_names& names) {
  json list = json::array();
  for (const auto& members : communities) list.push_back(names_of(members, names));
  return list;
}

json to_json(const kith::cover_quality& quality) {
  return {{"modularity", quality.modularity},
          {"conductance", quality.conductance},
          {"partition_density", quality.partition_density},
          {"performance", or_null(quality.performance)},
          {"code_length", or_null(quality.code_length)}};
}

json to_json(std::span<const kith::scored<kith::vertex>> scores, const kith::vertex_names& names) {
  kith::prefetch_names(scores, names);
  json list = json::array();
  for (const auto& [v, score] : scores) list.push_back({{"name", names[v]}, {"score", score}});
  return list;
}

}  // namespace cli
