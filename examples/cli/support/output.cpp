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

#include "support/progress_bar.hpp"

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
  return kith::table_field(cell.get<std::string>(), {.for_spreadsheet = true});
}

}  // namespace

output::output(const std::string& path) {
  if (!path.empty() && path != "-") remove_if_interrupted(file_.emplace(path).draft());
}

std::ostream& output::stream() {
  if (file_) return file_->stream();
  progress_bar::clear();
  return std::cout;
}

void output::print(const json& value) {
  stream() << text_of(value, 2) << '\n';
}

void output::print_properties(const json& properties, bool as_json) {
  if (as_json) {
    print(properties);
    return;
  }
  stream() << "property\tvalue\n";
  for (const auto& property : properties.items()) {
    stream() << property.key() << '\t' << cell_text(property.value()) << '\n';
  }
}

void output::print_table(const json& rows, bool as_json) {
  if (as_json) {
    print(rows);
    return;
  }
  std::vector<std::string> cells;
  for (const auto& column : rows.front().items()) cells.push_back(column.key());
  stream() << joined(cells, "\t") << '\n';
  for (const json& row : rows) {
    cells.clear();
    for (const json& cell : row)
      cells.push_back(cell.is_number_float() ? rounded(cell.get<double>()) : cell_text(cell));
    stream() << joined(cells, "\t") << '\n';
  }
}

void output::print_item(std::size_t position, const json& item) {
  stream() << item_text(position, item);
}

std::string item_text(std::size_t position, const json& item) {
  return std::string(position == 0 ? "[\n" : ",\n") += text_of(item, -1);
}

void output::end_array(std::size_t items) {
  stream() << (items == 0 ? "[]\n" : "\n]\n");
}

void output::finish() {
  if (file_) {
    file_->commit();
  } else if (!std::cout.flush()) {
    throw kith::file_error("cannot write to standard output");
  }
}

table_writer::table_writer(output& out, std::vector<std::string> columns, bool as_json)
    : out_(&out), columns_(std::move(columns)), as_json_(as_json) {
  if (!as_json) out.stream() << joined(columns_, "\t") << '\n';
}

void table_writer::add(const std::vector<json>& cells) {
  if (as_json_) {
    json row = json::object();
    for (std::size_t i = 0; i < cells.size(); ++i) row[columns_[i]] = cells[i];
    out_->print_item(rows_++, row);
    return;
  }
  std::string line;
  for (const json& cell : cells) {
    line += cell_text(cell);
    line += '\t';
  }
  line.back() = '\n';
  out_->stream() << line;
}

void table_writer::finish() {
  if (as_json_) out_->end_array(rows_);
  out_->finish();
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

void community_output::declare(command& flags) {
  flags.toggle("--table", is_table,
               "Print a table with one row per member of each community, for Gephi and pandas");
  flags.before_run([this, &flags] {
    if (is_table) flags.refuse({"--json"}, "together with --table");
  });
}

void community_output::print(std::ostream& out, const std::string& path,
                             const kith::cover& communities,
                             const kith::vertex_names& names) const {
  if (is_table) {
    kith::write_community_table(out, communities, names, name_style(path, true));
  } else {
    kith::write_communities(out, communities, names, name_style(path));
  }
}

void community_output::print_answer(std::ostream& out, const std::string& path,
                                    const kith::cover& communities, const kith::vertex_names& names,
                                    std::size_t query, bool may_be_several) const {
  const kith::list_style style = name_style(path, is_table);
  const std::string number = std::to_string(query + 1);
  if (is_table && query == 0) kith::write_community_table(out, {}, names, style);
  for (std::size_t i = 0; i < communities.size(); ++i) {
    if (is_table) {
      kith::write_community_rows(out, communities[i],
                                 may_be_several ? number + '_' + std::to_string(i + 1) : number,
                                 names, style);
    } else {
      kith::write_community(out << (may_be_several ? number + '\t' : ""), communities[i], names,
                            style);
    }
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

std::string word_for(kith::stop_reason stop) {
  using enum kith::stop_reason;
  return word_for({{"boundary", boundary},
                   {"no-clear-boundary", no_clear_boundary},
                   {"size-reached", size_reached},
                   {"nothing-reached", nothing_reached},
                   {"no-community", no_community}},
                  stop);
}

std::string remark_on(kith::stop_reason stop) {
  switch (stop) {
    case kith::stop_reason::no_clear_boundary:
      return "there is no clear boundary, so this is a best guess; more seeds may help";
    case kith::stop_reason::nothing_reached:
      return "the seeds lead to no other vertex";
    case kith::stop_reason::no_community:
      return "the method finds that the seeds have no community";
    default:
      return "";
  }
}

}  // namespace cli
