#include "queries/attribute_flags.hpp"

#include <kith/analysis/truth_columns.hpp>

#include "support/flags.hpp"

namespace cli {

flag_list attribute_flags::names() {
  return {"--attributes",        "--tags",
          "--graph-attributes",  "--attribute-survey",
          "--attribute-columns", "--attribute-separator",
          "--attribute-header",  "--attribute-skip",
          "--attribute-ignore",  "--attribute-categories",
          "--attribute-key"};
}

void attribute_flags::declare(command& flags) {
  flags.section("Attributes");
  flags.text("--attributes", "FILE", table_file, "A table with a row per vertex; see also --tags");
  flags.text("--tags", "FILE", tags_file, "A file with a vertex and its tags on each line");
  flags.columns("--graph-attributes", in_graph, "The attributes in GRAPH to use, or '*' for all");
  flags.section("Columns of attributes");
  declare_table(flags, "--attribute-", "Use only these columns", options.table);
  flags.columns("--attribute-ignore", options.ignore, "Leave out these columns");
  flags.columns("--attribute-categories", options.categories, "Take these columns as categories");
  flags.text("--attribute-key", "COLUMN", options.key, "The column that names the vertices");
}

void attribute_flags::check(const command& flags) const {
  if (!saved_file.empty()) flags.refuse_section("Attributes", "together with --attribute-survey");
  if (!table_file.empty()) return;
  if (in_graph.empty()) flags.refuse_section("Columns of attributes", "without --attributes");
  for (const std::string word : {"columns", "separator", "header", "skip", "key"})
    flags.refuse({"--attribute-" + word}, "without --attributes");
}

kith::attribute_survey attribute_flags::load(const source& net, const graph_input& input,
                                             const kith::attribute_options& preparing) const {
  kith::vertex_attributes all;
  const auto add = [&](const std::string& prefix, const auto& read) {
    kith::attribute_table table = naming_flags(prefix, read);
    print_notes(prefix, table.notes);
    all = kith::join_attributes(all, std::move(table));
  };
  kith::attribute_table_options own = options;
  own.table = input.with_shared_settings(own.table);
  own.table.decimal = input.options.table.decimal;
  if (!table_file.empty())
    add("--attribute-", [&] { return read_attributes(claimed(table_file), net.names, own); });
  if (!table_file.empty()) own = {};
  own.table.columns = in_graph;
  if (!in_graph.empty())
    add(no_flags, [&] { return attributes_of(net.names.size(), net.report.attributes, own); });
  own.table = input.with_shared_settings();
  if (!tags_file.empty())
    add(no_flags, [&] { return read_tags(claimed(tags_file), net.names, own.table); });
  for (const std::string& name : remove_truth(all, truth, input.community_column()))
    note("the column " + kith::in_quotes(name) + " repeats the truth, which is no evidence");
  if (all.offsets.empty() && saved_file.empty()) return {};
  const kith::attribute_survey survey =
      saved_file.empty()
          ? net.visit([&](const auto& graph) { return survey_attributes(graph, all, preparing); })
          : kith::read_attribute_survey(claimed(saved_file));
  if (!saved_file.empty() && !net.stored && !is_survey_of(survey, net.graph))
    throw kith::error("'" + saved_file + "' is of another graph, or has other weights");
  static const word_list taken_as = {
      "a category", "a number", "text", "tags", "an embedding", "ids", "empty or constant"};
  for (const auto& [name, kind, agreement, trust] : survey.columns()) {
    note("took " + kith::in_quotes(name) + " as " + taken_as.at(static_cast<std::size_t>(kind)) +
         "; trust " + std::to_string(std::lround(100 * trust)) + '%');
  }
  return survey;
}

}  // namespace cli
