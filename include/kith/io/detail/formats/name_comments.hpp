// Matrix Market and METIS know vertices only by number, so kith keeps their names in comments.
#pragma once

#include <cstddef>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/io/detail/collector.hpp>
#include <kith/io/detail/text/entities.hpp>
#include <kith/io/detail/text/line_reader.hpp>

namespace kith::detail {

inline constexpr std::string_view name_comment = "% kith-name ";

inline void write_name_comments(std::ostream& out, const vertex_names& names) {
  std::size_t numbered = 0;
  while (numbered < names.size() && names[numbered] == to_text(numbered + 1)) ++numbered;
  for (std::size_t v = 0; v < names.size() && numbered < names.size(); ++v)
    out << name_comment << quoted_with_entities(names[v]) << '\n';
}

/// The lines of a file whose comments start with %.
class numbered_file {
 public:
  numbered_file(input& in, const read_options& options)
      : lines(in, longest_list_line, options.table), graph(in.name(), options) {}

  line_reader lines;
  graph_collector graph;

  /// The next line that is no comment.
  bool next(std::string_view& line) {
    while (lines.next(line)) {
      line = without_blanks(line);
      if (!line.starts_with('%')) return true;
      if (line.starts_with(name_comment)) names_.push_back(unquoted_with_entities(line));
      last_comment_ = line.substr(1);
    }
    return false;
  }

  bool next_filled(std::string_view& line) {
    while (next(line)) {
      if (!line.empty()) return true;
    }
    return false;
  }

  [[nodiscard]] const std::string& last_comment() const { return last_comment_; }

  [[nodiscard]] std::size_t parse_size(std::string_view text, const std::string& what) const {
    const auto size = parse_number<std::size_t>(text);
    if (!size) lines.fail("expected " + what + ", found " + in_quotes(text));
    return *size;
  }

  network finish(std::size_t count, std::size_t mentioned) && {
    graph.require_mentioned(count, mentioned + names_.size());
    if (!names_.empty() && names_.size() != count)
      lines.fail("the comments name " + to_text(names_.size()) + " of " + to_text(count) +
                 " vertices");
    for (vertex v = 0; v < names_.size(); ++v) graph.add_label(v, std::move(names_[v]));
    lines.add_notes(graph.report.notes);
    return std::move(graph).finish_numbered(count);
  }

 private:
  std::vector<std::string> names_;
  std::string last_comment_;
};

}  // namespace kith::detail
