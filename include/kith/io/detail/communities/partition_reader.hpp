// A partition whose nth line is the label of the nth vertex, as Pajek, METIS and igraph write it.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <kith/io/detail/communities/set_collector.hpp>
#include <kith/io/set_reader.hpp>

namespace kith::detail {

/// Whether the file is Pajek's .clu. A network and a project start in the same way.
inline bool is_bare_partition(const input& in) {
  std::size_t counts = 0;
  for (const kept_record& row :
       first_records(in, table_options{.separator = ' ', .comments = comment_rule::any})) {
    const std::string first = lower_case(row[0]);
    if (first == "*vertices") {
      ++counts;
    } else if (counts == 0 ? first != "*partition" : row.fields.size() > 1 || !is_number(first)) {
      return false;
    }
  }
  return counts == 1 && !is_among(plain_ending(in.inner_name()), ".net .paj");
}

class partition_reader {
 public:
  partition_reader(const community_list_options& options, const set_context& context,
                   set_collector& sets)
      : order_(&options.vertex_order), context_(&context), sets_(&sets) {}

  void add(const record& row, const line_reader& lines) {
    const std::string text = lower_case(row.text);
    const auto words = words_of(text);
    if (text.starts_with('%') || (text.starts_with("*partition") && labels_.size() == 0)) return;
    if (words.size() > 1 && words[0] == "*vertices" && labels_.size() == 0) {
      declared_ = parse_number<std::size_t>(words[1]);
      return;
    }
    if (row.fields.size() > 1 || text.starts_with('*'))
      lines.fail(row.line, "expected the label of one vertex, found " + in_quotes(row.text));
    labels_.push_back(row.fields[0]);
    lines_.push_back(row.line);
  }

  void finish(const line_reader& lines) {
    const std::size_t count = labels_.size();
    if (declared_.value_or(count) != count)
      lines.fail("the partition declares " + to_text(declared_.value_or(0)) +
                 " vertices, but has " + count_of(count, "label"));
    if (!order_->empty() && order_->size() != count)
      lines.fail("the partition has " + count_of(count, "label") + ", but the graph has " +
                 to_text(order_->size()) + " vertices");
    const std::size_t first = order_->empty() ? first_number(lines) : 0;
    for (std::size_t i = 0; i < count; ++i) {
      if (!is_missing(labels_[i]))
        sets_->add(labels_[i], order_->empty() ? to_text(first + i) : (*order_)[i], lines_[i]);
    }
  }

 private:
  /// The number of the first vertex, 0 or 1. It is needed if the order of the vertices is not
  /// given.
  [[nodiscard]] std::size_t first_number(const line_reader& lines) const {
    const auto fail = [&](const std::string& problem) {
      lines.fail(1, "the partition gives a label for the nth vertex, but " + problem);
    };
    if (context_->names != nullptr && !context_->names->are_numeric())
      fail(
          "the graph has names and no order of its vertices; use the file that the partition was "
          "made for");
    const name_oracle& knows = context_->knows ? context_->knows : context_->has_met;
    std::size_t met = 0;
    while (context_->has_met_any && met <= labels_.size() && !knows(to_text(met))) ++met;
    if (met > labels_.size()) fail("the other file has names; the graph is needed to join the two");
    const std::size_t first = knows("0") ? 0 : 1;
    sets_->notes.add("the labels in '" + lines.file() + "' were given to the vertices " +
                     to_text(first) + ", " + to_text(first + 1) + " and so on");
    return first;
  }

  const std::vector<std::string>* order_;
  const set_context* context_;
  set_collector* sets_;
  std::optional<std::size_t> declared_;
  name_list labels_;
  std::vector<std::size_t> lines_;
};

}  // namespace kith::detail
